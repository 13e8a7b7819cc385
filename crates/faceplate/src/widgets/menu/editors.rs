//! How each kind of setting is read, changed and written.
//!
//! An item names its editor beside the way to its setting, so only the editors in use are linked.

use core::ops::Range;
use core::panic::RefUnwindSafe;

use super::fields::{ChoiceField, NumberField};
use super::name::{self, LONGEST_NAME, NameField};
use super::scale::Scale;
use crate::input::Turn;
use crate::text::TextBuffer;

/// Gives a word of the menu in the user's language.
pub(super) type Translate<S> = for<'a> fn(&'a S, &'static str) -> &'a str;
pub(super) type WriteNumber<S> = fn(&S, i32, &mut TextBuffer);

/// The way to a setting.
pub(super) enum Access<S> {
    Choice(fn(&mut S) -> &mut dyn ChoiceField),
    Name(fn(&mut S) -> &mut dyn NameField),
    Field(fn(&mut S) -> &mut dyn NumberField, &'static Scale),
    Functions { get: fn(&S) -> i32, set: fn(&mut S, i32), scale: fn(&S) -> Scale },
}

pub(super) struct Setting<S: 'static> {
    pub(super) access: Access<S>,
    pub(super) editor: &'static dyn Editor<S>,
    pub(super) write: Option<WriteNumber<S>>,
}

/// A copy of a setting's value.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Saved {
    Number(i64),
    Letters([u8; LONGEST_NAME]),
}

/// A value is edited in parts, one after the other: the letters of a name, or hours and minutes.
/// Most have one. Each editor is given only the settings that were built with it.
pub(super) trait Editor<S>: Sync + RefUnwindSafe {
    fn save(&self, setting: &Setting<S>, settings: &mut S) -> Option<Saved>;
    fn restore(&self, setting: &Setting<S>, settings: &mut S, saved: Saved);
    fn parts(&self, setting: &Setting<S>, settings: &mut S) -> usize;
    fn turn(&self, setting: &Setting<S>, settings: &mut S, part: usize, push: Turn);
    /// Writes the value, and returns the bytes of `part` unless that is all of it.
    fn write(
        &self,
        setting: &Setting<S>,
        settings: &mut S,
        shown: Shown<'_, S>,
    ) -> Option<Range<usize>>;
}

pub(super) struct Shown<'a, S> {
    pub(super) text: &'a mut TextBuffer,
    pub(super) translate: Translate<S>,
    /// The part that is being edited.
    pub(super) part: Option<usize>,
}

pub(super) struct Choices;

impl<S> Editor<S> for Choices {
    fn save(&self, setting: &Setting<S>, settings: &mut S) -> Option<Saved> {
        let Access::Choice(field) = setting.access else { return None };
        Some(Saved::Number(field(settings).place().0.map_or(-1, |place| place as i64)))
    }

    fn restore(&self, setting: &Setting<S>, settings: &mut S, saved: Saved) {
        if let (Access::Choice(field), Saved::Number(place)) = (&setting.access, saved) {
            field(settings).choose(place.max(0) as usize);
        }
    }

    fn parts(&self, _: &Setting<S>, _: &mut S) -> usize {
        1
    }

    fn turn(&self, setting: &Setting<S>, settings: &mut S, _: usize, push: Turn) {
        let Access::Choice(field) = setting.access else { return };
        let (place, count) = field(settings).place();
        let place = push.moved(place.unwrap_or(0) as u32, count.saturating_sub(1) as u32, true);
        field(settings).choose(place as usize);
    }

    fn write(
        &self,
        setting: &Setting<S>,
        settings: &mut S,
        shown: Shown<'_, S>,
    ) -> Option<Range<usize>> {
        let Access::Choice(field) = setting.access else { return None };
        let name = field(settings).name();
        shown.text.push((shown.translate)(settings, name));
        None
    }
}

pub(super) struct Numbers;

