//! Lays a page out for whatever room there is.

use super::line;
use super::pair::{Attention, Moment};
use super::place::{BACK, Cursor};
use super::rows::{Line, Role, Rows};
use crate::input::Turn;
use crate::surface::{Area, Ink, Surface};
use crate::text::TextBuffer;
use crate::widgets::measure::{Align, gap};
use crate::widgets::painter::Painter;
use crate::widgets::position::{arrows, arrows_width, scroll_bar};

/// On a narrower surface of cells, a column for the position is more than the text can spare.
const CELLS_FOR_POSITION: u16 = 12;

/// The rows of a page that are in sight.
pub(super) struct Window {
    /// The index of the focused entry.
    pub(super) focus: Option<usize>,
    /// The row of the area that they start on.
    first_row: u16,
    top: usize,
    shown: usize,
    count: usize,
    /// What the position has taken at the right.
    taken: u16,
}

impl Window {
    /// Scrolls as little as keeps the focus in sight, with the headings above it if there is room.
    pub(super) fn new(rows: &Rows<'_>, cursor: &mut Cursor, area: Area, has_title: bool) -> Self {
        let first_row = u16::from(has_title && area.rows() > 1);
        let (count, focus) =
            (rows.count(Role::Shown), rows.turned(cursor.focus, Turn::new(0), false));
        let shown = usize::from(area.rows() - first_row).min(count);
        let index = focus.unwrap_or(BACK);
        let (place, mut above) = (rows.place(index, Role::Shown), index);
        while (1..BACK).contains(&above) && rows.page.role(above - 1) != Role::Focusable {
            above -= 1;
        }
        let headed = rows.place(above, Role::Shown);
        cursor.top =
            cursor.top.min(headed).max((place + 1).saturating_sub(shown)).min(count - shown);
        Self { focus, first_row, top: cursor.top, shown, count, taken: 0 }
    }

    /// Draws a scroll bar on pixels and arrows on cells. A bar that is one row high would read as
    /// punctuation, and so would any mark that strokes can make.
    #[inline(never)]
    pub(super) fn position<T: Surface + ?Sized>(
        &mut self,
        surface: &mut T,
        area: Area,
    ) -> Result<(), T::Error> {
        let Self { top, shown, count, .. } = *self;
        match surface.has_pixels() {
            _ if shown == count => Ok(()),
            true if area.rows() > 1 => {
                self.taken = gap(surface.cell_width().into()) as u16;
                surface.bar(area, scroll_bar(top, shown, count))
            }
            false if surface.can_draw_signs() && area.width() >= CELLS_FOR_POSITION => {
                self.taken = arrows_width(surface);
                arrows(surface, area, top > 0, top + shown < count)
            }
            _ => Ok(()),
        }
    }

    /// Draws the rows, and leaves the painter the room that each had.
    pub(super) fn paint(&self, painter: &mut Painter<'_>, rows: &mut Rows<'_>, moment: &Moment) {
        painter.spot.room.right -= i32::from(self.taken);
        painter.spot.row = self.first_row;
        if self.count == 0 {
            painter.put("---", Align::Center);
        }
        let room = painter.spot.room;
        for place in self.top..self.top + self.shown {
            let index = rows.index_at(place, Role::Shown);
            let attention =
                if self.focus == Some(index) { Attention::Focused } else { Attention::Unfocused };
            paint_row(painter, rows, index, attention, moment);
            (painter.spot.room, painter.spot.ink) = (room, Ink::Normal);
            painter.spot.row += 1;
        }
    }
}

/// It stands apart so that its buffer is off the stack while the display is flushed.
#[inline(never)]
fn paint_row(
    painter: &mut Painter<'_>,
    rows: &mut Rows<'_>,
    index: usize,
    attention: Attention,
    moment: &Moment,
) {
    let (mut text, mut line) = (TextBuffer::new(), Line { attention, ..Line::default() });
    rows.page.line(index, &mut text, &mut line, painter);
    line::draw(painter, &line, moment);
}
