//! The times and values of a VCD.

use std::io::BufRead;

use super::header::Codes;
use super::words::Words;
use crate::capture::format::{Flaw, Format, Levels, Visit};
use crate::capture::signal::Place;

pub(super) struct Changes<R> {
    pub(super) words: Words<R>,
    pub(super) codes: Codes,
    /// The nanoseconds in a step of time.
    pub(super) tick: f64,
}

/// Verilog's four levels and VHDL's nine. A line that nothing drives is taken to be pulled up.
fn level(letter: u8) -> Option<bool> {
    match letter.to_ascii_uppercase() {
        b'0' | b'L' => Some(false),
        b'1' | b'H' | b'Z' => Some(true),
        _ => None,
    }
}

/// The ordinary letter for the state of a port in an extended VCD.
fn port_letter(state: u8) -> u8 {
    match state.to_ascii_uppercase() {
        b'D' | b'L' | b'0' => b'0',
        b'U' | b'H' | b'1' => b'1',
        b'Z' | b'T' | b'F' => b'z',
        _ => b'x',
    }
}

/// A short value is extended with zeros, or with its first letter if that is no figure.
fn letter_at(value: &[u8], from_last: usize) -> u8 {
    match (value.iter().rev().nth(from_last), value.first()) {
        (None, Some(b'1') | None) => b'0',
        (Some(&letter), _) | (None, Some(&letter)) => letter,
    }
}

impl<R: BufRead> Changes<R> {
    /// Reads the change that starts with the current word into `value`, and leaves its code as the
    /// word.
    fn read_change(&mut self, value: &mut Vec<u8>) -> Result<(), Flaw> {
        let words = &mut self.words;
        value.clear();
        match words.word[0].to_ascii_lowercase() {
            // Reals and strings are no channels, so nothing looks at their values.
            b'b' | b'r' | b's' => value.extend(words.word.drain(..).skip(1)),
            b'p' => {
                value.extend(words.word[1..].iter().copied().map(port_letter));
                // Its two strengths.
                words.require()?;
                words.require()?;
                words.word.clear();
            }
            b'0' | b'1' | b'x' | b'z' | b'u' | b'w' | b'l' | b'h' | b'-' => {
                value.push(words.word.remove(0))
            }
            _ => return Err(words.damage(&words.word, "a time or a value")),
        }
        if words.word.is_empty() {
            words.require()?;
        }
        Ok(())
    }

    fn read_time(&self, now: f64) -> Result<f64, Flaw> {
        let words = &self.words;
        let time = str::from_utf8(&words.word[1..]).ok().and_then(|time| time.parse::<f64>().ok());
        match time.filter(|time| time.is_finite()) {
            None => Err(words.damage(&words.word, "a time")),
            Some(time) if time < now => {
                Err(words.flaw("the time goes back, so the VCD is cut short or damaged"))
            }
            Some(time) => Ok(time),
        }
    }
}

impl<R: BufRead> Format for Changes<R> {
    fn play(&mut self, channels: &[Place], _: usize, visit: Visit<'_>) -> Result<(), Flaw> {
        // For each channel, in the order of their codes: the code, its bit there, and in a sample.
        let mut wanted: Vec<(Vec<u8>, usize, usize)> = Vec::new();
        for (code, wire) in std::mem::take(&mut self.codes) {
            let on_wire = channels.iter().zip(0..).filter(|(place, _)| place.0 == wire);
            wanted.extend(on_wire.map(|(place, bit)| (code.clone().into(), place.1, bit)));
        }
        wanted.sort();

        let (mut now, mut levels, mut value) = (0.0, None, Vec::new());
        while self.words.advance()? {
            match &self.words.word[..] {
                [b'#', ..] => {
                    let next = self.read_time(now)?;
                    if next > now
                        && levels.is_some_and(|levels| visit(now * self.tick, levels) == 0)
                    {
                        return Ok(());
                    }
                    now = next;
                }
                // `$dumpvars` and its like only bracket changes.
                word if word.starts_with(b"$dump") || word == b"$end" => {}
                [b'$', ..] => drop(self.words.rest_of_command()?),
                _ => {
                    self.read_change(&mut value)?;
                    let levels = levels.get_or_insert(Levels { high: 0, unknown: u64::MAX });
                    let code = &self.words.word;
                    let from = wanted.partition_point(|(other, ..)| other < code);
                    for (_, from_last, bit) in wanted[from..].iter().take_while(|on| on.0 == *code)
                    {
                        levels.set(*bit, level(letter_at(&value, *from_last)));
                    }
                }
            }
        }
        levels.map(|levels| visit(now * self.tick, levels));
        Ok(())
    }
}
