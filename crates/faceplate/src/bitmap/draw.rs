//! The driver as an embedded-graphics target.

use core::convert::Infallible;

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use super::chip::Chip;
use super::driver::Driver;
use crate::flush::bitmap::{Picture, ROW_DOTS};
use crate::surface::clip;

impl<C: Chip, B> Driver<C, B> {
    /// The place in RAM of a dot that is on the glass. The chip does the vertical mirroring.
    fn place(&self, x: u32, y: u32) -> u32 {
        let options = &self.protocol.options;
        let mirrored = options.orientation.swaps_left_and_right();
        let x = if mirrored { u32::from(options.width) - 1 - x } else { x };
        y * ROW_DOTS + u32::from(options.first_segment) + x
    }

    fn checked_place(&self, point: Point) -> Option<u32> {
        let (x, y, size) = (point.x.cast_unsigned(), point.y.cast_unsigned(), self.size());
        (x < size.width && y < size.height).then(|| self.place(x, y))
    }
}

impl<C: Chip, B> OriginDimensions for Driver<C, B> {
    fn size(&self) -> Size {
        Size::new(self.protocol.options.width.into(), self.protocol.options.commons.into())
    }
}

/// Reads back what has been drawn, flushed or not.
impl<C: Chip, B> GetPixel for Driver<C, B> {
    type Color = BinaryColor;

    fn pixel(&self, point: Point) -> Option<BinaryColor> {
        self.checked_place(point).map(|at| self.protocol.wanted.get(at).into())
    }
}

impl<C: Chip, B> DrawTarget for Driver<C, B> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some(at) = self.checked_place(point) {
                self.protocol.wanted.set(at, color.is_on());
            }
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        clip::for_each_visible(area, self.size(), colors, |x, y, lit| {
            let at = self.place(x, y);
            self.protocol.wanted.set(at, lit);
        });
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let (columns, rows) = clip::visible(area, self.size());
        for y in rows.filter(|_| !columns.is_empty()) {
            let first = self.place(columns.start, y).min(self.place(columns.end - 1, y));
            let run = first..first + columns.end - columns.start;
            self.protocol.wanted.fill(run, color.is_on());
        }
        Ok(())
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        match color {
            BinaryColor::Off => self.protocol.wanted = C::Ram::BLANK,
            // Dots beside the glass stay off, so that they never need sending.
            BinaryColor::On => self.fill_solid(&self.bounding_box(), color)?,
        }
        Ok(())
    }
}
