//! Cuts characters out of a font at compile time, for faceplate's `subset!` and `glyphs!`.

#![expect(clippy::indexing_slicing, clippy::panic, reason = "runs only at compile time")]

use super::face::{Face, packed, unpacked};
use super::repertoire::slot;
use crate::art::first_of;
use crate::glyph::Glyph;

const ASCII: usize = 95;

/// A whole font, and its ASCII as a table of its own.
#[derive(Debug)]
pub struct Source {
    pub(super) whole: &'static Face,
    pub(super) ascii: &'static Face<ASCII>,
}

/// A character beyond ASCII with its glyph, in eight bytes.
#[derive(Clone, Copy, Debug)]
pub struct Listed {
    code: u16,
    advance: u8,
    byte: u8,
    word: u32,
}

/// ASCII and the listed characters of a font.
#[derive(Debug)]
pub struct Cut {
    ascii: &'static Face<ASCII>,
    listed: &'static [Listed],
}

/// The characters in `texts`.
pub const fn count(mut texts: &[&str]) -> usize {
    let mut count = 0;
    while let [text, later @ ..] = texts {
        let mut rest = text.as_bytes();
        while let Some((_, after)) = first_of(rest) {
            (count, rest) = (count + 1, after);
        }
        texts = later;
    }
    count
}

impl Source {
    /// The `N` characters of `texts`, each with its glyph.
    pub const fn glyphs<const N: usize>(&self, mut texts: &[&str]) -> [(char, Glyph); N] {
        let (mut glyphs, mut index) = ([(' ', Glyph::BLANK); N], 0);
        while let [text, later @ ..] = texts {
            let mut rest = text.as_bytes();
            while let Some((character, after)) = first_of(rest) {
                if self.get(character).is_none() {
                    refuse(rest.split_at(rest.len() - after.len()).0);
                }
                glyphs[index] = (character, self.get(character).expect("it is there").0);
                (index, rest) = (index + 1, after);
            }
            texts = later;
        }
        glyphs
    }

    /// As [`glyphs`](Self::glyphs), for [`cut`](Self::cut).
    pub const fn listed<const N: usize>(&self, texts: &[&str]) -> [Listed; N] {
        let glyphs = self.glyphs::<N>(texts);
        let (mut listed, mut index) = ([Listed { code: 0, advance: 0, byte: 0, word: 0 }; N], 0);
        while index < N {
            let character = glyphs[index].0;
            let (glyph, advance) = self.get(character).expect("it has a glyph");
            let (word, byte) = packed(glyph);
            listed[index] = Listed { code: character as u16, advance, byte, word };
            index += 1;
        }
        listed
    }

    /// Its ASCII with `listed`. Nothing in it leads to the whole font.
    pub const fn cut(&self, listed: &'static [Listed]) -> Cut {
        Cut { ascii: self.ascii, listed }
    }

    const fn get(&self, character: char) -> Option<(Glyph, u8)> {
        let Some(slot) = slot(character) else { return None };
        self.whole.get(slot)
    }
}

/// Stops the build with a message that names the character.
const fn refuse(character: &[u8]) -> ! {
    let mut message = *b"the font has no glyph for     ";
    let start = message.len() - 4;
    message.split_at_mut(start).1.split_at_mut(character.len()).0.copy_from_slice(character);
    match core::str::from_utf8(&message) {
        Ok(message) => panic!("{}", message),
        Err(_) => panic!("the font lacks a listed character"),
    }
}

impl Cut {
    /// A character's glyph and advance.
    #[inline]
    pub fn get(&self, character: char) -> Option<(Glyph, u8)> {
        if let ' '..='~' = character {
            return self.ascii.get(usize::from(character as u8 - b' '));
        }
        let found = self.listed.iter().find(|entry| u32::from(entry.code) == character.into())?;
        Some((unpacked(found.word, found.byte), found.advance))
    }
}
