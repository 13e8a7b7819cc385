//! Shows which part of a value is being edited.

use core::ops::Range;

use super::line::{Attention, Line, Moment};
use crate::text::{TextBuffer, split_first};
use crate::time::Wake;
use crate::widgets::painter::Painter;

/// A blink is counted from the last input, so that a value is in sight while it changes.
const SHOWN_MS: u32 = 600;
const BLINK_MS: u32 = 900;

/// Writes `value` to `text`, with brackets round a part. It blinks where those have no room, or would read as letters.
pub(super) fn mark_part(
    painter: &mut Painter<'_>,
    line: &mut Line<'_>,
    text: &mut TextBuffer,
    value: &str,
    part: Range<usize>,
) {
    let Line { room, moment: Moment { ms, .. }, .. } = *line;
    let (end, rest) = painter.surface.fit(room.span(), value);
    let fits = rest.is_empty();
    let is_whole = part.len() == value.len();
    let has_brackets = painter.has_signs && !(fits && end + 2 * painter.cell > room.right);
    // A value that scrolls could not be read if it went on blinking.
    let blinks = !has_brackets && (fits || !is_whole || ms < BLINK_MS);
    let phase = ms % BLINK_MS;
    let is_hidden = blinks && phase >= SHOWN_MS;
    if blinks {
        painter.wake |= Wake::after(if is_hidden { BLINK_MS } else { SHOWN_MS } - phase);
    }

    let mut part_end = 0;
    let mut rest = value;
    loop {
        let at = value.len() - rest.len();
        if has_brackets && at == part.start {
            text.push_char('[');
        }
        if has_brackets && at == part.end {
            text.push_char(']');
        }
        if at == part.end {
            part_end = text.len();
        }
        let Some((character, later)) = split_first(rest) else { break };
        // Points and colons stay, since on segment glass they take no cell.
        let is_line = is_hidden && part.contains(&at) && !matches!(character, '.' | ':');
        text.push_char(if is_line { '_' } else { character });
        rest = later;
    }
    line.attention = if is_whole { Attention::Edited } else { Attention::PartEdited(part_end) };
}
