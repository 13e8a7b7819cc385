//! Minutes as hours and minutes.

use core::ops::Range;

use crate::input::Turn;
use crate::text::TextBuffer;

pub(super) const MINUTES: u32 = 60;

/// A scale reaches this work only through here, so that a program with no time does not link it.
#[derive(Debug)]
pub(super) struct Time {
    /// Takes the minutes, the most that there can be and the step.
    pub(super) turned: fn([u32; 3], usize, Turn) -> u32,
    pub(super) write: fn(u32, u8, &mut TextBuffer),
    /// Where a part stands in the written time.
    pub(super) bytes_of: fn(&str, usize) -> Range<usize>,
}

pub(super) const TIME: Time = Time { turned, write, bytes_of };

fn turned([time, most, step]: [u32; 3], part: usize, turn: Turn) -> u32 {
    let (hours, minutes, step) = (time / MINUTES, time % MINUTES, step.max(1));
    match part {
        0 => turn.moved(hours, most / MINUTES, true) * MINUTES + minutes,
        _ => hours * MINUTES + turn.moved(minutes / step, (MINUTES - 1) / step, true) * step,
    }
}

fn write(time: u32, digits: u8, text: &mut TextBuffer) {
    text.padded(time / MINUTES, digits).push(":").padded(time % MINUTES, 2);
}

fn bytes_of(text: &str, part: usize) -> Range<usize> {
    match text.bytes().position(|byte| byte == b':') {
        None => 0..text.len(),
        Some(colon) if part == 0 => 0..colon,
        Some(colon) => colon + 1..colon + 3,
    }
}
