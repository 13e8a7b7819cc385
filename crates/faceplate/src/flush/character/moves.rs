//! The instructions that act on every cell at once, and when they disturb none that stands still.
//!
//! A shift shows each cell its neighbour's address. If the cell is to stay as it is, that address
//! must hold its code beforehand, and may be given it only while it is out of sight or shows in a cell
//! that changes anyway. So a row scrolls by shift beside a blank one, but not beside a title:
//!
//! ```text
//! |Radio 1         |      `R` would have to be written over `a`
//! |Night Drive - Th|e     `e` is written out of sight
//! ```

use super::cell::{BLANK_CODE, Cell};
use super::cgram::Cgram;
use super::layout::{Address, Layout};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    Left,
    Right,
    Home,
    Clear,
}

impl Move {
    /// How far to the right a cell then looks, if it is a shift.
    fn steps(self) -> i8 {
        i8::from(self == Self::Left) - i8::from(self == Self::Right)
    }
}

/// What a flush may spend on a move, which is never split between two pieces.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Allowance {
    /// If not, the display goes home as soon as it can.
    pub(crate) may_shift: bool,
    pub(crate) may_clear: bool,
    pub(crate) writes: usize,
    /// What a plain write takes and what the clear instruction does, in any one unit.
    pub(crate) write_time: u32,
    pub(crate) clear_time: u32,
}

/// The part of the display RAM that is in sight, and what is known of the rest.
#[derive(Debug)]
pub(super) struct Window {
    pub(super) layout: Layout,
    /// A bit for each address. Of those out of sight, it tells whether they are known to be blank.
    blanks: [u32; 4],
}

/// What a move does to one cell.
#[derive(PartialEq)]
enum Outcome {
    Right,
    /// Right, once its code has been written where the cell is going to look.
    Prepared,
    /// Wrong until it is written, which is no harm as it changes anyway.
    Wrong,
    Disturbed,
}

impl Window {
    #[inline(always)]
    pub(super) const fn new(layout: Layout) -> Self {
        Self { layout, blanks: [0; 4] }
    }

    /// Takes note of the clear instruction, or else of home on a chip of which nothing is known.
    pub(super) fn reset(&mut self, cells: &mut [Cell], is_cleared: bool) {
        (self.layout, self.blanks) = (self.layout.at_home(), [if is_cleared { !0 } else { 0 }; 4]);
        for cell in cells {
            cell.doubted = !is_cleared;
            if is_cleared {
                cell.held = BLANK_CODE;
            }
        }
    }

    /// Home, if the display is to go there and can without disturbing anything.
    pub(super) fn way_home(&self, cells: &[Cell], cgram: &Cgram, may: &Allowance) -> Option<Move> {
        let is_due = !may.may_shift && self.layout.shift != 0;
        (is_due && self.fits(Move::Home, may.writes, cells, cgram)).then_some(Move::Home)
    }

    /// The move, if any, that saves writes and disturbs nothing. No cell may be in doubt.
    pub(super) fn shortcut(&self, cells: &[Cell], cgram: &Cgram, may: &Allowance) -> Option<Move> {
        let changing = cells.iter().filter(|cell| !cell.stays()).count();
        // A scroll takes the instruction, and an address and a code for the new cell of each row.
        // Giving up there keeps a frame that is no scroll cheap to plan.
        let most = changing.saturating_sub(1).min(1 + 2 * self.layout.rows()).min(may.writes);
        for shift in [Move::Left, Move::Right] {
            if may.may_shift && self.fits(shift, most, cells, cgram) {
                return Some(shift);
            }
        }
        let outlasts_clear = |writes: usize| writes as u32 * may.write_time > may.clear_time;
        let is_quicker = || {
            let in_place = writes_for(cells, |cell| !cell.stays()).min(may.writes);
            outlasts_clear(
                in_place.saturating_sub(writes_for(cells, |cell| cell.code != BLANK_CODE)),
            )
        };
        let is_harmless = || cells.iter().all(|cell| !cell.stays() || cell.code == BLANK_CODE);
        (may.may_clear && outlasts_clear(changing) && is_harmless() && is_quicker())
            .then_some(Move::Clear)
    }

