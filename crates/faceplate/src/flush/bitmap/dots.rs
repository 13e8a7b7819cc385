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

    fn set(&mut self, at: u32, lit: bool) {
        self.paint(at, 0x80 >> (at % 8), lit);
    }

    fn fill(&mut self, Range { mut start, end }: Range<u32>, lit: bool) {
        while start < end {
            let stop = end.min((start | 7) + 1);
            self.paint(start, (0xFF >> (start % 8)) & (0xFF << (7 - (stop - 1) % 8)), lit);
            start = stop;
        }
    }

    /// Sets or clears `mask` in the byte that holds the dot `at`.
    fn paint(&mut self, at: u32, mask: u8, lit: bool) {
        if let Some(byte) = self.bytes_mut().get_mut(at as usize / 8) {
            *byte = if lit { *byte | mask } else { *byte & !mask };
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
            let (mut index, stride) = (at as usize / 8, step as usize / 8);
            for word in words {
                let Some(&byte) = self.bytes().get(index) else { return };
                (*word, index) = (byte, index + stride);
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

impl<const N: usize> Picture for Dots<N> {
    const BLANK: Self = Self([0; N]);

    fn bytes(&self) -> &[u8] {
        &self.0
    }

    fn bytes_mut(&mut self) -> &mut [u8] {
        &mut self.0
    }
}
