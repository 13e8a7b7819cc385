//! Draws one row of a page with its marks.

use super::pair::{self, Attention, Moment};
use super::rows::Line;
use crate::surface::Ink;
use crate::text::without_end_padding;
use crate::widgets::measure::icon_width;
use crate::widgets::painter::Painter;
use crate::widgets::row::LEAST_CELLS;

/// A label scrolls beside its value only if it has this much room.
const CELLS_TO_SCROLL: i32 = 6;

pub(super) fn draw(painter: &mut Painter<'_>, line: &Line<'_>, moment: &Moment) {
    if let Some(draw) = line.heading {
        return draw(painter, line.label);
    }
    let Line { value, attention, .. } = *line;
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
