use super::item::{Item, Kind};
use super::name::{LONGEST_NAME, turned};
use super::scale::wrapped;
use crate::input::Turn;

/// What a [`Menu`](super::Menu) did. By then it has already changed your settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum MenuEvent<E> {
    /// An action or an entry of a list was selected.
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
    /// The letter of a name that the knob changes.
    pub(super) cursor: usize,
    old_number: i32,
    old_letters: [u8; LONGEST_NAME],
}

impl<S, E: Copy> Edit<S, E> {
    pub(super) fn begin(item: &'static Item<S, E>, settings: &mut S) -> Option<Self> {
        let mut edit = Self { item, cursor: 0, old_number: 0, old_letters: [b' '; LONGEST_NAME] };
        match item.kind {
            Kind::Number(field, _) => edit.old_number = field(settings).get(),
            Kind::Choice(field) => edit.old_number = field(settings).place().0.unwrap_or(0) as i32,
            Kind::Name(field) => copy(field(settings).letters(), &mut edit.old_letters),
            _ => return None,
        }
        Some(edit)
    }

    pub(super) fn turn(&self, turn: Turn, settings: &mut S) -> Option<MenuEvent<E>> {
        let changed = match self.item.kind {
            Kind::Number(field, scale) => {
                let (old, number) = (field(settings).get(), field(settings));
                number.set(scale.turned(old, turn));
                number.get() != old
            }
            Kind::Choice(field) => {
                let (old, count) = field(settings).place();
                let new = wrapped(old.unwrap_or(0), turn.steps(), count);
                field(settings).choose(new);
                old != Some(new)
            }
            Kind::Name(field) => {
                let letter = field(settings).letters().get_mut(self.cursor)?;
                core::mem::replace(letter, turned(*letter, turn.steps())) != *letter
            }
            _ => false,
        };
        self.item.event.filter(|_| changed).map(MenuEvent::Previewed)
    }

    /// Moves on to the next letter, if this is a name and it has one.
    pub(super) fn advance(&mut self, settings: &mut S) -> bool {
        self.cursor += 1;
        matches!(self.item.kind, Kind::Name(field) if self.cursor < field(settings).letters().len())
    }

    pub(super) fn cancel(self, settings: &mut S) -> Option<MenuEvent<E>> {
        match self.item.kind {
            Kind::Number(field, _) => field(settings).set(self.old_number),
            Kind::Choice(field) => field(settings).choose(self.old_number as usize),
            Kind::Name(field) => copy(&self.old_letters, field(settings).letters()),
            _ => {}
        }
        self.item.event.map(MenuEvent::Cancelled)
    }
}

fn copy(from: &[u8], to: &mut [u8]) {
    to.iter_mut().zip(from).for_each(|(to, from)| *to = *from);
}
