//! A bitmap as one stream of bits, 80 to a row, with the first dot in the top bit of a `u32`.
//!
//! Rows are packed with no padding so that two 80 x 18 pictures fit the RAM budget.

use core::ops::Range;

pub(crate) const ROW_DOTS: u32 = 80;

const FIRST: u32 = 1 << 31;

fn word(dots: &[u32], index: u32) -> u32 {
    dots.get(index as usize).copied().unwrap_or(0)
}

fn paint(dots: &mut [u32], index: u32, mask: u32, lit: bool) {
    if let Some(word) = dots.get_mut(index as usize) {
        *word = if lit { *word | mask } else { *word & !mask };
    }
}

pub(crate) fn get(dots: &[u32], at: u32) -> bool {
    word(dots, at / 32) & FIRST >> (at % 32) != 0
}

pub(crate) fn set(dots: &mut [u32], at: u32, lit: bool) {
    paint(dots, at / 32, FIRST >> (at % 32), lit);
}

pub(crate) fn fill(dots: &mut [u32], Range { mut start, end }: Range<u32>, lit: bool) {
    while start < end {
        let (index, stop) = (start / 32, end.min((start | 31) + 1));
        let from_start = u32::MAX >> (start % 32);
        let up_to_stop = u32::MAX << (31 - (stop - 1) % 32);
        paint(dots, index, from_start & up_to_stop, lit);
        start = stop;
    }
}

/// Eight dots from `at`, the first in the top bit.
pub(crate) fn byte(dots: &[u32], at: u32) -> u8 {
    let (index, offset) = (at / 32, at % 32);
    let mut bits = word(dots, index) << offset;
    if offset > 24 {
        bits |= word(dots, index + 1) >> (32 - offset);
    }
    (bits >> 24) as u8
}

/// The dots of row `y` that differ between two pictures, from the top bit of the first word.
pub(super) fn row_difference(a: &[u32], b: &[u32], y: u32) -> [u32; 3] {
    let first = (y * ROW_DOTS / 32) as usize;
    let words = |dots: &[u32]| dots.get(first..).and_then(<[u32]>::first_chunk).copied();
    let (Some([a0, a1, a2]), Some([b0, b1, b2])) = (words(a), words(b)) else { return [0; 3] };
    let [left, middle, right] = [a0 ^ b0, a1 ^ b1, a2 ^ b2];
    match y % 2 {
        0 => [left, middle, right & 0xFFFF_0000],
        _ => [left << 16 | middle >> 16, middle << 16 | right >> 16, right << 16],
    }
}
