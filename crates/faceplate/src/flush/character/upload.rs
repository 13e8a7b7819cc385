//! The first half of a pass: the rows of glyphs that go to CGRAM.

use super::cell::Cell;
use super::shadow::{Job, Shadow};

/// How far the uploads of a pass have got.
#[derive(Clone, Copy, Debug)]
pub(super) struct Upload {
    /// The slots that are left, a bit each.
    pub(super) slots: u8,
    /// The row that has been reached in the lowest of them.
    row: u8,
    /// Whether the slots that must wait have been taken out, since the last plan.
    pub(super) is_sifted: bool,
}

impl Upload {
    pub(super) const fn of(slots: u8) -> Self {
        Self { slots, row: 0, is_sifted: false }
    }

    pub(super) fn next_job(&mut self, cells: &[Cell], shadow: &mut Shadow) -> Option<Job> {
        if !core::mem::replace(&mut self.is_sifted, true) {
            self.slots &= free_to_upload(cells, shadow);
        }
        let mut slot = 0;
        while self.slots != 0 {
            let stale = shadow.cgram.stale_rows(slot) >> self.row;
            if self.slots >> slot & 1 == 0 {
                slot += 1;
            } else if stale == 0 {
                self.slots &= !(1 << slot);
                self.row = 0;
            } else if stale & 1 == 0 {
                self.row += 1;
            } else {
                let address = shadow.cgram.address(slot, self.row);
                return shadow.aim(address).or_else(|| {
                    shadow.step_past(address);
                    self.row += 1;
                    Some(Job::Data(shadow.cgram.take(slot, self.row - 1)))
                });
            }
        }
        None
    }
}

/// A slot waits until the cells that show it have moved on, so that none shows another's glyph. Where
/// cells wait for each other's slots, one slot goes first all the same: if it can be, one that shows
/// in no still cell.
fn free_to_upload(cells: &[Cell], Shadow { cgram, in_still_cells, .. }: &Shadow) -> u8 {
    let pending = cgram.pending();
    let mut shown = 0;
    let mut one_can_leave = false;
    for cell in cells.iter().filter(|cell| !cell.stays()) {
        let slot = cgram.bit_of(cell.held) & pending;
        shown |= slot;
        one_can_leave |= slot != 0 && cgram.is_ready(cell.code);
    }
    if shown != pending || one_can_leave {
        return pending & !shown;
    }
    let unseen = pending & !in_still_cells;
    let choice = if unseen != 0 { unseen } else { pending };
    choice & choice.wrapping_neg()
}
