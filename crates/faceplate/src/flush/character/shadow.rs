//! What is known of one controller, apart from the codes of its cells.

use super::cell::{BLANK_CODE, Cell};
use super::cgram::Cgram;
use super::layout::{Address, Layout};

/// The next thing to tell the chip. The shadow counts it as done.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Job {
    Instruction(u8),
    Data(u8),
    /// A data write for each of `count` cells, which is not 0, from the index `first` on.
    Codes {
        first: u8,
        count: u8,
    },
}

impl Job {
    pub(crate) fn writes(self) -> usize {
        if let Self::Codes { count, .. } = self { count.into() } else { 1 }
    }
}

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Shadow {
    pub(crate) layout: Layout,
    /// Where the chip's address counter is.
    pub(crate) counter: Address,
    /// The slots, a bit each, that show in a cell which stands still and has yet to get another code.
    pub(super) in_still_cells: u8,
    pub(crate) cgram: Cgram,
    /// A bit for each address. Of those out of sight, it tells whether they are known to be blank.
    blanks: [u32; 4],
}

impl Shadow {
    #[inline(always)]
    pub(super) const fn new(layout: Layout, rows: u8, short_slots: u8) -> Self {
        Self {
            layout,
            counter: Address::UNKNOWN,
            in_still_cells: 0,
            cgram: Cgram::new(rows, short_slots),
            blanks: [0; 4],
        }
    }

    /// Takes note of the clear instruction, or else of home on a chip of which nothing is known.
    pub(super) fn reset(&mut self, cells: &mut [Cell], is_cleared: bool) {
        self.layout.shift = 0;
        self.blanks = [if is_cleared { !0 } else { 0 }; 4];
        for cell in cells {
            cell.doubted = !is_cleared;
            if is_cleared {
                cell.held = BLANK_CODE;
            }
        }
    }

    /// The job that sets the address counter to `address`, unless it is there already.
    pub(crate) fn aim(&mut self, address: Address) -> Option<Job> {
        (core::mem::replace(&mut self.counter, address) != address)
            .then_some(Job::Instruction(address.0))
    }

    /// Takes note of a write to `address`.
    pub(super) fn step_past(&mut self, address: Address) {
        self.counter = self.layout.after(address);
    }

    pub(super) fn is_blank(&self, Address(at): Address) -> bool {
        self.blanks.get(usize::from(at / 32 % 4)).is_some_and(|bits| bits >> (at % 32) & 1 != 0)
    }

    pub(super) fn set_blank(&mut self, Address(at): Address, blank: bool) {
        if let Some(bits) = self.blanks.get_mut(usize::from(at / 32 % 4)) {
            *bits = *bits & !(1 << (at % 32)) | u32::from(blank) << (at % 32);
        }
    }
}
