//! How a label and its value share a row. It keeps no state: all follows from the time.

use crate::text::slice;
use crate::widgets::measure::{Align, Span};
use crate::widgets::painter::Painter;
use crate::widgets::row::value_beside;

/// A text's turn is a pause at its start, a scroll to its end if it needs one, and a pause there.
const PAUSE_MS: u32 = 750;
const MS_PER_CELL: u32 = 250;
/// No more of a text than this scrolls into sight, which bounds the cost of a frame.
const MOST_CELLS: i32 = 256;

/// How far the motion on a page has got.
#[derive(Clone, Copy)]
pub(super) struct Moment {
    /// Since the last input.
    pub(super) ms: u32,
    /// Where a label and its value take turns, a value that has just changed comes first.
    pub(super) value_first: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Attention {
    /// Nothing scrolls.
    #[default]
    Unfocused,
    Focused,
    /// The label stands still and has no turn.
    Edited,
    /// The value stands still too, with its bytes up to here in sight.
    PartEdited(usize),
}

/// Draws a label beside its value if that leaves it `least_cells`, and else the two in turn.
#[inline(never)]
pub(super) fn draw(
    painter: &mut Painter<'_>,
    texts @ &[label, value]: &[&str; 2],
    least_cells: i32,
    attention: Attention,
    moment: &Moment,
) {
    let step_ms = MS_PER_CELL.checked_div(painter.cell.unsigned_abs()).unwrap_or(0).max(1);
    let is_beside = value_beside(painter, texts, least_cells);
    let label_room = painter.spot.room;
    let label_steps = if attention == Attention::Focused { overhang(painter, label, 0) } else { 0 };
    let (mut label_ms, mut value_ms, mut value_steps) =
        (2 * PAUSE_MS + label_steps * step_ms, 0, 0);
    if !is_beside {
        let fits = widen_for(painter, value);
        match attention {
            Attention::PartEdited(end) if !fits => {
                let mark = if end < value.len() { painter.cell } else { 0 };
                let steps = overhang(painter, slice(value, 0..end), mark);
                return painter.put_from(value, painter.spot.room.left - steps.cast_signed());
            }
            Attention::Edited | Attention::PartEdited(_) => label_ms = 0,
            _ => {}
        }
        value_steps =
            if attention == Attention::Unfocused { 0 } else { overhang(painter, value, 0) };
        value_ms = 2 * PAUSE_MS + value_steps * step_ms;
    }

    let start_ms = if attention == Attention::Focused && moment.value_first { label_ms } else { 0 };
    let mut ms = moment.ms.wrapping_add(start_ms).checked_rem(label_ms + value_ms).unwrap_or(0);
    let (text, align, steps, turn_ms) = if ms < label_ms {
        painter.spot.room = label_room;
        (label, Align::Left, label_steps, label_ms)
    } else {
        ms -= label_ms;
        painter.erase();
        (value, Align::Right, value_steps, value_ms)
    };
    let step = (ms.saturating_sub(PAUSE_MS) / step_ms).min(steps);
    let x = painter.spot.room.left - step.cast_signed();
    match step {
        0 => painter.put(text, align),
        _ if step == steps => painter.put_from(text, x),
        _ => _ = painter.text(text, x),
    }
    if label_ms + value_ms > 2 * PAUSE_MS {
        painter.wake_in(if step < steps { PAUSE_MS + (step + 1) * step_ms } else { turn_ms } - ms);
    }
}

/// How far left of the room `text` must start, to end `spare` before the room does.
#[inline(never)]
fn overhang(painter: &Painter<'_>, text: &str, spare: i32) -> u32 {
    let room = painter.spot.room;
    let wide = Span { left: room.left - MOST_CELLS * painter.cell, right: room.right - spare };
    let x = painter.canvas.place(&wide, text, Align::Right).unwrap_or(wide.left);
    (room.left - x).max(0).unsigned_abs()
}

/// The position and then the mark of the focus give way to a value that has no room. Returns whether
/// it then fits.
fn widen_for(painter: &mut Painter<'_>, value: &str) -> bool {
    let (room, row) = (painter.spot.room, painter.whole_row());
    let fits = [room, room.to(row.right), row].iter().any(|wider| {
        painter.spot.room = *wider;
        painter.fits(value)
    });
    if !fits {
        painter.spot.room = room;
    }
    fits
}
