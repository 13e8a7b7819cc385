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

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Attention {
    /// Nothing scrolls.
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

/// What one row shows.
pub(super) struct Line<'a> {
    pub(super) room: Room,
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
    fn paint(&self, line: &mut Line<'_>, painter: &mut Painter<'_>);
}

impl Line<'_> {
    pub(super) fn blank(room: Room, attention: Attention, moment: Moment) -> Self {
        Self { room, label: "", value: "", icon: None, mark: None, attention, moment, look: None }
    }

    // Its locals would otherwise lie on the stack while a value is written.
    #[inline(never)]
    pub(super) fn paint(&mut self, painter: &mut Painter<'_>) {
        let is_focused = self.attention == Attention::Focused;
        let room = &mut self.room;
        if painter.area.rows() > 1 {
            if is_focused && painter.can_invert {
                room.ink = Ink::Inverse;
                painter.surface.erase(room);
            } else if is_focused {
                painter.surface.text(room, ">", room.left);
            }
            room.left += if painter.can_invert { 1 } else { painter.cell };
        }
        self.paint_signs(painter);
        self.label = without_end_padding(self.label);
        self.paint_pair(painter, if is_focused { CELLS_TO_SCROLL } else { LEAST_CELLS });
    }

    /// Draws the icon and the mark, and takes them out of the room.
    pub(super) fn paint_signs(&mut self, painter: &mut Painter<'_>) {
        let room = &mut self.room;
        if let Some(icon) = self.icon {
            painter.surface.icon(room, icon);
            room.left += icon_width(painter.cell);
        }
        if let Some(mark) = self.mark {
            painter.mark(&room.starting_at(room.right - painter.cell), mark);
            room.right -= icon_width(painter.cell);
        }
    }
}
