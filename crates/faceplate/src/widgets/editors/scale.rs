use core::num::{NonZeroU16, NonZeroU32};
use core::ops::RangeInclusive;

use super::Draft;
use super::time::{MINUTES, Notation, Time};
use crate::input::Turn;
use crate::text::TextBuffer;
use crate::widgets::linked::Linked;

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
    steps: Steps,
    decimals: u8,
    digits: u8,
    pub(super) time: Option<Linked<Time, dyn Notation>>,
    wraps: bool,
    signs: [&'static str; 2],
    unit: &'static str,
}

impl Scale {
    /// Whole steps between the two ends of `range`, whichever is written first.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        Self::between(*range.start() as i64, *range.end() as i64)
    }

    /// As [`new`](Self::new) with a [`step`](Self::step), for a range or a step that those cannot hold.
    pub const fn wide(range: RangeInclusive<u32>, step: u32) -> Self {
        let mut scale = Self::between(*range.start() as i64, *range.end() as i64);
        scale.steps.size = at_least_one(step);
        scale
    }

    /// Minutes below so many `hours`, written as `07:05`. A menu edits the hours and then the minutes,
    /// and each runs round by itself. It serves as well for minutes and seconds.
    pub const fn time(hours: u8) -> Self {
        let scale = Self::between(0, (hours as u32 * MINUTES).saturating_sub(1) as i64);
        Self { time: Some(Linked::new(Time, |time| time)), ..scale.padded(2).wrapping() }
    }

    const fn between(a: i64, b: i64) -> Self {
        Self {
            least: if a <= b { a } else { b },
            steps: Steps { span: a.abs_diff(b) as u32, size: NonZeroU32::MIN, most: None },
            decimals: 0,
            digits: 1,
            time: None,
            wraps: false,
            signs: ["-", ""],
            unit: "",
        }
    }

    /// What one step of the knob adds; at least 1.
    #[must_use]
    pub const fn step(mut self, step: u16) -> Self {
        self.steps.size = at_least_one(step as u32);
        self
    }

    /// Lets one detent make at most so many [steps](Self::step), however fast the knob turns; at least 1.
    #[must_use]
    pub const fn most_steps(mut self, steps: u16) -> Self {
        self.steps.most = NonZeroU16::new(if steps == 0 { 1 } else { steps });
        self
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
        let offset = self.steps.turned(self.nearest_offset(value.into()), turn, self.wraps);
        nearest_i32(self.least + i64::from(offset))
    }

    /// Appends `value` with its sign and unit.
    pub fn write<'t>(&self, value: i32, text: &'t mut TextBuffer) -> &'t mut TextBuffer {
        self.write_words(value.into(), text, |text, word| _ = text.push(word));
        text
    }

    /// How far `value` is from the low end. If it is out of range, the error has that of the nearest end.
    pub(super) fn offset(&self, value: i64) -> Result<u32, u32> {
        match u32::try_from(value - self.least) {
            Ok(offset) if offset <= self.steps.span => Ok(offset),
            _ if value < self.least => Err(0),
            _ => Err(self.steps.span),
        }
    }

    fn nearest_offset(&self, value: i64) -> u32 {
        self.offset(value).unwrap_or_else(|end| end)
    }

    pub(super) fn nearest(&self, value: i64) -> i64 {
        self.least + i64::from(self.nearest_offset(value))
    }

    pub(super) fn ends_at(&self, part: usize) -> bool {
        part > 0 || self.time.is_none()
    }

    pub(super) fn part_turned(&self, value: i64, part: usize, turn: Turn) -> i64 {
        let offset = self.nearest_offset(value);
        let turned = match &self.time {
            Some(time) => time.turned(&self.steps, offset, part, turn),
            None => self.steps.turned(offset, turn, self.wraps),
        };
        self.least + i64::from(turned)
    }

    pub(super) fn follow(&self, stored: i32, draft: &mut Draft) {
        match &self.time {
            Some(time) => time.follow(&self.steps, stored, draft),
            None => draft.start_from(0, stored),
        }
    }

    /// `push_word` appends a sign or the unit.
    pub(super) fn write_words(
        &self,
        value: i64,
        text: &mut TextBuffer,
        push_word: impl Fn(&mut TextBuffer, &'static str),
    ) {
        let [negative, positive] = &self.signs;
        let size = value.unsigned_abs() as u32;
        if size > 0 {
            push_word(text, if value < 0 { negative } else { positive });
        }
        match &self.time {
            Some(time) => time.write(size, self.digits, text),
            None => _ = text.magnitude(size, self.digits, self.decimals),
        }
        push_word(text, self.unit);
    }
}

/// The offsets from 0 to `span` that a knob passes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Steps {
    pub(super) span: u32,
    pub(super) size: NonZeroU32,
    /// The most steps that one detent may make.
    pub(super) most: Option<NonZeroU16>,
}

impl Steps {
    /// Where a turn leads from `offset`.
    pub(super) fn turned(&self, offset: u32, turn: Turn, wraps: bool) -> u32 {
        if turn.steps() == 0 {
            return offset;
        }
        let last = self.span / self.size;
        let mut distance = turn.distance(last);
        if let Some(most) = self.most {
            distance = distance.min(u32::from(most.get()) * u32::from(turn.steps().unsigned_abs()));
        }

        // A value between two steps stays so, until it meets an end or runs round. The high end may lie
        // between two steps itself, and the way back from there begins with a short one.
        let is_backward = turn.steps() < 0;
        if wraps || is_backward && offset == self.span {
            distance -= u32::from(is_backward && offset % self.size > 0);
            return turn.moved_by(distance, offset / self.size, last, wraps) * self.size.get();
        }
        let room = if is_backward { offset } else { self.span - offset };
        let change = if distance > last { room } else { room.min(distance * self.size.get()) };
        if is_backward { offset - change } else { offset + change }
    }
}

const fn at_least_one(number: u32) -> NonZeroU32 {
    NonZeroU32::MIN.saturating_add(number.saturating_sub(1))
}

/// No scale and no field reaches below an `i32`.
pub(super) fn nearest_i32(value: i64) -> i32 {
    i32::try_from(value).unwrap_or(i32::MAX)
}
