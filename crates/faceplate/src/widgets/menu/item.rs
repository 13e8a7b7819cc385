use core::fmt;
use core::ops::RangeInclusive;
use core::panic::RefUnwindSafe;

use super::MenuEvent;
use super::line::Look;
use super::list::List;
use super::question::{Ask, Question};
use super::title::Heading;
use crate::text::TextBuffer;
use crate::widgets::editors::Setting;
use crate::widgets::editors::choice::{ChoiceField, Choices};
use crate::widgets::editors::date::{Date, Dates};
use crate::widgets::editors::digits::{Digits, MOST_DIGITS};
use crate::widgets::editors::editor::{Editor, ValueText};
use crate::widgets::editors::name::{CAPITALS, NameField, Names};
use crate::widgets::editors::number::{Field, Functions, NumberField};
use crate::widgets::editors::own::Own;
use crate::widgets::editors::scale::Scale;
use crate::widgets::linked::Linked;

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

#[repr(u8)]
pub(super) enum Kind<S: 'static, E: 'static> {
    Opens(Entries<S, E>),
    Heading(Linked<Heading, dyn Look>),
    Action,
    Question(Linked<Question, dyn Ask<S>>),
    Toggle(fn(&mut S) -> &mut bool),
    Value(fn(&S, &mut TextBuffer)),
    Choice(Linked<Choices<S>, dyn Setting<S>>),
    Date(Linked<Dates<S>, dyn Setting<S>>),
    Digits(Linked<Digits<S>, dyn Setting<S>>),
    Field(Linked<Field<S>, dyn Setting<S>>),
    Functions(Linked<Functions<S>, dyn Setting<S>>),
    Name(Linked<Names<S>, dyn Setting<S>>),
    Own(Linked<Own<S>, dyn Setting<S>>),
}

/// What a page holds.
pub(super) enum Entries<S: 'static, E: 'static> {
    Items(&'static [Item<S, E>]),
    List(&'static List<S, E>),
}

impl<S, E> Clone for Entries<S, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, E> Copy for Entries<S, E> {}

impl<S, E: Copy> Entries<S, E> {
    pub(super) fn items(self) -> &'static [Item<S, E>] {
        if let Self::Items(items) = self { items } else { &[] }
    }

    pub(super) const fn list(self) -> Option<&'static List<S, E>> {
        if let Self::List(list) = self { Some(list) } else { None }
    }

    pub(super) const fn has_a_current_entry(self) -> bool {
        matches!(self.list(), Some(List { mark: Some(_), .. }))
    }
}

impl<S, E: Copy> Item<S, E> {
    const fn new(label: &'static str, kind: Kind<S, E>) -> Self {
        Self { label, kind, event: None, shown: None, enabled: None }
    }

    /// Opens more items.
    pub const fn submenu(label: &'static str, items: &'static [Self]) -> Self {
        Self::new(label, Kind::Opens(Entries::Items(items)))
    }

    /// Opens a list.
    pub const fn list(label: &'static str, list: &'static List<S, E>) -> Self {
        Self::new(label, Kind::Opens(Entries::List(list)))
    }

    /// Reports `event` as a [`MenuEvent::Action`].
    pub const fn action(label: &'static str, event: E) -> Self {
        Self::new(label, Kind::Action).emits(event)
    }

    /// An [`action`](Self::action) that first asks `question`, with the answers `No` and `Yes`. Only
    /// `Yes` reports the event.
    pub const fn confirmed_action(label: &'static str, question: &'static str, event: E) -> Self {
        Self::new(label, Kind::Question(Linked::new(Question(question), |it| it))).emits(event)
    }

    /// Stands over the items after it. The focus skips it, so a single row never shows it.
    pub const fn heading(label: &'static str) -> Self {
        Self::new(label, Kind::Heading(Linked::new(Heading, |it| it)))
    }

    /// Switches between `On` and `Off` at once. For other words, use a [`choice`](Self::choice).
    pub const fn toggle(label: &'static str, field: fn(&mut S) -> &mut bool) -> Self {
        Self::new(label, Kind::Toggle(field))
    }

    /// Edits a [`Choice`](crate::widgets::Choice).
    pub const fn choice(label: &'static str, field: fn(&mut S) -> &mut dyn ChoiceField) -> Self {
        Self::new(label, Kind::Choice(Linked::new(Choices(field), |it| it)))
    }

    /// Edits an integer.
    pub const fn number(
        label: &'static str,
        field: fn(&mut S) -> &mut dyn NumberField,
        scale: &'static Scale,
    ) -> Self {
        Self::new(label, Kind::Field(Linked::new(Field { field, scale, write: None }, |it| it)))
    }

    /// Edits a number behind a getter and a setter, on a scale that may change at run time. So it can
    /// be an `f32`, lie in a `RefCell` or in hardware, or stand for one of your options.
    ///
    /// The setter is called only when the number changes.
    ///
    /// ```
    /// use faceplate::widgets::{Item, Scale};
    ///
    /// struct Amplifier { gain: f32, most_tenths: i32 }
    ///
    /// const GAIN: Item<Amplifier, ()> = Item::setting(
    ///     "Gain",
    ///     |amplifier| (amplifier.gain * 10.0).round() as i32,
    ///     |amplifier, tenths| amplifier.gain = tenths as f32 / 10.0,
    ///     |amplifier| Scale::new(0..=amplifier.most_tenths).decimals(1).unit("dB"),
    /// );
    /// ```
    pub const fn setting(
        label: &'static str,
        get: fn(&S) -> i32,
        set: fn(&mut S, i32),
        scale: fn(&S) -> Scale,
    ) -> Self {
        let functions = Functions { get, set, scale, write: None };
        Self::new(label, Kind::Functions(Linked::new(functions, |it| it)))
    }

