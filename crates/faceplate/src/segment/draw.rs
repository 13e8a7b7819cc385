//! The driver as an embedded-graphics target.

use core::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use super::chip::Outputs;
use super::driver::Driver;
use super::glass::Dots;
use crate::surface::clip;

impl<'g, C: Outputs, B> Driver<'g, C, B> {
    fn paint(&mut self, area: &Rectangle, lit: bool) {
        let (columns, rows) = clip::visible(area, self.size());
        let glass = self.frame.options.glass;
        let last = Point::new(columns.end.cast_signed() - 1, rows.end.cast_signed() - 1);
        match glass.lone_dots_at(area.top_left).filter(|dots| dots.bit_at(last).is_some()) {
            Some(dots) => {
                dots.rows_in(&columns, &rows).for_each(|bits| self.frame.set_each(bits, lit))
            }
            None => {
                for part in glass.parts() {
                    part.bits_anchored_in(&columns, &rows, &mut |bit| _ = self.frame.set(bit, lit));
                }
            }
        }
    }

    /// Pixels come in clusters, so `near` keeps the dot-matrix area of the last one.
    #[inline(always)]
    fn plot(&mut self, point: Point, lit: bool, near: &mut Option<&'g Dots<'g>>) {
        match near.and_then(|dots| dots.bit_at(point)) {
            Some(bit) => _ = self.frame.set(bit, lit),
            None => *near = self.plot_elsewhere(point, lit),
        }
    }

    #[inline(never)]
    fn plot_elsewhere(&mut self, point: Point, lit: bool) -> Option<&'g Dots<'g>> {
        let dots = self.frame.options.glass.lone_dots_at(point);
        match dots.and_then(|dots| dots.bit_at(point)) {
            Some(bit) => _ = self.frame.set(bit, lit),
            None => self.paint(&Rectangle::new(point, Size::new_equal(1)), lit),
        }
        dots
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
        let mut near = None;
        for Pixel(point, color) in pixels {
            self.plot(point, color.is_on(), &mut near);
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        let mut near = None;
        clip::for_each_visible(area, self.size(), colors, |x, y, lit| {
            self.plot(Point::new(x.cast_signed(), y.cast_signed()), lit, &mut near);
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
