//! A number that is entered digit by digit.

use super::editor::{Editor, ValueText};
use super::number::NumberField;
use crate::input::Turn;

/// Every number of so many digits fits an `i32`.
pub(in crate::widgets) const MOST_DIGITS: usize = 9;

/// Every part stands for the whole number.
pub(in crate::widgets) struct Digits<S> {
    pub(in crate::widgets) field: fn(&mut S) -> &mut dyn NumberField,
    pub(in crate::widgets) count: u8,
    pub(in crate::widgets) is_masked: bool,
}

impl<S> Digits<S> {
    /// What a one is worth that has so many digits after it.
    fn unit(places: usize) -> u32 {
        (0..places).fold(1, |unit, _| unit * 10)
    }

    /// The nearest number that the digits can hold.
    fn number(&self, settings: &mut S) -> u32 {
        let most = Self::unit(self.count.into()) - 1;
        (self.field)(settings).get().max(0).min(most.into()) as u32
    }

    /// The digit of `number` at a part, and what a one is worth there.
    fn digit(&self, number: u32, part: usize) -> (u32, u32) {
        let unit = Self::unit(usize::from(self.count).saturating_sub(part + 1));
        (number.checked_div(unit).unwrap_or(0) % 10, unit)
    }
}

impl<S> Editor<S> for Digits<S> {
    fn parts(&self, _: &mut S) -> usize {
        self.count.into()
    }

    fn get(&self, settings: &mut S, _: usize) -> i32 {
        (self.field)(settings).get() as i32
    }

    fn set(&self, settings: &mut S, _: usize, bits: i32) {
        (self.field)(settings).set_bits(bits);
    }

    fn turned(&self, settings: &mut S, part: usize, turn: Turn, _: i32) -> i32 {
        let number = self.number(settings);
        let (digit, unit) = self.digit(number, part);
        let turned = number - digit * unit + turn.moved(digit, 9, true) * unit;
        (self.field)(settings).nearest_bits(turned.into())
    }

    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>) {
        let (stored, number) = ((self.field)(settings).get(), self.number(settings));
        if stored != number.into() && !self.is_masked {
            text.plain()
                .push(if stored < 0 { "-" } else { "" })
                .padded(stored.unsigned_abs() as u32, 1);
            return;
        }
        for part in 0..self.count.into() {
            let is_hidden = self.is_masked && text.edited() != Some(part);
            let digit = char::from(b'0' + self.digit(number, part).0 as u8);
            text.part(part).push_char(if is_hidden { '*' } else { digit });
        }
    }
}
