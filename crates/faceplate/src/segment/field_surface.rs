use core::convert::Infallible;
use core::ops::Range;

use faceplate_fonts::icons::Icon;
use heapless::Vec;

use super::chip::Outputs;
use super::driver::Driver;
use super::glass::{Bit, Cell, Field, Stroke};
use crate::surface::{Area, Bar, Ink, Surface};
use crate::text::{first_character, spell};

/// A text field of a glass as a [`Surface`] of one row. Get one from [`Driver::field`].
///
/// A point or colon after a character goes on that cell's own point or colon. Where the cell has
/// none, it takes a cell like any other character.
#[derive(Debug)]
pub struct FieldSurface<'a, 'g, C: Outputs, B> {
    driver: &'a mut Driver<'g, C, B>,
    cells: &'a [Cell<'a>],
}

impl<'g, C: Outputs, B> Driver<'g, C, B> {
    /// A text field, for widgets to draw on.
    pub fn field<'a>(&'a mut self, field: &Field<'a>) -> FieldSurface<'a, 'g, C, B> {
        FieldSurface { driver: self, cells: field.cells() }
    }

    /// Replaces the text of a field, from its first cell. Returns the text that did not fit.
    pub fn print<'t>(&mut self, field: &Field<'_>, text: &'t str) -> &'t str {
        let mut surface = self.field(field);
        let area = surface.area();
        let Ok(()) = surface.erase(area, Ink::Normal);
        surface.write(area, 0, text)
    }
}

/// One character as the cells from some place on would show it.
struct LaidOut<'t> {
    glyphs: Vec<char, 4>,
    /// The point or colon that shares its last cell.
    mark: Bit,
    rest: &'t str,
}

impl<'a, C: Outputs, B> FieldSurface<'a, '_, C, B> {
    /// Text that runs off either end is laid out as if the end cell repeated.
    fn nearest_cell(&self, x: i32) -> Option<&'a Cell<'a>> {
        self.cells.get(usize::try_from(x).unwrap_or(0)).or(self.cells.last())
    }

    fn lay_out<'t>(&self, text: &'t str, x: i32) -> Option<LaidOut<'t>> {
        let (character, rest) = first_character(text)?;
        let cell = self.nearest_cell(x);
        let glyphs =
            spell(character, '?', &|c| cell.is_some_and(|cell| cell.strokes_of(c).is_some()));
        if let [b'.' | b':', ..] = rest.as_bytes()
            && let Some((next, after)) = first_character(rest)
            && let Some(last) = self.nearest_cell(x.saturating_add(glyphs.len() as i32 - 1))
            && last.mark_for(next) != Bit::NONE
        {
            return Some(LaidOut { glyphs, mark: last.mark_for(next), rest: after });
        }
        Some(LaidOut { glyphs, mark: Bit::NONE, rest })
    }

    /// The cell at `x`, if it is in `area`.
    fn cell_in(&self, area: Area, x: i32) -> Option<&'a Cell<'a>> {
        let inside = area.top() == 0 && !area.is_empty() && area.span().contains(&x);
        self.cells.get(usize::try_from(x).ok()?).filter(|_| inside)
    }

    /// All bits are cleared first, so that one which several strokes share is lit if any of those is.
    fn show(&mut self, cell: &Cell<'_>, mut strokes: u32, marks: [Bit; 2]) {
        let frame = &mut self.driver.frame;
        frame.set_each(cell.bits(), false);
        frame.set_each(&cell.marks(), false);
        let mut bits = cell.bits().iter();
        while strokes != 0
            && let Some(&bit) = bits.next()
        {
            if strokes & 1 != 0 {
                frame.set(bit, true);
            }
            strokes >>= 1;
        }
        if marks != [Bit::NONE; 2] {
            frame.set_each(&marks, true);
        }
    }

    /// Returns the text from the first character that is not shown whole.
    fn write<'t>(&mut self, area: Area, mut x: i32, mut text: &'t str) -> &'t str {
        let end = area.within(self.area().width(), 1).span().end;
        while let Some(LaidOut { glyphs, mark, rest }) = self.lay_out(text, x).filter(|_| x < end) {
            for (index, &glyph) in glyphs.iter().enumerate() {
                if let Some(cell) = self.cell_in(area, x) {
                    let own = cell.mark_for(glyph);
                    // An alphabet without a question mark shows every stroke for what it lacks.
                    let strokes =
                        cell.strokes_of(glyph).or_else(|| cell.strokes_of('?')).unwrap_or(u32::MAX);
                    let shared = if index + 1 == glyphs.len() { mark } else { Bit::NONE };
                    self.show(cell, if own == Bit::NONE { strokes } else { 0 }, [own, shared]);
                }
                x += 1;
            }
            text = if x > end { text } else { rest };
        }
        text
    }
}

