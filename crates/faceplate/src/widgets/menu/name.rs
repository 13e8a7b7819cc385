use crate::input::Turn;
use crate::sealed::Sealed;
use crate::text::TextBuffer;

pub(super) const LONGEST_NAME: usize = 16;

/// What the knob passes through. Capitals only, which every kind of glass can show.
const ALPHABET: &[u8] = b" ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-+/&'.";

/// A name of `N` ASCII characters, up to 16, for [`Item::name`](super::Item::name) to edit by knob.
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
        write_letters(name.0.trim_ascii_end(), &mut text);
        text
    }
}

pub(super) fn write_letters(letters: &[u8], text: &mut TextBuffer) {
    for &letter in letters {
        text.push(char::from(letter & 0x7F).encode_utf8(&mut [0; 4]));
    }
}

/// The letter that `push` leads to from `letter`, round the alphabet.
pub(super) fn pushed(letter: u8, push: Turn) -> u8 {
    let place =
        ALPHABET.iter().position(|&known| known == letter.to_ascii_uppercase()).unwrap_or(0);
    let place = push.moved(place as u32, ALPHABET.len() as u32 - 1, true);
    ALPHABET.get(place as usize).copied().unwrap_or(b' ')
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
