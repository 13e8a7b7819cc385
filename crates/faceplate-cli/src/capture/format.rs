//! What the reader of each format provides.

use std::fmt::Display;

use super::rate::Rate;
use super::signal::{Place, Signal};

pub(super) const FOREIGN: &str =
    "this is not a sigrok session (.sr), a VCD, or a CSV from Saleae Logic or PulseView";

/// What is wrong with a capture: the line, if the format has lines, and the cause.
pub(super) struct Flaw(Option<u64>, String);

impl Flaw {
    pub(super) fn on_line(line: u64, cause: impl Display) -> Self {
        Self(Some(line), cause.to_string())
    }

    pub(super) fn in_file(self, name: &str) -> String {
        let Self(line, cause) = self;
        format!("{name}{}: {cause}", line.map_or(String::new(), |line| format!(":{line}")))
    }
}

impl<T: Display> From<T> for Flaw {
    fn from(cause: T) -> Self {
        Self(None, cause.to_string())
    }
}

/// What a file says of the channels that are read, with a bit for each.
#[derive(Clone, Copy, Default)]
pub(super) struct Levels {
    pub(super) high: u64,
    pub(super) unknown: u64,
}

impl Levels {
    pub(super) fn set(&mut self, bit: usize, level: Option<bool>) {
        self.high = self.high & !(1 << bit) | u64::from(level == Some(true)) << bit;
        self.unknown = self.unknown & !(1 << bit) | u64::from(level.is_none()) << bit;
    }
}

/// Takes the time and the levels of a sample, and returns the bits of the channels that are still
/// wanted. With none, the reading stops.
pub(super) type Visit<'a> = &'a mut dyn FnMut(f64, Levels) -> u64;

/// A format whose header has been read.
pub(super) trait Format {
    /// Visits at least each sample in which a wanted channel changes, and the last, with its time
    /// in nanoseconds, which never goes back. The channels after the first `named` are read on the
    /// off chance, so nothing in them is a flaw.
    fn play(&mut self, channels: &[Place], named: usize, visit: Visit<'_>) -> Result<(), Flaw>;
}

pub(crate) struct Header {
    pub(crate) signals: Vec<Signal>,
    /// The sample rate, if the file or the user states it.
    pub(crate) rate: Option<Rate>,
    /// No time in the file is finer than so many nanoseconds.
    pub(crate) tick: f64,
}

pub(super) type Opened = Result<(Header, Box<dyn Format>), Flaw>;
