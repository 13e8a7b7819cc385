//! Follows the address counter over the changed words of one mode.

use super::changes::Changes;
use super::cover::smear;
use super::mode::Mode;
use super::{BURST_OVERHEAD, MOST_ROWS};

/// The widest gap that a burst runs on over.
const BRIDGED: u8 = BURST_OVERHEAD;

/// An address. A line is a row or a column, whichever the counter runs along.
#[derive(Clone, Copy, Debug)]
pub(super) struct Place {
    pub(super) line: u8,
    pub(super) word: u8,
}

impl Place {
    pub(super) const FIRST: Self = Self { line: 0, word: 0 };
}

/// Words that the counter passes one after another.
#[derive(Clone, Copy, Debug)]
pub(super) struct Run {
    pub(super) start: Place,
    pub(super) words: u16,
}

/// One round of the ring of words.
#[derive(Debug)]
// The small fields come first, where the inner loops reach them in one instruction.
#[repr(C)]
pub(super) struct Walk {
    lines: u8,
    line_words: u8,
    /// The widest gap, counted up to one more than is ever bridged.
    widest_gap: u8,
    at: Place,
    /// The places that are still to be passed.
    left: u16,
    /// For each line, a bit for each word.
    changed: [u32; MOST_ROWS],
}

impl Walk {
    pub(super) const EMPTY: Self = Self {
        lines: 0,
        line_words: 0,
        widest_gap: 0,
        at: Place::FIRST,
        left: 0,
        changed: [0; MOST_ROWS],
    };

    /// Starts a round in the widest gap, or in any that is too wide to bridge if `has_wide_gap`.
    pub(super) fn start(&mut self, changes: &Changes, mode: Mode, has_wide_gap: bool) {
        match mode.is_along_rows() {
            true => self.load_rows(changes, mode),
            false => self.load_columns(changes, mode),
        }
        self.at = self.find_gap(has_wide_gap);
        self.left = self.places_from(Place::FIRST);
    }

    fn load_rows(&mut self, changes: &Changes, mode: Mode) {
        self.lines = changes.rows().len() as u8;
        self.line_words = changes.columns.in_mode(mode);
        for (line, row) in self.changed.iter_mut().zip(changes.rows()) {
            *line = row.in_mode(mode);
        }
    }

    fn load_columns(&mut self, changes: &Changes, mode: Mode) {
        self.lines = changes.columns.in_mode(mode);
        self.line_words = changes.rows().len() as u8;
        self.changed = [0; MOST_ROWS];
        let mut row_bit = 1;
        for row in changes.rows() {
            let mut words = row.in_mode(mode);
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

    /// One round and a little more finds ever wider gaps, the one across the end included.
    fn find_gap(&mut self, has_wide_gap: bool) -> Place {
        self.at = Place::FIRST;
        self.left = self.places_from(Place::FIRST) + u16::from(BRIDGED) + 1;
        self.widest_gap = if has_wide_gap { BRIDGED } else { 0 };
        let mut in_gap = Place::FIRST;
        let mut run_on = self.widest_gap.into();
        while self.widest_gap <= BRIDGED && self.pass_covered(self.widest_gap, run_on) {
            in_gap = self.at;
            run_on = 1;
            self.widest_gap += 1;
        }
        in_gap
    }

    /// What the one burst costs that does it all, where no gap is too wide to bridge.
    pub(super) fn single_burst_bytes(&self) -> u32 {
        u32::from(self.left) - u32::from(self.widest_gap) + u32::from(BURST_OVERHEAD)
    }

    #[inline(never)]
    pub(super) fn next_run(&mut self) -> Option<Run> {
        while self.left > 0 && self.advance(self.ahead().trailing_zeros()).is_some() {}
        if self.left == 0 {
            return None;
        }
        let start = self.at;
        if self.widest_gap <= BRIDGED {
            self.left = 0;
            let words = self.places_from(Place::FIRST) - u16::from(self.widest_gap);
            return Some(Run { start, words });
        }
        let left_before = self.left;
        self.pass_covered(BRIDGED, 0);
        Some(Run { start, words: (left_before - self.left).saturating_sub(BRIDGED.into()) })
    }

    /// The places from `place` to the last address.
    pub(super) fn places_from(&self, place: Place) -> u16 {
        u16::from(self.lines - place.line) * u16::from(self.line_words) - u16::from(place.word)
    }

    pub(super) fn rest_of_line(&self, place: Place) -> u8 {
        self.line_words - place.word
    }

    pub(super) fn next_line(&self, place: Place) -> Place {
        Place { line: if place.line + 1 == self.lines { 0 } else { place.line + 1 }, word: 0 }
    }

    /// The changed words in the rest of this line, from bit 0.
    #[inline(never)]
    fn ahead(&self) -> u32 {
        self.changed.get(usize::from(self.at.line)).map_or(0, |line| line >> self.at.word)
    }

    /// Moves on by `places`, or to the next line if that is nearer. Returns how many it fell short.
    #[inline(always)]
    fn advance(&mut self, places: u32) -> Option<u32> {
        let room = u32::from(self.line_words) - u32::from(self.at.word);
        self.left = u32::from(self.left).saturating_sub(places.min(room)) as u16;
        self.at.word += places as u8;
        let short = places.checked_sub(room)?;
        self.at = self.next_line(self.at);
        Some(short)
    }

    /// Moves past `run_on` places, and all that are changed or within `reach` after a changed one.
    /// Returns whether it found one that is neither.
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
}
