use core::fmt;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use faceplate_fonts::Glyph;
use faceplate_fonts::icons::Icon;

use super::area::Area;
use super::bar::Bar;
use super::frame::Frame;
use super::lettering::{GLYPH_ADVANCE, Lettering};
use super::pen::{DotByDot, Pen, Stamp};
use super::traits::{Ink, Surface};
use crate::text::{EachDot, Font, code_points};

/// Any monochrome `DrawTarget` as a [`Surface`], with as many rows as the font `F` allows. `L` is
/// the font of [`with_big_font`](Self::with_big_font).
///
/// Pixels that are left over below the last row are erased with it. On a target that is lower than
/// the font's baseline, the text is raised into view, and a character beyond ASCII that would lose
/// its top counts as missing.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, mono_font::ascii::FONT_5X8};
/// use faceplate::surface::{Area, PixelSurface, Surface};
///
/// let mut display = MockDisplay::new();
/// let surface = PixelSurface::new(&mut display, FONT_5X8);
/// assert_eq!(surface.area(), Area::new(0, 0, 64, 8));
/// ```
pub struct PixelSurface<'a, D, F, L = [(char, Glyph); 0]> {
    target: &'a mut D,
    stamp: &'a dyn Stamp<D>,
    font: F,
    big_font: L,
    grid: Grid,
}

/// How rows of text lie on the target.
#[derive(Clone, Copy, Debug)]
struct Grid {
    corner: Point,
    width: u16,
    height: u16,
    rows: u16,
    row_height: u16,
    cell_width: u16,
    /// From the top of a row down to the top of its text. It is negative if the text is raised.
    margin: i16,
    /// The same in inverse ink, which gives an odd row to the top: a capital that touches the edge of
    /// its highlight is hard to read.
    inverse_margin: i16,
}

impl Grid {
    fn new(Rectangle { top_left: corner, size }: Rectangle, font: &impl Font) -> Self {
        let dots = |length: u32| length.min(u16::MAX.into()) as u16;
        let width = dots(size.width);
        let height = dots(size.height);
        let line = u16::from(font.height().max(1));
        let baseline = u16::from(font.baseline());
        let rows = (height / line).max(1);
        let row_height = height / rows;
        let spare = row_height.checked_sub(line);
        let margin = match spare {
            Some(spare) => (spare / 2).cast_signed(),
            // One row is left below the baseline, for descenders.
            None if baseline >= row_height => row_height.cast_signed() - 2 - baseline.cast_signed(),
            None => 0,
        };
        let inverse_margin = margin + (spare.unwrap_or(0) % 2).cast_signed();
        let cell_width = font.advance('0').unwrap_or(0).max(GLYPH_ADVANCE).into();
        Self {
            corner,
            width,
            height,
            rows: rows.min(height),
            row_height,
            cell_width,
            margin,
            inverse_margin,
        }
    }

    /// Where `area` lies on the target.
    #[inline(never)]
    fn pixels(&self, area: Area) -> Rectangle {
        let area = area.within(self.width, self.rows);
        let corner = Point::new(area.x().into(), (area.top() * self.row_height).into());
        let size = Size::new(area.width().into(), (area.rows() * self.row_height).into());
        Rectangle::new(self.corner + corner, size)
    }

    fn margin(&self, ink: Ink) -> i16 {
        if ink == Ink::Inverse { self.inverse_margin } else { self.margin }
    }

    /// A pen at `x` on the first row of `area`.
    fn pen<'a, D: DrawTarget>(
        &self,
        target: &'a mut D,
        stamp: &'a dyn Stamp<D>,
        area: Area,
        x: i32,
        ink: Ink,
    ) -> Pen<'a, D> {
        let position = Point::new(x.saturating_sub(area.x().into()), self.margin(ink).into());
        let bounds = self.pixels(area.split_top(1).0);
        let color = (ink == Ink::Normal).into();
        Pen { target, stamp, bounds, position, color, outcome: Ok(()) }
    }
}

impl<'a, D: DrawTarget<Color = BinaryColor>, F: Font> PixelSurface<'a, D, F> {
    /// Covers the whole target. For a part of it, pass `&mut target.cropped(&area)`.
    pub fn new(target: &'a mut D, font: F) -> Self {
        Self::stamping(target, font, &DotByDot)
    }

    /// As [`new`](Self::new), for a driver that has a faster way to take glyphs.
    pub(crate) fn stamping(target: &'a mut D, font: F, stamp: &'a dyn Stamp<D>) -> Self {
        let grid = Grid::new(target.bounding_box(), &font);
        Self { target, stamp, font, big_font: [], grid }
    }

    /// Adds a font for [`big_text`](Surface::big_text), such as tall digits for a clock. Text is
    /// placed and judged to fit by the height of its `0`.
    pub fn with_big_font<L: Font>(self, big_font: L) -> PixelSurface<'a, D, F, L> {
        let Self { target, stamp, font, grid, .. } = self;
        PixelSurface { target, stamp, font, big_font, grid }
    }
}

impl<D: DrawTarget<Color = BinaryColor>, F, L> PixelSurface<'_, D, F, L> {
    /// Lights a rectangle that is counted from `origin`.
    fn light(&mut self, part: &Rectangle, origin: Point) -> Result<(), D::Error> {
        if part.is_zero_sized() {
            return Ok(());
        }
        self.stamp.fill(self.target, &part.translate(origin), BinaryColor::On)
    }
}

