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
    /// A setting was not opened because its editor has more than 16 parts.
    TooManyParts,
    /// As [`Confirmed`](Self::Confirmed), for an item that has no event of its own.
    Changed,
}
