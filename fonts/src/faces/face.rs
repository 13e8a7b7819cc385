//! A font as a table.

#![expect(clippy::indexing_slicing, reason = "`get` does not run at compile time")]

use super::repertoire::SLOTS;
use crate::glyph::Glyph;

/// Every character of the fixed font takes this much.
pub(super) const FIXED_ADVANCE: u8 = 6;
/// What a slot with no glyph holds. No character is a single dot in the bottom corner.
const MISSING: (u32, u8) = packed(Glyph::new([0, 0, 0, 0, 0, 0, 0, 1]));

/// The forty dots of each of `N` glyphs, in a word and a byte, and their advances. The fixed font
/// needs none of those, and has `ADVANCES` 0.
#[derive(Debug)]
pub(super) struct Face<const N: usize = SLOTS, const ADVANCES: usize = N> {
    words: [u32; N],
    bytes: [u8; N],
    advances: [u8; ADVANCES],
}

impl<const N: usize, const ADVANCES: usize> Face<N, ADVANCES> {
    pub(super) const EMPTY: Self =
        Self { words: [MISSING.0; N], bytes: [MISSING.1; N], advances: [0; ADVANCES] };

    pub(super) const fn set(&mut self, slot: usize, glyph: Glyph, advance: u8) {
        (self.words[slot], self.bytes[slot]) = packed(glyph);
        if slot < ADVANCES {
            self.advances[slot] = advance;
        }
        assert!(self.get(slot).is_some(), "a glyph looks like an empty slot");
    }

    #[inline]
    pub(super) const fn get(&self, slot: usize) -> Option<(Glyph, u8)> {
        if slot >= N || (self.bytes[slot] == MISSING.1 && self.words[slot] == MISSING.0) {
            return None;
        }
        let advance = if slot < ADVANCES { self.advances[slot] } else { FIXED_ADVANCE };
        Some((unpacked(self.words[slot], self.bytes[slot]), advance))
    }

    /// As many of its slots as another table has room for.
    pub(super) const fn copied<const M: usize, const KEPT: usize>(&self) -> Face<M, KEPT> {
        let (mut copy, mut slot) = (Face::EMPTY, 0);
        while slot < M {
            if let Some((glyph, advance)) = self.get(slot) {
                copy.set(slot, glyph, advance);
            }
            slot += 1;
        }
        copy
    }
}

pub(super) const fn packed(glyph: Glyph) -> (u32, u8) {
    (glyph.upper | glyph.lower << 30, (glyph.lower >> 2) as u8)
}

#[inline]
pub(super) const fn unpacked(word: u32, byte: u8) -> Glyph {
    Glyph { upper: word << 2 >> 2, lower: word >> 30 | (byte as u32) << 2 }
}
