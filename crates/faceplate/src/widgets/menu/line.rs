//! Draws one row of a page with its marks.

use faceplate_fonts::icons::Icon;

use crate::surface::Ink;
use crate::text::without_end_padding;
use crate::widgets::marks::Mark;
use crate::widgets::measure::{Room, icon_width};
use crate::widgets::painter::Painter;
use crate::widgets::row::LEAST_CELLS;

/// A label scrolls beside its value only if it has this much room.
const CELLS_TO_SCROLL: i32 = 6;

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

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Side {
    #[default]
    Label,
    Value,
}

/// How far the motion on a page has got.
#[derive(Clone, Copy, Default)]
pub(super) struct Moment {
    /// Since the last input.
    pub(super) ms: u32,
    /// Whose turn comes first on the focused row. A value that has just changed does.
    pub(super) first: Side,
}

/// What one row shows.
#[derive(Default)]
pub(super) struct Line<'a> {
    pub(super) label: &'a str,
    pub(super) value: &'a str,
    pub(super) icon: Option<&'a Icon>,
    /// At the right.
    pub(super) mark: Option<&'static Mark>,
    pub(super) attention: Attention,
    pub(super) moment: Moment,
    pub(super) look: Option<&'a dyn Look>,
}

/// Another way to draw a line than [`Line::paint`].
pub(super) trait Look {
    fn paint(&self, line: &mut Line<'_>, painter: &mut Painter<'_>, room: &Room);
}

impl Line<'_> {
    #[inline(never)]
    pub(super) fn paint(&mut self, painter: &mut Painter<'_>, room: &Room) {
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
        self.label = without_end_padding(self.label);
        let least_cells = if is_focused { CELLS_TO_SCROLL } else { LEAST_CELLS };
        self.paint_pair(painter, &room, least_cells);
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
