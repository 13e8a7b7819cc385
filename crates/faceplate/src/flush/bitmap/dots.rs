use core::ops::Range;

pub(crate) const ROW_BYTES: usize = 10;
pub(crate) const ROW_DOTS: u32 = 80;

/// A picture as one stream of bits, 80 to a row, with the first dot in the top bit of a byte.
///
/// Rows have no padding, so that two 80 x 18 pictures fit the RAM budget. `N` is four more than the
/// rows need, so that a word can always be cut from two bytes. The alignment lets a Cortex-M0
/// compare four bytes at a time.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
pub struct Dots<const N: usize>(pub(crate) [u8; N]);

/// A picture of any chip's size.
pub trait Picture: Copy + core::fmt::Debug {
    const BLANK: Self;
    fn bytes(&self) -> &[u8];
    fn bytes_mut(&mut self) -> &mut [u8];

    fn get(&self, at: u32) -> bool {
        self.bytes().get(at as usize / 8).is_some_and(|byte| byte << (at % 8) & 0x80 != 0)
    }

    #[inline(always)]
    fn set(&mut self, at: u32, lit: bool) {
        if let Some(byte) = self.bytes_mut().get_mut(at as usize / 8) {
            let mask = 0x80 >> (at % 8);
            *byte = if lit { *byte | mask } else { *byte & !mask };
        }
    }

    /// Sets `count` dots of one row from `at` on, or back, to what `next` gives while it gives any.
    #[inline(always)]
    fn put_run(
        &mut self,
        at: u32,
        mut count: usize,
        backward: bool,
        mut next: impl FnMut() -> Option<bool>,
    ) -> Option<()> {
        let mut index = at as usize / 8;
        let mut dot = 0x80u8 >> (at % 8);
        while count > 0 {
            let byte = self.bytes_mut().get_mut(index)?;
            while dot != 0 && count > 0 {
                *byte = if next()? { *byte | dot } else { *byte & !dot };
                dot = if backward { dot << 1 } else { dot >> 1 };
                count -= 1;
            }
            (index, dot) = if backward { (index.wrapping_sub(1), 1) } else { (index + 1, 0x80) };
        }
        Some(())
    }

    /// Lights or clears a rectangle that lies within the picture.
    fn fill(&mut self, columns: Range<u32>, rows: Range<u32>, lit: bool) {
        let lines = rows.start as usize * ROW_BYTES..rows.end as usize * ROW_BYTES;
        let Some(lines) = self.bytes_mut().get_mut(lines) else { return };
        let ink = if lit { 0xFF } else { 0 };
        if columns == (0..ROW_DOTS) {
            return lines.fill(ink);
        }
        let mut x = columns.start;
        while x < columns.end {
            let stop = columns.end.min((x | 7) + 1);
            let mask = (0xFF >> (x % 8)) & (0xFF << (7 - (stop - 1) % 8));
            paint_column(lines, x as usize / 8, mask, ink & mask);
            x = stop;
        }
    }

    fn differs_from(&self, other: &Self) -> bool {
        let mut words = self.bytes().as_chunks().0.iter().zip(other.bytes().as_chunks().0);
        words.any(|(&a, &b)| u32::from_ne_bytes(a) != u32::from_ne_bytes(b))
    }

    /// Fills `words` with words of `size` dots, 8 or 6, that lie `step` dots apart, from `at`.
    #[inline(never)]
    fn gather(&self, mut at: u32, step: u32, size: u32, words: &mut [u8]) {
        if size == 8 {
            let mut index = at as usize / 8;
            let stride = step as usize / 8;
            for word in words {
                let Some(&byte) = self.bytes().get(index) else { return };
                *word = byte;
                index += stride;
            }
            return;
        }
        for word in words {
            let Some(&[first, second]) = self.bytes().get(at as usize / 8..at as usize / 8 + 2)
            else {
                return;
            };
            *word = ((u32::from(first) << 24 | u32::from(second) << 16) << (at % 8) >> 26) as u8;
            at += step;
        }
    }
}

/// Lights or clears the dots that are set in `rows`, eight to a row, from column `x` of row `y`
/// down. Columns left of the picture may be named, if their dots are not set.
#[inline(always)]
pub(crate) fn stamp(
    lines: &mut [[u8; ROW_BYTES]],
    x: i32,
    y: u32,
    rows: impl Iterator<Item = u8>,
    lit: bool,
) {
    // The two bytes of a line that hold the dots, and how far into them those start, plus 7.
    let column = (x.max(0) as usize / 8).min(ROW_BYTES - 2);
    let shift = (x + 7 - 8 * column as i32) & 31;
    let unlit = if lit { 0 } else { u32::MAX };
    for (line, row) in lines.get_mut(y as usize..).unwrap_or(&mut []).iter_mut().zip(rows) {
        let Some([first, second]) = line.get_mut(column..column + 2) else { return };
        let dots = u32::from(row) << 15 >> shift;
        let cleared = dots & unlit;
        *first = (*first | (dots >> 8) as u8) ^ (cleared >> 8) as u8;
        *second = (*second | dots as u8) ^ cleared as u8;
    }
}

/// Replaces the `mask` of one byte in each of `lines`. It stands apart so that its loop has all the
/// registers.
#[inline(never)]
fn paint_column(lines: &mut [u8], mut at: usize, mask: u8, dots: u8) {
    while let Some(byte) = lines.get_mut(at) {
        *byte = *byte & !mask | dots;
        at += ROW_BYTES;
    }
}

impl<const N: usize> Picture for Dots<N> {
    const BLANK: Self = Self([0; N]);

    fn bytes(&self) -> &[u8] {
        &self.0
    }

    fn bytes_mut(&mut self) -> &mut [u8] {
        &mut self.0
    }
}
