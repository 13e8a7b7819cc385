//! How a label and its value share a row. It keeps no state: all follows from the time.

use core::ops::Range;

use crate::text::slice;
use crate::widgets::measure::{Align, Room};
use crate::widgets::painter::Painter;
use crate::widgets::row::put_beside;
use crate::widgets::scroll::{Pass, Stand, Tempo, overhang};

/// No more of a text than this scrolls into sight, which bounds the cost of a frame.
const MOST_CELLS: u32 = 256;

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

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Side {
    Label,
    Value,
}

/// How far the motion on a page has got.
#[derive(Clone, Copy)]
pub(super) struct Moment {
    /// Since the last input.
    pub(super) ms: u32,
    /// Whose turn comes first on the focused row. A value that has just changed does.
    pub(super) first: Side,
}

/// Draws a label beside its value if that leaves it `least_cells`, and else the two in turn.
pub(super) fn paint(
    painter: &mut Painter<'_>,
    room: &Room,
    texts @ &[label, value]: &[&str; 2],
    least_cells: i32,
    attention: Attention,
    moment: &Moment,
) {
    let label_end = put_beside(painter, room, texts, least_cells);
    let label_span = room.left..label_end.unwrap_or(room.right);
    let value_span = label_end.is_none().then(|| widened_for(painter, room.span(), value));
    let (side, stand) =
        whose_turn(painter, label_span.clone(), value_span.clone(), texts, attention, moment);
    let (span, text, align) = match value_span {
        Some(span) if side == Side::Value => (span, value, Align::Right),
        _ => (label_span, label, Align::Left),
    };
    let room = &room.starting_at(span.start).ending_at(span.end);
    if side == Side::Value {
        painter.surface.erase(room);
    }
    stand.paint(painter, room, text, align);
}

/// The text that has the row's motion now, and where it stands. A value with no span takes no turn.
pub(super) fn whose_turn(
    painter: &mut Painter<'_>,
    label_span: Range<i32>,
    value_span: Option<Range<i32>>,
    &[label, value]: &[&str; 2],
    attention: Attention,
    moment: &Moment,
) -> (Side, Stand) {
    let mut label_pass = Pass::new(painter, Tempo::USUAL, 0);
    let mut value_pass = label_pass;
    let mut ms = moment.ms;
    if attention == Attention::Focused {
        label_pass.steps = steps_for(painter, label_span, label);
    }
    let mut label_ms = label_pass.ms();
    let mut value_ms = 0;
    if let Some(span) = value_span {
        if attention != Attention::Unfocused {
            value_pass.steps = steps_for(painter, span.clone(), value);
        }
        value_ms = value_pass.ms();
        match attention {
            Attention::Unfocused => {}
            Attention::Focused if moment.first == Side::Label => {}
            Attention::Focused => ms = ms.wrapping_add(label_ms),
            Attention::Edited => label_ms = 0,
            Attention::PartEdited(end) => {
                let before_mark = span.start..span.end - painter.cell;
                let steps =
                    steps_for(painter, before_mark, slice(value, 0..end)).min(value_pass.steps);
                return (
                    Side::Value,
                    if steps > 0 { Stand::Resting(steps) } else { Stand::AtStart },
                );
            }
        }
    }

    let ms = ms.checked_rem(label_ms + value_ms).unwrap_or(0);
    let (side, pass, ms) = match ms.checked_sub(label_ms) {
        None => (Side::Label, label_pass, ms),
        Some(ms) => (Side::Value, value_pass, ms),
    };
    let is_still = pass.steps == 0 && (label_ms == 0 || value_ms == 0);
    (side, if is_still { Stand::AtStart } else { pass.stand(painter, ms) })
}

#[inline(never)]
fn steps_for(painter: &Painter<'_>, span: Range<i32>, text: &str) -> u32 {
    overhang(painter, span, text, MOST_CELLS * painter.cell.cast_unsigned())
}

/// The position and then the mark of the focus give way to a value that has no room, if that helps.
pub(super) fn widened_for(painter: &Painter<'_>, span: Range<i32>, value: &str) -> Range<i32> {
    let row = painter.area.span();
    let (end, rest) = painter.surface.fit(row.clone(), value);
    let width = end - row.start;
    match span.start + width {
        end if !rest.is_empty() || end <= span.end => span,
        end if end <= row.end => span.start..row.end,
        _ => row,
    }
}
