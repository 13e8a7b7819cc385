//! Shows a text that is too long for its area: page by page, or as a scrolling line on one row.

use super::marks::{arrows_width, draw_arrows};
use super::measure::{Align, Room};
use super::painter::{Painter, paint};
use super::scroll::{Scroll, Stand, Tempo};
use super::wrap::{after_page, put_rows};
use crate::surface::{Area, Surface};
use crate::text::slice;

/// The page that is shown.
#[derive(Clone, Debug)]
pub(super) struct Page {
    /// Where it starts in the text, and how many pages lie before that.
    start: usize,
    number: usize,
    /// The page to show at the next draw, which knows their size.
    pub(super) wanted: usize,
    pub(super) since: Option<u32>,
}

impl Page {
    /// Has the next draw look for the wanted page from the start of the text. Only so do pages break
    /// where they did on the way forward.
    pub(super) fn forget_start(&mut self) {
        self.start = 0;
        self.number = 0;
    }

    /// Goes to the wanted page, and returns false if it had to stop at the last.
    fn seek(&mut self, painter: &Painter<'_>, room: &Room, text: &str) -> bool {
        if self.wanted < self.number || !text.is_char_boundary(self.start) {
            self.forget_start();
        }
        while self.number < self.wanted {
            let rest = after_page(painter, room, slice(text, self.start..text.len()));
            if rest.is_empty() {
                self.wanted = self.number;
                return false;
            }
            self.start = text.len() - rest.len();
            self.number += 1;
        }
        true
    }
}

#[derive(Clone, Debug)]
pub(super) struct Reading {
    pub(super) page: Page,
    pub(super) line: Scroll,
    /// Whether the end of the text was in sight at the last draw.
    pub(super) shows_end: bool,
}

/// The room of a row. On pages it leaves out the column of the arrows.
pub(super) fn room_to_read<S: Surface + ?Sized>(surface: &S, area: Area) -> Room {
    let row = Room::across(area);
    if area.rows() > 1 { row.ending_at(row.right - arrows_width(surface)) } else { row }
}

impl Reading {
    pub(super) const NEW: Self = Self {
        page: Page { start: 0, number: 0, wanted: 0, since: None },
        line: Scroll::NEW,
        shows_end: false,
    };

    pub(super) fn has_begun(&self) -> bool {
        self.page.since.is_some() || self.line.since.is_some()
    }

    /// Catches up with the time, and returns whether that has come round from the end to the start.
    pub(super) fn advance(
        &mut self,
        painter: &mut Painter<'_>,
        room: &Room,
        text: &str,
        page_ms: Option<u32>,
    ) -> bool {
        let mut has_come_round = false;
        if painter.area.rows() <= 1 {
            while self.line.advance(painter, room, text, Tempo::USUAL) {
                self.line.come_round();
                has_come_round = true;
            }
            return has_come_round;
        }
        let page = &mut self.page;
        page.seek(painter, room, text);
        let now = painter.now;
        // However late it is, no page is passed over.
        while page_ms.is_some_and(|ms| painter.has_passed(*page.since.get_or_insert(now), ms)) {
            page.since = None;
            page.wanted += 1;
            has_come_round = !page.seek(painter, room, text);
        }
        if has_come_round {
            page.wanted = 0;
            page.forget_start();
        }
        has_come_round
    }

    /// Draws on an erased area where [`advance`](Self::advance) has left it.
    pub(super) fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        area: Area,
        text: &str,
        align: Align,
    ) -> Result<(), S::Error> {
        let room = room_to_read(surface, area);
        paint(surface, area, 0, |painter| self.paint(painter, &room, text, align))?;
        if area.rows() > 1 {
            draw_arrows(surface, area, self.page.number > 0, !self.shows_end)?;
        }
        Ok(())
    }

    fn paint(&mut self, painter: &mut Painter<'_>, room: &Room, text: &str, align: Align) {
        let rows = painter.area.rows();
        if rows > 1 {
            let page = slice(text, self.page.start..text.len());
            self.shows_end = put_rows(painter, *room, page, rows, align).1.is_empty();
        } else {
            self.line.stand.paint(painter, room, self.line.rest(text), Align::Left);
            self.shows_end = matches!(self.line.stand, Stand::Resting(_));
        }
    }
}
