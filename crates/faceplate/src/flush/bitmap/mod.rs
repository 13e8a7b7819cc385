//! The planner for the ML9090A and ML9092.
//!
//! The chips take 8- or 6-bit words and count along rows or down columns. The planner marks the
//! changed words, prices each of the four modes, and sends the frame in the cheapest.
//!
//! `inline(never)` on its loops keeps each in the eight low registers of a Cortex-M0.

mod changes;
mod dots;
mod walk;

pub(crate) use changes::Columns;
use changes::{
    BURST_OVERHEAD, MOST_ROWS, SIX_BIT_HALF, SPARE_ROWS, covered_along_rows, covered_down_columns,
    take_changes,
};
pub(crate) use dots::{Dots, Picture, ROW_BYTES, ROW_DOTS};
use walk::Walk;

/// No plan is dearer than a change of mode and all of the largest RAM in 8-bit words.
pub(crate) const LONGEST_BURST: usize = 182;
const MODE_CHANGE: u32 = 2;

/// The INC and WLS bits, in their places in control register 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Mode(u8);

impl Mode {
    const ALONG_ROWS: u8 = 0x80;
    const SIX_BITS: u8 = 0x40;
    /// The order in which pictures are stored.
    pub(crate) const BYTES_ALONG_ROWS: Self = Self(Self::ALONG_ROWS);

    pub(crate) fn of(control: u8) -> Self {
        Self(control & (Self::ALONG_ROWS | Self::SIX_BITS))
    }

    fn is_along_rows(self) -> bool {
        self.0 & Self::ALONG_ROWS != 0
    }

    fn half_and_columns(self, Columns([narrow, wide]): Columns) -> (u32, u8) {
        if self.0 & Self::SIX_BITS == 0 { (0, narrow) } else { (SIX_BIT_HALF, wide) }
    }

    pub(crate) fn applied_to(self, control: u8) -> u8 {
        control & !(Self::ALONG_ROWS | Self::SIX_BITS) | self.0
    }
}

/// What the planner needs to know of a flush, besides the pictures.
pub(crate) struct Request {
    /// One bit for each row in which the held picture cannot be trusted.
    pub(crate) doubted_rows: u32,
    pub(crate) columns: Columns,
    pub(crate) rows: u8,
    /// The chip's mode, unless its control register is to be written anyway.
    pub(crate) mode: Option<Mode>,
}

/// Bursts in one mode that turn the held picture into the wanted one.
#[derive(Debug)]
pub(crate) struct Plan {
    pub(crate) mode: Mode,
    walk: Walk,
}

/// Where a burst starts, and how many words it has.
pub(crate) struct Burst {
    pub(crate) x: u8,
    pub(crate) y: u8,
    pub(crate) words: usize,
}

impl Plan {
    pub(crate) const NOTHING: Self = Self { mode: Mode(0), walk: Walk::EMPTY };

    /// Becomes the cheapest plan, and updates `held`. It works in place to spare the stack a copy.
    pub(crate) fn make<P: Picture>(&mut self, wanted: &P, held: &mut P, request: &Request) {
        let (mut padded, columns) = ([0; SPARE_ROWS + MOST_ROWS], request.columns);
        let [_, _, _, _, _, rows @ ..] = &mut padded;
        take_changes(wanted, held, rows);
        if request.doubted_rows != 0 {
            for (_, row) in
                rows.iter_mut().enumerate().filter(|(y, _)| request.doubted_rows >> y & 1 != 0)
            {
                *row = columns.all();
            }
        }

        let padded = padded.get_mut(..SPARE_ROWS + usize::from(request.rows)).unwrap_or_default();
        let down_columns = covered_down_columns(padded, columns);
        let rows = padded.get(SPARE_ROWS..).unwrap_or_default();
        let along_rows = covered_along_rows(rows, columns);
        // Costs are doubled and a change of mode is one more, so that a tie keeps the chip's mode.
        let (mut least, mut has_wide_gap, mut walked) = (u32::MAX, false, None);
        for mode in [Mode::ALONG_ROWS, 0, Mode::ALONG_ROWS | Mode::SIX_BITS, Mode::SIX_BITS] {
            let mode = Mode(mode);
            let (half, words) = mode.half_and_columns(columns);
            let switch = if request.mode.is_some_and(|current| current != mode) {
                2 * MODE_CHANGE + 1
            } else {
                0
            };
            let mut bytes =
                if mode.is_along_rows() { along_rows } else { down_columns } >> half & 0xFFFF;
            let all_covered = bytes == u32::from(words) * rows.len() as u32;
            if all_covered && 2 * bytes + switch < least {
                self.walk.load(rows, half, words, mode.is_along_rows());
                self.walk.find_opening(false);
                walked = Some(mode);
                bytes = BURST_OVERHEAD + self.walk.single_burst().map_or(bytes, u32::from);
            }
            if 2 * bytes + switch < least {
                (least, self.mode, has_wide_gap) = (2 * bytes + switch, mode, !all_covered);
            }
        }
        if walked != Some(self.mode) {
            let (half, words) = self.mode.half_and_columns(columns);
            self.walk.load(rows, half, words, self.mode.is_along_rows());
            self.walk.find_opening(has_wide_gap);
        }
    }

    /// Puts the words of the next burst in `buffer`.
    pub(crate) fn next_burst(
        &mut self,
        wanted: &impl Picture,
        buffer: &mut [u8; LONGEST_BURST],
    ) -> Option<Burst> {
        let (line, word, words) = self.walk.next_burst()?;
        self.gather(wanted, (line, word), buffer.get_mut(..words.into())?);
        let (x, y) = if self.mode.is_along_rows() { (word, line) } else { (line, word) };
        Some(Burst { x, y, words: words.into() })
    }

    #[inline(never)]
    fn gather(&self, wanted: &impl Picture, (mut line, mut word): (u8, u8), mut rest: &mut [u8]) {
        let size = if self.mode.0 & Mode::SIX_BITS == 0 { 8 } else { 6 };
        let (word_step, line_step) =
            if self.mode.is_along_rows() { (size, ROW_DOTS) } else { (ROW_DOTS, size) };
        while !rest.is_empty() {
            let part;
            (part, rest) = rest.split_at_mut(rest.len().min((self.walk.line_words - word).into()));
            wanted.gather(
                u32::from(line) * line_step + u32::from(word) * word_step,
                word_step,
                size,
                part,
            );
            (line, word) = (self.walk.following(line), 0);
        }
    }
}
