//! The rows of a CSV.

use std::io::BufRead;
use std::ops::RangeInclusive;

use chrono::NaiveDateTime;

use super::fields::{date, level, number, plain};
use super::lines::Lines;
use crate::capture::format::{Flaw, Format, Levels, Visit};
use crate::capture::signal::Place;
use crate::quoted;

/// How a row tells its time.
#[derive(Clone, Copy)]
pub(super) enum Clock {
    /// It does not, and each row is so many nanoseconds.
    Rows(f64),
    /// In its first column, in steps of so many nanoseconds.
    Figures(f64),
    /// In its first column, as a date from this one on.
    Dates(NaiveDateTime),
}

pub(super) struct Rows<R> {
    pub(super) lines: Lines<R>,
    pub(super) delimiter: u8,
    /// How many values a row may have.
    pub(super) widths: RangeInclusive<usize>,
    pub(super) clock: Clock,
}

impl<R: BufRead> Rows<R> {
    fn is_not(&self, field: &[u8], expected: &str) -> Flaw {
        let field = quoted(&String::from_utf8_lossy(field));
        self.lines.flaw(format_args!("{field} is not {expected}"))
    }

    /// The levels in the current row.
    fn levels(&self, channels: &[Place], named: usize) -> Result<Levels, Flaw> {
        let values: Vec<&[u8]> =
            self.lines.line.split(|&byte| byte == self.delimiter).map(plain).collect();
        let given = values.iter().rposition(|value| !value.is_empty()).map_or(0, |last| last + 1);
        if !self.widths.contains(&given) {
            return Err(self.lines.flaw(
                "this row has not one value for each channel, so the file is cut short or damaged",
            ));
        }
        let mut levels = Levels::default();
        for (bit, &(column, _)) in channels.iter().enumerate() {
            match level(values[column]) {
                None if bit < named => return Err(self.is_not(values[column], "a level, 0 or 1")),
                level => levels.set(bit, level.flatten()),
            }
        }
        Ok(levels)
    }

    fn nanoseconds(&self, row: u64, time: &[u8]) -> Result<f64, Flaw> {
        match self.clock {
            Clock::Rows(step) => Ok(row as f64 * step),
            Clock::Figures(step) => {
                Ok(number(time).ok_or_else(|| self.is_not(time, "a time in figures"))? * step)
            }
            Clock::Dates(first) => {
                let since = date(time).ok_or_else(|| self.is_not(time, "a date and time"))? - first;
                Ok(since.num_nanoseconds().map_or(f64::MAX, |ns| ns as f64))
            }
        }
    }
}

impl<R: BufRead> Format for Rows<R> {
    fn play(&mut self, channels: &[Place], named: usize, visit: Visit<'_>) -> Result<(), Flaw> {
        let is_timed = !matches!(self.clock, Clock::Rows(_));
        let (mut row, mut last_ns, mut levels) = (0u64, f64::NEG_INFINITY, Levels::default());
        let (mut last_time, mut last_values) = (Vec::new(), Vec::new());
        loop {
            let line = &self.lines.line;
            let time_ends = line.iter().position(|&byte| byte == self.delimiter);
            let time_ends = time_ends.filter(|_| is_timed).unwrap_or(0);
            let (time, values) = line.split_at(time_ends);
            let is_row = line.iter().any(u8::is_ascii_alphanumeric) && !line.starts_with(b";");
            if is_row && values != last_values {
                levels = self.levels(channels, named)?;
                let ns = self.nanoseconds(row, time)?;
                if ns < std::mem::replace(&mut last_ns, ns) {
                    return Err(self.lines.flaw("the time goes back"));
                }
                if visit(ns, levels) == 0 {
                    return Ok(());
                }
                values.clone_into(&mut last_values);
            }
            if is_row {
                row += 1 + self.lines.skip_repeats(time_ends)?;
                self.lines.line[..time_ends].clone_into(&mut last_time);
            }
            if !self.lines.advance()? {
                let end_ns = self.nanoseconds(row, &last_time).unwrap_or(last_ns);
                visit(end_ns.max(last_ns), levels);
                return Ok(());
            }
        }
    }
}
