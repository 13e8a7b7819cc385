use core::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

/// What [`Font::paint`](super::Font::paint) hands a glyph to. Places are counted from the top left
/// of the glyph's own.
pub trait Brush {
    /// Lights one dot.
    fn dot(&mut self, place: Point);

    /// Lights dots in a piece eight dots wide, whose top left is `corner`. Each byte is a row, with
    /// its left dot in the top bit.
    fn rows(&mut self, corner: Point, rows: &[u8]) {
        for (y, &row) in (0..).zip(rows).filter(|&(_, &row)| row != 0) {
            for x in (0..8).filter(|x| row << x & 0x80 != 0) {
                self.dot(Point::new(corner.x.saturating_add(x), corner.y.saturating_add(y)));
            }
        }
    }
}

/// A brush that hands each dot to a closure.
pub(crate) struct EachDot<F>(pub(crate) F);

impl<F: FnMut(Point)> Brush for EachDot<F> {
    fn dot(&mut self, place: Point) {
        self.0(place);
    }
}

/// A brush that paints this many rows further down.
pub(super) struct Lowered<'a>(pub(super) &'a mut dyn Brush, pub(super) u8);

impl Brush for Lowered<'_> {
    fn dot(&mut self, place: Point) {
        self.0.dot(Point::new(place.x, place.y.saturating_add(self.1.into())));
    }

    fn rows(&mut self, corner: Point, rows: &[u8]) {
        self.0.rows(Point::new(corner.x, corner.y.saturating_add(self.1.into())), rows);
    }
}

/// A brush as a target, for the fonts of other libraries to draw on.
pub(super) struct BrushTarget<'a>(pub(super) &'a mut dyn Brush);

impl OriginDimensions for BrushTarget<'_> {
    fn size(&self) -> Size {
        Size::new_equal(u8::MAX.into())
    }
}

impl DrawTarget for BrushTarget<'_> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(place, color) in pixels {
            if color.is_on() {
                self.0.dot(place);
            }
        }
        Ok(())
    }

    /// The default makes a point for each dot that is not lit, too.
    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        let mut colors = colors.into_iter();
        for y in area.rows() {
            for x in area.columns() {
                if colors.next() == Some(BinaryColor::On) {
                    self.0.dot(Point::new(x, y));
                }
            }
        }
        Ok(())
    }
}