    /// Edits a [`Name`](crate::widgets::Name) or a `[char; N]`. The knob picks a letter, `Select` moves on,
    /// and `Back` moves back and cancels before the first. `Select` confirms on the last letter, or on
    /// the second space after the end of the name.
    pub const fn name(label: &'static str, field: fn(&mut S) -> &mut dyn NameField) -> Self {
        Self::new(label, Kind::Name(Linked::new(Names { field, characters: CAPITALS }, |it| it)))
    }

    /// Edits a code or a number of `N` digits, up to 9, one digit after another.
    ///
    /// ```
    /// use faceplate::widgets::Item;
    ///
    /// const CODE: Item<u16, ()> = Item::digits::<4>("Code", |entered| entered).masked();
    /// ```
    pub const fn digits<const N: usize>(
        label: &'static str,
        field: fn(&mut S) -> &mut dyn NumberField,
    ) -> Self {
        const { assert!(matches!(N, 1..=MOST_DIGITS), "a number has 1 to 9 digits") };
        let digits = Digits { field, count: N as u8, is_masked: false };
        Self::new(label, Kind::Digits(Linked::new(digits, |it| it)))
    }

    /// Edits a [`Date`] in one of the `years`, part by part in the order of `pattern`.
    ///
    /// In a pattern such as `DD.MM.YYYY` or `M/D/YY`, each run of `D`, `M` or `Y` is a part with at least
    /// so many digits, and `YY` leaves out the century. A small letter serves as well, unless the pattern
    /// has its capital. A day that the month lacks is stored as its last.
    pub const fn date(
        label: &'static str,
        field: fn(&mut S) -> &mut Date,
        pattern: &'static str,
        years: RangeInclusive<u16>,
    ) -> Self {
        let years = match [*years.start(), *years.end()] {
            [first, last] if first > last => [last, first],
            years => years,
        };
        Self::new(label, Kind::Date(Linked::new(Dates { field, pattern, years }, |it| it)))
    }

    /// Edits a value with an [`Editor`] of your own.
    pub const fn editor(
        label: &'static str,
        editor: &'static (dyn Editor<S> + Sync + RefUnwindSafe),
    ) -> Self {
        Self::new(label, Kind::Own(Linked::new(Own(editor), |it| it)))
    }

    /// Shows what `write` writes, anew at every draw.
    pub const fn value(label: &'static str, write: fn(&S, &mut TextBuffer)) -> Self {
        Self::new(label, Kind::Value(write))
    }

    /// Has `write` write the number of a [`setting`](Self::setting) or a [`number`](Self::number) in
    /// place of its scale, for example as the name of an option. Other items are not changed.
    #[must_use]
    pub const fn written_by(mut self, write: fn(&S, i32, &mut TextBuffer)) -> Self {
        match &mut self.kind {
            Kind::Field(field) => field.value.write = Some(write),
            Kind::Functions(functions) => functions.value.write = Some(write),
            _ => {}
        }
        self
    }

    /// Sets what the knob offers for each letter of a [`name`](Self::name), in order. Include a space. A
    /// [`Name`](crate::widgets::Name) holds only the ASCII among them. Other items are not changed.
    #[must_use]
    pub const fn with_characters(mut self, characters: &'static str) -> Self {
        if let Kind::Name(names) = &mut self.kind {
            names.value.characters = characters;
        }
        self
    }

    /// Shows `*` for each of the [`digits`](Self::digits) but the one that is being entered. Entry starts
    /// from zeros, so the stored code never shows. Other items are not changed.
    #[must_use]
    pub const fn masked(mut self) -> Self {
        if let Kind::Digits(digits) = &mut self.kind {
            digits.value.is_masked = true;
        }
        self
    }

    /// The event to report when this item's setting is previewed, confirmed or cancelled. With none, the
    /// item reports only [`MenuEvent::Changed`], when it is confirmed.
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

    #[inline(never)]
    pub(super) fn is_usable(&self, settings: &S) -> bool {
        self.is_shown(settings) && self.enabled.is_none_or(|enabled| enabled(settings))
    }

    pub(super) fn confirmed(&self) -> MenuEvent<E> {
        self.event.map_or(MenuEvent::Changed, MenuEvent::Confirmed)
    }

    /// The page that it opens.
    pub(super) fn entries(&self) -> Option<Entries<S, E>> {
        if let Kind::Opens(entries) = self.kind { Some(entries) } else { None }
    }

    pub(super) fn write_value(&self, settings: &mut S, text: &mut ValueText<'_, S>) {
        if let Some(setting) = self.as_setting() {
            setting.write(settings, text);
        } else if let Kind::Toggle(field) = self.kind {
            let word = if *field(settings) { "On" } else { "Off" };
            text.push_word(settings, word);
        } else if let Kind::Value(write) = self.kind {
            write(settings, text.plain());
        }
    }

    /// What it edits.
    pub(super) fn as_setting(&self) -> Option<&dyn Setting<S>> {
        Some(match &self.kind {
            Kind::Choice(setting) => &**setting,
            Kind::Date(setting) => &**setting,
            Kind::Digits(setting) => &**setting,
            Kind::Field(setting) => &**setting,
            Kind::Functions(setting) => &**setting,
            Kind::Name(setting) => &**setting,
            Kind::Own(setting) => &**setting,
            _ => return None,
        })
    }
}

impl<S, E> fmt::Debug for Item<S, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Item").field("label", &self.label).finish_non_exhaustive()
    }
}
