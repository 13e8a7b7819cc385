//! Minutes as hours and minutes.

use core::ops::Range;

use super::Draft;
use super::scale::Steps;
use crate::input::Turn;
use crate::text::TextBuffer;

pub(super) const MINUTES: u32 = 60;

/// A way to write a scale's number in two parts, and to edit each by itself.
pub(super) trait Notation {
    fn turned(&self, steps: &Steps, number: u32, part: usize, turn: Turn) -> u32;
    /// As [`Setting::follow`](super::Setting::follow).
    fn follow(&self, steps: &Steps, stored: i32, draft: &mut Draft);
    fn write(&self, number: u32, digits: u8, text: &mut TextBuffer);
    /// Where a part stands in the written number.
    fn bytes_of(&self, text: &str, part: usize) -> Range<usize>;
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Time;

impl Notation for Time {
    fn turned(&self, steps: &Steps, time: u32, part: usize, turn: Turn) -> u32 {
        let hours = time / MINUTES;
        let minutes = time % MINUTES;
        if part == 0 {
            return turn.moved(hours, steps.span / MINUTES, true) * MINUTES + minutes;
        }
        let hour = Steps { span: MINUTES - 1, ..*steps };
        hours * MINUTES + hour.turned(minutes, turn, true)
    }

    fn follow(&self, steps: &Steps, stored: i32, draft: &mut Draft) {
        let original = draft.original(0).cast_unsigned();
        let seen = draft.wanted.cast_unsigned();
        let now = stored.cast_unsigned();
        let next = |time: u32| if time < steps.span { time + 1 } else { 0 };
        let original = if now == next(seen) {
            // The clock runs, and would have done so without the knob.
            next(original)
        } else {
            // A part that the program has left alone can still be taken back.
            let hours = if now / MINUTES == seen / MINUTES { original } else { now } / MINUTES;
            let minutes = if now % MINUTES == seen % MINUTES { original } else { now } % MINUTES;
            (hours * MINUTES).wrapping_add(minutes)
        };
        draft.originals[0] = original.cast_signed();
        draft.wanted = stored;
    }

    fn write(&self, time: u32, digits: u8, text: &mut TextBuffer) {
        text.padded(time / MINUTES, digits).push(":").padded(time % MINUTES, 2);
    }

    fn bytes_of(&self, text: &str, part: usize) -> Range<usize> {
        match text.bytes().position(|byte| byte == b':') {
            None => 0..text.len(),
            Some(colon) if part == 0 => 0..colon,
            Some(colon) => colon + 1..colon + 3,
        }
    }
}
