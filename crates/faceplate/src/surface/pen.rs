//! Clips the pieces of glyphs to a box, and puts them on a target.

use core::panic::RefUnwindSafe;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use crate::text::Brush;

/// A piece of a glyph, eight dots wide. All its rows, and the columns in its mask, are on the target.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Strip<'a> {
    pub(crate) corner: Point,
    /// The left dot is in the top bit.
    pub(crate) rows: &'a [u8],
    pub(crate) mask: u8,
    pub(crate) color: BinaryColor,
}

/// A way of putting dots on a target. A program links only the one that its surface was made with.
pub(crate) trait Stamp<D>: Sync + RefUnwindSafe {
    fn stamp(&self, target: &mut D, strip: &Strip<'_>) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = BinaryColor>;

    /// The rectangle lies on the target, and may be empty.
    fn fill(&self, target: &mut D, pixels: &Rectangle, color: BinaryColor) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = BinaryColor>;
}

/// The way that works on any target.
pub(super) struct DotByDot;

impl<D> Stamp<D> for DotByDot {
    fn stamp(&self, target: &mut D, strip: &Strip<'_>) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        target.draw_iter(Dots::of(strip))
    }

    fn fill(&self, target: &mut D, pixels: &Rectangle, color: BinaryColor) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        // Some drivers mishandle an empty rectangle.
        if pixels.is_zero_sized() { Ok(()) } else { target.fill_solid(pixels, color) }
    }
}

/// The lit dots of a strip.
struct Dots<'a> {
    strip: &'a Strip<'a>,
    below: core::slice::Iter<'a, u8>,
    /// The dots that are left of this row, from the top bit, and the position of the one before them.
    left: u32,
    position: Point,
}

impl<'a> Dots<'a> {
    fn of(strip: &'a Strip<'a>) -> Self {
        let position = Point::new(0, strip.corner.y.wrapping_sub(1));
        Self { strip, below: strip.rows.iter(), left: 0, position }
    }
}

impl Iterator for Dots<'_> {
    type Item = Pixel<BinaryColor>;

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        while self.left == 0 {
            self.left = u32::from(self.below.next()? & self.strip.mask) << 24;
            self.position =
                Point::new(self.strip.corner.x.wrapping_sub(1), self.position.y.wrapping_add(1));
        }
        loop {
            let lit = self.left >> 31 != 0;
            self.left <<= 1;
            self.position.x = self.position.x.wrapping_add(1);
            if lit {
                return Some(Pixel(self.position, self.strip.color));
            }
        }
    }
}

pub(super) struct Pen<'a, D: DrawTarget> {
    pub(super) target: &'a mut D,
    pub(super) stamp: &'a dyn Stamp<D>,
    /// Nothing is drawn outside this.
    pub(super) bounds: Rectangle,
    /// The top left of the next glyph, from that of the bounds.
    pub(super) position: Point,
    pub(super) color: BinaryColor,
    /// The target's first error, after which nothing more is drawn.
    pub(super) outcome: Result<(), D::Error>,
}

impl<D: DrawTarget<Color = BinaryColor>> Brush for Pen<'_, D> {
    fn dot(&mut self, position: Point) {
        let offset @ Point { x, y } = wrapping_sum(self.position, position);
        let Rectangle { top_left, size } = self.bounds;
        if x.cast_unsigned() < size.width && y.cast_unsigned() < size.height && self.outcome.is_ok()
        {
            let position = wrapping_sum(top_left, offset);
            self.outcome = self.target.draw_iter(core::iter::once(Pixel(position, self.color)));
        }
    }

    #[inline(never)]
    fn rows(&mut self, corner: Point, rows: &[u8]) {
        let offset @ Point { x, y } = wrapping_sum(self.position, corner);
        let Rectangle { top_left, size } = self.bounds;
        let width = size.width.cast_signed();
        let height = size.height.cast_signed();
        let corner = wrapping_sum(top_left, offset);
        let mut strip = Strip { corner, rows, mask: 0xFF, color: self.color };
        if x < 0 || x > width - 8 {
            if x <= -8 || x >= width {
                return;
            }
            strip.mask = (0xFF >> (-x).max(0) & 0xFF00 >> (width - x).min(8)) as u8;
        }
        if y < 0 || y >= height || rows.len() > (height - y) as usize {
            let above = usize::try_from(y.min(0).unsigned_abs()).unwrap_or(usize::MAX);
            let rows = rows.get(above..).unwrap_or(&[]);
            strip.rows = rows.get(..(height - y.max(0).min(height)) as usize).unwrap_or(rows);
            strip.corner.y = top_left.y.wrapping_add(y.max(0));
        }
        if self.outcome.is_ok() {
            self.outcome = self.stamp.stamp(self.target, &strip);
        }
    }
}

/// `Point`'s own `+` can panic.
fn wrapping_sum(a: Point, b: Point) -> Point {
    Point::new(a.x.wrapping_add(b.x), a.y.wrapping_add(b.y))
}
