//! The page of a menu's tree that is open.

use super::item::{Entries, Item, Kind};
use super::place::Focus;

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
