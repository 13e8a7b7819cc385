//! Puts a font together at compile time. The first glyph that a character is given stands.

#![expect(clippy::indexing_slicing, reason = "runs only at compile time")]

use super::face::{FIXED_ADVANCE, Face};
use super::repertoire::{SLOTS, character_in, slot};
use crate::art::first_of;
use crate::glyph::Glyph;
use crate::letters::{NO_MARK, decompose};

type Sheet = &'static [(char, Glyph)];

/// Characters, and below each the one whose shape it borrows.
const LOOKALIKES: [(&str, &str); 4] = [
    ("АВЕКМНОРСТХІЈЅҮӨаеорсухіјѕһ", "ABEKMHOPCTXIJSYΘaeopcyxijsh"),
    ("ΑΒΓΕΖΗΙΚΜΝΟΠΡΤΥΦΧκνο", "ABГEZHIKMNOПPTYФXкvo"),
    ("ĸħµ\u{2126}°·•\u{387}", "кћμΩﾟ･･･"),
    ("\u{A0}‐‑–—−‘’‚“”′″´ʼ", " -----'',\"\"'\"''"),
];

/// Every digit of the proportional font takes this much, so that numbers stand still as they change.
const DIGIT_ADVANCE: u8 = 5;
const SPACE_ADVANCE: u8 = 3;

pub(super) struct Draft([Option<Glyph>; SLOTS]);

impl Draft {
    pub(super) const EMPTY: Self = Self([None; SLOTS]);

    const fn get(&self, character: char) -> Option<Glyph> {
        if let Some(slot) = slot(character) { self.0[slot] } else { None }
    }

    const fn offer(&mut self, character: char, glyph: Option<Glyph>) {
        if let Some(slot) = slot(character)
            && self.0[slot].is_none()
        {
            self.0[slot] = glyph;
        }
    }

    pub(super) const fn with(mut self, mut sheet: Sheet) -> Self {
        while let [(character, glyph), later @ ..] = sheet {
            self.offer(*character, Some(glyph.top(8)));
            sheet = later;
        }
        self
    }

    pub(super) const fn with_lookalikes(mut self) -> Self {
        let mut line = 0;
        while line < LOOKALIKES.len() {
            let (mut upper, mut lower) =
                (LOOKALIKES[line].0.as_bytes(), LOOKALIKES[line].1.as_bytes());
            while let Some((character, later)) = first_of(upper) {
                let (twin, twins) = first_of(lower).expect("every lookalike has a twin");
                self.offer(character, self.get(twin));
                (upper, lower) = (later, twins);
            }
            line += 1;
        }
        self
    }

    /// Sets accents on letters. `accents` has those for letters four dots wide, and for all others.
    pub(super) const fn with_accents(mut self, short_capitals: Sheet, accents: [Sheet; 2]) -> Self {
        let mut slot = 0;
        while slot < SLOTS {
            let character = character_in(slot);
            if let Some((base, [mark, NO_MARK])) = decompose(character) {
                self.offer(character, self.accented(base, mark, short_capitals, accents));
            }
            slot += 1;
        }
        self
    }

    const fn accented(
        &self,
        base: char,
        mark: u8,
        mut short_capitals: Sheet,
        accents: [Sheet; 2],
    ) -> Option<Glyph> {
        let Some(mut letter) = self.get(base) else { return None };
        // A comma below and a cedilla are the same two dots at this size.
        let mark = if mark == b'c' { ',' } else { mark as char };
        let above = !matches!(mark, ',' | ';');
        if above && matches!(base, 'i' | 'і') {
            letter = self.get('ı').expect("the font has a dotless i");
        } else if above && matches!(base, 'A'..='Z' | 'Α'..='Ω' | 'Ѐ'..='Я') {
            // A capital gives two rows to its accent. Lookalikes share one short form.
            letter = loop {
                let [(capital, short), later @ ..] = short_capitals else { return None };
                if matches!(self.get(*capital), Some(tall) if tall.distance(letter) == 0) {
                    break *short;
                }
                short_capitals = later;
            };
        }
        let (left, right) = lit_columns(letter);
        let mut accents = accents[(left != 0 || right != 4) as usize];
        while let [(name, accent), later @ ..] = accents {
            if *name == mark && above {
                return Some(letter.with_row(0, accent.row(0)).with_row(1, accent.row(1)));
            } else if *name == mark {
                return Some(letter.with_row(7, accent.row(7)));
            }
            accents = later;
        }
        None
    }

    pub(super) const fn or(mut self, other: &Self) -> Self {
        let mut slot = 0;
        while slot < SLOTS {
            self.offer(character_in(slot), other.0[slot]);
            slot += 1;
        }
        self
    }

    pub(super) const fn fixed(&self) -> Face {
        self.finish(false)
    }

    pub(super) const fn proportional(&self) -> Face {
        self.finish(true)
    }

    const fn finish(&self, proportional: bool) -> Face {
        let (mut face, mut slot) = (Face::EMPTY, 0);
        while slot < SLOTS {
            if let Some(glyph) = self.0[slot] {
                let (glyph, advance) = match character_in(slot) {
                    _ if !proportional => (glyph, FIXED_ADVANCE),
                    '0'..='9' => (glyph, DIGIT_ADVANCE),
                    ' ' | '\u{A0}' => (glyph, SPACE_ADVANCE),
                    _ => trimmed(glyph),
                };
                face.set(slot, glyph, advance);
            }
            slot += 1;
        }
        face
    }
}

/// The first lit column, and the one after the last.
const fn lit_columns(glyph: Glyph) -> (u8, u8) {
    let (mut columns, mut y) = (0u8, 0);
    while y < 8 {
        (columns, y) = (columns | glyph.row(y), y + 1);
    }
    (columns.leading_zeros() as u8 - 3, 5 - columns.trailing_zeros() as u8)
}

/// The glyph moved to the left edge, and its width with one column of space.
const fn trimmed(mut glyph: Glyph) -> (Glyph, u8) {
    let ((left, right), mut y) = (lit_columns(glyph), 0);
    while y < 8 {
        (glyph, y) = (glyph.with_row(y, glyph.row(y) << left), y + 1);
    }
    (glyph, right - left + 1)
}
