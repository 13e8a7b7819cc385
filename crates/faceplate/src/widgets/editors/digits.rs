//! A number that is entered digit by digit.

use super::editor::ValueText;
use super::number::NumberField;
use super::{Draft, Setting};
use crate::input::Turn;

/// Every number of so many digits fits an `i32`.
pub(crate) const MOST_DIGITS: usize = 9;

pub(crate) struct Digits<S> {
    pub(crate) field: fn(&mut S) -> &mut dyn NumberField,
    pub(crate) count: u8,
    pub(crate) is_masked: bool,
}

/// What a one is worth that has so many digits after it.
fn unit(digits_after: usize) -> u32 {
    (0..digits_after).fold(1, |unit, _| unit * 10)
}

fn quotient(number: u32, unit: u32) -> u32 {
    number.checked_div(unit).unwrap_or(0)
}

impl<S> Digits<S> {
    /// Each part from the left, with what a one is worth there.
    fn units(&self) -> impl Iterator<Item = (usize, u32)> {
        (0..self.count.into()).rev().map(unit).enumerate()
    }

    /// What is wanted after a turn, and with no steps the nearest valid number. A digit runs as far as the
    /// field's type has room: in a `u16`, the 8 of 68080 can be at most 5.
    fn turned(&self, settings: &mut S, wanted: i32, part: usize, turn: Turn) -> i32 {
        let most = (self.field)(settings).nearest_bits(i64::MAX).cast_unsigned();
        // Negative bits are the field's own, and mean a large number only in a `u32`.
        let wanted = if most == u32::MAX { wanted } else { wanted.max(0) };
        let wanted = wanted.cast_unsigned().min(unit(self.count.into()) - 1);
        let mut valid = 0;
        let mut turned = 0;
        for (each, unit) in self.units() {
            let highest = quotient(most - valid, unit).min(9);
            let digit = quotient(wanted, unit) % 10;
            valid += unit * digit.min(highest);
            turned += unit * if each == part { turn.moved(digit, highest, true) } else { digit };
        }
        if turn.steps() == 0 { valid } else { turned }.cast_signed()
    }

    fn nearest(&self, settings: &mut S, wanted: i32) -> i32 {
        self.turned(settings, wanted, 0, Turn::new(0))
    }
}

impl<S> Setting<S> for Digits<S> {
    fn ends_at(&self, _: &mut S, part: usize) -> bool {
        part + 1 >= self.count.into()
    }

    fn get(&self, settings: &mut S, _: usize) -> i32 {
        (self.field)(settings).get() as i32
    }

    fn set(&self, settings: &mut S, _: usize, bits: i32) {
        (self.field)(settings).set_bits(bits);
    }

    fn turn(&self, settings: &mut S, part: usize, turn: Turn, draft: &mut Draft) {
        draft.wanted = self.turned(settings, draft.wanted, part, turn);
        let nearest = self.nearest(settings, draft.wanted);
        self.set(settings, 0, nearest);
    }

    fn is_valid(&self, settings: &mut S, draft: &Draft) -> bool {
        self.get(settings, 0) == self.nearest(settings, draft.wanted)
    }

    /// A masked entry starts from zeros, and never takes up a stored code.
    fn follow(&self, _: &mut S, _: usize, stored: i32, draft: &mut Draft) {
        draft.originals[0] = stored;
        if !self.is_masked {
            draft.wanted = stored;
        }
    }

    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>) {
        let number = match text.edited {
            Some(edited) => self.nearest(settings, edited.wanted).cast_unsigned(),
            None if self.is_masked => 0,
            None => {
                let stored = (self.field)(settings).get();
                let sign = if stored < 0 { "-" } else { "" };
                text.plain().push(sign).padded(stored.unsigned_abs() as u32, self.count);
                return;
            }
        };
        for (part, unit) in self.units() {
            let is_hidden = self.is_masked && text.edited() != Some(part);
            let figure = char::from(b'0' + (quotient(number, unit) % 10) as u8);
            text.part(part).push_char(if is_hidden { '*' } else { figure });
        }
    }
}
