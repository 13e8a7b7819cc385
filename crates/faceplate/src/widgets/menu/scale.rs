use core::ops::{Range, RangeInclusive};

use super::editors::nearest_i32;
use crate::input::Turn;
use crate::text::TextBuffer;

const MINUTES: u32 = 60;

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
    /// An `i64`, so that it holds both an `i32` and a `u32`. The arithmetic is in 32 bits, from here.
    least: i64,
    span: u32,
    step: u32,
    decimals: u8,
    digits: u8,
    is_time: bool,
    wraps: bool,
    signs: [&'static str; 2],
    unit: &'static str,
}

impl Scale {
    /// Whole steps between the two ends of `range`, whichever is written first.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        let (a, b) = (*range.start(), *range.end());
        Self::from(if a <= b { a as i64 } else { b as i64 }, a.abs_diff(b))
    }

    /// As [`new`](Self::new) with a [`step`](Self::step), for a range or a step that those cannot hold.
    pub const fn wide(range: RangeInclusive<u32>, step: u32) -> Self {
        let (a, b) = (*range.start(), *range.end());
        let scale = Self::from(if a <= b { a as i64 } else { b as i64 }, a.abs_diff(b));
        Self { step: if step == 0 { 1 } else { step }, ..scale }
    }

    /// Minutes below so many `hours`, written as `07:05`. A menu edits the hours and then the minutes,
    /// and each runs round by itself. It serves as well for minutes and seconds.
    pub const fn time(hours: u8) -> Self {
        let scale = Self::from(0, (hours as u32 * MINUTES).saturating_sub(1));
        Self { is_time: true, ..scale.padded(2).wrapping() }
    }

    const fn from(least: i64, span: u32) -> Self {
        Self {
            least,
            span,
            step: 1,
            decimals: 0,
            digits: 1,
            is_time: false,
            wraps: false,
            signs: ["-", ""],
            unit: "",
        }
    }

    /// What one step of the knob adds; at least 1.
    #[must_use]
    pub const fn step(self, step: u16) -> Self {
        Self { step: if step == 0 { 1 } else { step as u32 }, ..self }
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

    /// Writes zeros before the number, up to so many digits.
    #[must_use]
    pub const fn padded(self, digits: u8) -> Self {
        Self { digits, ..self }
    }

    /// Writes this after the number.
    #[must_use]
    pub const fn unit(self, unit: &'static str) -> Self {
        Self { unit, ..self }
    }

    /// `value` after a turn, always within the range. Acceleration counts from 64 steps on, and
    /// grows with the range, so that a fast knob crosses any in about forty detents.
    pub fn turned(&self, value: i32, turn: Turn) -> i32 {
        nearest_i32(self.pushed(value.into(), turn))
    }

    /// Appends `value` with its sign and unit.
    pub fn write<'t>(&self, value: i32, text: &'t mut TextBuffer) -> &'t mut TextBuffer {
        self.write_words(value.into(), text, &|word| word);
        text
    }

    /// How far `value` is from the low end, held within the range.
    fn offset(&self, value: i64) -> u32 {
        (value - self.least).max(0).min(self.span.into()) as u32
    }

    fn pushed(&self, value: i64, push: Turn) -> i64 {
        let (offset, step) = (self.offset(value), self.step.max(1));
        let (place, last) = (offset / step, self.span / step);
        let offset = if self.wraps {
            push.moved(place, last, true) * step
        } else {
            // A value between two steps stays so, until it meets an end.
            match (push.distance(last), push.steps() < 0) {
                (distance, true) => offset.saturating_sub(distance.saturating_mul(step)),
                (distance, false) => {
                    offset.saturating_add(distance.saturating_mul(step)).min(self.span)
                }
            }
        };
        self.least + i64::from(offset)
    }

    pub(super) fn parts(&self) -> usize {
        1 + usize::from(self.is_time)
    }

    pub(super) fn part_pushed(&self, value: i64, part: usize, push: Turn) -> i64 {
        let (hours, minutes) = (self.offset(value) / MINUTES, self.offset(value) % MINUTES);
        match part {
            _ if !self.is_time => self.pushed(value, push),
            0 => (push.moved(hours, self.span / MINUTES, true) * MINUTES + minutes).into(),
            _ => {
                let step = self.step.max(1);
                (hours * MINUTES + push.moved(minutes / step, (MINUTES - 1) / step, true) * step)
                    .into()
            }
        }
    }

    /// The bytes of a part in the written value, if that has parts.
    pub(super) fn part_of(&self, text: &str, part: usize) -> Option<Range<usize>> {
        let colon = text.bytes().position(|byte| byte == b':').filter(|_| self.is_time)?;
        Some(if part == 0 { 0..colon } else { colon + 1..text.len().min(colon + 3) })
    }

    pub(super) fn write_words<'w>(
        &self,
        value: i64,
        text: &mut TextBuffer,
        translate: &dyn Fn(&'static str) -> &'w str,
    ) {
        let word = |word: &'static str| if word.is_empty() { word } else { translate(word) };
        let [negative, positive] = self.signs;
        text.push(word(match value {
            ..0 => negative,
            0 => "",
            1.. => positive,
        }));
        let size = value.unsigned_abs() as u32;
        match self.is_time {
            true => text.padded(size / MINUTES, self.digits).push(":").padded(size % MINUTES, 2),
            false => text.magnitude(size, self.digits, self.decimals),
        };
        text.push(word(self.unit));
    }
}