    /// Whether a move is harmless and takes at most so many writes, with an address for each code.
    fn fits(&self, step: Move, writes: usize, cells: &[Cell], cgram: &Cgram) -> bool {
        let spend = |left: usize, index| match self.outcome(step, index, cells, cgram) {
            Outcome::Right => Some(left),
            Outcome::Prepared | Outcome::Wrong => left.checked_sub(2),
            Outcome::Disturbed => None,
        };
        writes
            .checked_sub(1)
            .and_then(|left| (0..cells.len() as u8).try_fold(left, spend))
            .is_some()
    }

    /// The address and code to write for a cell before a move, if there are any.
    pub(super) fn preparation(
        &self,
        step: Move,
        index: u8,
        cells: &[Cell],
        cgram: &Cgram,
    ) -> Option<(Address, u8)> {
        let is_needed =
            step != Move::Clear && self.outcome(step, index, cells, cgram) == Outcome::Prepared;
        let cell = cells.get(usize::from(index)).filter(|_| is_needed)?;
        Some((self.after(step).address_of_cell(index), cell.code))
    }

    /// Takes note that a move has been made, after its preparations.
    pub(super) fn apply(&mut self, step: Move, cells: &mut [Cell], cgram: &Cgram) {
        if step == Move::Clear {
            return self.reset(cells, true);
        }
        for index in 0..cells.len() as u8 {
            let is_wrong = self.outcome(step, index, cells, cgram) == Outcome::Wrong;
            if let Some(cell) = cells.get_mut(usize::from(index)) {
                cell.doubted = is_wrong;
                // No shift ever follows home, so only a shift needs to note what goes out of sight.
                if self.layout.beside(index, -step.steps()).is_none() {
                    self.set_blank(self.layout.address_of_cell(index), cell.held == BLANK_CODE);
                }
            }
        }
        for cell in cells {
            if !cell.doubted {
                cell.held = cell.code;
            }
            // Home serves a repair, which cannot rely on what was out of sight.
            cell.doubted |= step == Move::Home;
        }
        self.layout = self.after(step);
    }

    fn after(&self, step: Move) -> Layout {
        match step {
            Move::Left => self.layout.shifted_left(),
            Move::Right => self.layout.shifted_right(),
            Move::Home | Move::Clear => self.layout.at_home(),
        }
    }

    #[inline(always)]
    fn outcome(&self, step: Move, index: u8, cells: &[Cell], cgram: &Cgram) -> Outcome {
        let Some(cell) = cells.get(usize::from(index)) else { return Outcome::Right };
        // In a scroll nearly every cell gets its neighbour's code, which takes no addresses to see.
        let neighbour = self.layout.beside(index, step.steps()).filter(|_| step != Move::Home);
        match neighbour.and_then(|neighbour| cells.get(usize::from(neighbour))) {
            Some(source) if source.held == cell.code => Outcome::Right,
            _ => {
                self.outcome_by_address(self.after(step).address_of_cell(index), cell, cells, cgram)
            }
        }
    }

    fn outcome_by_address(
        &self,
        address: Address,
        cell: &Cell,
        cells: &[Cell],
        cgram: &Cgram,
    ) -> Outcome {
        match self.layout.cell_at(address).and_then(|source| cells.get(usize::from(source))) {
            Some(source) if source.held == cell.code => Outcome::Right,
            Some(_) if !cell.stays() => Outcome::Wrong,
            Some(source) if source.stays() => Outcome::Disturbed,
            None if cell.code == BLANK_CODE && self.is_blank(address) => Outcome::Right,
            None if !cell.stays() && !cgram.is_ready(cell.code) => Outcome::Wrong,
            _ => Outcome::Prepared,
        }
    }

    fn is_blank(&self, Address(at): Address) -> bool {
        self.blanks.get(usize::from(at / 32 % 4)).is_some_and(|bits| bits >> (at % 32) & 1 != 0)
    }

    fn set_blank(&mut self, Address(at): Address, blank: bool) {
        if let Some(bits) = self.blanks.get_mut(usize::from(at / 32 % 4)) {
            *bits = *bits & !(1 << (at % 32)) | u32::from(blank) << (at % 32);
        }
    }
}

/// The writes for some of the cells: one each, and an address to start each run. Bridging a gap of one
/// costs as much as a new address, so none is bridged.
fn writes_for(cells: &[Cell], is_written: fn(&Cell) -> bool) -> usize {
    let (mut writes, mut in_run) = (0, false);
    for written in cells.iter().map(is_written) {
        writes += usize::from(written) + usize::from(written && !in_run);
        in_run = written;
    }
    writes
}
