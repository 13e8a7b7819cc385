use core::ops::Range;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

/// A filled stretch of a scale, for a [`Surface`](super::Surface) to draw as finely as it can.
///
/// ```
/// use faceplate::surface::Bar;
///
/// let bar = Bar::across(0..3, 10).with_mark(5);
/// assert_eq!((bar.filled(80), bar.mark(80)), (0..24, Some(40)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Bar {
    from: u16,
    to: u16,
    scale: u16,
    mark: Option<u16>,
    style: Style,
    /// So that a Cortex-M0 copies it in a few moves and not by a call to `memcpy`. `repr(align)` would
    /// bar it from a user's packed struct.
    aligned: [u32; 0],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
enum Style {
    Across,
    Upward,
    Position,
}

impl Bar {
    /// A scale from 0 at the left to `scale` at the right, with a line where it is not filled.
    pub const fn across(filled: Range<u16>, scale: u16) -> Self {
        Self {
            from: filled.start,
            to: filled.end,
            scale,
            mark: None,
            style: Style::Across,
            aligned: [],
        }
    }

    /// A scale from 0 at the bottom to `scale` at the top.
    pub const fn upward(filled: Range<u16>, scale: u16) -> Self {
        Self { style: Style::Upward, ..Self::across(filled, scale) }
    }

    /// As [`upward`](Self::upward), but as a slim thumb at the right edge: a place in a list.
    pub const fn position(filled: Range<u16>, scale: u16) -> Self {
        Self { style: Style::Position, ..Self::across(filled, scale) }
    }

    /// Adds a line across the bar, for a centre or a peak.
    #[must_use]
    pub const fn with_mark(self, at: u16) -> Self {
        Self { mark: Some(at), ..self }
    }

    /// Whether it runs from the bottom to the top.
    pub const fn is_upward(self) -> bool {
        !matches!(self.style, Style::Across)
    }

    pub(super) const fn is_position(self) -> bool {
        matches!(self.style, Style::Position)
    }

    /// Which of `steps` dots or strokes are filled. A stretch that is not empty fills at least one.
    pub fn filled(self, steps: u16) -> Range<u16> {
        let from = self.scaled(self.from, steps);
        let to = self.scaled(self.to, steps);
        if self.from >= self.to.min(self.scale) {
            return 0..0;
        }
        let to = to.max(from.saturating_add(1)).min(steps);
        from.min(to.saturating_sub(1))..to
    }

    /// Which of `steps` dots or strokes has the mark.
    pub fn mark(self, steps: u16) -> Option<u16> {
        Some(self.scaled(self.mark?, steps).min(steps.checked_sub(1)?))
    }

    fn scaled(self, value: u16, steps: u16) -> u16 {
        let value = u32::from(value.min(self.scale));
        let scale = u32::from(self.scale);
        // A division is dear on a small core, and a spectrum would need two for each bar.
        match (value * u32::from(steps) + scale / 2, scale) {
            _ if value == 0 => 0,
            (product @ ..0xFFFF, 255) if self.style == Style::Upward => {
                (((product + 1) * 257) >> 16) as u16
            }
            (product, _) => product.checked_div(scale).unwrap_or(0) as u16,
        }
    }

    /// Where its track, its filling and its mark lie on a patch of dots. Each may be empty.
    #[inline]
    pub(crate) fn parts(self, Size { width, height }: Size) -> [Rectangle; 3] {
        let length = if self.is_upward() { height } else { width } as u16;
        let filling = self.filled(length);
        let mark = self.mark(length).map_or(0..0, |at| at..at + 1);
        let rectangle = |x: u32, y: u32, size| {
            Rectangle::new(Point::new(x.cast_signed(), y.cast_signed()), size)
        };
        if self.is_upward() {
            let thickness = if self.is_position() { width.min(2) } else { width };
            let upright = |Range { start, end }: Range<u16>| {
                rectangle(
                    width - thickness,
                    height - u32::from(end),
                    Size::new(thickness, (end - start).into()),
                )
            };
            return [Rectangle::zero(), upright(filling), upright(mark)];
        }
        // The bottom row is left for descenders, so that the bar lines up with text beside it.
        let body = height - u32::from(height > 1);
        let level = |Range { start, end }: Range<u16>, thickness| {
            rectangle(
                start.into(),
                (body - thickness) / 2,
                Size::new((end - start).into(), thickness),
            )
        };
        [level(0..length, body.min(1)), level(filling, body - body / 4 * 2), level(mark, body)]
    }
}
