//! The driver as an embedded-graphics target, and as a surface.

use core::convert::Infallible;

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use super::chip::Chip;
use super::driver::Driver;
use crate::flush::bitmap::{Picture, ROW_DOTS};
use crate::surface::{PixelSurface, Strip, clip};
use crate::text::Font;

/// Where the glass lies in RAM. The chip does the vertical mirroring.
#[derive(Clone, Copy)]
struct Window {
    size: Size,
    /// The column of RAM for the left of the glass.
    origin: i32,
    /// 1, or -1 if left and right are swapped.
    direction: i32,
}

impl Window {
    /// The first column of RAM for `width` columns of the glass from `x`.
    fn column(self, x: i32, width: i32) -> i32 {
        if self.direction < 0 { self.origin - x - (width - 1) } else { self.origin + x }
    }

    #[inline(always)]
    fn place(self, Point { x, y }: Point) -> Option<u32> {
        let inside = x.cast_unsigned() < self.size.width && y.cast_unsigned() < self.size.height;
        inside.then(|| {
            (y * ROW_DOTS.cast_signed() + self.origin + x * self.direction).cast_unsigned()
        })
    }
}

impl<C: Chip, B> Driver<C, B> {
    /// The display as a surface for widgets. It draws what `PixelSurface::new(&mut display, font)`
    /// does, and faster, because it writes whole rows of a glyph into the frame.
    ///
    /// ```
    /// use faceplate::{surface::Surface, text::ProportionalFont, widgets::Label};
    ///
    /// # let chip = faceplate_sim::BitmapModel::ml9090a_02();
    /// # let mut display = faceplate::bitmap::Ml9090a02::new(chip.bus());
    /// let mut surface = display.surface(ProportionalFont);
    /// let top = surface.area().row(0);
    /// Label::new("FM 98.5").draw(&mut surface, top)?;
    /// display.flush()?;
    /// assert!(chip.picture().to_string().starts_with("####.#...#"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn surface<F: Font>(&mut self, font: F) -> PixelSurface<'_, Self, F> {
        PixelSurface::stamping(self, font, Self::stamp)
    }

    #[inline]
    fn window(&self) -> Window {
        let (options, size) = (&self.protocol.options, self.size());
        let first = i32::from(options.first_segment);
        match options.orientation.swaps_left_and_right() {
            true => Window { size, origin: first + i32::from(options.width) - 1, direction: -1 },
            false => Window { size, origin: first, direction: 1 },
        }
    }

    fn stamp(&mut self, &Strip { corner, rows, mask, color }: &Strip<'_>) {
        let (window, frame) = (self.window(), &mut self.protocol.wanted);
        let (x, y) = (window.column(corner.x, 8), corner.y.cast_unsigned());
        let rows = rows.iter().map(|row| row & mask);
        // A loop for each case, so that none has a decision in it.
        match (window.direction < 0, color.is_on()) {
            (false, true) => frame.stamp(x, y, rows, true),
            (false, false) => frame.stamp(x, y, rows, false),
            (true, true) => frame.stamp(x, y, rows.map(reversed), true),
            (true, false) => frame.stamp(x, y, rows.map(reversed), false),
        }
    }
}

/// `u8::reverse_bits`, for which a Cortex-M0 has no instruction.
#[inline(always)]
fn reversed(byte: u8) -> u8 {
    const TABLE: [u8; 256] = {
        let mut table = [0; 256];
        let mut rest: &mut [u8] = &mut table;
        while let [earlier @ .., last] = rest {
            (*last, rest) = ((earlier.len() as u8).reverse_bits(), earlier);
        }
        table
    };
    TABLE.get(usize::from(byte)).copied().unwrap_or(0)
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
        self.window().place(point).map(|at| self.protocol.wanted.get(at).into())
    }
}

impl<C: Chip, B> DrawTarget for Driver<C, B> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let window = self.window();
        for Pixel(point, color) in pixels {
            if let Some(at) = window.place(point) {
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
        let (window, frame) = (self.window(), &mut self.protocol.wanted);
        clip::for_each_visible_row(area, window.size, colors, |columns, y, colors| {
            let first = window.place(Point::new(columns.start.cast_signed(), y.cast_signed()))?;
            frame.put_run(first, columns.len(), window.direction < 0, || {
                Some(colors.next()?.is_on())
            })
        });
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let window = self.window();
        let (columns, rows) = clip::visible(area, window.size);
        let width = columns.end - columns.start;
        let first = window.column(columns.start.cast_signed(), width.cast_signed()).cast_unsigned();
        self.protocol.wanted.fill(first..first + width, rows, color.is_on());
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
