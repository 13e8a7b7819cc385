//! The driver as a surface for widgets.

use core::convert::Infallible;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use faceplate_fonts::Glyph;
use faceplate_fonts::icons::Icon;

use super::draw::CELL_WIDTH;
use super::driver::Driver;
use crate::flush::character::{BLANK_CODE, Content};
use crate::surface::clip;
use crate::surface::{Area, Bar, BarPart, Ink, Surface};
use crate::text::first_character;

impl<B, const COLUMNS: usize, const ROWS: usize> Driver<B, COLUMNS, ROWS> {
    fn clipped_area(area: Area) -> Area {
        area.within(COLUMNS as u16, ROWS as u16)
    }

    /// Sets each cell of `area` to what `content` gives for its column and row within the area.
    fn fill_cells(&mut self, area: Area, content: impl Fn(u16, u16) -> (Content, Glyph)) {
        let area = Self::clipped_area(area);
        for row in 0..area.rows() {
            for column in 0..area.width() {
                let (content, glyph) = content(column, row);
                self.set_cell(
                    (area.x() + column).into(),
                    (area.top() + row).into(),
                    content,
                    glyph,
                );
            }
        }
    }
}

/// The part of `rectangle` in the cell whose top left dot is `corner`.
fn cut(rectangle: &Rectangle, corner: Point, rows: u8) -> Glyph {
    let cell = Size::new(CELL_WIDTH.into(), rows.into());
    let (columns, rows) = clip::visible(&rectangle.translate(-corner), cell);
    let bits = (31 >> columns.start) & !(31 >> columns.end);
    rows.fold(Glyph::BLANK, |glyph, y| glyph.with_row(y as u8, bits))
}

impl<B, const COLUMNS: usize, const ROWS: usize> Surface for Driver<B, COLUMNS, ROWS> {
    type Error = Infallible;

    fn area(&self) -> Area {
        Area::new(0, 0, COLUMNS as u16, ROWS as u16)
    }

    fn measure<'t>(&self, text: &'t str, _: i32) -> Option<(u16, &'t str)> {
        first_character(text).map(|(character, rest)| (self.spelling(character).len() as u16, rest))
    }

    fn erase(&mut self, area: Area, _: Ink) -> Result<(), Infallible> {
        self.fill_cells(area, |_, _| (Content::Code(BLANK_CODE), Glyph::BLANK));
        Ok(())
    }

    fn text(&mut self, area: Area, x: i32, text: &str, _: Ink) -> Result<(), Infallible> {
        let area = Self::clipped_area(area);
        if !area.is_empty() {
            self.write_row(area.top().into(), area.span(), x, text);
        }
        Ok(())
    }

    fn bar(&mut self, area: Area, bar: Bar) -> Result<(), Infallible> {
        let (area, rows) = (Self::clipped_area(area), self.protocol.cgram.rows);
        let parts = BarPart::ALL.map(|part| {
            bar.part(
                part,
                Size::new(
                    u32::from(area.width()) * u32::from(CELL_WIDTH),
                    u32::from(area.rows()) * u32::from(rows),
                ),
            )
        });
        self.fill_cells(area, |column, row| {
            let corner = Point::new(
                i32::from(column) * i32::from(CELL_WIDTH),
                i32::from(row) * i32::from(rows),
            );
            let [track, filling, mark] = parts.map(|part| cut(&part, corner, rows));
            let join = |a: Glyph, b: Glyph| {
                (0..rows).fold(a, |both, y| both.with_row(y, a.row(y) | b.row(y)))
            };
            let glyph = if !bar.is_upward() {
                join(join(track, filling), mark)
            } else if filling != Glyph::BLANK || mark == Glyph::BLANK {
                join(track, filling)
            } else {
                // A spectrum's heights need all the slots, so a peak snaps to the ROM's - or _.
                track.with_row(if mark.top(5) == mark { 3 } else { 6 }, 31)
            };
            (Content::Drawn, glyph)
        });
        Ok(())
    }

    fn icon(&mut self, area: Area, icon: Icon) -> Result<(), Infallible> {
        let content = Content::Letter(self.stand_in(icon.stand_in()));
        self.fill_cells(area.row(0).split_left(1).0, |_, _| (content, icon.glyph()));
        Ok(())
    }
}