/// A bar in the steps that strokes have. A bar across uses the upright strokes, three steps to a cell,
/// on a line of bottom strokes. One upward uses the three levels of flat strokes.
struct StrokedBar {
    is_upward: bool,
    filled: Range<u16>,
    mark: Option<u16>,
}

impl StrokedBar {
    fn new(bar: Bar, cells: u16) -> Self {
        let steps = if bar.is_upward() { 3 } else { cells.saturating_mul(3) };
        Self { is_upward: bar.is_upward(), filled: bar.filled(steps), mark: bar.mark(steps) }
    }

    /// Whether it lights a stroke of its cell at `index`.
    fn lights(&self, stroke: &Stroke, index: u16) -> bool {
        let [(x0, y0), (x1, y1)] = stroke.ends();
        let third = |percent: u8| u16::from(percent >= 34) + u16::from(percent >= 68);
        if self.is_upward {
            let level = 2 - third(y0);
            return y0 == y1 && (self.filled.contains(&level) || self.mark == Some(level));
        }
        let step = index.saturating_mul(3).saturating_add(third(x0));
        match (x0 == x1, y0 == y1) {
            (true, _) => {
                self.filled.contains(&step) || (self.mark == Some(step) && y0.min(y1) == 0)
            }
            (_, flat) => flat && third(y0) == 2,
        }
    }
}

impl<C: Outputs, B> Surface for FieldSurface<'_, '_, C, B> {
    type Error = Infallible;

    fn area(&self) -> Area {
        Area::new(0, 0, u16::try_from(self.cells.len()).unwrap_or(u16::MAX), 1)
    }

    fn can_draw_signs(&self) -> bool {
        false
    }

    fn shows(&self, character: char) -> bool {
        self.cells.iter().all(|cell| cell.strokes_of(character).is_some())
    }

    fn measure<'t>(&self, text: &'t str, x: i32) -> Option<(u16, &'t str)> {
        self.lay_out(text, x).map(|laid_out| (laid_out.glyphs.len() as u16, laid_out.rest))
    }

    fn erase(&mut self, area: Area, _: Ink) -> Result<(), Infallible> {
        for x in area.within(self.area().width(), 1).span() {
            if let Some(cell) = self.cell_in(area, x) {
                self.show(cell, 0, [Bit::NONE; 2]);
            }
        }
        Ok(())
    }

    fn text(&mut self, area: Area, x: i32, text: &str, _: Ink) -> Result<(), Infallible> {
        self.write(area, x, text);
        Ok(())
    }

    fn text_fitting(&mut self, area: Area, x: i32, text: &str, _: Ink) -> Result<bool, Infallible> {
        Ok(first_character(self.write(area, x, text)).is_none())
    }

    fn bar(&mut self, area: Area, bar: Bar) -> Result<(), Infallible> {
        let area = area.within(self.area().width(), 1);
        let bar = StrokedBar::new(bar, area.width());
        for (index, x) in (0..area.width()).zip(area.span()) {
            if let Some(cell) = self.cell_in(area, x) {
                let lit = cell.strokes().iter().rev().map(|stroke| bar.lights(stroke, index));
                self.show(
                    cell,
                    lit.fold(0, |strokes, lit| strokes << 1 | u32::from(lit)),
                    [Bit::NONE; 2],
                );
            }
        }
        Ok(())
    }

    fn icon(&mut self, area: Area, icon: Icon) -> Result<(), Infallible> {
        self.text(
            area.split_left(1).0,
            area.x().into(),
            icon.stand_in().encode_utf8(&mut [0; 4]),
            Ink::Normal,
        )
    }
}
