use super::editor::{Editor, ValueText};
use crate::input::Turn;

/// A type of yours with a few named values, for [`Item::choice`](crate::widgets::Item::choice).
///
/// ```
/// #[derive(Clone, Copy, PartialEq)]
/// enum Band { Fm, Am }
///
/// impl faceplate::widgets::Choice for Band {
///     const OPTIONS: &[(Self, &str)] = &[(Self::Fm, "FM"), (Self::Am, "AM")];
/// }
/// ```
pub trait Choice: Copy + PartialEq + 'static {
    /// Each value with its name, in the order in which the knob passes them.
    const OPTIONS: &[(Self, &str)];
}

mod private {
    pub trait SealedChoice {}
    impl<T: super::Choice> SealedChoice for T {}
}

/// Any [`Choice`], as a menu sees it.
pub trait ChoiceField: private::SealedChoice {
    /// The place of the value among the options, or -1, and its name.
    #[doc(hidden)]
    fn option(&self) -> (i32, &'static str);
    #[doc(hidden)]
    fn last_place(&self) -> u32;
    #[doc(hidden)]
    fn choose(&mut self, place: i32);
}

impl<T: Choice> ChoiceField for T {
    fn option(&self) -> (i32, &'static str) {
        let found = (0..).zip(T::OPTIONS).find(|(_, (value, _))| value == self);
        found.map_or((-1, "?"), |(place, &(_, name))| (place, name))
    }

    fn last_place(&self) -> u32 {
        T::OPTIONS.len().saturating_sub(1) as u32
    }

    fn choose(&mut self, place: i32) {
        if let Some(&(value, _)) = T::OPTIONS.get(place as usize) {
            *self = value;
        }
    }
}

pub(in crate::widgets) struct Choices<S>(pub(in crate::widgets) fn(&mut S) -> &mut dyn ChoiceField);

impl<S> Editor<S> for Choices<S> {
    fn parts(&self, _: &mut S) -> usize {
        1
    }

    fn get(&self, settings: &mut S, _: usize) -> i32 {
        self.0(settings).option().0
    }

    fn set(&self, settings: &mut S, _: usize, place: i32) {
        self.0(settings).choose(place);
    }

    fn turned(&self, settings: &mut S, _: usize, turn: Turn, _: i32) -> i32 {
        let field = self.0(settings);
        turn.moved(field.option().0.max(0).cast_unsigned(), field.last_place(), true).cast_signed()
    }

    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>) {
        let name = self.0(settings).option().1;
        text.buffer.push((text.translate)(settings, name));
    }
}
