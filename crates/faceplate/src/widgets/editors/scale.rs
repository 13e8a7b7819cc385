use core::ops::RangeInclusive;

use super::time::{MINUTES, TIME, Time};
use crate::input::Turn;
use crate::text::TextBuffer;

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
    pub(super) time: Option<&'static Time>,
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
        Self { time: Some(&TIME), ..scale.padded(2).wrapping() }
    }

    const fn from(least: i64, span: u32) -> Self {
        Self {
            least,
            span,
            step: 1,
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
        nearest_i32(self.least + i64::from(self.offset_turned(self.offset(value.into()), turn)))
    }

    /// Appends `value` with its sign and unit.
    pub fn write<'t>(&self, value: i32, text: &'t mut TextBuffer) -> &'t mut TextBuffer {
        self.write_words(value.into(), text, &|word| word);
        text
    }

    /// How far `value` is from the low end, held within the range.
    fn offset(&self, value: i64) -> u32 {
        match u32::try_from(value - self.least) {
            Ok(offset) => offset.min(self.span),
            Err(_) if value < self.least => 0,
            Err(_) => self.span,
        }
    }

    fn offset_turned(&self, offset: u32, turn: Turn) -> u32 {
        let step = self.step.max(1);
        let (last, is_backward) = (self.span / step, turn.steps() < 0);
        if self.wraps && turn.steps() != 0 {
            return turn.moved(offset / step, last, true) * step;
        }
        // A value between two steps stays so, until it meets an end.
        let (distance, room) =
            (turn.distance(last), if is_backward { offset } else { self.span - offset });
        let change = if distance > last { room } else { room.min(distance * step) };
        if is_backward { offset - change } else { offset + change }
    }

    pub(super) fn parts(&self) -> usize {
        1 + usize::from(self.time.is_some())
    }

    pub(super) fn part_turned(&self, value: i64, part: usize, turn: Turn) -> i64 {
        let offset = self.offset(value);
        let turned = match self.time {
            Some(time) if turn.steps() != 0 => {
                (time.turned)([offset, self.span, self.step], part, turn)
            }
            _ => self.offset_turned(offset, turn),
        };
        self.least + i64::from(turned)
    }

    pub(super) fn write_words<'w>(
        &self,
        value: i64,
        text: &mut TextBuffer,
        translate: &impl Fn(&'static str) -> &'w str,
    ) {
        let word = |text: &mut TextBuffer, word| push_word(text, word, translate);
        let ([negative, positive], size) = (self.signs, value.unsigned_abs() as u32);
        if size > 0 {
            word(text, if value < 0 { negative } else { positive });
        }
        match self.time {
            Some(time) => (time.write)(size, self.digits, text),
            None => _ = text.magnitude(size, self.digits, self.decimals),
        }
        word(text, self.unit);
    }
}

fn push_word<'w>(
    text: &mut TextBuffer,
    word: &'static str,
    translate: &impl Fn(&'static str) -> &'w str,
) {
    if !word.is_empty() {
        text.push(translate(word));
    }
}

pub(super) fn nearest_i32(value: i64) -> i32 {
    i32::try_from(value).unwrap_or(if value < 0 { i32::MIN } else { i32::MAX })
}
