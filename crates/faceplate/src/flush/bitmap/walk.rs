//! Follows the address counter over the changed words of one mode.

use super::changes::{BURST_OVERHEAD, MOST_ROWS, smear};

/// A line is a row or a column, whichever the counter runs along. After the last it runs on to the
/// first, so the words form a ring.
#[derive(Debug)]
// The small fields come first, where a Cortex-M0 reaches them in one instruction.
#[repr(C)]
pub(super) struct Walk {
    lines: u8,
    pub(super) line_words: u8,
    /// The widest gap, counted up to one more than is ever bridged.
    widest_gap: u8,
    line: u8,
    word: u8,
    /// The places that are still to be passed.
    left: u16,
    changed: [u32; MOST_ROWS],
}

const BRIDGED: u8 = BURST_OVERHEAD as u8;

impl Walk {
    pub(super) const EMPTY: Self = Self {
        lines: 0,
        line_words: 0,
        widest_gap: 0,
        line: 0,
        word: 0,
        left: 0,
        changed: [0; MOST_ROWS],
    };

    /// Takes the words from bit `half` of `rows`.
    #[inline(never)]
    pub(super) fn load(&mut self, rows: &[u32], half: u32, columns: u8, along_rows: bool) {
        if along_rows {
            (self.lines, self.line_words) = (rows.len() as u8, columns);
            self.changed.iter_mut().zip(rows).for_each(|(line, row)| *line = row >> half & 0xFFFF);
            return;
        }
        (self.lines, self.line_words, self.changed) = (columns, rows.len() as u8, [0; MOST_ROWS]);
        let mut row_bit = 1;
        for row in rows {
            let mut words = row >> half & 0xFFFF;
            for column in &mut self.changed {
                if words & 1 != 0 {
                    *column |= row_bit;
                }
                words >>= 1;
                if words == 0 {
                    break;
                }
            }
            row_bit <<= 1;
        }
    }

    fn places(&self) -> u16 {
        u16::from(self.lines) * u16::from(self.line_words)
    }

    /// Goes to stand in the widest gap, or in any that is too wide to bridge if `has_wide_gap`.
    pub(super) fn find_opening(&mut self, has_wide_gap: bool) {
        // One round and a little more finds ever wider gaps, the one across the end included.
        (self.line, self.word, self.left) = (0, 0, self.places() + u16::from(BRIDGED) + 1);
        self.widest_gap = if has_wide_gap { BRIDGED } else { 0 };
        let (mut in_gap, mut run_on) = ((0, 0), self.widest_gap.into());
        while self.widest_gap <= BRIDGED && self.pass_covered(self.widest_gap, run_on) {
            (in_gap, run_on, self.widest_gap) = ((self.line, self.word), 1, self.widest_gap + 1);
        }
        ((self.line, self.word), self.left) = (in_gap, self.places());
    }

    /// The words of the one burst that does it all, if no gap is too wide to bridge. One gap must
    /// be opened all the same, and the widest is best.
    pub(super) fn single_burst(&self) -> Option<u16> {
        (self.widest_gap <= BRIDGED).then(|| self.places() - u16::from(self.widest_gap))
    }

    pub(super) fn following(&self, line: u8) -> u8 {
        if line + 1 == self.lines { 0 } else { line + 1 }
    }

    fn ahead(&self) -> u32 {
        self.changed.get(usize::from(self.line)).map_or(0, |line| line >> self.word)
    }

    /// Moves on by `places`, or to the next line if that is nearer. Returns how many it fell short.
    #[inline(always)]
    fn advance(&mut self, places: u32) -> Option<u32> {
        let room = u32::from(self.line_words) - u32::from(self.word);
        self.left = u32::from(self.left).saturating_sub(places.min(room)) as u16;
        self.word += places as u8;
        let short = places.checked_sub(room)?;
        (self.line, self.word) = (self.following(self.line), 0);
        Some(short)
    }

    /// Moves past `run_on` places, and all that are changed or within `reach` after a changed one.
    /// Returns whether it found one that is neither.
    #[inline(never)]
    fn pass_covered(&mut self, reach: u8, mut run_on: u32) -> bool {
        while self.left > 0 {
            let covered = match reach {
                BRIDGED => smear(self.ahead()),
                _ => (0..reach).fold(self.ahead(), |bits, _| bits | bits << 1),
            };
            match self.advance((covered | ((1 << run_on) - 1)).trailing_ones()) {
                Some(short) => run_on = short,
                None => return true,
            }
        }
        false
    }

    /// The line and word at which the next burst starts, and its words.
    #[inline(never)]
    pub(super) fn next_burst(&mut self) -> Option<(u8, u8, u16)> {
        while self.left > 0 && self.advance(self.ahead().trailing_zeros()).is_some() {}
        let (line, word, left) = (self.line, self.word, Some(self.left).filter(|&left| left > 0)?);
        if let Some(words) = self.single_burst() {
            self.left = 0;
            return Some((line, word, words));
        }
        self.pass_covered(BRIDGED, 0);
        Some((line, word, (left - self.left).saturating_sub(BRIDGED.into())))
    }
}
