//! Shows a text that is too long for its area: page by page, or as a scrolling line on one row.

use super::marks::{arrows_width, put_arrows};
use super::measure::{Align, Room};
use super::painter::Painter;
use super::scroll::{Scroll, Stand, Tempo};
use super::wrap::{after_page, put_rows};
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

    /// Goes to the wanted page, or to the last, and returns the text from there on.
    fn seek<'t>(&mut self, painter: &Painter<'_>, room: &Room, text: &'t str) -> &'t str {
        if self.wanted < self.number || !text.is_char_boundary(self.start) {
            self.forget_start();
        }
        let mut page = slice(text, self.start..text.len());
        while self.number < self.wanted
            && let rest = after_page(painter, room, page)
            && !rest.is_empty()
        {
            page = rest;
            self.number += 1;
        }
        self.wanted = self.number;
        self.start = text.len() - page.len();
        page
    }
}

#[derive(Clone, Debug)]
pub(super) struct Reading {
    pub(super) page: Page,
    pub(super) line: Scroll,
    /// Whether the end of the text was in sight at the last draw.
    pub(super) shows_end: bool,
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
        text: &str,
        page_ms: Option<u32>,
    ) -> bool {
        let mut has_come_round = false;
        if painter.area.rows() <= 1 {
            while self.line.advance(painter, &Room::across(painter.area), text, Tempo::USUAL) {
                self.line.come_round();
                has_come_round = true;
            }
            return has_come_round;
        }
        let now = painter.now;
        // However late it is, no page is passed over.
        while page_ms.is_some_and(|ms| painter.has_passed(*self.page.since.get_or_insert(now), ms))
        {
            has_come_round = self.shows_end;
            self.page.since = None;
            self.page.wanted = if has_come_round { 0 } else { self.page.wanted + 1 };
        }
        has_come_round
    }

    /// Draws on an erased area where [`advance`](Self::advance) has left it.
    pub(super) fn paint(&mut self, painter: &mut Painter<'_>, text: &str, align: Align) {
        let mut room = Room::across(painter.area);
        let rows = painter.area.rows();
        if rows > 1 {
            room.right -= arrows_width(painter);
            let page = self.page.seek(painter, &room, text);
            self.shows_end = put_rows(painter, room, page, rows, align).1.is_empty();
            put_arrows(painter, self.page.number > 0, !self.shows_end);
        } else {
            self.line.stand.paint(painter, &room, self.line.rest(text), Align::Left);
            self.shows_end = matches!(self.line.stand, Stand::Resting(_));
        }
    }
}
