//! Which rows of a page are in sight.

use core::ops::Range;

use super::line::{Attention, Line, Moment};
use super::page::{Role, Rows};
use super::place::{Cursor, Focus};
use crate::input::Turn;
use crate::surface::{Area, Surface};
use crate::widgets::marks::{arrows_width, put_arrows, scroll_bar};
use crate::widgets::measure::{Align, Room, gap};
use crate::widgets::painter::{Painter, paint};

/// On a narrower surface of cells, a column for the position is more than the text can spare.
const CELLS_FOR_POSITION: u16 = 12;

pub(super) struct Window {
    /// That of the first entry. A title has the row above it, if there is one.
    pub(super) room: Room,
    /// Their ranks among all that are shown, and how many those are.
    ranks: Range<usize>,
    count: usize,
    /// The rank of the focused row, if any can be.
    focus: Option<usize>,
    pub(super) moment: Moment,
}

impl Window {
    /// Scrolls as little as keeps the focus in sight, with the headings above it if there is room. A focus
    /// whose entry has gone moves to the nearest.
    pub(super) fn new<S, E: Copy>(
        rows: &Rows<'_, S, E>,
        cursor: &mut Cursor,
        room: Room,
        height: u16,
        moment: Moment,
    ) -> Self {
        let count = rows.count(Role::Shown);
        let shown = count.min(height.into());
        let focus = rows.turned(cursor.focus, Turn::new(0), false);
        cursor.focus = focus.unwrap_or(Focus::Entry(0));
        let rank = rows.rank(cursor.focus, Role::Shown);
        let first_heading = match rows.rank(cursor.focus, Role::Focusable).checked_sub(1) {
            Some(previous) => rows.rank(rows.at(previous, Role::Focusable), Role::Shown) + 1,
            None => 0,
        };
        let least_top = (rank + 1).saturating_sub(shown);
        cursor.top = cursor.top.min(first_heading).max(least_top).min(count - shown);
        Self {
            room,
            ranks: cursor.top..cursor.top + shown,
            count,
            focus: focus.map(|_| rank),
            moment,
        }
    }

    /// Draws a scroll bar on pixels and arrows on cells, and takes that out of the room. A bar that is one
    /// row high would read as punctuation, and so would any mark that strokes can make.
    pub(super) fn draw_position<T: Surface + ?Sized>(
        &mut self,
        surface: &mut T,
        area: Area,
    ) -> Result<(), T::Error> {
        let Range { start, end } = self.ranks;
        match surface.has_pixels() {
            _ if end - start == self.count => Ok(()),
            true if area.rows() > 1 => {
                self.room.right -= gap(surface.cell_width().into());
                surface.bar(area, scroll_bar(start, end - start, self.count))
            }
            false if surface.can_draw_signs() && area.width() >= CELLS_FOR_POSITION => {
                paint(surface, area, 0, |painter| {
                    self.room.right -= arrows_width(painter);
                    put_arrows(painter, start > 0, end < self.count);
                })
                .map(|_| ())
            }
            _ => Ok(()),
        }
    }

    /// Has `paint_row` draw each row, which it is told by its rank.
    pub(super) fn paint(
        &self,
        painter: &mut Painter<'_>,
        mut paint_row: impl FnMut(&mut Painter<'_>, usize),
    ) {
        if self.count == 0 {
            painter.put(&self.room, "---", Align::Center);
        }
        self.ranks.clone().for_each(|rank| paint_row(painter, rank));
    }

    pub(super) fn blank_line<'a>(&self, rank: usize) -> Line<'a> {
        let room = self.room.on_row(self.room.row + (rank - self.ranks.start) as u16);
        let attention =
            if self.focus == Some(rank) { Attention::Focused } else { Attention::Unfocused };
        Line::blank(room, attention, self.moment)
    }
}
