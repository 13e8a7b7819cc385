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
use super::layout::{Address, Layout};
use super::shadow::{Job, Shadow};

/// The planner's way to this module.
#[derive(Debug)]
pub(crate) struct Moves {
    pub(super) choose: fn(&[Cell], &Shadow, &Allowance, bool) -> Option<Moving>,
    /// Ends the move with its last job.
    pub(super) next_job: fn(&mut Option<Moving>, &mut [Cell], &mut Shadow) -> Option<Job>,
}

pub(crate) static MOVES: Moves = Moves { choose, next_job };

/// Each is written as its instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Move {
    Left = 0x18,
    Right = 0x1C,
    Home = 0x02,
    Clear = 0x01,
}

impl Move {
    /// How far to the right a cell then looks, if it is a shift.
    fn steps(self) -> i8 {
        i8::from(self == Self::Left) - i8::from(self == Self::Right)
    }

    fn applied_to(self, layout: Layout) -> Layout {
        match self {
            Self::Left => layout.shifted_left(),
            Self::Right => layout.shifted_right(),
            Self::Home | Self::Clear => layout.at_home(),
        }
    }
}

/// A move under way, with the index of the next cell to prepare for it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Moving(Move, u8);

/// What a flush may spend on a move, which is never split between two pieces.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Allowance {
    /// If not, the display goes home as soon as it can.
    pub(crate) may_shift: bool,
    pub(crate) writes: usize,
    /// What a plain write takes and what the clear instruction does, in any one unit.
    pub(crate) write_time: u32,
    pub(crate) clear_time: u32,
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

/// Home if that is due, or else the move that saves writes, if it disturbs nothing.
fn choose(cells: &[Cell], shadow: &Shadow, may: &Allowance, has_doubts: bool) -> Option<Moving> {
    // A still cell that is on its way to another code would pass for one that changes.
    if shadow.in_still_cells != 0 {
        return None;
    }
    let fits = |step, writes| fits(step, writes, cells, shadow).then_some(Moving(step, 0));
    if !may.may_shift
        && shadow.layout.shift != 0
        && let home @ Some(_) = fits(Move::Home, may.writes)
    {
        return home;
    }
    if has_doubts {
        return None;
    }
    let changing = cells.iter().filter(|cell| !cell.stays()).count();
    // A scroll takes the instruction, and an address and a code for the new cell of each row.
    // Giving up there keeps a frame that is no scroll cheap to plan.
    let most = changing.saturating_sub(1).min(1 + 2 * shadow.layout.rows()).min(may.writes);
    let shift = || fits(Move::Left, most).or_else(|| fits(Move::Right, most));
    let clear = || clear_pays(cells, changing, may).then_some(Moving(Move::Clear, u8::MAX));
    may.may_shift.then(shift).flatten().or_else(clear)
}

fn clear_pays(cells: &[Cell], changing: usize, may: &Allowance) -> bool {
    let outlasts_clear = |writes: usize| writes as u32 * may.write_time > may.clear_time;
    let in_place = || writes_for(cells, |cell| !cell.stays()).min(may.writes);
    let after_clear = || writes_for(cells, |cell| cell.code != BLANK_CODE);
    outlasts_clear(changing)
        && cells.iter().all(|cell| !cell.stays() || cell.code == BLANK_CODE)
        && outlasts_clear(in_place().saturating_sub(after_clear()))
}

/// Whether a move is harmless and takes at most so many writes, with an address for each code.
fn fits(step: Move, writes: usize, cells: &[Cell], shadow: &Shadow) -> bool {
    let spend = |left: usize, index| match outcome(step, index, cells, shadow) {
        Outcome::Right => Some(left),
        Outcome::Prepared | Outcome::Wrong => left.checked_sub(2),
        Outcome::Disturbed => None,
    };
    writes.checked_sub(1).and_then(|left| (0..cells.len() as u8).try_fold(left, spend)).is_some()
}

fn next_job(moving: &mut Option<Moving>, cells: &mut [Cell], shadow: &mut Shadow) -> Option<Job> {
    let Moving(step, next) = moving.as_mut()?;
    let step = *step;
    let after = step.applied_to(shadow.layout);
    while usize::from(*next) < cells.len() {
        let index = *next;
        let outcome = outcome(step, *next, cells, shadow);
        let cell = cells.get_mut(usize::from(index))?;
        cell.doubted = outcome == Outcome::Wrong;
        // No shift ever follows home, so only a shift needs to note what goes out of sight.
        if shadow.layout.beside(index, -step.steps()).is_none() {
            shadow.set_blank(shadow.layout.address_of_cell(index), cell.held == BLANK_CODE);
        }
        if outcome == Outcome::Prepared {
            let address = after.address_of_cell(index);
            return shadow.aim(address).or_else(|| {
                shadow.step_past(address);
                *next += 1;
                Some(Job::Data(cell.code))
            });
        }
        *next += 1;
    }
    for cell in &mut *cells {
        if !cell.doubted {
            cell.held = cell.code;
        }
    }
    if let Move::Home | Move::Clear = step {
        // Home serves a repair, which cannot rely on what was out of sight.
        shadow.reset(cells, step == Move::Clear);
        shadow.counter = Address::HOME;
    }
    shadow.layout = after;
    *moving = None;
    Some(Job::Instruction(step as u8))
}

fn outcome(step: Move, index: u8, cells: &[Cell], shadow: &Shadow) -> Outcome {
    let layout = shadow.layout;
    let at = |index: u8| cells.get(usize::from(index));
    let Some(cell) = at(index) else { return Outcome::Right };
    // In a scroll nearly every cell gets its neighbour's code, which takes no addresses to see.
    let neighbour = layout.beside(index, step.steps()).filter(|_| step != Move::Home);
    if neighbour.and_then(at).is_some_and(|source| source.held == cell.code) {
        return Outcome::Right;
    }
    let address = step.applied_to(layout).address_of_cell(index);
    match layout.cell_at(address).and_then(at) {
        Some(source) if source.held == cell.code => Outcome::Right,
        Some(_) if !cell.stays() => Outcome::Wrong,
        Some(source) if source.stays() => Outcome::Disturbed,
        None if cell.code == BLANK_CODE && shadow.is_blank(address) => Outcome::Right,
        None if !cell.stays() && !shadow.cgram.is_ready(cell.code) => Outcome::Wrong,
        _ => Outcome::Prepared,
    }
}

/// The writes for some of the cells: one each, and an address to start each run. Bridging a gap of one
/// costs as much as a new address, so none is bridged.
fn writes_for(cells: &[Cell], is_written: fn(&Cell) -> bool) -> usize {
    let mut writes = 0;
    let mut in_run = false;
    for written in cells.iter().map(is_written) {
        writes += usize::from(written) + usize::from(written && !in_run);
        in_run = written;
    }
    writes
}
