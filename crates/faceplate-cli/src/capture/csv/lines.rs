//! The lines of a CSV.
//!
//! They are cut up here and not by the `csv` crate, because nearly all of PulseView's are the same
//! as the one before, and can be passed over without being looked into.

use std::io::{BufRead, Read};

use crate::capture::format::Flaw;

const LONGEST_LINE: u64 = 1 << 16;

pub(super) struct Lines<R> {
    text: R,
    /// The last line that was read, with its end, and its number.
    pub(super) line: Vec<u8>,
    pub(super) number: u64,
    end: u8,
}

impl<R: BufRead> Lines<R> {
    pub(super) fn new(mut text: R) -> Result<Self, Flaw> {
        let start = text.fill_buf()?;
        let end = if start.contains(&b'\r') && !start.contains(&b'\n') { b'\r' } else { b'\n' };
        Ok(Self { text, line: Vec::new(), number: 0, end })
    }

    /// Returns whether there was another.
    pub(super) fn advance(&mut self) -> Result<bool, Flaw> {
        self.line.clear();
        self.number += 1;
        match self.text.by_ref().take(LONGEST_LINE).read_until(self.end, &mut self.line)? as u64 {
            LONGEST_LINE => Err(self.flaw("a line of a capture may be 64 KiB")),
            length => Ok(length > 0),
        }
    }

    /// Goes on to the last of the lines that are the same as this from byte `from` on, and returns
    /// their count.
    pub(super) fn skip_repeats(&mut self, from: usize) -> Result<u64, Flaw> {
        let (ahead, length) = (self.text.fill_buf()?, self.line.len());
        let is_repeat = |next: &&[u8]| next[from..] == self.line[from..];
        let repeats = ahead.chunks_exact(length).take_while(is_repeat).count();
        if repeats > 0 {
            self.line.copy_from_slice(&ahead[(repeats - 1) * length..][..length]);
        }
        self.text.consume(repeats * length);
        self.number += repeats as u64;
        Ok(repeats as u64)
    }

    pub(super) fn flaw(&self, cause: impl std::fmt::Display) -> Flaw {
        Flaw::on_line(self.number, cause)
    }
}
