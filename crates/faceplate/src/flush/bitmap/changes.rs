//! Which words differ between two pictures.

use super::dots::{Picture, ROW_BYTES};
use super::mode::{Columns, Mode};
use super::{BURST_OVERHEAD, MOST_ROWS};

/// Something about the 8-bit words in the low half, and the same about the 6-bit words in the high
/// half, so that both sizes are worked on at once. For a row it is a bit for each word, the
/// leftmost lowest.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct BothSizes(pub(super) u32);

impl BothSizes {
    pub(super) const ZERO: Self = Self(0);

    pub(super) const fn new(eight_bit: u32, six_bit: u32) -> Self {
        Self(eight_bit | six_bit << 16)
    }

    /// Every word of a row.
    pub(super) fn whole_row(columns: Columns) -> Self {
        Self::new((1 << columns.eight_bit) - 1, (1 << columns.six_bit) - 1)
    }

    pub(super) fn in_mode(self, mode: Mode) -> u32 {
        self.0 >> if mode.has_six_bits() { 16 } else { 0 } & 0xFFFF
    }
}

/// Room before the first row, for what a counter that runs down columns passes before it.
pub(super) const ABOVE: usize = BURST_OVERHEAD as usize;

/// The changed words of each row.
pub(super) struct Changes {
    pub(super) columns: Columns,
    rows: u8,
    padded: [BothSizes; ABOVE + MOST_ROWS],
}

impl Changes {
    pub(super) fn none(columns: Columns, rows: u8) -> Self {
        Self { columns, rows, padded: [BothSizes::ZERO; ABOVE + MOST_ROWS] }
    }

    #[inline(never)]
    pub(super) fn rows(&self) -> &[BothSizes] {
        self.padded.get(ABOVE..ABOVE + usize::from(self.rows)).unwrap_or_default()
    }

    /// The rows, after [`ABOVE`] spare ones.
    pub(super) fn padded_rows(&mut self) -> &mut [BothSizes] {
        self.padded.get_mut(..ABOVE + usize::from(self.rows)).unwrap_or_default()
    }

    /// Marks every word of the rows that have a bit in `rows`.
    pub(super) fn mark_rows(&mut self, mut rows: u32) {
        for row in self.padded.split_at_mut(ABOVE).1 {
            match rows {
                0 => break,
                _ if rows & 1 != 0 => *row = BothSizes::whole_row(self.columns),
                _ => {}
            }
            rows >>= 1;
        }
    }

    /// Marks the words that differ, and makes `held` equal to `wanted`.
    ///
    /// It takes two rows at a time, which are five `u32`s: the third is half of each.
    pub(super) fn take<P: Picture>(&mut self, wanted: &P, held: &mut P) {
        let wanted = wanted.bytes().as_chunks::<{ 2 * ROW_BYTES }>().0;
        let held = held.bytes_mut().as_chunks_mut::<{ 2 * ROW_BYTES }>().0;
        let pairs = self.padded.split_at_mut(ABOVE).1.as_chunks_mut().0;
        for ((wanted, held), [even, odd]) in wanted.iter().zip(held).zip(pairs) {
            let &[w0, w1, w2, w3, w4] = wanted.as_chunks().0 else { return };
            let [h0, h1, h2, h3, h4] = held.as_chunks_mut().0 else { return };
            let left = take_difference(w0, h0);
            let middle = take_difference(w1, h1);
            let shared = take_difference(w2, h2);
            if left | middle | shared >> 16 != 0 {
                *even = changed_words(left, middle, shared & 0xFFFF_0000);
            }
            let middle = take_difference(w3, h3);
            let right = take_difference(w4, h4);
            if shared << 16 | middle | right != 0 {
                *odd = changed_words(
                    shared << 16 | middle >> 16,
                    middle << 16 | right >> 16,
                    right << 16,
                );
            }
        }
    }
}

/// The dots that differ, with the first in the top bit.
#[inline(always)]
fn take_difference(wanted: [u8; 4], held: &mut [u8; 4]) -> u32 {
    u32::from_be_bytes(wanted) ^ u32::from_be_bytes(core::mem::replace(held, wanted))
}

/// Takes the changed dots of a row, from the top bit of `left`.
#[inline(never)]
fn changed_words(left: u32, middle: u32, right: u32) -> BothSizes {
    let four_of_8 = nonzero_fields::<8, 4>;
    let five_of_6 = nonzero_fields::<6, 5>;
    BothSizes::new(
        four_of_8(left) | four_of_8(middle) << 4 | four_of_8(right) << 8,
        five_of_6(left >> 2)
            | five_of_6(left << 28 | middle >> 4) << 5
            | five_of_6(middle << 26 | right >> 6) << 10,
    )
}

/// Tests `COUNT` fields of `BITS` bits at once. Adding ones to the low bits of a field carries into
/// its top bit unless they are all zero, and one multiplication gathers the top bits in reverse.
#[inline(always)]
fn nonzero_fields<const BITS: u32, const COUNT: u32>(fields: u32) -> u32 {
    let (ones, gather) = const {
        let mut ones = 0u32;
        let mut gather = 0u32;
        let mut field = 0;
        while field < COUNT {
            ones |= 1 << (BITS * field);
            gather |= 1 << (31 - (BITS + 1) * field);
            field += 1;
        }
        (ones, gather)
    };
    let low_bits = (ones << (BITS - 1)) - ones;
    let flags = (((fields & low_bits) + low_bits) | fields) >> (BITS - 1) & ones;
    flags.wrapping_mul(gather) >> (32 - COUNT)
}
