use super::editor::ValueText;
use super::{Draft, Setting};
use crate::input::Turn;
use crate::sealed::Sealed;
use crate::text::{TextBuffer, code_points};

const LONGEST_NAME: usize = 16;

/// What the knob passes through by default. Capitals only, which every kind of glass can show.
pub(crate) const CAPITALS: &str = " ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-+/&'.";

/// A name of `N` ASCII characters, up to 16, for [`Item::name`](crate::widgets::Item::name) to edit.
///
/// The knob offers capitals, digits and a few signs, unless the item has
/// [others](crate::widgets::Item::with_characters). For letters beyond ASCII, use a `[char; N]`.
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

/// Any [`Name`] or `[char; N]`, as a menu sees it.
pub trait NameField: Sealed {
    /// The letter at an index, if the name has that index.
    #[doc(hidden)]
    fn letter(&self, index: usize) -> Option<char>;
    #[doc(hidden)]
    fn set_letter(&mut self, index: usize, letter: char);
    #[doc(hidden)]
    fn can_hold(&self, letter: char) -> bool;
}

impl<const N: usize> Sealed for Name<N> {}

impl<const N: usize> NameField for Name<N> {
    fn letter(&self, index: usize) -> Option<char> {
        self.0.get(index).map(|&letter| letter.into())
    }

    fn set_letter(&mut self, index: usize, letter: char) {
        if let Some(old) = self.0.get_mut(index) {
            *old = letter as u8;
        }
    }

    fn can_hold(&self, letter: char) -> bool {
        letter.is_ascii()
    }
}

impl<const N: usize> Sealed for [char; N] {}

impl<const N: usize> NameField for [char; N] {
    fn letter(&self, index: usize) -> Option<char> {
        const { assert!(matches!(N, 1..=LONGEST_NAME), "a name has 1 to 16 characters") };
        self.get(index).copied()
    }

    fn set_letter(&mut self, index: usize, letter: char) {
        if let Some(old) = self.get_mut(index) {
            *old = letter;
        }
    }

    fn can_hold(&self, _: char) -> bool {
        true
    }
}

pub(crate) struct Names<S> {
    pub(crate) field: fn(&mut S) -> &mut dyn NameField,
    pub(crate) characters: &'static str,
}

/// An array of characters starts as NULs, which count as spaces.
fn shown(letter: Option<char>) -> char {
    letter.filter(|&letter| letter != '\0').unwrap_or(' ')
}

/// How many letters there are before the spaces at the end.
fn length(name: &dyn NameField) -> usize {
    (0..LONGEST_NAME).rfind(|&part| shown(name.letter(part)) != ' ').map_or(0, |last| last + 1)
}

fn letter_of(code: i32) -> char {
    char::from_u32(code.cast_unsigned()).unwrap_or(' ')
}

impl<S> Names<S> {
    /// Visits what the knob passes. That includes the letter which was there, so that it can be turned
    /// back to: after its capital, or else last.
    fn ring(&self, name: &dyn NameField, original: char, visit: &mut dyn FnMut(char)) {
        let mut is_missing = code_points(self.characters).all(|letter| letter != original);
        for letter in code_points(self.characters).filter(|&letter| name.can_hold(letter)) {
            visit(letter);
            if letter == original.to_ascii_uppercase() && core::mem::take(&mut is_missing) {
                visit(original);
            }
        }
        if is_missing {
            visit(original);
        }
    }
}

impl<S> Setting<S> for Names<S> {
    fn numbers(&self, settings: &mut S) -> usize {
        let name = (self.field)(settings);
        (0..LONGEST_NAME).take_while(|&index| name.letter(index).is_some()).count()
    }

    fn get(&self, settings: &mut S, part: usize) -> i32 {
        (self.field)(settings).letter(part).map_or(0, |letter| letter as i32)
    }

    fn set(&self, settings: &mut S, part: usize, code: i32) {
        (self.field)(settings).set_letter(part, letter_of(code));
    }

    fn turn(&self, settings: &mut S, part: usize, turn: Turn, draft: &mut Draft) {
        let name = (self.field)(settings);
        let stored = letter_of(draft.original(part));
        let original = shown(Some(stored));
        let mut letter = shown(name.letter(part));
        let mut count = 0;
        let mut from = 0;
        self.ring(name, original, &mut |each| {
            if each == letter {
                from = count;
            }
            count += 1;
        });
        let mut ahead = turn.moved(from, count.saturating_sub(1), true);
        self.ring(name, original, &mut |each| {
            if ahead == 0 {
                letter = each;
            }
            ahead = ahead.wrapping_sub(1);
        });
        // A NUL comes back as a NUL.
        name.set_letter(part, if letter == original { stored } else { letter });
    }

    fn is_valid(&self, _: &mut S, _: &Draft) -> bool {
        true
    }

    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>) {
        let name = (self.field)(settings);
        for part in 0..length(name).max(text.edited().map_or(0, |part| part + 1)) {
            text.part(part).push_char(shown(name.letter(part)));
        }
    }

    /// On the last letter, and on the second space after the end of the name.
    fn ends_at(&self, settings: &mut S, part: usize) -> bool {
        let name = (self.field)(settings);
        name.letter(part + 1).is_none() || part > length(name)
    }
}
