//! How a label and its value share a row. It keeps no state: all follows from the time.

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
    let mut room = *room;
    let mut value_room = None;
    match put_beside(painter, &room, texts, least_cells) {
        Some(label_end) => room.right = label_end,
        None => value_room = Some(widened_for(painter, &room, value)),
    }
    let (side, stand) = whose_turn(painter, &room, value_room.as_ref(), texts, attention, moment);
    let (text, align) = match value_room {
        Some(value_room) if side == Side::Value => {
            room = value_room;
            painter.surface.erase(&room);
            (value, Align::Right)
        }
        _ => (label, Align::Left),
    };
    stand.paint(painter, &room, text, align);
}

/// The text that has the row's motion now, and where it stands. A value with no room takes no turn.
pub(super) fn whose_turn(
    painter: &mut Painter<'_>,
    label_room: &Room,
    value_room: Option<&Room>,
    &[label, value]: &[&str; 2],
    attention: Attention,
    moment: &Moment,
) -> (Side, Stand) {
    let mut label_pass = Pass::new(painter, Tempo::USUAL, 0);
    let mut value_pass = label_pass;
    let mut ms = moment.ms;
    if attention == Attention::Focused {
        label_pass.steps = steps_for(painter, label_room, label);
    }
    let mut label_ms = label_pass.ms();
    let mut value_ms = 0;
    if let Some(room) = value_room {
        if attention != Attention::Unfocused {
            value_pass.steps = steps_for(painter, room, value);
        }
        value_ms = value_pass.ms();
        match attention {
            Attention::Unfocused => {}
            Attention::Focused if moment.first == Side::Label => {}
            Attention::Focused => ms = ms.wrapping_add(label_ms),
            Attention::Edited => label_ms = 0,
            Attention::PartEdited(end) => {
                let before_mark = room.ending_at(room.right - painter.cell);
                let steps =
                    steps_for(painter, &before_mark, slice(value, 0..end)).min(value_pass.steps);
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
fn steps_for(painter: &Painter<'_>, room: &Room, text: &str) -> u32 {
    overhang(painter, room, text, MOST_CELLS * painter.cell.cast_unsigned())
}

/// The position and then the mark of the focus give way to a value that has no room, if that helps.
pub(super) fn widened_for(painter: &Painter<'_>, room: &Room, value: &str) -> Room {
    let row = painter.area.span();
    let mut wide = *room;
    if !painter.fits(&wide, value) {
        wide.right = row.end;
    }
    if !painter.fits(&wide, value) {
        wide.left = row.start;
    }
    if painter.fits(&wide, value) { wide } else { *room }
}
