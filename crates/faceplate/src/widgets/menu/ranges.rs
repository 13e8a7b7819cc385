//! Settings that come from outside a menu.

use super::edit::Edit;
use super::item::Item;
use super::tree::Menu;
use crate::input::Turn;

/// One range may follow another setting, which follows a third. This bounds a circle of them.
const MOST_ROUNDS: usize = 8;

impl<S, E: Copy, const DEPTH: usize> Menu<S, E, DEPTH> {
    /// Gives every setting in the menu's tree its nearest valid value, and returns whether any changed.
    /// Call it after you have loaded the settings, or changed one that the range of another follows.
    ///
    /// Hidden and disabled items count too. It reports no events.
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
        (0..MOST_ROUNDS).take_while(|_| mend(self.top.items(), DEPTH, settings)).count() > 0
    }
}

/// Takes in so many `levels` of submenus. Returns whether any setting changed.
fn mend<S, E: Copy>(items: &[Item<S, E>], levels: usize, settings: &mut S) -> bool {
    let mut has_changed = false;
    for item in items {
        if let Some(editor) = item.its_editor() {
            let mut edit = Edit::NEW;
            has_changed |=
                edit.begin(editor, settings) && edit.turn(editor, settings, Turn::new(0));
        } else if let Some((entries, levels)) = item.entries().zip(levels.checked_sub(1)) {
            has_changed |= mend(entries.items(), levels, settings);
        }
    }
    has_changed
}
