use core::ops::RangeInclusive;

use crate::input::Turn;
use crate::text::TextBuffer;

/// From this many values or entries on, the knob's acceleration counts.
pub(super) const ACCELERATED_FROM: usize = 64;

/// The range of a number, how it moves and how it is written.
///
/// ```
/// use faceplate::{input::Turn, text::TextBuffer, widgets::Scale};
///
/// const TONE: Scale = Scale::new(-12..=12).step(2).signed().unit("dB");
/// let bass = TONE.turned(10, Turn::new(3));
/// assert_eq!(TONE.write(bass, &mut TextBuffer::new()).as_str(), "+12dB");
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    least: i32,
    most: i32,
    step: u16,
    decimals: u8,
    wraps: bool,
    signs: [&'static str; 2],
    unit: &'static str,
}

impl Scale {
    /// Whole steps between the two ends of `range`, whichever is written first.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        let (a, b) = (*range.start(), *range.end());
        let (least, most) = if a <= b { (a, b) } else { (b, a) };
        Self { least, most, step: 1, decimals: 0, wraps: false, signs: ["-", ""], unit: "" }
    }

    /// What one step of the knob adds; at least 1.
    #[must_use]
    pub const fn step(self, step: u16) -> Self {
        Self { step: if step == 0 { 1 } else { step }, ..self }
    }

    /// Runs from one end round to the other, as hours do.
    #[must_use]
    pub const fn wrapping(self) -> Self {
        Self { wraps: true, ..self }
    }

    /// Writes a plus before positive values.
    #[must_use]
    pub const fn signed(self) -> Self {
        self.sides("-", "+")
    }

    /// Writes these in place of signs, as in `L3` and `R3`.
    #[must_use]
    pub const fn sides(self, negative: &'static str, positive: &'static str) -> Self {
        Self { signs: [negative, positive], ..self }
    }

    /// Writes a point before the last digits: 985 with one decimal is `98.5`.
    #[must_use]
    pub const fn decimals(self, decimals: u8) -> Self {
        Self { decimals, ..self }
    }

    /// Writes this after the number.
    #[must_use]
    pub const fn unit(self, unit: &'static str) -> Self {
        Self { unit, ..self }
    }

    /// `value` after a turn, always within the range. Acceleration counts from 64 steps on.
    pub fn turned(&self, value: i32, turn: Turn) -> i32 {
        let step = u32::from(self.step).max(1);
        let last_place = self.most.abs_diff(self.least) / step;
        let steps =
            if last_place as usize >= ACCELERATED_FROM { turn.accelerated() } else { turn.steps() };
        let value = value.max(self.least).min(self.most);
        if self.wraps {
            let place = wrapped(
                (value.abs_diff(self.least) / step) as usize,
                steps,
                (last_place as usize).saturating_add(1),
            );
            return self.least.wrapping_add_unsigned(place as u32 * step);
        }
        value.saturating_add(i32::from(steps) * i32::from(self.step)).max(self.least).min(self.most)
    }

    /// Appends `value` with its sign and unit.
    pub fn write<'t>(&self, value: i32, text: &'t mut TextBuffer) -> &'t mut TextBuffer {
        let [negative, positive] = self.signs;
        text.push(if value < 0 {
            negative
        } else if value > 0 {
            positive
        } else {
            ""
        });
        text.magnitude(value.unsigned_abs(), self.decimals).push(self.unit)
    }
}

/// The place so many steps from `place`, round a ring of `count`.
#[inline(never)]
pub(super) fn wrapped(place: usize, steps: i16, count: usize) -> usize {
    let Some(distance) = usize::from(steps.unsigned_abs()).checked_rem(count) else { return 0 };
    let backward = if steps < 0 { distance } else { count - distance };
    place.checked_sub(backward).unwrap_or_else(|| place + (count - backward))
}
