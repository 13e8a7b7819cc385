//! The planner for the ML9090A and ML9092.
//!
//! The chips take 8- or 6-bit words and count along rows or down columns. The planner marks the
//! changed words for each of the four modes, prices each, and sends the frame in the cheapest.

pub(crate) mod dots;
mod ring;

use ring::{BURST_OVERHEAD, Ring};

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

    pub(crate) fn applied_to(self, control: u8) -> u8 {
        control & !(Self::ALONG_ROWS | Self::SIX_BITS) | self.0
    }
}

/// What the planner needs to know of a flush.
pub(crate) struct Request<'a> {
    pub(crate) wanted: &'a [u32],
    pub(crate) held: &'a [u32],
    /// One bit for each row in which `held` cannot be trusted.
    pub(crate) doubted_rows: u32,
    /// Addresses in a row, in 8-bit words and in 6-bit words.
    pub(crate) columns: [u8; 2],
    pub(crate) rows: u32,
    /// The chip's mode, unless its control register is to be written anyway.
    pub(crate) mode: Option<Mode>,
}

/// Bursts in one mode that turn the held picture into the wanted one.
#[derive(Debug)]
pub(crate) struct Plan {
    pub(crate) mode: Mode,
    changed: Ring,
    columns: u32,
    rows: u32,
    at: u32,
    end: u32,
}

/// Where a burst starts, and how many words it has.
pub(crate) struct Burst {
    pub(crate) x: u8,
    pub(crate) y: u8,
    pub(crate) words: usize,
}

impl Request<'_> {
    pub(crate) fn plan(&self) -> Plan {
        let mut best = Plan {
            mode: Mode::BYTES_ALONG_ROWS,
            changed: Ring::new(0),
            columns: 0,
            rows: self.rows,
            at: 0,
            end: 0,
        };
        let mut least = u32::MAX;
        for (word_size, columns) in [0, Mode::SIX_BITS].into_iter().zip(self.columns) {
            let columns = u32::from(columns);
            let mut rings = [Ring::new(columns * self.rows); 2];
            self.mark_changes(word_size != 0, columns, &mut rings);
            for (order, ring) in [Mode::ALONG_ROWS, 0].into_iter().zip(&rings) {
                let (mode, estimate) = (Mode(word_size | order), ring.estimate());
                let switch = self.mode.is_some_and(|current| current != mode);
                // Doubled, so that a tie goes to the mode that the chip is in.
                let cost = 2 * estimate.bytes + u32::from(switch) * (2 * MODE_CHANGE + 1);
                if cost < least {
                    (least, best.mode, best.changed, best.columns) = (cost, mode, *ring, columns);
                    (best.at, best.end) = (estimate.start, estimate.start + ring.len());
                }
            }
        }
        best
    }

    fn mark_changes(
        &self,
        six_bits: bool,
        columns: u32,
        [along_rows, down_columns]: &mut [Ring; 2],
    ) {
        let whole_row = (1 << columns) - 1;
        for y in 0..self.rows {
            let mut changed =
                match (self.doubted_rows >> y & 1, dots::row_difference(self.wanted, self.held, y))
                {
                    (1, _) => whole_row,
                    (_, [a, b, c]) if a | b | c == 0 => continue,
                    (_, difference) => changed_words(difference, six_bits),
                };
            along_rows.insert_run(y * columns, changed);
            let mut at = y;
            while changed != 0 {
                if changed & 1 != 0 {
                    down_columns.insert(at);
                }
                (changed, at) = (changed >> 1, at + self.rows);
            }
        }
    }
}

/// One bit for each word of a row that has a changed dot, the leftmost in bit 0.
fn changed_words([a, b, c]: [u32; 3], six_bits: bool) -> u32 {
    if six_bits {
        let five = |fields| nonzero_fields::<6, 5>(fields);
        five(a >> 2) | five(a << 28 | b >> 4) << 5 | five(b << 26 | c >> 6) << 10
    } else {
        let four = nonzero_fields::<8, 4>;
        four(a) | four(b) << 4 | four(c) << 8
    }
}

/// Tests `COUNT` fields of `BITS` bits at once. Adding ones to the low bits of a field carries into
/// its top bit unless they are all zero, and one multiplication gathers the top bits in reverse.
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

impl Plan {
    /// Puts the words of the next burst in `buffer`.
    pub(crate) fn next_burst(
        &mut self,
        wanted: &[u32],
        buffer: &mut [u8; LONGEST_BURST],
    ) -> Option<Burst> {
        let first = self.changed.next(self.at, self.end)?;
        self.at = first + 1;
        while let Some(next) =
            self.changed.next(self.at, self.end.min(self.at + BURST_OVERHEAD + 1))
        {
            self.at = next + 1;
        }
        let words = (self.at - first) as usize;

        // A line is a row or a column, whichever the address counter runs along.
        let word_dots = if self.mode.0 & Mode::SIX_BITS == 0 { 8 } else { 6 };
        let along_rows = self.mode.0 & Mode::ALONG_ROWS != 0;
        let (line_words, lines, word_step, line_step) = match along_rows {
            true => (self.columns, self.rows, word_dots, dots::ROW_DOTS),
            false => (self.rows, self.columns, dots::ROW_DOTS, word_dots),
        };
        let following = |line: u32| if line + 1 == lines { 0 } else { line + 1 };
        // The Cortex-M0 has no divide instruction.
        let (mut line, mut word) = (0, first);
        while word >= line_words {
            (line, word) = (following(line), word - line_words);
        }
        let (x, y) = if along_rows { (word, line) } else { (line, word) };
        for slot in buffer.iter_mut().take(words) {
            *slot = dots::byte(wanted, line * line_step + word * word_step) >> (8 - word_dots);
            word += 1;
            if word == line_words {
                (line, word) = (following(line), 0);
            }
        }
        Some(Burst { x: x as u8, y: y as u8, words })
    }
}
