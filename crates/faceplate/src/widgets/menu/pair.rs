//! How a label and its value share a row, or two. It keeps no state: all follows from the time.

use core::ops::Range;

use super::line::{Attention, Line, Look, Side};
use crate::text::{slice, without_end_padding};
use crate::widgets::measure::Align;
use crate::widgets::painter::Painter;
use crate::widgets::row::put_beside;
use crate::widgets::scroll::{Pass, Stand, Tempo, overhang};

/// No more of a text than this scrolls into sight, which bounds the cost of a frame.
const MOST_CELLS: u32 = 256;

/// One item at a time, with its label above its value.
pub(super) struct Stacked;

impl Look for Stacked {
    fn paint(&self, line: &mut Line<'_>, painter: &mut Painter<'_>) {
        if painter.area.rows() <= 1 {
            return line.paint(painter);
        }
        line.label = without_end_padding(line.label);
        line.value = without_end_padding(line.value);
        let span = widened_for(painter, line.room.span(), line.value);
        let below = line.room.spanning(span).on_row(line.room.row + 1);
        line.paint_signs(painter);
        // Both are always in sight. They take turns only at scrolling.
        let to_scroll = Some(below.span()).filter(|_| !painter.fits(below.span(), line.value));
        let (side, stand) = line.whose_turn(painter, line.room.span(), to_scroll);
        let stand_of = |text| if text == side { stand } else { Stand::AtStart };
        stand_of(Side::Label).paint(painter, &line.room, line.label, Align::Left);
        painter.surface.erase(&below);
        stand_of(Side::Value).paint(painter, &below, line.value, Align::Left);
    }
}

impl Line<'_> {
    /// Draws the label beside the value if that leaves it `least_cells`, and else the two in turn.
    pub(super) fn paint_pair(&self, painter: &mut Painter<'_>, least_cells: i32) {
        let room = &self.room;
        let label_end = put_beside(painter, room, &[self.label, self.value], least_cells);
        let label_span = room.left..label_end.unwrap_or(room.right);
        let value_span = label_end.is_none().then(|| widened_for(painter, room.span(), self.value));
        let (side, stand) = self.whose_turn(painter, label_span.clone(), value_span.clone());
        let (span, text, align) = match value_span {
            Some(span) if side == Side::Value => (span, self.value, Align::Right),
            _ => (label_span, self.label, Align::Left),
        };
        let room = &room.spanning(span);
        if side == Side::Value {
            painter.surface.erase(room);
        }
        stand.paint(painter, room, text, align);
    }

    /// The text that has the row's motion now, and where it stands. A value with no span takes no turn.
    fn whose_turn(
        &self,
        painter: &mut Painter<'_>,
        label_span: Range<i32>,
        value_span: Option<Range<i32>>,
    ) -> (Side, Stand) {
        let is_focused = self.attention == Attention::Focused;
        let label_steps = if is_focused { steps_for(painter, label_span, self.label) } else { 0 };
        let value_steps = match (&value_span, self.attention) {
            (None, _) | (_, Attention::Unfocused) => 0,
            (Some(span), _) => steps_for(painter, span.clone(), self.value),
        };
        if let (Some(span), Attention::PartEdited(end)) = (&value_span, self.attention) {
            let before_mark = span.start..span.end - painter.cell;
            let steps = steps_for(painter, before_mark, slice(self.value, 0..end)).min(value_steps);
            return (Side::Value, if steps > 0 { Stand::Resting(steps) } else { Stand::AtStart });
        }

        let still = Pass::new(painter, Tempo::USUAL, 0);
        let pass = |steps| Pass { steps, ..still };
        let value_ms = if value_span.is_some() { pass(value_steps).ms() } else { 0 };
        let is_label_out = value_span.is_some() && self.attention == Attention::Edited;
        let label_ms = if is_label_out { 0 } else { pass(label_steps).ms() };
        let skipped_ms = if is_focused && self.moment.first == Side::Value { label_ms } else { 0 };
        let ms =
            self.moment.ms.wrapping_add(skipped_ms).checked_rem(label_ms + value_ms).unwrap_or(0);
        let (side, steps, ms) = match ms.checked_sub(label_ms) {
            None => (Side::Label, label_steps, ms),
            Some(ms) => (Side::Value, value_steps, ms),
        };
        let is_still = steps == 0 && (label_ms == 0 || value_ms == 0);
        (side, if is_still { Stand::AtStart } else { pass(steps).stand(painter, ms) })
    }
}

#[inline(never)]
fn steps_for(painter: &Painter<'_>, span: Range<i32>, text: &str) -> u32 {
    overhang(painter, span, text, MOST_CELLS * painter.cell.cast_unsigned())
}

/// The position and then the mark of the focus give way to a value that has no room, if that helps.
fn widened_for(painter: &Painter<'_>, span: Range<i32>, value: &str) -> Range<i32> {
    let row = painter.area.span();
    let (end, rest) = painter.surface.fit(row.clone(), value);
    let width = end - row.start;
    match span.start + width {
        end if !rest.is_empty() || end <= span.end => span,
        end if end <= row.end => span.start..row.end,
        _ => row,
    }
}
