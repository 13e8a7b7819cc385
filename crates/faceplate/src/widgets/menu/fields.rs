//! How a menu reaches settings of any type without being generic over each.

use crate::sealed::Sealed;

/// An integer that [`Item::number`](super::Item::number) can edit: one of 8, 16 or 32 bits.
pub trait NumberField: Sealed {
    #[doc(hidden)]
    fn get(&self) -> i64;
    /// Stops at the limits of the type.
    #[doc(hidden)]
    fn set(&mut self, value: i64);
}

macro_rules! number_fields {
    ($($integer:ty),*) => {$(
        impl Sealed for $integer {}

        impl NumberField for $integer {
            fn get(&self) -> i64 {
                (*self).into()
            }

            fn set(&mut self, value: i64) {
                *self = value.max(Self::MIN.into()).min(Self::MAX.into()) as Self;
            }
        }
    )*};
}

number_fields!(i8, u8, i16, u16, i32, u32);

/// A type of yours with a few named values, for [`Item::choice`](super::Item::choice).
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
    /// The place of the value among the options, and their number.
    #[doc(hidden)]
    fn place(&self) -> (Option<usize>, usize);
    #[doc(hidden)]
    fn choose(&mut self, place: usize);
    #[doc(hidden)]
    fn name(&self) -> &'static str;
}

impl<T: Choice> ChoiceField for T {
    fn place(&self) -> (Option<usize>, usize) {
        (T::OPTIONS.iter().position(|(value, _)| value == self), T::OPTIONS.len())
    }

    fn choose(&mut self, place: usize) {
        if let Some(&(value, _)) = T::OPTIONS.get(place) {
            *self = value;
        }
    }

    fn name(&self) -> &'static str {
        self.place().0.and_then(|place| T::OPTIONS.get(place)).map_or("?", |&(_, name)| name)
    }
}
