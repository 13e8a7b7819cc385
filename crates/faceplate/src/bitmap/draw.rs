//! The driver as an embedded-graphics target, and as a surface.

use core::convert::Infallible;
use core::ops::Range;

use embedded_graphics::image::GetPixel;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use super::chip::Chip;
use super::driver::Driver;
use crate::flush::bitmap::{Picture, ROW_DOTS, stamp};
use crate::surface::{PixelSurface, Stamp, Strip, clip};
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
        PixelSurface::stamping(self, font, &IntoFrame)
    }

    /// Fills a rectangle that lies on the glass.
    #[inline]
    fn fill_within(&mut self, columns: Range<u32>, rows: Range<u32>, color: BinaryColor) {
        let width = columns.end - columns.start;
        let first =
            self.window().column(columns.start.cast_signed(), width.cast_signed()).cast_unsigned();
        self.protocol.wanted.fill(first..first + width, rows, color.is_on());
    }

    #[inline]
    fn window(&self) -> Window {
        let options = &self.protocol.options;
        let size = self.size();
        let first = i32::from(options.first_segment);
        match options.orientation.swaps_left_and_right() {
            true => Window { size, origin: first + i32::from(options.width) - 1, direction: -1 },
            false => Window { size, origin: first, direction: 1 },
        }
    }
}

/// Writes straight into the frame.
struct IntoFrame;

impl<C: Chip, B> Stamp<Driver<C, B>> for IntoFrame {
    fn stamp(
        &self,
        driver: &mut Driver<C, B>,
        strip: &Strip<'_>,
    ) -> Result<(), <Driver<C, B> as DrawTarget>::Error>
    where
        Driver<C, B>: DrawTarget<Color = BinaryColor>,
    {
        let x = driver.window().column(strip.corner.x, 8);
        let y = strip.corner.y.cast_unsigned();
        let rows = strip.rows.iter();
        let frame = driver.protocol.wanted.bytes_mut().as_chunks_mut().0;
        match driver.protocol.options.mirror {
            None => stamp(frame, x, y, rows.map(|row| row & strip.mask), strip.color.is_on()),
            Some(stamp_mirrored) => stamp_mirrored(frame, x, strip),
        }
        Ok(())
    }

    fn fill(
        &self,
        driver: &mut Driver<C, B>,
        pixels: &Rectangle,
        color: BinaryColor,
    ) -> Result<(), <Driver<C, B> as DrawTarget>::Error>
    where
        Driver<C, B>: DrawTarget<Color = BinaryColor>,
    {
        let x = pixels.top_left.x.cast_unsigned();
        let y = pixels.top_left.y.cast_unsigned();
        driver.fill_within(x..x + pixels.size.width, y..y + pixels.size.height, color);
        Ok(())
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
        let window = self.window();
        let frame = &mut self.protocol.wanted;
        clip::for_each_visible_row(area, window.size, colors, |columns, y, colors| {
            let first = window.place(Point::new(columns.start.cast_signed(), y.cast_signed()))?;
            frame.put_run(first, columns.len(), window.direction < 0, || {
                Some(colors.next()?.is_on())
            })
        });
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let (columns, rows) = clip::visible(area, self.size());
        self.fill_within(columns, rows, color);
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
