//! A font as a table.

use super::repertoire::SLOTS;
use crate::glyph::Glyph;

const ADVANCE_SHIFT: u32 = 10;

/// Six bytes for each slot: the two halves of a [`Glyph`], with the advance above the eighth row.
/// An advance of 0 marks a character that the font lacks.
#[derive(Debug)]
pub(super) struct Face<const N: usize = SLOTS> {
    upper: [u32; N],
    lower: [u16; N],
}

impl<const N: usize> Face<N> {
    pub(super) const EMPTY: Self = Self { upper: [0; N], lower: [0; N] };

    #[expect(clippy::indexing_slicing, reason = "runs only at compile time")]
    pub(super) const fn set(&mut self, slot: usize, glyph: Glyph, advance: u8) {
        (self.upper[slot], self.lower[slot]) = packed(glyph, advance);
    }

    #[inline]
    #[expect(clippy::indexing_slicing, reason = "`get` does not run at compile time")]
    pub(super) const fn get(&self, slot: usize) -> Option<(Glyph, u8)> {
        if slot < N { unpacked(self.upper[slot], self.lower[slot]) } else { None }
    }

    /// Its first `M` slots.
    pub(super) const fn first<const M: usize>(&self) -> Face<M> {
        match (self.upper.first_chunk(), self.lower.first_chunk()) {
            (Some(upper), Some(lower)) => Face { upper: *upper, lower: *lower },
            _ => Face::EMPTY,
        }
    }
}

pub(super) const fn packed(glyph: Glyph, advance: u8) -> (u32, u16) {
    (glyph.upper, glyph.lower as u16 | (advance as u16) << ADVANCE_SHIFT)
}

#[inline]
pub(super) const fn unpacked(upper: u32, lower: u16) -> Option<(Glyph, u8)> {
    match (lower >> ADVANCE_SHIFT) as u8 {
        0 => None,
        advance => Some((Glyph { upper, lower: lower as u32 }.top(8), advance)),
    }
}
