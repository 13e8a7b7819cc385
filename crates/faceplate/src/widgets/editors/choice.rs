use super::editor::ValueText;
use super::{Draft, Setting};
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
    /// The index of the value among the options, if it is one of them.
    #[doc(hidden)]
    fn option_index(&self) -> Option<usize>;
    #[doc(hidden)]
    fn last_option(&self) -> u32;
    #[doc(hidden)]
    fn option_name(&self, index: usize) -> &'static str;
    #[doc(hidden)]
    fn choose(&mut self, index: usize);
}

impl<T: Choice> ChoiceField for T {
    fn option_index(&self) -> Option<usize> {
        T::OPTIONS.iter().position(|(value, _)| value == self)
    }

    fn last_option(&self) -> u32 {
        T::OPTIONS.len().saturating_sub(1) as u32
    }

    fn option_name(&self, index: usize) -> &'static str {
        T::OPTIONS.get(index).map_or("?", |&(_, name)| name)
    }

    fn choose(&mut self, index: usize) {
        if let Some(&(value, _)) = T::OPTIONS.get(index) {
            *self = value;
        }
    }
}

/// The number of a value that is not among the options.
const UNKNOWN: i32 = -1;

pub(crate) struct Choices<S>(pub(crate) fn(&mut S) -> &mut dyn ChoiceField);

impl<S> Setting<S> for Choices<S> {
    fn get(&self, settings: &mut S, _: usize) -> i32 {
        self.0(settings).option_index().map_or(UNKNOWN, |index| index as i32)
    }

    fn set(&self, settings: &mut S, _: usize, index: i32) {
        self.0(settings).choose(index as usize);
    }

    fn turn(&self, settings: &mut S, _: usize, turn: Turn, draft: &mut Draft) {
        let field = self.0(settings);
        let index = turn.moved(draft.wanted.max(0).cast_unsigned(), field.last_option(), true);
        draft.wanted = index.cast_signed();
        // An unknown value could not be put back, so it stays until the choice is confirmed.
        if draft.original(0) != UNKNOWN || turn.steps() == 0 {
            field.choose(index as usize);
        }
    }

    fn is_valid(&self, settings: &mut S, _: &Draft) -> bool {
        self.get(settings, 0) != UNKNOWN
    }

    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>) {
        let index = text.edited.map_or(self.get(settings, 0), |edited| edited.wanted.max(0));
        let name = self.0(settings).option_name(index as usize);
        text.push_word(settings, name);
    }
}
