//! One item at a time, with its label above its value.

use super::line::{Line, Look};
use super::pair::{Moment, Side, whose_turn, widened_for};
use crate::text::without_end_padding;
use crate::widgets::measure::{Align, Room};
use crate::widgets::painter::Painter;
use crate::widgets::scroll::Stand;

pub(super) struct Stacked;

impl Look for Stacked {
    fn paint(&self, line: &Line<'_>, painter: &mut Painter<'_>, room: &Room, moment: &Moment) {
        if painter.area.rows() <= 1 {
            return line.paint(painter, room, moment);
        }
        let texts @ [label, value] = [line.label, line.value].map(without_end_padding);
        let above = line.paint_signs(painter, *room);
        let span = widened_for(painter, room.span(), value);
        let below = Room { left: span.start, right: span.end, ..room.on_row(room.row + 1) };
        // Both are always in sight. They take turns only at scrolling.
        let to_scroll = Some(span).filter(|_| !painter.fits(below.span(), value));
        let (side, stand) =
            whose_turn(painter, above.span(), to_scroll, &texts, line.attention, moment);
        let stand_of = |text| if text == side { stand } else { Stand::AtStart };
        stand_of(Side::Label).paint(painter, &above, label, Align::Left);
        painter.surface.erase(&below);
        stand_of(Side::Value).paint(painter, &below, value, Align::Left);
    }
}
