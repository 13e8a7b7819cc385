//! Settings that come from outside a menu.

use super::edit::{Edit, Value};
use super::item::Item;
use super::tree::Menu;
use crate::input::Turn;

/// One range may follow another setting, which follows a third. This bounds a circle of them.
const MOST_ROUNDS: usize = 8;

impl<S, E: Copy, const DEPTH: usize> Menu<S, E, DEPTH> {
    /// Gives every setting in the menu's tree its nearest valid value, and returns whether any changed.
    /// Call it after you have loaded the settings, or changed one that the range of another follows.
    ///
    /// Hidden and disabled items count too, but leave a value alone that is valid for another item. It
    /// reports no events.
    ///
    /// ```
    /// use faceplate::widgets::{Item, Menu, Scale};
    ///
    /// const ITEMS: &[Item<u8, ()>] = &[Item::number("Volume", |volume| volume, &Scale::new(0..=30))];
    /// let mut erased = 0xFF;
    /// assert!(Menu::new(ITEMS).bring_into_range(&mut erased));
    /// assert_eq!(erased, 30);
    /// ```
    pub fn bring_into_range(&self, settings: &mut S) -> bool {
        // The items in use come first, so that theirs is the nearest value.
        let mut round = || self.mend(settings, Items::InUse) || self.mend(settings, Items::All);
        (0..MOST_ROUNDS).take_while(|_| round()).count() > 0
    }

    /// Returns whether any setting changed.
    fn mend(&self, settings: &mut S, which: Items) -> bool {
        let mut has_changed = false;
        visit(self.top.items(), DEPTH, which, settings, &mut |value| {
            let mut edit = Edit::NEW;
            edit.take_as_stored(value);
            if !edit.is_valid && (which == Items::InUse || !self.is_valid_elsewhere(value)) {
                has_changed |= edit.turn(value, Turn::new(0));
            }
        });
        has_changed
    }

    /// Whether mending a value would change one that is valid. Only a trial can tell which items point
    /// at the same setting.
    fn is_valid_elsewhere(
        &self,
        &mut Value { setting, ref mut settings }: &mut Value<'_, S>,
    ) -> bool {
        let mut is_shared = false;
        visit(self.top.items(), DEPTH, Items::All, *settings, &mut |other| {
            let mut before = Edit::NEW;
            before.take_as_stored(other);
            if before.is_valid && !is_shared {
                let invalid = &mut Value { setting, settings: other.settings };
                let mut trial = Edit::NEW;
                trial.take_as_stored(invalid);
                trial.turn(invalid, Turn::new(0));
                is_shared = before.restore(other);
                if !is_shared {
                    trial.restore(&mut Value { setting, settings: other.settings });
                }
            }
        });
        is_shared
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Items {
    /// Those that are shown and enabled, on pages that are.
    InUse,
    All,
}

/// Gives `work` the value of each item, down through so many `levels` of submenus.
fn visit<S, E: Copy>(
    items: &[Item<S, E>],
    levels: usize,
    which: Items,
    settings: &mut S,
    work: &mut dyn FnMut(&mut Value<'_, S>),
) {
    for item in items {
        if which == Items::InUse && !item.is_usable(settings) {
            continue;
        }
        if let Some(setting) = item.as_setting() {
            work(&mut Value { setting, settings });
        } else if let Some((entries, levels)) = item.entries().zip(levels.checked_sub(1)) {
            visit(entries.items(), levels, which, settings, work);
        }
    }
}
