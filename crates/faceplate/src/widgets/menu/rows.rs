//! A page as a view sees it.

use core::ops::Range;

use faceplate_fonts::icons::Icon;

use super::place::BACK;
use crate::text::TextBuffer;

/// What an entry takes part in. Each takes part in all that those before it do.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Role {
    Hidden,
    Shown,
    Focusable,
}

/// What one row shows.
#[derive(Default)]
pub(super) struct Line<'a> {
    pub(super) label: &'a str,
    pub(super) value: &'a str,
    pub(super) icon: Option<&'a Icon>,
    pub(super) opens: bool,
    pub(super) is_heading: bool,
    /// The bytes of the value that are being edited.
    pub(super) edited: Option<Range<usize>>,
}

impl<'a> Line<'a> {
    pub(super) fn plain(label: &'a str) -> Self {
        Self { label, ..Self::default() }
    }
}

pub(super) trait Page {
    fn len(&mut self) -> usize;
    /// `None` on a page whose entries can all take the focus, so that none need be asked.
    fn role(&self, index: usize) -> Option<Role>;
    fn title<'a>(&'a mut self, text: &'a mut TextBuffer) -> Option<&'a str>;
    fn back_row(&self) -> Option<&str>;
    fn line<'a>(&'a mut self, index: usize, text: &'a mut TextBuffer) -> Line<'a>;
}

/// Counts a page's rows. An index is among all entries. A place is among the rows that have some
/// role, with any Back row first.
pub(super) struct Rows<'a> {
    pub(super) page: &'a mut dyn Page,
    len: usize,
    back_rows: usize,
}

impl<'a> Rows<'a> {
    pub(super) fn of(page: &'a mut dyn Page) -> Self {
        Self { len: page.len(), back_rows: page.back_row().is_some().into(), page }
    }

    pub(super) fn count(&self, role: Role) -> usize {
        self.before(self.len, role)
    }

    fn before(&self, index: usize, role: Role) -> usize {
        let index = index.min(self.len);
        let entries = match self.page.role(0) {
            Some(_) => (0..index).filter(|&index| self.page.role(index) >= Some(role)).count(),
            None => index,
        };
        entries.saturating_add(self.back_rows)
    }

    /// The place of an entry, and the number of places if there are any. The place of an entry that
    /// has gone is that of the next, or else of the last.
    pub(super) fn position(&self, index: usize, role: Role) -> Option<(usize, usize)> {
        let (place, count) =
            (if index == BACK { 0 } else { self.before(index, role) }, self.count(role));
        Some((place.min(count.checked_sub(1)?), count))
    }

    pub(super) fn index_at(&self, place: usize, role: Role) -> usize {
        let Some(place) = place.checked_sub(self.back_rows) else { return BACK };
        let mut entries = (0..self.len).filter(|&index| self.page.role(index) >= Some(role));
        self.page.role(0).and_then(|_| entries.nth(place)).unwrap_or(place)
    }

    /// The entry that has the focus if it was last on `index`.
    pub(super) fn focus(&self, index: usize) -> Option<usize> {
        Some(self.index_at(self.position(index, Role::Focusable)?.0, Role::Focusable))
    }

    pub(super) fn line<'t>(&'t mut self, index: usize, text: &'t mut TextBuffer) -> Line<'t> {
        match index {
            BACK => Line {
                icon: Some(&faceplate_fonts::icons::BACK),
                ..Line::plain(self.page.back_row().unwrap_or(""))
            },
            _ => self.page.line(index, text),
        }
    }
}
