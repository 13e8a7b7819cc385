//! A number that is entered digit by digit.

use super::editor::ValueText;
use super::number::NumberField;
use super::{Draft, Setting};
use crate::input::Turn;

/// Every number of so many digits fits an `i32`.
pub(in crate::widgets) const MOST_DIGITS: usize = 9;

pub(in crate::widgets) struct Digits<S> {
    pub(in crate::widgets) field: fn(&mut S) -> &mut dyn NumberField,
    pub(in crate::widgets) count: u8,
    pub(in crate::widgets) is_masked: bool,
}

/// What a one is worth that has so many digits after it.
fn unit(digits_after: usize) -> u32 {
    (0..digits_after).fold(1, |unit, _| unit * 10)
}

fn quotient(number: u32, unit: u32) -> u32 {
    number.checked_div(unit).unwrap_or(0)
}

/// One digit of a number.
struct Digit {
    unit: u32,
    wanted: u32,
    /// The highest that the field's type has room for, after the digits before it.
    highest: u32,
    valid: u32,
}

impl<S> Digits<S> {
    /// The nearest number that has no sign and no more digits than there are parts.
    fn within_digits(&self, settings: &mut S, bits: i32) -> u32 {
        // The knob makes no negative bits, so they are the field's, which knows what they mean.
        let number = if bits < 0 { (self.field)(settings).get() } else { bits.into() };
        u32::try_from(number).unwrap_or(0).min(unit(self.count.into()) - 1)
    }

    /// Visits the digits of `wanted` from the left, and returns the number that they make. In a `u16`, the
    /// 8 of 68080 can be at most 5.
    fn visit(&self, settings: &mut S, wanted: i32, visit: &mut dyn FnMut(usize, &Digit)) -> i32 {
        let wanted = self.within_digits(settings, wanted);
        let most = (self.field)(settings).nearest_bits(i64::MAX).cast_unsigned();
        let mut number = 0;
        for (part, unit) in (0..self.count.into()).rev().map(unit).enumerate() {
            let highest = quotient(most - number, unit).min(9);
            let wanted = quotient(wanted, unit) % 10;
            let valid = wanted.min(highest);
            visit(part, &Digit { unit, wanted, highest, valid });
            number += valid * unit;
        }
        number.cast_signed()
    }

    fn nearest(&self, settings: &mut S, draft: &Draft) -> i32 {
        self.visit(settings, draft.wanted, &mut |_, _| ())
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
        let mut wanted = 0;
        self.visit(settings, draft.wanted, &mut |each, digit| {
            let turned = turn.moved(digit.valid, digit.highest, true);
            wanted += digit.unit * if each == part { turned } else { digit.wanted };
        });
        draft.wanted = wanted.cast_signed();
        let nearest = self.nearest(settings, draft);
        self.set(settings, 0, nearest);
    }

    fn is_valid(&self, settings: &mut S, draft: &Draft) -> bool {
        self.get(settings, 0) == self.nearest(settings, draft)
    }

    /// A masked entry starts from zeros, and never takes up a stored code.
    fn follow(&self, _: &mut S, _: usize, stored: i32, draft: &mut Draft) {
        draft.originals[0] = stored;
        if !self.is_masked {
            draft.wanted = stored;
        }
    }

    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>) {
        let stored = (self.field)(settings).get();
        let Some(edited) = text.edited else {
            if self.is_masked {
                (0..self.count).for_each(|_| _ = text.plain().push_char('*'));
            } else {
                let sign = if stored < 0 { "-" } else { "" };
                text.plain().push(sign).padded(stored.unsigned_abs() as u32, self.count);
            }
            return;
        };
        self.visit(settings, edited.wanted, &mut |part, digit| {
            let is_hidden = self.is_masked && part != edited.part;
            let figure = char::from(b'0' + digit.valid as u8);
            text.part(part).push_char(if is_hidden { '*' } else { figure });
        });
    }
}
