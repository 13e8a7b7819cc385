//! Which words differ between two pictures, and what each mode would pay to write them.
//!
//! A row's changes are one `u32` with a bit for each word, the leftmost lowest: the 8-bit words in
//! its low half and the 6-bit words in its high half. So both sizes are worked on at once.

use super::dots::{Picture, ROW_BYTES};

pub(super) const SIX_BIT_HALF: u32 = 16;
pub(super) const MOST_ROWS: usize = 18;
pub(super) const SPARE_ROWS: usize = BURST_OVERHEAD as usize;
/// X, Y and the start byte of a RAM write: what a new burst costs before its first word.
pub(super) const BURST_OVERHEAD: u32 = 5;

/// Marks the changes in `rows`, and makes `held` equal to `wanted`. Five `u32`s hold two rows.
#[inline(never)]
pub(super) fn take_changes<P: Picture>(wanted: &P, held: &mut P, rows: &mut [u32; MOST_ROWS]) {
    let (wanted, held) = (
        wanted.bytes().as_chunks::<{ 2 * ROW_BYTES }>().0,
        held.bytes_mut().as_chunks_mut::<{ 2 * ROW_BYTES }>().0,
    );
    for ((wanted, held), [even, odd]) in wanted.iter().zip(held).zip(rows.as_chunks_mut().0) {
        let (&[w0, w1, w2, w3, w4], [h0, h1, h2, h3, h4]) =
            (wanted.as_chunks().0, held.as_chunks_mut().0)
        else {
            return;
        };
        let take = |wanted, held: &mut _| {
            u32::from_be_bytes(wanted) ^ u32::from_be_bytes(core::mem::replace(held, wanted))
        };
        let (left, middle, shared) = (take(w0, h0), take(w1, h1), take(w2, h2));
        if left | middle | shared >> 16 != 0 {
            *even = changed_words(left, middle, shared >> 16 << 16);
        }
        let (middle, right) = (take(w3, h3), take(w4, h4));
        if shared << 16 | middle | right != 0 {
            *odd =
                changed_words(shared << 16 | middle >> 16, middle << 16 | right >> 16, right << 16);
        }
    }
}

/// Takes the changed dots of a row, from the top bit of `a`.
#[inline(never)]
fn changed_words(a: u32, b: u32, c: u32) -> u32 {
    let (four, five) = (nonzero_fields::<8, 4>, nonzero_fields::<6, 5>);
    let eight_bit = four(a) | four(b) << 4 | four(c) << 8;
    let six_bit = five(a >> 2) | five(a << 28 | b >> 4) << 5 | five(b << 26 | c >> 6) << 10;
    eight_bit | six_bit << SIX_BIT_HALF
}

/// Tests `COUNT` fields of `BITS` bits at once. Adding ones to the low bits of a field carries into
/// its top bit unless they are all zero, and one multiplication gathers the top bits in reverse.
#[inline(always)]
fn nonzero_fields<const BITS: u32, const COUNT: u32>(fields: u32) -> u32 {
    let (ones, gather) = const {
        let (mut ones, mut gather, mut field) = (0u32, 0u32, 0);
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

/// The words that a row has of each size: at least five, and at most 10 and 14.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Columns(pub(crate) [u8; 2]);

impl Columns {
    /// Every word of a row.
    pub(super) fn all(self) -> u32 {
        let [narrow, wide] = self.0;
        ((1 << narrow) - 1) | ((1 << wide) - 1) << SIX_BIT_HALF
    }

    /// The last `count` words of each size, moved to the start of their halves.
    fn last(self, count: u8, row: u32) -> u32 {
        let ([narrow, wide], mask) = (self.0, (1 << count) - 1);
        row >> (narrow - count) & mask | row >> (wide - count) & mask << SIX_BIT_HALF
    }
}

/// Each bit and the five above it.
pub(super) fn smear(mut bits: u32) -> u32 {
    bits |= bits << 1;
    bits |= bits << 2;
    bits | bits << 2
}

/// The number of bits in each byte.
fn count_in_bytes(bits: u32) -> u32 {
    let pairs = bits - (bits >> 1 & 0x5555_5555);
    let nibbles = (pairs & 0x3333_3333) + (pairs >> 2 & 0x3333_3333);
    (nibbles + (nibbles >> 4)) & 0x0F0F_0F0F
}

/// Adds the two bytes of each half.
fn add_bytes(counts: u32) -> u32 {
    (counts & 0x00FF_00FF) + (counts >> 8 & 0x00FF_00FF)
}

/// A gap between changed words costs its own length if it is bridged, and a new burst if not. So
/// the cheapest plan costs a byte for each changed word and each of the five places after one.
/// This counts those places for a counter that runs along rows, each size in its half.
#[inline(never)]
pub(super) fn covered_along_rows(rows: &[u32], columns: Columns) -> u32 {
    let (mut before, mut counts) = (rows.last().copied().unwrap_or(0), 0);
    for &row in rows {
        if row | before != 0 {
            let run_on = smear(columns.last(5, before)) >> 5 & 0x001F_001F;
            counts += count_in_bytes((smear(row) | run_on) & columns.all());
        }
        before = row;
    }
    add_bytes(counts)
}

/// As [`covered_along_rows`], for a counter that runs down columns. The rows come after five spare
/// places, which this fills with what lies above the top of each column: the bottom of the one before.
#[inline(never)]
pub(super) fn covered_down_columns(padded: &mut [u32], columns: Columns) -> u32 {
    let Some((above, rows)) = padded.split_first_chunk_mut::<SPARE_ROWS>() else { return 0 };
    for (above, &row) in above.iter_mut().rev().zip(rows.iter().rev()) {
        *above = (row << 1 | columns.last(1, row)) & columns.all();
    }
    let (mut counts, mut rest) = (0, &*padded);
    while let [a, later @ ..] = rest
        && let [b, c, d, e, f, ..] = later
    {
        let covered = a | b | c | d | e | f;
        if covered != 0 {
            counts += count_in_bytes(covered);
        }
        rest = later;
    }
    add_bytes(counts)
}
