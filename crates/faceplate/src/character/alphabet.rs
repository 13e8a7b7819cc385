//! From Unicode to what a cell wants.

use faceplate_fonts::{Glyph, Rom, compose, plain};

use crate::flush::character::{BLANK_CODE, Content, Role};
use crate::text::{Font, first_character, glyph_of, spell};

const PLACEHOLDER: char = '?';

/// The signs for a cell that is mostly lit.
pub(super) const BLOCK: &[char] = &['█', '#'];

/// Takes each cell of a character.
type Put<'a> = &'a mut dyn FnMut(Content, Glyph);

/// What serves for characters that the ROM lacks.
#[derive(Clone, Copy)]
pub(super) struct Fallback {
    pub(super) font: &'static (dyn Font + Sync),
    /// A pointer, so that a program without a fallback does not link Unicode's tables.
    spell: for<'t> fn(&Alphabet, &'t str, Put<'_>) -> Option<&'t str>,
}

impl Fallback {
    pub(super) const fn new(font: &'static (dyn Font + Sync)) -> Self {
        Self { font, spell: Alphabet::spell_with_font }
    }
}

/// The characters that a module can show.
pub(super) struct Alphabet {
    pub(super) rom: Rom,
    /// The rows of dots in a cell.
    pub(super) rows: u8,
    fallback: Option<Fallback>,
}

impl Alphabet {
    #[inline(always)]
    pub(super) const fn new(rom: Rom, rows: u8, fallback: Option<Fallback>) -> Self {
        Self { rom, rows, fallback }
    }

    /// Hands `put` the cells of the first character of `text`, and returns the text after it.
    pub(super) fn spell<'t>(&self, text: &'t str, put: Put<'_>) -> Option<&'t str> {
        if let Some(fallback) = self.fallback {
            return (fallback.spell)(self, text, put);
        }
        let mut characters = text.chars();
        let content = match self.rom.code(characters.next()?) {
            Some(code) => Content::exactly(code),
            None => Content::new(Role::Substitute, self.first_code(&[PLACEHOLDER])),
        };
        put(content, Glyph::BLANK);
        Some(characters.as_str())
    }

    fn spell_with_font<'t>(&self, text: &'t str, put: Put<'_>) -> Option<&'t str> {
        let (character, rest) = first_character(text)?;
        let is_whole = keeps_its_accents(text.get(..text.len() - rest.len())?);
        if let Some((content, glyph)) = self.find(character, is_whole) {
            put(content, glyph);
            return Some(rest);
        }
        for &letter in &spell(character, PLACEHOLDER, &|letter| self.find(letter, false).is_some())
        {
            let nothing = (Content::new(Role::Substitute, BLANK_CODE), Glyph::BLANK);
            let (content, glyph) = self.find(letter, false).unwrap_or(nothing);
            put(content, glyph);
        }
        Some(rest)
    }

    /// `letter` from the ROM or the font, as what `was_asked` for or in place of it.
    fn find(&self, letter: char, was_asked: bool) -> Option<(Content, Glyph)> {
        if let Some(code) = self.rom.code(letter) {
            let role = if was_asked { Role::Code } else { Role::Substitute };
            return Some((Content::new(role, code), Glyph::BLANK));
        }
        let glyph = self.font_glyph(letter)?;
        let role = if was_asked { Role::Letter } else { Role::SubstituteLetter };
        let code = self.first_code(&[plain(letter).next().unwrap_or(PLACEHOLDER), PLACEHOLDER]);
        Some((Content::new(role, code), glyph))
    }

    fn font_glyph(&self, character: char) -> Option<Glyph> {
        glyph_of(self.fallback?.font, character, self.rows)
    }

    /// The font's glyph for the character at `code`, where the ROM's own dots are not known.
    pub(super) fn likeness(&self, code: u8) -> Option<Glyph> {
        self.font_glyph(self.rom.character(code)?)
    }

    /// A shape that is no letter, and that turns into the first of `signs` that the ROM has, or a
    /// blank, if no slot is left.
    pub(super) fn sign(&self, glyph: Glyph, signs: &[char]) -> Content {
        let is_block = glyph == const { Glyph::new([31; 11]) }.top(self.rows);
        match is_block.then(|| self.rom.code('█')).flatten() {
            Some(code) => Content::exactly(code),
            None => Content::new(Role::Sign, self.first_code(signs)),
        }
    }

    fn first_code(&self, candidates: &[char]) -> u8 {
        candidates.iter().find_map(|&character| self.rom.code(character)).unwrap_or(BLANK_CODE)
    }
}

/// Whether the combining accents in the text of one character all compose with its letter.
fn keeps_its_accents(text: &str) -> bool {
    let mut characters = text.chars();
    let Some(letter) = characters.next() else { return true };
    let mut accents = characters.filter(|c| matches!(c, '\u{300}'..='\u{36F}'));
    accents.try_fold(letter, compose).is_some()
}
