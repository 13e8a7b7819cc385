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
    upward: bool,
}

impl Bar {
    /// A scale from 0 at the left to `scale` at the right, with a line where it is not filled.
    pub const fn across(filled: Range<u16>, scale: u16) -> Self {
        Self { from: filled.start, to: filled.end, scale, mark: None, upward: false }
    }

    /// A scale from 0 at the bottom to `scale` at the top.
    pub const fn upward(filled: Range<u16>, scale: u16) -> Self {
        Self { upward: true, ..Self::across(filled, scale) }
    }

    /// Adds a line across the bar, for a centre or a peak.
    #[must_use]
    pub const fn with_mark(self, at: u16) -> Self {
        Self { mark: Some(at), ..self }
    }

    /// Whether it runs from the bottom to the top.
    pub const fn is_upward(self) -> bool {
        self.upward
    }

    /// Which of `steps` dots or strokes are filled. A stretch that is not empty fills at least one.
    pub fn filled(self, steps: u16) -> Range<u16> {
        let (from, to) = (self.scaled(self.from, steps), self.scaled(self.to, steps));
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
        let (value, scale) = (u32::from(value.min(self.scale)), u32::from(self.scale));
        (value * u32::from(steps) + scale / 2).checked_div(scale).unwrap_or(0) as u16
    }

    /// The track, the filling and the mark on a patch of dots.
    pub(crate) fn rectangles(self, width: u16, height: u16) -> [Rectangle; 3] {
        let length = if self.upward { height } else { width };
        let (filled, mark) = (self.filled(length), self.mark(length).map_or(0..0, |at| at..at + 1));
        let rectangle = |columns: Range<u16>, rows: Range<u16>| {
            let size = Size::new(columns.len() as u32, rows.len() as u32);
            Rectangle::new(Point::new(columns.start.into(), rows.start.into()), size)
        };
        if self.upward {
            let band =
                |part: Range<u16>| rectangle(0..width, height - part.end..height - part.start);
            return [Rectangle::zero(), band(filled), band(mark)];
        }
        // The bottom row is left for descenders, so that the bar lines up with text beside it.
        let body = height.saturating_sub(1).max(height.min(1));
        let (middle, inset) = (body / 2, body / 4);
        [
            rectangle(0..width, middle..body.min(middle + 1)),
            rectangle(filled, inset..body - inset),
            rectangle(mark, 0..body),
        ]
    }
}
