//! Draws one row of a page with its marks.

use core::ops::Range;

use super::pair::{self, Attention, Moment};
use super::rows::{Line, Look};
use crate::surface::Ink;
use crate::text::{TextBuffer, slice, without_end_padding};
use crate::widgets::measure::icon_width;
use crate::widgets::painter::Painter;
use crate::widgets::row::LEAST_CELLS;

/// A label scrolls beside its value only if it has this much room.
const CELLS_TO_SCROLL: i32 = 6;
/// A blink is counted from the last input, so that a value is in sight while it changes.
const SHOWN_MS: u32 = 600;
const BLINK_MS: u32 = 900;

#[inline(never)]
pub(super) fn draw(painter: &mut Painter<'_>, line: &Line<'_>, has_focus: bool, moment: &Moment) {
    let mut marked = TextBuffer::new();
    let (value, attention) = match &line.look {
        Look::Heading(draw) => return draw(painter, line.label),
        Look::Edited(part) => {
            let attention = mark_part(painter, line.value, part, moment.ms, &mut marked);
            (marked.as_str(), attention)
        }
        Look::Plain => {
            (line.value, if has_focus { Attention::Focused } else { Attention::Unfocused })
        }
    };
    let is_focused = attention == Attention::Focused;
    if painter.spot.area.rows() > 1 {
        if is_focused && painter.can_invert {
            painter.spot.ink = Ink::Inverse;
            painter.erase();
        } else if is_focused {
            painter.text(">", painter.spot.room.left);
        }
        painter.spot.room.left += if painter.can_invert { 1 } else { painter.cell };
    }
    if let Some(icon) = line.icon {
        painter.icon(icon);
    }
    if let Some(mark) = line.mark {
        painter.mark(mark, painter.spot.room.right - painter.cell);
        painter.spot.room.right -= icon_width(painter.cell);
    }
    let least_cells = if is_focused { CELLS_TO_SCROLL } else { LEAST_CELLS };
    pair::draw(painter, &[without_end_padding(line.label), value], least_cells, attention, moment);
}

/// Writes `value` with its part in brackets. It blinks where those have no room, or would read as
/// letters.
fn mark_part(
    painter: &mut Painter<'_>,
    value: &str,
    part: &Range<usize>,
    ms: u32,
    text: &mut TextBuffer,
) -> Attention {
    let (end, rest) = painter.canvas.fit(&painter.spot.room, value);
    let (fits, is_whole) = (rest.is_empty(), part.len() == value.len());
    let has_brackets =
        painter.has_signs && !(fits && end + 2 * painter.cell > painter.spot.room.right);
    // A value that scrolls could not be read if it went on blinking.
    let blinks = !has_brackets && (fits || !is_whole || ms < BLINK_MS);
    let phase = ms % BLINK_MS;
    if blinks {
        painter.wake_in(if phase < SHOWN_MS { SHOWN_MS } else { BLINK_MS } - phase);
    }
    text.push(slice(value, 0..part.start));
    let inner = slice(value, part.clone());
    if has_brackets {
        text.push("[").push(inner).push("]");
    } else if blinks && phase >= SHOWN_MS {
        // One line for each character, but points and colons stay, since on segment glass they take
        // no cell.
        for byte in inner.bytes().filter(|byte| !(0x80..0xC0).contains(byte)) {
            text.push_char(if matches!(byte, b'.' | b':') { byte.into() } else { '_' });
        }
    } else {
        text.push(inner);
    }
    let part_end = text.len();
    text.push(slice(value, part.end..value.len()));
    if is_whole { Attention::Edited } else { Attention::PartEdited(part_end) }
}
