//! Draws one row of a page with its marks.

use faceplate_fonts::icons::Icon;

use super::pair::{self, Attention, Moment};
use crate::surface::Ink;
use crate::text::without_end_padding;
use crate::widgets::marks::Mark;
use crate::widgets::measure::{Room, icon_width};
use crate::widgets::painter::Painter;
use crate::widgets::row::LEAST_CELLS;

/// A label scrolls beside its value only if it has this much room.
const CELLS_TO_SCROLL: i32 = 6;

/// What one row shows.
#[derive(Default)]
pub(super) struct Line<'a> {
    pub(super) label: &'a str,
    pub(super) value: &'a str,
    pub(super) icon: Option<&'a Icon>,
    /// At the right.
    pub(super) mark: Option<&'static Mark>,
    pub(super) attention: Attention,
    pub(super) look: Option<&'a dyn Look>,
}

/// Another way to draw a line than [`Line::paint`].
pub(super) trait Look {
    fn paint(&self, line: &Line<'_>, painter: &mut Painter<'_>, room: &Room, moment: &Moment);
}

impl Line<'_> {
    #[inline(never)]
    pub(super) fn paint(&self, painter: &mut Painter<'_>, room: &Room, moment: &Moment) {
        let is_focused = self.attention == Attention::Focused;
        let mut room = *room;
        if painter.area.rows() > 1 {
            if is_focused && painter.can_invert {
                room.ink = Ink::Inverse;
                painter.surface.erase(&room);
            } else if is_focused {
                painter.surface.text(&room, ">", room.left);
            }
            room.left += if painter.can_invert { 1 } else { painter.cell };
        }
        let room = self.paint_signs(painter, room);
        let texts = [without_end_padding(self.label), self.value];
        let least_cells = if is_focused { CELLS_TO_SCROLL } else { LEAST_CELLS };
        pair::paint(painter, &room, &texts, least_cells, self.attention, moment);
    }

    /// Draws the icon and the mark, and returns the room between them.
    pub(super) fn paint_signs(&self, painter: &mut Painter<'_>, mut room: Room) -> Room {
        if let Some(icon) = self.icon {
            painter.surface.icon(&room, icon);
            room.left += icon_width(painter.cell);
        }
        if let Some(mark) = self.mark {
            painter.mark(&room.starting_at(room.right - painter.cell), mark);
            room.right -= icon_width(painter.cell);
        }
        room
    }
}
