use core::fmt;

use super::editor::{Editor, ValueText};
use crate::input::Turn;
use crate::text::split_first;

/// A day of the Gregorian calendar, for [`Item::date`](crate::widgets::Item::date) to edit. It is always
/// one that exists.
///
/// ```
/// use faceplate::widgets::Date;
///
/// assert_eq!(Date::new(2028, 2, 29).map(Date::day), Some(29));
/// assert_eq!(Date::new(2027, 2, 29), None);
/// ```
#[derive(Clone, Copy, Eq)]
pub struct Date {
    year: u16,
    month: u8,
    /// It may lie past the end of the month, so that a knob that passes February does not lose the 31st.
    wanted_day: u8,
}

impl Date {
    /// `None` if there is no such day. Months and days count from 1.
    pub const fn new(year: u16, month: u8, day: u8) -> Option<Self> {
        let date = Self { year, month, wanted_day: day };
        if matches!(month, 1..=12) && day >= 1 && day == date.day() { Some(date) } else { None }
    }

    /// The year.
    pub const fn year(self) -> u16 {
        self.year
    }

    /// The month, from 1 to 12.
    pub const fn month(self) -> u8 {
        self.month
    }

    /// The day of the month, from 1.
    pub const fn day(self) -> u8 {
        if self.wanted_day < self.last_day() { self.wanted_day } else { self.last_day() }
    }

    const fn last_day(self) -> u8 {
        let leap_cycle = if self.year.is_multiple_of(100) { 400 } else { 4 };
        match self.month {
            2 => 28 + self.year.is_multiple_of(leap_cycle) as u8,
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        }
    }

    fn parts(self) -> (u16, u8, u8) {
        (self.year, self.month, self.day())
    }

    fn packed(self) -> i32 {
        (u32::from(self.year) << 16 | u32::from(self.month) << 8 | u32::from(self.wanted_day))
            .cast_signed()
    }
}

/// The first of January 2000.
impl Default for Date {
    fn default() -> Self {
        Self { year: 2000, month: 1, wanted_day: 1 }
    }
}

impl PartialEq for Date {
    fn eq(&self, other: &Self) -> bool {
        self.parts() == other.parts()
    }
}

impl fmt::Debug for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day())
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Date {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day());
    }
}

/// Every part stands for the whole date.
pub(in crate::widgets) struct Dates<S> {
    pub(in crate::widgets) field: fn(&mut S) -> &mut Date,
    pub(in crate::widgets) pattern: &'static str,
    pub(in crate::widgets) years: [u16; 2],
}

impl<S> Dates<S> {
    /// The letter of each part, in their order.
    fn letters(&self) -> impl Iterator<Item = u8> {
        let mut before = 0;
        self.pattern.bytes().filter(move |&letter| {
            core::mem::replace(&mut before, letter) != letter
                && matches!(letter, b'D' | b'M' | b'Y')
        })
    }
}

impl<S> Editor<S> for Dates<S> {
    fn parts(&self, _: &mut S) -> usize {
        self.letters().count()
    }

    fn get(&self, settings: &mut S, _: usize) -> i32 {
        (self.field)(settings).packed()
    }

    fn set(&self, settings: &mut S, _: usize, packed: i32) {
        *(self.field)(settings) = Date {
            year: (packed >> 16) as u16,
            month: (packed >> 8) as u8,
            wanted_day: packed as u8,
        };
    }

    fn turned(&self, settings: &mut S, part: usize, turn: Turn, _: i32) -> i32 {
        let (mut date, [first, last]) = (*(self.field)(settings), self.years);
        let round = |number: u8, last: u8| {
            turn.moved((number - 1).into(), (last - 1).into(), true) as u8 + 1
        };
        match self.letters().nth(part) {
            Some(b'Y') => {
                date.year = first
                    + turn.moved(
                        date.year.saturating_sub(first).into(),
                        (last - first).into(),
                        false,
                    ) as u16;
            }
            Some(b'M') => date.month = round(date.month, 12),
            _ if turn.steps() != 0 => date.wanted_day = round(date.day(), date.last_day()),
            _ => {}
        }
        date.packed()
    }

    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>) {
        let (date, mut pattern, mut part) = (*(self.field)(settings), self.pattern, 0);
        while let Some((character, rest)) = split_first(pattern) {
            let run = pattern.bytes().take_while(|&byte| char::from(byte) == character).count();
            let number = match character {
                'D' => date.day().into(),
                'M' => date.month.into(),
                'Y' if run == 2 => date.year % 100,
                'Y' => date.year,
                _ => {
                    text.plain().push_char(character);
                    pattern = rest;
                    continue;
                }
            };
            text.part(part).padded(number.into(), run.min(10) as u8);
            (pattern, part) = (pattern.get(run..).unwrap_or(""), part + 1);
        }
    }
}