impl<D: DrawTarget<Color = BinaryColor>, F: Font, L: Font> Surface for PixelSurface<'_, D, F, L> {
    type Error = D::Error;

    fn area(&self) -> Area {
        Area::new(0, 0, self.grid.width, self.grid.rows)
    }

    fn cell_width(&self) -> u16 {
        self.grid.cell_width
    }

    fn has_pixels(&self) -> bool {
        true
    }

    fn shows(&self, character: char) -> bool {
        self.font.advance(character).is_some()
    }

    fn measure<'t>(&self, text: &'t str, _: i32) -> Option<(u16, &'t str)> {
        let lettering = Lettering { font: &self.font, margin: self.grid.margin };
        let (character, rest) = lettering.first_of(text)?;
        Some((lettering.advance(character), rest))
    }

    fn erase(&mut self, area: Area, ink: Ink) -> Result<(), D::Error> {
        let Grid { height, rows, row_height, .. } = self.grid;
        let pixels = self.grid.pixels(area);
        self.stamp.fill(self.target, &pixels, (ink == Ink::Inverse).into())?;
        let spare = height - rows * row_height;
        if spare > 0 && area.top() < rows && area.rows() >= rows - area.top() {
            let corner = pixels.top_left + pixels.size.y_axis();
            let below = Rectangle::new(corner, Size::new(pixels.size.width, spare.into()));
            // A highlighted last row is no higher than any other.
            self.stamp.fill(
                self.target,
                &below,
                (ink == Ink::Inverse && area.top() == 0).into(),
            )?;
        }
        Ok(())
    }

    fn text(&mut self, area: Area, x: i32, text: &str, ink: Ink) -> Result<(), D::Error> {
        self.text_fitting(area, x, text, ink).map(|_| ())
    }

    fn text_fitting(&mut self, area: Area, x: i32, text: &str, ink: Ink) -> Result<bool, D::Error> {
        let pen = self.grid.pen(self.target, self.stamp, area, x, ink);
        Lettering { font: &self.font, margin: self.grid.margin(ink) }.write(pen, text)
    }

    fn framed_text(&mut self, area: Area, rows: &[&str]) -> Result<bool, D::Error> {
        let frame = Frame { bounds: self.grid.pixels(area), margin: self.grid.margin };
        frame.draw(self.target, self.stamp, &self.font, rows).map(|()| true)
    }

    fn big_text(&mut self, area: Area, text: &str) -> Result<bool, D::Error> {
        let bounds = self.grid.pixels(area);
        let font = &self.big_font;
        let narrowed = |spare: u32, c| spare.checked_sub(font.advance(c)?.max(1).into());
        let Some(spare_width) = code_points(text).try_fold(bounds.size.width, narrowed) else {
            return Ok(false);
        };
        // The dots of a digit are what is centred, since a font's line has room for much else.
        let mut top = i32::MAX;
        let mut bottom = i32::MIN;
        font.paint(
            '0',
            &mut EachDot(|dot: Point| {
                top = top.min(dot.y);
                bottom = bottom.max(dot.y);
            }),
        );
        let Some(spare_height @ 1..) = bounds.size.height.checked_sub(top.abs_diff(bottom)) else {
            return Ok(false);
        };
        let y = ((spare_height - 1) / 2).cast_signed().saturating_sub(top);
        let position = Point::new((spare_width / 2).cast_signed(), y);
        let color = BinaryColor::On;
        let mut pen = Pen {
            target: self.target,
            stamp: self.stamp,
            bounds,
            position,
            color,
            outcome: Ok(()),
        };
        for character in code_points(text) {
            Lettering { font, margin: 0 }.draw_own(&mut pen, character);
        }
        pen.outcome.map(|()| true)
    }

    fn bar(&mut self, area: Area, bar: Bar) -> Result<(), D::Error> {
        let Rectangle { top_left, size } = self.grid.pixels(area);
        let [track, filling, mark] = &bar.parts(size);
        self.light(track, top_left)?;
        self.light(filling, top_left)?;
        self.light(mark, top_left)?;
        if !bar.is_position() || size.width == 0 {
            return Ok(());
        }
        // With no rail the thumb reads as punctuation, and with a solid one as a 1.
        (0..size.height.div_ceil(2)).try_for_each(|dot| {
            let corner = Point::zero() + Size::new(size.width - 1, 2 * dot);
            self.light(&Rectangle::new(corner, Size::new_equal(1)), top_left)
        })
    }

    fn icon(&mut self, area: Area, icon: Icon) -> Result<(), D::Error> {
        self.icon_in(area, icon, Ink::Normal)
    }

    fn icon_in(&mut self, area: Area, icon: Icon, ink: Ink) -> Result<(), D::Error> {
        let mut pen = self.grid.pen(self.target, self.stamp, area, area.x().into(), ink);
        let lettering = Lettering { font: &self.font, margin: self.grid.margin(ink) };
        lettering.draw_shape(&mut pen, icon.glyph());
        pen.outcome
    }
}

impl<D: fmt::Debug, F: fmt::Debug, L> fmt::Debug for PixelSurface<'_, D, F, L> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PixelSurface")
            .field("target", &self.target)
            .field("font", &self.font)
            .field("grid", &self.grid)
            .finish_non_exhaustive()
    }
}
