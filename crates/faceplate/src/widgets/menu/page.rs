//! Finds the open page, and counts its rows.

use super::item::{Entries, Item, Kind};
use super::place::Focus;
use crate::input::Turn;

/// The page that a path leads to.
pub(super) struct Page<S: 'static, E: 'static> {
    pub(super) entries: Entries<S, E>,
    /// The item that opened it.
    pub(super) parent: Option<&'static Item<S, E>>,
    /// How many of the pages on the way may still be open.
    pub(super) usable_depth: usize,
}

impl<S, E: Copy> Page<S, E> {
    #[inline(never)]
    pub(super) fn at(top: Entries<S, E>, path: &[usize], settings: &S) -> Self {
        let mut page = Self { entries: top, parent: None, usable_depth: 0 };
        let mut is_usable = true;
        for &index in path {
            page.parent = page.entries.items().get(index);
            let Some(item @ &Item { kind: Kind::Opens(entries), .. }) = page.parent else { break };
            is_usable &= item.is_usable(settings);
            page.entries = entries;
            page.usable_depth += usize::from(is_usable);
        }
        page
    }

    /// The row that a focus stands for, now that the settings are at hand.
    pub(super) fn resolve(&self, focus: Focus, settings: &S) -> Focus {
        let current = || self.entries.list().and_then(|list| (list.current)(settings));
        if focus == Focus::CurrentEntry { Focus::Entry(current().unwrap_or(0)) } else { focus }
    }
}

/// The rows that are counted.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    Shown,
    Focusable,
}

/// An index counts all entries. A rank counts the rows that have some role, with any Back row first.
pub(super) struct Rows<'a, S: 'static, E: 'static> {
    pub(super) len: usize,
    pub(super) has_back_row: bool,
    /// A list or a folder has none. All its entries have every role, so any length costs the same.
    pub(super) items: &'a [Item<S, E>],
    pub(super) settings: &'a S,
}

impl<S, E: Copy> Rows<'_, S, E> {
    fn lacks(&self, item: &Item<S, E>, role: Role) -> bool {
        !item.is_shown(self.settings)
            || role == Role::Focusable && matches!(item.kind, Kind::Heading(_))
    }

    /// The rank of an entry that has gone is that of the next.
    pub(super) fn rank(&self, row: Focus, role: Role) -> usize {
        let Focus::Entry(index) = row else { return 0 };
        let left_out = self.items.iter().take(index).filter(|item| self.lacks(item, role)).count();
        (index.min(self.len) - left_out).saturating_add(self.has_back_row.into())
    }

    pub(super) fn count(&self, role: Role) -> usize {
        self.rank(Focus::Entry(self.len), role)
    }

    pub(super) fn at(&self, rank: usize, role: Role) -> Focus {
        let Some(mut index) = rank.checked_sub(self.has_back_row.into()) else {
            return Focus::BackRow;
        };
        // Each item on the way that lacks the role moves it on by one.
        for (passed, item) in self.items.iter().enumerate() {
            index += usize::from(passed <= index && self.lacks(item, role));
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
