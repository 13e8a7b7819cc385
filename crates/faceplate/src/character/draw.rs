//! The driver as an embedded-graphics target.

use core::convert::Infallible;

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use faceplate_fonts::Glyph;

use super::alphabet::BLOCK;
use super::driver::Driver;
use crate::flush::character::Content;
use crate::surface::clip;

pub(super) const CELL_WIDTH: u8 = 5;

/// The cell that a coordinate falls in, and the dot of that cell unless it falls in the gap.
fn cell_and_dot(coordinate: u32, dots: u8, gap: u8) -> Option<(usize, u8)> {
    let pitch = u32::from(dots) + u32::from(gap);
    let cell = coordinate.checked_div(pitch)?;
    let dot = coordinate.checked_rem(pitch)?;
    (dot < dots.into()).then_some((usize::try_from(cell).ok()?, dot as u8))
}

impl<B, const COLUMNS: usize, const ROWS: usize> Driver<B, COLUMNS, ROWS> {
    fn locate(&self, x: u32, y: u32) -> Option<((usize, u8), (usize, u8))> {
        cell_and_dot(x, CELL_WIDTH, self.gap.0).zip(cell_and_dot(y, self.alphabet.rows, self.gap.1))
    }

    /// Changing a dot of a character turns that cell into a drawing of it.
    fn set_dot(&mut self, x: u32, y: u32, lit: bool) -> Option<()> {
        let ((column, x), (row, y)) = self.locate(x, y)?;
        let glyph = self.shape(column, row).filter(|glyph| glyph.dot(x, y) != lit)?;
        self.set_drawing(column, row, glyph.with_row(y, glyph.row(y) ^ 16 >> x))
    }
}

impl<B, const COLUMNS: usize, const ROWS: usize> OriginDimensions for Driver<B, COLUMNS, ROWS> {
    fn size(&self) -> Size {
        let span = |cells: usize, dots: u8, gap: u8| {
            cells as u32 * (u32::from(dots) + u32::from(gap)) - u32::from(gap)
        };
        Size::new(span(COLUMNS, CELL_WIDTH, self.gap.0), span(ROWS, self.alphabet.rows, self.gap.1))
    }
}

/// Reads back what has been written and drawn, flushed or not. The gaps have no colour.
impl<B, const COLUMNS: usize, const ROWS: usize> GetPixel for Driver<B, COLUMNS, ROWS> {
    type Color = BinaryColor;

    fn pixel(&self, point: Point) -> Option<BinaryColor> {
        let ((column, x), (row, y)) =
            self.locate(point.x.cast_unsigned(), point.y.cast_unsigned())?;
        self.shape(column, row).map(|glyph| glyph.dot(x, y).into())
    }
}

/// The canvas is the cells side by side, with the gap of the [`Options`](super::Options).
impl<B, const COLUMNS: usize, const ROWS: usize> DrawTarget for Driver<B, COLUMNS, ROWS> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            self.set_dot(point.x.cast_unsigned(), point.y.cast_unsigned(), color.is_on());
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        clip::for_each_visible(area, self.size(), colors, |x, y, lit| {
            self.set_dot(x, y, lit);
        });
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let (columns, rows) = clip::visible(area, self.size());
        for y in rows {
            for x in columns.clone() {
                self.set_dot(x, y, color.is_on());
            }
        }
        Ok(())
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        let block = self.alphabet.block();
        let (content, glyph) = match color {
            BinaryColor::Off => (Content::BLANK, Glyph::BLANK),
            // As a sign, so that a program that only clears links nothing for drawings.
            BinaryColor::On => (self.alphabet.sign(block, BLOCK), block),
        };
        self.fill(content, glyph);
        self.position = (0, 0);
        Ok(())
    }
}
