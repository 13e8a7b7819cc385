use super::item::{Item, List};

pub(super) enum Entries<S: 'static, E: 'static> {
    Items(&'static [Item<S, E>]),
    List(&'static List<S, E>),
}

/// One level of a menu. A place counts only the entries that are shown; an index counts all, so
/// that the focus stays on its item when others come and go.
pub(super) struct Page<S: 'static, E: 'static> {
    pub(super) entries: Entries<S, E>,
    /// The item that led here, unless this is the top.
    pub(super) opener: Option<&'static Item<S, E>>,
    pub(super) focus_index: usize,
    pub(super) top_place: usize,
}

impl<S, E: Copy> Page<S, E> {
    pub(super) const fn new(entries: Entries<S, E>, opener: Option<&'static Item<S, E>>) -> Self {
        Self { entries, opener, focus_index: 0, top_place: 0 }
    }

    /// The shown entries before `index`.
    fn places_before(&self, index: usize, settings: &S) -> usize {
        match self.entries {
            Entries::Items(items) => {
                items.iter().take(index).filter(|item| item.is_shown(settings)).count()
            }
            Entries::List(list) => (list.len)(settings).min(index),
        }
    }

    /// The place of the focus and the number of places, if there are any. The focus of an entry
    /// that has gone is on the next, or else on the last.
    pub(super) fn position(&self, settings: &S) -> Option<(usize, usize)> {
        let count = self.places_before(usize::MAX, settings);
        Some((self.places_before(self.focus_index, settings).min(count.checked_sub(1)?), count))
    }

    /// The index at a place, and the item there unless this is a list.
    pub(super) fn at(&self, place: usize, settings: &S) -> (usize, Option<&'static Item<S, E>>) {
        let Entries::Items(items) = self.entries else { return (place, None) };
        let found = items.iter().enumerate().filter(|(_, item)| item.is_shown(settings)).nth(place);
        found.map_or((place, None), |(index, item)| (index, Some(item)))
    }
}
