use super::editor::{Editor, ValueText};
use crate::input::Turn;
use crate::sealed::Sealed;
use crate::text::TextBuffer;

const LONGEST_NAME: usize = 16;

/// What the knob passes through by default. Capitals only, which every kind of glass can show.
pub(in crate::widgets) const CAPITALS: &str = " ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-+/&'.";

/// A name of `N` characters, up to 16, for [`Item::name`](crate::widgets::Item::name) to edit by knob.
///
/// It can hold any ASCII, but the knob offers only the characters that its item has.
///
/// ```
/// use faceplate::widgets::Name;
///
/// assert_eq!(Name::<8>::new("JAZZ FM").unwrap().as_str(), "JAZZ FM");
/// assert_eq!(Name::<4>::new("JAZZ FM"), None);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Name<const N: usize>([u8; N]);

impl<const N: usize> Name<N> {
    /// All spaces.
    pub const BLANK: Self = {
        assert!(matches!(N, 1..=LONGEST_NAME), "a name has 1 to 16 characters");
        Self([b' '; N])
    };

    /// `None` if `text` is too long or not ASCII.
    pub const fn new(text: &str) -> Option<Self> {
        let mut name = Self::BLANK;
        match name.0.split_at_mut_checked(text.len()) {
            Some((used, _)) if text.is_ascii() => used.copy_from_slice(text.as_bytes()),
            _ => return None,
        }
        Some(name)
    }

    /// The name without trailing spaces.
    pub fn as_str(&self) -> &str {
        core::str::from_utf8(self.0.trim_ascii_end()).unwrap_or("")
    }
}

impl<const N: usize> Default for Name<N> {
    fn default() -> Self {
        Self::BLANK
    }
}

/// Unlike [`Name::as_str`], this links no UTF-8 check, which saves a small firmware 400 bytes.
impl<const N: usize> From<&Name<N>> for TextBuffer {
    fn from(name: &Name<N>) -> Self {
        let mut text = Self::new();
        for &letter in name.0.trim_ascii_end() {
            text.push_char(char::from(letter & 0x7F));
        }
        text
    }
}

/// Any [`Name`], as a menu sees it.
pub trait NameField: Sealed {
    #[doc(hidden)]
    fn letters(&mut self) -> &mut [u8];
}

impl<const N: usize> Sealed for Name<N> {}

impl<const N: usize> NameField for Name<N> {
    fn letters(&mut self) -> &mut [u8] {
        &mut self.0
    }
}

pub(in crate::widgets) struct Names<S> {
    pub(in crate::widgets) field: fn(&mut S) -> &mut dyn NameField,
    pub(in crate::widgets) characters: &'static str,
}

impl<S> Editor<S> for Names<S> {
    fn parts(&self, settings: &mut S) -> usize {
        (self.field)(settings).letters().len()
    }

    fn get(&self, settings: &mut S, part: usize) -> i32 {
        (self.field)(settings).letters().get(part).map_or(0, |&letter| letter.into())
    }

    fn set(&self, settings: &mut S, part: usize, code: i32) {
        if let Some(letter) = (self.field)(settings).letters().get_mut(part) {
            *letter = code as u8;
        }
    }

    fn turned(&self, settings: &mut S, part: usize, turn: Turn, _: i32) -> i32 {
        let (letter, all) = (self.get(settings, part) as u8, self.characters.as_bytes());
        let place = all.iter().position(|&known| known == letter.to_ascii_uppercase()).unwrap_or(0);
        let place = turn.moved(place as u32, all.len() as u32 - 1, true);
        all.get(place as usize).filter(|_| turn.steps() != 0).copied().unwrap_or(letter).into()
    }

    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>) {
        let letters = &*(self.field)(settings).letters();
        let letters = if text.edited().is_some() { letters } else { letters.trim_ascii_end() };
        for (part, &letter) in letters.iter().enumerate() {
            text.part(part).push_char(char::from(letter & 0x7F));
        }
    }
}
