//! Two widgets share one way of moving through pages and drawing them: a [`Menu`] over a constant
//! tree of items, and a [`Browser`] over the user's folders. Each counts its open page as `Rows`, finds the
//! `Window` of them that is in sight, and paints a `Line` for each.

mod browser;
mod commands;
mod drawing;
mod edit;
mod item;
mod line;
mod list;
mod marking;
mod page;
mod pair;
mod place;
mod question;
mod ranges;
mod title;
mod tree;
mod view;
mod window;

pub use browser::{Browser, Folders, Node};
pub use item::Item;
pub use list::List;
pub use place::Place;
pub use tree::Menu;

/// What a [`Menu`] or a [`Browser`] did. By then a menu has already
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
    /// A setting was not opened because its editor has more than 16 parts.
    TooManyParts,
    /// As [`Confirmed`](Self::Confirmed), for an item that has no event of its own.
    Changed,
}
