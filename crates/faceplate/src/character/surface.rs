//! The driver as a surface for widgets.

use core::convert::Infallible;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use faceplate_fonts::Glyph;
use faceplate_fonts::icons::Icon;

use super::alphabet::{Alphabet, BLOCK, Spelt};
use super::big_digits::big_width;
use super::draw::CELL_WIDTH;
use super::driver::Driver;
use crate::flush::character::Content;
use crate::surface::clip;
use crate::surface::{Area, Bar, Ink, Surface};

impl<B, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    Driver<B, COLUMNS, ROWS, CANVASES>
{
    fn clipped_area(area: Area) -> Area {
        area.within(COLUMNS as u16, ROWS as u16)
    }

    /// Draws `text` on the first row of `area`, and returns what did not fit.
    #[inline(never)]
    fn write_in<'t>(&mut self, area: Area, x: i32, text: &'t str) -> &'t str {
        let columns = area.span().start..area.span().end.min(COLUMNS as i32);
        if columns.is_empty() || area.rows() == 0 || usize::from(area.top()) >= ROWS {
            return text;
        }
        self.write_row(area.top().into(), columns, x, text)
    }
}

/// The part of `rectangle` in the cell whose top left dot is `corner`.
fn cut(rectangle: &Rectangle, corner: Point, rows: u8) -> Glyph {
    let cell = Size::new(CELL_WIDTH.into(), rows.into());
    let (columns, rows) = clip::visible(&rectangle.translate(-corner), cell);
    let bits = (31 >> columns.start) & !(31 >> columns.end);
    rows.fold(Glyph::BLANK, |glyph, y| glyph.with_row(y as u8, bits))
}

/// One cell of a bar, with the sign that stands in for it if no slot is left.
fn piece_of_bar(parts: [Glyph; 3], is_upward: bool, alphabet: &Alphabet) -> (Content, Glyph) {
    let [track, filling, mark] = parts;
    let rows = alphabet.rows;
    let join =
        |a: Glyph, b: Glyph| (0..rows).fold(a, |both, y| both.with_row(y, a.row(y) | b.row(y)));
    if is_upward && filling == Glyph::BLANK && mark != Glyph::BLANK {
        // A spectrum's heights need all the slots, so a peak snaps to the ROM's - or _.
        let (y, line) = if mark.top(5) == mark { (3, '-') } else { (6, '_') };
        let glyph = track.with_row(y, 31);
        return (
            alphabet.rom.code(line).map_or(alphabet.sign(glyph, &[]), Content::exactly),
            glyph,
        );
    }
    let glyph = join(track, if is_upward { filling } else { join(filling, mark) });
    let is_slim = (0..rows).all(|y| filling.row(y) != 31);
    let dots = filling.distance(Glyph::BLANK);
    let signs = match is_upward {
        true if is_slim => &['|', ':'],
        true if dots > rows * CELL_WIDTH / 2 => BLOCK,
        true => &['_'],
        false if dots > rows * CELL_WIDTH / 3 => BLOCK,
        false if mark != Glyph::BLANK => &['+'],
        false => &['-'],
    };
    (alphabet.sign(glyph, signs), glyph)
}

impl<B, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize> Surface
    for Driver<B, COLUMNS, ROWS, CANVASES>
{
    type Error = Infallible;

    fn area(&self) -> Area {
        Area::new(0, 0, COLUMNS as u16, ROWS as u16)
    }

    fn measures_evenly(&self) -> bool {
        true
    }

    fn shows(&self, character: char) -> bool {
        self.alphabet.has(character)
    }

    fn measure<'t>(&self, text: &'t str, _: i32) -> Option<(u16, &'t str)> {
        let mut cell = Spelt::FIRST;
        self.alphabet.spell(text, &mut cell).map(|rest| (cell.count.into(), rest))
    }

    fn erase(&mut self, area: Area, _: Ink) -> Result<(), Infallible> {
        let area = Self::clipped_area(area);
        for row in area.top()..area.top() + area.rows() {
            for column in area.x()..area.x() + area.width() {
                self.protocol.set(column.into(), row.into(), Content::BLANK, Glyph::BLANK);
            }
        }
        Ok(())
    }

    fn text(&mut self, area: Area, x: i32, text: &str, _: Ink) -> Result<(), Infallible> {
        self.write_in(area, x, text);
        Ok(())
    }

    fn text_fitting(&mut self, area: Area, x: i32, text: &str, _: Ink) -> Result<bool, Infallible> {
        Ok(self.write_in(area, x, text).is_empty())
    }

    fn big_text(&mut self, area: Area, text: &str) -> Result<bool, Infallible> {
        let area = Self::clipped_area(area);
        let width = big_width(text, area.width().into()).filter(|_| area.rows() >= 2);
        if let Some(width) = width {
            let column = area.x() + (area.width() - width as u16) / 2;
            self.print_big(column as u8, (area.top() + (area.rows() - 2) / 2) as u8, text);
        }
        Ok(width.is_some())
    }

    fn bar(&mut self, area: Area, bar: Bar) -> Result<(), Infallible> {
        let area = Self::clipped_area(area);
        let rows = self.alphabet.rows;
        let parts = bar.parts(Size::new(
            u32::from(area.width()) * u32::from(CELL_WIDTH),
            u32::from(area.rows()) * u32::from(rows),
        ));
        for row in 0..area.rows() {
            for column in 0..area.width() {
                let corner = Point::new(
                    i32::from(column) * i32::from(CELL_WIDTH),
                    i32::from(row) * i32::from(rows),
                );
                let parts = parts.map(|part| cut(&part, corner, rows));
                let (content, glyph) = piece_of_bar(parts, bar.is_upward(), &self.alphabet);
                self.set_cell(
                    (area.x() + column).into(),
                    (area.top() + row).into(),
                    content,
                    glyph,
                );
            }
        }
        Ok(())
    }

    fn icon(&mut self, area: Area, icon: Icon) -> Result<(), Infallible> {
        // A letter would read as part of the text beside it.
        let is_sign = |c: &char| c.is_ascii_punctuation() || matches!(c, ' ' | '←'..='\u{2BFF}');
        let signs = [Some(icon.stand_in()).filter(is_sign).unwrap_or('*'), '*'];
        let content = self.alphabet.sign(icon.glyph(), &signs);
        if !area.is_empty() {
            self.set_cell(area.x().into(), area.top().into(), content, icon.glyph());
        }
        Ok(())
    }
}
