//! Draws a value that is being edited: with its part in brackets, or blinking where those have no room
//! or would read as letters.

use core::ops::Range;

use super::line::{repeat, widen_for};
use super::rows::Line;
use crate::text::{TextBuffer, slice};
use crate::widgets::measure::Align;
use crate::widgets::painter::Painter;
use crate::widgets::passage::overhang;
use crate::widgets::row::{LEAST_CELLS, value_beside};

/// A blink is counted from the last input, so that a value is in sight while it changes.
const SHOWN_MS: u32 = 600;
const BLINK_MS: u32 = 900;

#[inline(never)]
pub(super) fn draw(painter: &mut Painter<'_>, line: &Line<'_>, part: &Range<usize>, ms: u32) {
    let (room, value, mut text) = (painter.spot.room, line.value, TextBuffer::new());
    let (fits, is_whole) = (widen_for(painter, value), part.len() == value.len());
    let mut part_end = write(&mut text, value, part, Look::Bracketed);
    painter.spot.room = room;
    if !painter.has_signs || (fits && !widen_for(painter, text.as_str())) {
        let phase = ms % BLINK_MS;
        painter.wake_in(if phase < SHOWN_MS { SHOWN_MS } else { BLINK_MS } - phase);
        // A value that scrolls could not be read if it went on blinking.
        let is_shown = phase < SHOWN_MS || (!fits && is_whole && ms > BLINK_MS);
        part_end =
            write(&mut text, value, part, if is_shown { Look::Plain } else { Look::Blanked });
    }
    painter.spot.room = room;
    let text = text.as_str();
    if value_beside(painter, &[line.label, text], LEAST_CELLS) {
        painter.put(line.label, Align::Left);
    } else if widen_for(painter, text) {
        painter.put(text, Align::Right);
    } else if is_whole {
        repeat(painter, text, ms);
    } else {
        // It starts as far left as it must for its part to be in sight, before the mark of the cut.
        let right = room.right - if part_end < text.len() { painter.cell } else { 0 };
        painter.put_from(
            text,
            room.left - overhang(painter, slice(text, 0..part_end), right).cast_signed(),
        );
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Look {
    Plain,
    Bracketed,
    Blanked,
}

/// Writes `value` anew with its part in that look, and returns where the part ends.
#[inline(never)]
fn write(text: &mut TextBuffer, value: &str, part: &Range<usize>, look: Look) -> usize {
    let inner = slice(value, part.clone());
    text.clear().push(slice(value, 0..part.start));
    match look {
        Look::Plain => _ = text.push(inner),
        Look::Bracketed => _ = text.push("[").push(inner).push("]"),
        // Points and colons stay, since on segment glass they take no cell.
        Look::Blanked => inner.bytes().for_each(|byte| {
            text.push(match byte {
                b'.' => ".",
                b':' => ":",
                0x80..=0xBF => "",
                _ => "_",
            });
        }),
    }
    let end = text.as_str().len();
    text.push(slice(value, part.end..value.len()));
    end
}
