use core::fmt;

use super::editor::ValueText;
use super::{Draft, MOST_NUMBERS, Setting};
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
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Date {
    year: u16,
    month: u8,
    day: u8,
}

const LEAP_YEAR: u16 = 2000;

impl Date {
    /// `None` if there is no such day. Months and days count from 1.
    pub const fn new(year: u16, month: u8, day: u8) -> Option<Self> {
        let date = Self { year, month, day };
        let exists = matches!(month, 1..=12) && day >= 1 && day <= date.last_day();
        if exists { Some(date) } else { None }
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
        self.day
    }

    #[inline(never)]
    const fn last_day(self) -> u8 {
        let leap_cycle = if self.year.is_multiple_of(100) { 400 } else { 4 };
        match self.month {
            2 => 28 + self.year.is_multiple_of(leap_cycle) as u8,
            4 | 6 | 9 | 11 => 30,
            _ => 31,
        }
    }

    fn within_month(self) -> Self {
        Self { day: self.day.min(self.last_day()), ..self }
    }

    fn packed(self) -> i32 {
        i32::from(self.year) << 16 | i32::from(self.month) << 8 | i32::from(self.day)
    }

    /// The day of a draft may lie past the end of its month.
    fn unpacked(number: i32) -> Self {
        Self { year: (number >> 16) as u16, month: (number >> 8) as u8, day: number as u8 }
    }
}

/// The first of January 2000.
impl Default for Date {
    fn default() -> Self {
        Self { year: 2000, month: 1, day: 1 }
    }
}

impl fmt::Debug for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Date {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{:04}-{:02}-{:02}", self.year, self.month, self.day);
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Unit {
    Day,
    Month,
    Year,
}

pub(crate) struct Dates<S> {
    pub(crate) field: fn(&mut S) -> &mut Date,
    pub(crate) pattern: &'static str,
    pub(crate) years: [u16; 2],
}

impl<S> Dates<S> {
    /// A small letter is text where the pattern has its capital, as in `D de M`.
    fn unit_of(&self, letter: u8) -> Option<Unit> {
        let capital = letter.to_ascii_uppercase();
        match capital {
            _ if letter != capital && self.pattern.bytes().any(|other| other == capital) => None,
            b'D' => Some(Unit::Day),
            b'M' => Some(Unit::Month),
            b'Y' => Some(Unit::Year),
            _ => None,
        }
    }

    /// The unit of a part, which is a run of one letter.
    fn unit_at(&self, part: usize) -> Option<Unit> {
        let mut before = 0;
        let runs = self
            .pattern
            .bytes()
            .filter(|&letter| core::mem::replace(&mut before, letter) != letter);
        runs.filter_map(|letter| self.unit_of(letter)).nth(part)
    }

    fn is_among_parts(&self, unit: Unit, first_part: usize) -> bool {
        (first_part..self.pattern.len()).any(|part| self.unit_at(part) == Some(unit))
    }

    /// The date as it shows while the knob is on `part`, and the last day that it may have there. The
    /// day runs as far as the parts after it could still make true.
    fn on_part(&self, mut date: Date, part: usize) -> (Date, u8) {
        let [first, last] = self.years;
        if self.is_among_parts(Unit::Year, 0) {
            date.year = date.year.max(first).min(last);
        }
        let last_day = match self.unit_at(part) {
            Some(Unit::Day) if self.is_among_parts(Unit::Month, part) => 31,
            Some(Unit::Day) if self.is_among_parts(Unit::Year, part) => {
                Date { year: LEAP_YEAR, ..date }.last_day()
            }
            _ => date.last_day(),
        };
        (Date { day: date.day.min(last_day), ..date }, last_day)
    }
}

impl<S> Setting<S> for Dates<S> {
    fn ends_at(&self, _: &mut S, part: usize) -> bool {
        part + 1 >= MOST_NUMBERS || self.unit_at(part + 1).is_none()
    }

    fn get(&self, settings: &mut S, _: usize) -> i32 {
        (self.field)(settings).packed()
    }

    fn set(&self, settings: &mut S, _: usize, packed: i32) {
        *(self.field)(settings) = Date::unpacked(packed).within_month();
    }

    fn turn(&self, settings: &mut S, part: usize, turn: Turn, draft: &mut Draft) {
        let mut wanted = Date::unpacked(draft.wanted);
        let (shown, last_day) = self.on_part(wanted, part);
        let moved = |number: u16, [first, last]: [u16; 2], wraps| {
            first + turn.moved((number - first).into(), (last - first).into(), wraps) as u16
        };
        match self.unit_at(part).filter(|_| turn.steps() != 0) {
            Some(Unit::Day) => {
                wanted.day = moved(shown.day.into(), [1, last_day.into()], true) as u8
            }
            Some(Unit::Month) => wanted.month = moved(shown.month.into(), [1, 12], true) as u8,
            Some(Unit::Year) => wanted.year = moved(shown.year, self.years, false),
            None => {}
        }
        draft.wanted = wanted.packed();
        *(self.field)(settings) = self.on_part(wanted, part).0.within_month();
    }

    fn is_valid(&self, settings: &mut S, _: &Draft) -> bool {
        let stored = *(self.field)(settings);
        self.on_part(stored, 0).0.year == stored.year
    }

    /// What the program has left alone, as the month when midnight passes, can still be taken back.
    fn follow(&self, _: &mut S, _: usize, stored: i32, draft: &mut Draft) {
        let seen = Date::unpacked(draft.wanted).within_month();
        let now = Date::unpacked(stored);
        let old = Date::unpacked(draft.original(0));
        let original = Date {
            year: if now.year == seen.year { old.year } else { now.year },
            month: if now.month == seen.month { old.month } else { now.month },
            day: if now.day == seen.day { old.day } else { now.day },
        };
        draft.originals[0] = original.packed();
        draft.wanted = stored;
    }

    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>) {
        let date = match text.edited {
            Some(edited) => self.on_part(Date::unpacked(edited.wanted), edited.part).0,
            None => *(self.field)(settings),
        };
        let mut pattern = self.pattern;
        let mut part = 0;
        while let Some((character, rest)) = split_first(pattern) {
            let run = pattern.bytes().take_while(|&byte| char::from(byte) == character).count();
            let number = match u8::try_from(character).ok().and_then(|letter| self.unit_of(letter))
            {
                Some(Unit::Day) => date.day.into(),
                Some(Unit::Month) => date.month.into(),
                Some(Unit::Year) if run == 2 => date.year % 100,
                Some(Unit::Year) => date.year,
                None => {
                    text.plain().push_char(character);
                    pattern = rest;
                    continue;
                }
            };
            text.part(part).padded(number.into(), run.min(10) as u8);
            pattern = pattern.get(run..).unwrap_or("");
            part += 1;
        }
    }
}
