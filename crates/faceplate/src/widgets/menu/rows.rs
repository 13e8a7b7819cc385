//! A page as rows that can be counted and drawn.

use faceplate_fonts::icons::Icon;

use super::pair::Attention;
use super::place::BACK;
use crate::input::Turn;
use crate::text::TextBuffer;
use crate::widgets::marks::Mark;
use crate::widgets::painter::Painter;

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
    /// At the right.
    pub(super) mark: Option<&'static Mark>,
    pub(super) heading: Option<DrawHeading>,
    pub(super) attention: Attention,
}

pub(super) type DrawHeading = fn(&mut Painter<'_>, &str);

pub(super) trait Page {
    fn role(&self, index: usize) -> Role;
    /// A word in the user's language.
    fn word(&self, word: &'static str) -> &str {
        word
    }
    /// Fills in an empty line for the painter's row. The Back row has the index [`BACK`].
    fn line<'a>(
        &'a mut self,
        index: usize,
        text: &'a mut TextBuffer,
        line: &mut Line<'a>,
        painter: &mut Painter<'_>,
    );
}

/// Counts a page's rows. An index is among all entries. A place is among the rows that have some
/// role, with any Back row first.
pub(super) struct Rows<'a> {
    pub(super) page: &'a mut dyn Page,
    pub(super) len: usize,
    pub(super) has_back_row: bool,
    /// Whether all entries can take the focus, so that none need be asked.
    pub(super) is_list: bool,
}

impl Rows<'_> {
    /// The place of an entry. That of one which has gone is the place of the next.
    #[inline(never)]
    pub(super) fn place(&self, index: usize, role: Role) -> usize {
        let mut place = index.min(self.len);
        if index == BACK {
            return 0;
        } else if !self.is_list {
            place = (0..place).filter(|&index| self.page.role(index) >= role).count();
        }
        place + usize::from(self.has_back_row)
    }

    pub(super) fn count(&self, role: Role) -> usize {
        self.place(self.len, role)
    }

    #[inline(never)]
    pub(super) fn index_at(&self, place: usize, role: Role) -> usize {
        let Some(mut index) = place.checked_sub(self.has_back_row.into()) else { return BACK };
        let mut passed = 0;
        while !self.is_list && passed <= index && passed < self.len {
            index += usize::from(self.page.role(passed) < role);
            passed += 1;
        }
        index
    }

    /// The entry that a turn leads to from `focus`, if any can take the focus. A turn of no steps
    /// leads to the entry that has it.
    #[inline(never)]
    pub(super) fn turned(&self, focus: usize, turn: Turn, wraps: bool) -> Option<usize> {
        // A host's list may be longer than a `u32` counts. The knob reaches that much of it.
        let narrow = |place: usize| u32::try_from(place).unwrap_or(u32::MAX);
        let last = narrow(self.count(Role::Focusable).checked_sub(1)?);
        let place = turn.moved(narrow(self.place(focus, Role::Focusable)), last, wraps);
        Some(self.index_at(place as usize, Role::Focusable))
    }
}
