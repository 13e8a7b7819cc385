use core::fmt;

use super::fields::{ChoiceField, NumberField};
use super::name::{NameField, write_letters};
use super::scale::Scale;
use crate::text::TextBuffer;

/// One line of a [`Menu`](super::Menu) over your settings `S`, which reports your events `E`.
///
/// Items are constants. One that edits a setting takes a closure that points at it. Build them
/// through an alias such as `type Entry = Item<Settings, Event>`, and the closures need no types.
pub struct Item<S: 'static, E: 'static> {
    pub(super) label: &'static str,
    pub(super) kind: Kind<S, E>,
    pub(super) event: Option<E>,
    shown: Option<fn(&S) -> bool>,
    enabled: Option<fn(&S) -> bool>,
}

pub(super) enum Kind<S: 'static, E: 'static> {
    Submenu(&'static [Item<S, E>]),
    List(&'static List<S, E>),
    Action,
    Toggle(fn(&mut S) -> &mut bool),
    Choice(fn(&mut S) -> &mut dyn ChoiceField),
    Number(fn(&mut S) -> &mut dyn NumberField, &'static Scale),
    Name(fn(&mut S) -> &mut dyn NameField),
    Value(fn(&S, &mut TextBuffer)),
}

impl<S, E: Copy> Item<S, E> {
    const fn new(label: &'static str, kind: Kind<S, E>) -> Self {
        Self { label, kind, event: None, shown: None, enabled: None }
    }

    /// Opens more items.
    pub const fn submenu(label: &'static str, items: &'static [Self]) -> Self {
        Self::new(label, Kind::Submenu(items))
    }

    /// Opens a list.
    pub const fn list(label: &'static str, list: &'static List<S, E>) -> Self {
        Self::new(label, Kind::List(list))
    }

    /// Reports `event` as a [`MenuEvent::Action`](super::MenuEvent::Action).
    pub const fn action(label: &'static str, event: E) -> Self {
        Self::new(label, Kind::Action).emits(event)
    }

    /// Switches between `On` and `Off` at once. For other words, use a [`choice`](Self::choice).
    pub const fn toggle(label: &'static str, field: fn(&mut S) -> &mut bool) -> Self {
        Self::new(label, Kind::Toggle(field))
    }

    /// Edits a [`Choice`](super::Choice).
    pub const fn choice(label: &'static str, field: fn(&mut S) -> &mut dyn ChoiceField) -> Self {
        Self::new(label, Kind::Choice(field))
    }

    /// Edits an integer.
    pub const fn number(
        label: &'static str,
        field: fn(&mut S) -> &mut dyn NumberField,
        scale: &'static Scale,
    ) -> Self {
        Self::new(label, Kind::Number(field, scale))
    }

    /// Edits a [`Name`](super::Name). The knob picks a letter, `Select` moves on and confirms after
    /// the last, and `Back` moves back and cancels before the first.
    pub const fn name(label: &'static str, field: fn(&mut S) -> &mut dyn NameField) -> Self {
        Self::new(label, Kind::Name(field))
    }

    /// Shows what `write` writes, anew at every draw.
    pub const fn value(label: &'static str, write: fn(&S, &mut TextBuffer)) -> Self {
        Self::new(label, Kind::Value(write))
    }

    /// The event to report when this item's setting is previewed, confirmed or cancelled.
    #[must_use]
    pub const fn emits(self, event: E) -> Self {
        Self { event: Some(event), ..self }
    }

    /// Leaves the item out while `shown` is false.
    #[must_use]
    pub const fn shown_if(self, shown: fn(&S) -> bool) -> Self {
        Self { shown: Some(shown), ..self }
    }

    /// While `enabled` is false, the item shows `--` for its value and does nothing.
    #[must_use]
    pub const fn enabled_if(self, enabled: fn(&S) -> bool) -> Self {
        Self { enabled: Some(enabled), ..self }
    }

    pub(super) fn is_shown(&self, settings: &S) -> bool {
        self.shown.is_none_or(|shown| shown(settings))
    }

    pub(super) fn is_usable(&self, settings: &S) -> bool {
        self.is_shown(settings) && self.enabled.is_none_or(|enabled| enabled(settings))
    }

    pub(super) fn write_value(&self, settings: &mut S, text: &mut TextBuffer) {
        let value = match self.kind {
            _ if !self.is_usable(settings) => "--",
            Kind::Submenu(_) | Kind::List(_) | Kind::Action => "",
            Kind::Toggle(field) if *field(settings) => "On",
            Kind::Toggle(_) => "Off",
            Kind::Choice(field) => field(settings).name(),
            Kind::Name(field) => return write_letters(field(settings).letters(), text),
            Kind::Number(field, scale) => {
                scale.write(field(settings).get(), text);
                return;
            }
            Kind::Value(write) => return write(settings, text),
        };
        text.push(value);
    }
}

impl<S, E> fmt::Debug for Item<S, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Item").field("label", &self.label).finish_non_exhaustive()
    }
}

/// Entries that come from your data. Only those in sight are asked for, so a list of any length
/// costs the same, and its length may change at any time.
///
/// ```
/// use faceplate::widgets::{List, Menu};
///
/// struct Disc { tracks: usize }
/// #[derive(Clone, Copy)]
/// struct Play(usize);
///
/// const TRACKS: List<Disc, Play> =
///     List::new(|disc| disc.tracks, |_, index, text| text.push("Track ").number(index as i32 + 1).as_str(), Play);
/// let browser: Menu<Disc, Play> = Menu::from_list(&TRACKS);
/// ```
pub struct List<S, E> {
    pub(super) len: fn(&S) -> usize,
    pub(super) label: EntryLabel<S>,
    pub(super) pick: fn(usize) -> E,
}

type EntryLabel<S> = for<'a> fn(&'a S, usize, &'a mut TextBuffer) -> &'a str;

impl<S, E> List<S, E> {
    /// `label` lends the text of an entry, or builds it in the buffer. `pick` makes the event for
    /// an entry that is selected. Both get only indices below `len`.
    pub const fn new(len: fn(&S) -> usize, label: EntryLabel<S>, pick: fn(usize) -> E) -> Self {
        Self { len, label, pick }
    }
}

impl<S, E> fmt::Debug for List<S, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("List").finish_non_exhaustive()
    }
}
