//! Fits a label and its value into one row.

use super::rows::Line;
use crate::surface::Ink;
use crate::text::without_end_padding;
use crate::widgets::measure::{Align, icon_width};
use crate::widgets::painter::Painter;
use crate::widgets::passage::Passage;
use crate::widgets::row::{LEAST_CELLS, value_beside};

/// A label scrolls beside its value only if it has this much room.
const CELLS_TO_SCROLL: i32 = 6;

/// How far the motion on a page has got.
#[derive(Clone, Copy)]
pub(super) struct Moment {
    /// Since the last input.
    pub(super) ms: u32,
    /// Where a label and its value take turns, a value that has just changed comes first.
    pub(super) value_first: bool,
}

/// Takes the margin of the focus out of the room, where there are several rows, and marks it.
pub(super) fn margin(painter: &mut Painter<'_>, is_marked: bool) {
    if painter.spot.area.rows() > 1 {
        if is_marked && painter.can_invert {
            painter.spot.ink = Ink::Inverse;
            painter.erase();
        } else if is_marked {
            painter.text(">", painter.spot.room.left);
        }
        painter.spot.room.left += if painter.can_invert { 1 } else { painter.cell };
    }
}

pub(super) fn draw(painter: &mut Painter<'_>, line: &Line<'_>, has_focus: bool, moment: Moment) {
    if let Some(icon) = line.icon {
        painter.icon(icon);
    }
    if let Some(mark) = line.mark {
        painter.mark(mark, painter.spot.room.right - painter.cell);
        painter.spot.room.right -= icon_width(painter.cell);
    }
    let least_cells = if has_focus { CELLS_TO_SCROLL } else { LEAST_CELLS };
    pair(painter, &[without_end_padding(line.label), line.value], least_cells, has_focus, moment);
}

/// Draws a label beside its value if that leaves it `least_cells`, and else the two in turn.
pub(super) fn pair(
    painter: &mut Painter<'_>,
    texts @ &[label, value]: &[&str; 2],
    least_cells: i32,
    scrolls: bool,
    moment: Moment,
) {
    if value_beside(painter, texts, least_cells) {
        return match scrolls {
            true => repeat(painter, label, moment.ms),
            false => painter.put(label, Align::Left),
        };
    }
    let passage = |painter: &Painter<'_>, text| {
        if scrolls { Passage::of(painter, text) } else { Passage::STILL }
    };
    let (label_room, of_label) = (painter.spot.room, passage(painter, label));
    widen_for(painter, value);
    let (of_value, label_ms) = (passage(painter, value), of_label.duration_ms());
    let ms = moment.ms.wrapping_add(if scrolls && moment.value_first { label_ms } else { 0 });
    let ms = ms.checked_rem(label_ms + of_value.duration_ms()).unwrap_or(0);
    if let Some(ms) = ms.checked_sub(label_ms) {
        painter.erase();
        of_value.paint(painter, value, Align::Right, ms);
    } else {
        painter.spot.room = label_room;
        of_label.paint(painter, label, Align::Left, ms);
    }
}

/// Draws text that scrolls again and again if it is too long.
#[inline(never)]
pub(super) fn repeat(painter: &mut Painter<'_>, text: &str, ms: u32) {
    let passage = Passage::of(painter, text);
    match ms.checked_rem(passage.duration_ms()).filter(|_| passage.moves()) {
        Some(ms) => passage.paint(painter, text, Align::Left, ms),
        None => painter.put(text, Align::Left),
    }
}

/// The position and then the mark of the focus give way to a value that has no room. Returns whether
/// it then fits.
#[inline(never)]
pub(super) fn widen_for(painter: &mut Painter<'_>, value: &str) -> bool {
    let (room, row) = (painter.spot.room, painter.whole_row());
    for wider in &[room, room.to(row.right), row] {
        painter.spot.room = *wider;
        if painter.fits(value) {
            return true;
        }
    }
    painter.spot.room = room;
    false
}
