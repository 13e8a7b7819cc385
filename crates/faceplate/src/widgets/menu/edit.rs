use super::editors::{Saved, Setting};
use super::item::Item;
use crate::input::Turn;

/// What a [`Menu`](super::Menu) or a [`Browser`](super::Browser) did. By then a menu has already
/// changed your settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum MenuEvent<E> {
    /// An action, an entry of a list or a file was selected.
    Action(E),
    /// A setting changed while being edited: apply it, but do not store it yet.
    Previewed(E),
    /// A setting's new value stands.
    Confirmed(E),
    /// A setting is back at the value it had before editing.
    Cancelled(E),
    /// The user left the top level, or the menu timed out.
    Closed,
    /// A submenu was not opened because it lies deeper than the menu's `DEPTH`.
    TooDeep,
}

/// A setting that is being edited in place, with what it takes to undo that.
pub(super) struct Edit<S: 'static, E: 'static> {
    pub(super) item: &'static Item<S, E>,
    setting: &'static Setting<S>,
    /// The part of the value that the knob changes.
    pub(super) part: usize,
    old: Saved,
}

impl<S, E: Copy> Edit<S, E> {
    pub(super) fn begin(
        item: &'static Item<S, E>,
        setting: &'static Setting<S>,
        settings: &mut S,
    ) -> Option<Self> {
        Some(Self { item, setting, part: 0, old: setting.editor.save(setting, settings)? })
    }

    fn value(&self, settings: &mut S) -> Option<Saved> {
        self.setting.editor.save(self.setting, settings)
    }

    pub(super) fn turn(&self, push: Turn, settings: &mut S) -> Option<MenuEvent<E>> {
        let before = self.value(settings);
        self.setting.editor.turn(self.setting, settings, self.part, push);
        self.item.event.filter(|_| self.value(settings) != before).map(MenuEvent::Previewed)
    }

    /// Moves on to the next part, if there is one.
    pub(super) fn advance(&mut self, settings: &mut S) -> bool {
        self.part += 1;
        self.part < self.setting.editor.parts(self.setting, settings)
    }

    pub(super) fn cancel(self, settings: &mut S) -> Option<MenuEvent<E>> {
        if self.value(settings) != Some(self.old) {
            self.setting.editor.restore(self.setting, settings, self.old);
        }
        self.item.event.map(MenuEvent::Cancelled)
    }
}
