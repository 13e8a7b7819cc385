//! The driver as an embedded-graphics target.

use core::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use super::chip::Outputs;
use super::driver::Driver;
use crate::surface::clip;

impl<C: Outputs, B> Driver<'_, C, B> {
    fn paint(&mut self, area: &Rectangle, lit: bool) {
        let (columns, rows) = clip::visible(area, self.size());
        for part in self.frame.options.glass.parts() {
            part.bits_anchored_in(&columns, &rows, &mut |bit| {
                self.frame.set(bit, lit);
            });
        }
    }
}

impl<C: Outputs, B> OriginDimensions for Driver<'_, C, B> {
    fn size(&self) -> Size {
        self.frame.options.glass.size()
    }
}

/// The canvas is the glass's. A dot is a pixel, and **every other segment takes the colour that
/// was last drawn on the pixel at its centre**, its [`anchor`](super::Segment::anchor).
impl<C: Outputs, B> DrawTarget for Driver<'_, C, B> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            self.paint(&Rectangle::new(point, Size::new_equal(1)), color.is_on());
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        clip::for_each_visible(area, self.size(), colors, |x, y, lit| {
            let point = Point::new(x.cast_signed(), y.cast_signed());
            self.paint(&Rectangle::new(point, Size::new_equal(1)), lit);
        });
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.paint(area, color.is_on());
        Ok(())
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        match color {
            BinaryColor::Off => self.set_all_bits(false),
            BinaryColor::On => self.paint(&self.bounding_box(), true),
        }
        Ok(())
    }
}