impl<S> Access<S> {
    fn number(&self, settings: &mut S) -> Option<(i64, Scale)> {
        match *self {
            Self::Field(field, scale) => Some((field(settings).get(), *scale)),
            Self::Functions { get, scale, .. } => Some((get(settings).into(), scale(settings))),
            _ => None,
        }
    }

    fn set_number(&self, settings: &mut S, value: i64) {
        match *self {
            Self::Field(field, _) => field(settings).set(value),
            Self::Functions { set, .. } => set(settings, nearest_i32(value)),
            _ => {}
        }
    }
}

pub(super) fn nearest_i32(value: i64) -> i32 {
    value.clamp(i32::MIN.into(), i32::MAX.into()) as i32
}

impl<S> Editor<S> for Numbers {
    fn save(&self, setting: &Setting<S>, settings: &mut S) -> Option<Saved> {
        Some(Saved::Number(setting.access.number(settings)?.0))
    }

    fn restore(&self, setting: &Setting<S>, settings: &mut S, saved: Saved) {
        if let Saved::Number(value) = saved {
            setting.access.set_number(settings, value);
        }
    }

    fn parts(&self, setting: &Setting<S>, settings: &mut S) -> usize {
        setting.access.number(settings).map_or(1, |(_, scale)| scale.parts())
    }

    fn turn(&self, setting: &Setting<S>, settings: &mut S, part: usize, push: Turn) {
        let Some((old, scale)) = setting.access.number(settings) else { return };
        let new = scale.part_pushed(old, part, push);
        // A setter may be slow, or round what it is given.
        if new != old {
            setting.access.set_number(settings, new);
        }
    }

    fn write(
        &self,
        setting: &Setting<S>,
        settings: &mut S,
        shown: Shown<'_, S>,
    ) -> Option<Range<usize>> {
        let (value, scale) = setting.access.number(settings)?;
        let settings = &*settings;
        match setting.write {
            Some(write) => write(settings, nearest_i32(value), shown.text),
            None => scale.write_words(value, shown.text, &|word| (shown.translate)(settings, word)),
        }
        scale.part_of(shown.text.as_str(), shown.part?)
    }
}

pub(super) struct Names;

impl<S> Access<S> {
    fn letters<'a>(&self, settings: &'a mut S) -> &'a mut [u8] {
        if let Self::Name(field) = self { field(settings).letters() } else { &mut [] }
    }
}

fn copy(from: &[u8], to: &mut [u8]) {
    to.iter_mut().zip(from).for_each(|(to, from)| *to = *from);
}

impl<S> Editor<S> for Names {
    fn save(&self, setting: &Setting<S>, settings: &mut S) -> Option<Saved> {
        let mut letters = [b' '; LONGEST_NAME];
        copy(setting.access.letters(settings), &mut letters);
        Some(Saved::Letters(letters))
    }

    fn restore(&self, setting: &Setting<S>, settings: &mut S, saved: Saved) {
        if let Saved::Letters(letters) = saved {
            copy(&letters, setting.access.letters(settings));
        }
    }

    fn parts(&self, setting: &Setting<S>, settings: &mut S) -> usize {
        setting.access.letters(settings).len()
    }

    fn turn(&self, setting: &Setting<S>, settings: &mut S, part: usize, push: Turn) {
        if let Some(letter) = setting.access.letters(settings).get_mut(part) {
            *letter = name::pushed(*letter, push);
        }
    }

    fn write(
        &self,
        setting: &Setting<S>,
        settings: &mut S,
        shown: Shown<'_, S>,
    ) -> Option<Range<usize>> {
        let letters = &*setting.access.letters(settings);
        // While it is edited, the spaces at its end keep the name in its place.
        name::write_letters(
            if shown.part.is_some() { letters } else { letters.trim_ascii_end() },
            shown.text,
        );
        shown.part.map(|part| part..part + 1)
    }
}
