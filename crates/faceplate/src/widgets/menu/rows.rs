//! Counts the rows of a page.

use super::place::Focus;
use crate::input::Turn;

/// What an entry takes part in. Each takes part in all that those before it do.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Role {
    Hidden,
    Shown,
    Focusable,
}

pub(super) trait Roles {
    fn of(&self, index: usize) -> Role;
}

impl Roles for () {
    fn of(&self, _: usize) -> Role {
        Role::Focusable
    }
}

/// An index counts all entries. A rank counts the rows that have some role, with any Back row first.
pub(super) struct Rows<R: ?Sized> {
    pub(super) len: usize,
    pub(super) has_back_row: bool,
    /// Whether all entries can take the focus. Then none is asked, so a list of any length costs the same.
    pub(super) is_list: bool,
    pub(super) roles: R,
}

impl Rows<dyn Roles + '_> {
    /// The rank of an entry that has gone is that of the next.
    #[inline(never)]
    pub(super) fn rank(&self, row: Focus, role: Role) -> usize {
        let Focus::Entry(index) = row else { return 0 };
        let mut before = index.min(self.len);
        if !self.is_list {
            before = (0..before).filter(|&index| self.roles.of(index) >= role).count();
        }
        before.saturating_add(self.has_back_row.into())
    }

    pub(super) fn count(&self, role: Role) -> usize {
        self.rank(Focus::Entry(self.len), role)
    }

    pub(super) fn at(&self, rank: usize, role: Role) -> Focus {
        let Some(mut index) = rank.checked_sub(self.has_back_row.into()) else {
            return Focus::BackRow;
        };
        if !self.is_list {
            // Each entry on the way that lacks the role moves it on by one.
            for passed in 0..self.len {
                index += usize::from(passed <= index && self.roles.of(passed) < role);
            }
        }
        Focus::Entry(index)
    }

    /// The row that a turn leads to, if any can take the focus. With no steps, the row that has it.
    pub(super) fn turned(&self, focus: Focus, turn: Turn, wraps: bool) -> Option<Focus> {
        // A host's list may be longer than a `u32` counts. The knob reaches that much of it.
        let narrow = |rank: usize| u32::try_from(rank).unwrap_or(u32::MAX);
        let last = narrow(self.count(Role::Focusable).checked_sub(1)?);
        let rank = turn.moved(narrow(self.rank(focus, Role::Focusable)), last, wraps);
        Some(self.at(rank as usize, Role::Focusable))
    }
}
