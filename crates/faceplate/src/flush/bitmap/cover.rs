//! Counts the places that are changed or within five after a changed one, in every mode.

use super::changes::{ABOVE, BothSizes, Changes};
use super::mode::{Columns, Mode};

/// The covered places of each mode, out of all that it has.
pub(super) struct Cover {
    along_rows: BothSizes,
    down_columns: BothSizes,
    all: BothSizes,
}

impl Cover {
    pub(super) fn of(changes: &mut Changes) -> Self {
        let columns = changes.columns;
        let one_row = BothSizes::new(columns.eight_bit.into(), columns.six_bit.into());
        Self {
            along_rows: along_rows(changes.rows(), columns),
            down_columns: down_columns(changes.padded_rows(), columns),
            all: BothSizes(one_row.0 * changes.rows().len() as u32),
        }
    }

    /// The bytes of the bursts if the cover leaves a gap, and otherwise no more than those.
    pub(super) fn places(&self, mode: Mode) -> u32 {
        if mode.is_along_rows() { self.along_rows } else { self.down_columns }.in_mode(mode)
    }

    pub(super) fn leaves_a_gap(&self, mode: Mode) -> bool {
        self.places(mode) < self.all.in_mode(mode)
    }
}

fn along_rows(rows: &[BothSizes], columns: Columns) -> BothSizes {
    const FIRST_FIVE: BothSizes = BothSizes::new(0b1_1111, 0b1_1111);
    let mut before = rows.last().copied().unwrap_or(BothSizes::ZERO);
    let mut counts = 0;
    for &row in rows {
        if row.0 | before.0 != 0 {
            let run_on = smear(last_words(before, 5, columns)) >> 5 & FIRST_FIVE.0;
            counts += count_in_bytes((smear(row.0) | run_on) & BothSizes::whole_row(columns).0);
        }
        before = row;
    }
    add_bytes(counts)
}

/// Fills the spare rows with what lies above the top of each column: the foot of the one before.
fn down_columns(padded: &mut [BothSizes], columns: Columns) -> BothSizes {
    let Some((above, rows)) = padded.split_first_chunk_mut::<ABOVE>() else {
        return BothSizes::ZERO;
    };
    for (above, &row) in above.iter_mut().rev().zip(rows.iter().rev()) {
        above.0 = (row.0 << 1 | last_words(row, 1, columns)) & BothSizes::whole_row(columns).0;
    }
    let mut counts = 0;
    let mut rest = &*padded;
    while let [a, later @ ..] = rest
        && let [b, c, d, e, f, ..] = later
    {
        let covered = a.0 | b.0 | c.0 | d.0 | e.0 | f.0;
        if covered != 0 {
            counts += count_in_bytes(covered);
        }
        rest = later;
    }
    add_bytes(counts)
}

/// The last `count` words of each size, moved to the start of their halves.
fn last_words(row: BothSizes, count: u8, columns: Columns) -> u32 {
    let mask = (1 << count) - 1;
    row.0 >> (columns.eight_bit - count) & BothSizes::new(mask, 0).0
        | row.0 >> (columns.six_bit - count) & BothSizes::new(0, mask).0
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
fn add_bytes(counts: u32) -> BothSizes {
    BothSizes((counts & 0x00FF_00FF) + (counts >> 8 & 0x00FF_00FF))
}
