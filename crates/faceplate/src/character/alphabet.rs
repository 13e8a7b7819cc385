//! From Unicode to what a cell wants.

use faceplate_fonts::{Glyph, Rom, compose, extended, plain};

use crate::flush::character::{BLANK_CODE, Content, Role};
use crate::text::{Font, first_character, first_code_point, glyph_of, spell};

const PLACEHOLDER: char = '?';

/// The signs for a cell that is mostly lit.
pub(super) const BLOCK: &[char] = &['█', '#'];

/// One of the cells that a character takes. A plain spelling takes up to four.
pub(super) struct Spelt {
    pub(super) index: u8,
    pub(super) count: u8,
    pub(super) content: Content,
    pub(super) glyph: Glyph,
}

impl Spelt {
    pub(super) const FIRST: Self =
        Self { index: 0, count: 1, content: Content::BLANK, glyph: Glyph::BLANK };
}

/// See [`Alphabet::spell`].
type Spell = for<'t> fn(&Alphabet, &'t str, &mut Spelt) -> Option<&'t str>;

/// The characters that a module can show. Its ways of working are pointers, so that a program links
/// only those that its options name.
#[derive(Clone, Copy)]
#[repr(C)]
pub(super) struct Alphabet {
    /// The rows of dots in a cell.
    pub(super) rows: u8,
    /// The codes that show reserved slots, a bit each.
    slot_codes: u16,
    pub(super) rom: Rom,
    spell: Spell,
    /// What `spell` was before the first slot was reserved.
    spell_others: Option<Spell>,
    /// The glyph for a character that the ROM lacks, which may come from `source`.
    glyph_of: fn(&Self, char) -> Option<Glyph>,
    source: Source,
}

#[derive(Clone, Copy)]
enum Source {
    List(&'static [(char, Glyph)]),
    Font(&'static (dyn Font + Sync)),
}

impl Alphabet {
    /// The characters of `rom`, a code point for each cell.
    #[inline(always)]
    pub(super) const fn of_rom(rom: Rom) -> Self {
        let spell = Self::spell_code_point;
        Self {
            rows: 8,
            slot_codes: 0,
            rom,
            spell,
            spell_others: None,
            glyph_of: |_, _| None,
            source: Source::List(&[]),
        }
    }

    /// Adds all of Unicode: by the fixed font, by composition, or by a plain spelling.
    #[inline(always)]
    pub(super) const fn use_unicode(&mut self) {
        self.spell = Self::spell_unicode;
        self.glyph_of = |_, character| extended(character);
    }

    #[inline(always)]
    pub(super) const fn use_no_glyphs(&mut self) {
        self.glyph_of = |_, _| None;
    }

    #[inline(always)]
    pub(super) const fn use_list(&mut self, glyphs: &'static [(char, Glyph)]) {
        self.source = Source::List(glyphs);
        self.glyph_of = Self::glyph_in_list;
    }

    #[inline(always)]
    pub(super) const fn use_font(&mut self, font: &'static (dyn Font + Sync)) {
        self.source = Source::Font(font);
        self.glyph_of = Self::glyph_in_font;
    }

    /// Makes these codes, a bit each, stand for their slots in text. Tab and line breaks never do.
    pub(super) fn set_slot_codes(&mut self, codes: u16) {
        self.slot_codes = codes & !(1 << b'\t' | 1 << b'\n' | 1 << b'\r');
        self.spell_others.get_or_insert(self.spell);
        self.spell = Self::spell_slot_code;
    }

    fn spell_slot_code<'t>(&self, text: &'t str, cell: &mut Spelt) -> Option<&'t str> {
        match *text.as_bytes() {
            [code @ 0..16, ..] if self.slot_codes >> code & 1 != 0 => {
                // A controller with fewer slots may have characters of its ROM at 8 to 15.
                cell.content = Content::exactly(code & 7);
                text.get(1..)
            }
            _ => (self.spell_others?)(self, text, cell),
        }
    }

    fn glyph_in_list(&self, character: char) -> Option<Glyph> {
        let Source::List(glyphs) = self.source else { return None };
        glyphs.iter().find(|(own, _)| *own == character).map(|&(_, glyph)| glyph)
    }

    fn glyph_in_font(&self, character: char) -> Option<Glyph> {
        let Source::Font(font) = self.source else { return None };
        glyph_of(font, character, self.rows)
    }

    /// Whether `character` appears as itself.
    pub(super) fn has(&self, character: char) -> bool {
        self.rom.code(character).is_some() || (self.glyph_of)(self, character).is_some()
    }

    /// Fills in a cell of the first character of `text`, and returns the text after that character.
    pub(super) fn spell<'t>(&self, text: &'t str, cell: &mut Spelt) -> Option<&'t str> {
        (self.spell)(self, text, cell)
    }

    fn spell_code_point<'t>(&self, text: &'t str, cell: &mut Spelt) -> Option<&'t str> {
        let (character, rest) = first_code_point(text)?;
        let mut role = Role::Code;
        let code = self.rom.code(character).unwrap_or_else(|| {
            role = Role::Substitute;
            if let Some(glyph) = (self.glyph_of)(self, character) {
                role = Role::Letter;
                cell.glyph = glyph;
            }
            self.rom.code(PLACEHOLDER).unwrap_or(BLANK_CODE)
        });
        cell.content = Content::new(role, code);
        Some(rest)
    }

    fn spell_unicode<'t>(&self, text: &'t str, cell: &mut Spelt) -> Option<&'t str> {
        let (character, rest) = first_character(text)?;
        let is_whole = keeps_its_accents(text.get(..text.len() - rest.len())?);
        if !self.put_letter(character, is_whole, cell) {
            let letters = spell(character, PLACEHOLDER, &|letter| self.has(letter));
            cell.count = letters.len() as u8;
            if !self.put_letter(*letters.get(usize::from(cell.index))?, false, cell) {
                cell.content = Content::new(Role::Substitute, BLANK_CODE);
            }
        }
        Some(rest)
    }

    /// Puts `letter`, as what `was_asked` for or in place of it, and returns whether that could be done.
    fn put_letter(&self, letter: char, was_asked: bool, cell: &mut Spelt) -> bool {
        if let Some(code) = self.rom.code(letter) {
            let role = if was_asked { Role::Code } else { Role::Substitute };
            cell.content = Content::new(role, code);
            return true;
        }
        let Some(glyph) = (self.glyph_of)(self, letter) else { return false };
        let role = if was_asked { Role::Letter } else { Role::SubstituteLetter };
        let code = self.first_code(&[plain(letter).next().unwrap_or(PLACEHOLDER), PLACEHOLDER]);
        cell.content = Content::new(role, code);
        cell.glyph = glyph;
        true
    }

    /// The font's glyph for the character at `code`, where the ROM's own dots are not known.
    pub(super) fn likeness(&self, code: u8) -> Option<Glyph> {
        (self.glyph_of)(self, self.rom.character(code)?)
    }

    /// A shape that is no letter, and that turns into the first of `signs` that the ROM has, or a
    /// blank, if no slot is left.
    pub(super) fn sign(&self, glyph: Glyph, signs: &[char]) -> Content {
        match (glyph == self.block()).then(|| self.rom.code('█')).flatten() {
            Some(code) => Content::exactly(code),
            None => Content::new(Role::Sign, self.first_code(signs)),
        }
    }

    /// Every dot of a cell.
    pub(super) fn block(&self) -> Glyph {
        if self.rows > 8 { const { Glyph::new([31; 11]) } } else { const { Glyph::new([31; 8]) } }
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
