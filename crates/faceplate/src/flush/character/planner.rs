//! The order of the writes.
//!
//! After a move, if one pays, a flush goes in laps: the slots that can be uploaded, then the cells
//! whose glyphs are ready. The place in the lap is kept between the pieces of a flush, so what is
//! redrawn all the time cannot starve the rest.

use core::ops::Range;

use faceplate_fonts::Rom;

use super::cell::{Cell, Role};
use super::cgram::Cgram;
use super::extras::Extras;
use super::layout::{Address, Layout};
use super::moves::{Allowance, Move, Window};

/// The next thing to tell the chip. The planner counts it as done.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Job {
    Aim(Address),
    Write(u8),
    /// Aim if need be, then write the codes of `count` cells, from the index `first` on.
    Codes {
        aim: Option<Address>,
        first: u8,
        count: u8,
    },
    Move(Move),
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Stage {
    Done,
    /// With the index of the next cell to prepare.
    Move(Move, u8),
    /// The slots that are left, a bit each, and the row that has been reached in the lowest.
    Glyphs(u8, u8),
    Text,
}

#[derive(Debug)]
pub(crate) struct Planner {
    pub(super) stage: Stage,
    /// In the text stage: how many cells are left to look at, and the rank of the next.
    pub(super) left: u8,
    rank: u8,
    /// The rank after the last that was written, which needs no address if it is written next.
    pub(super) next_rank: u8,
    /// Whether the text stage finds every glyph ready, so that nothing is left after it.
    is_last_lap: bool,
    /// Whether something besides the cells calls for a new plan.
    pub(crate) outdated: bool,
    approximated: u8,
    /// Where the chip's address counter is, if that is known.
    pub(crate) counter: Option<Address>,
    pub(super) extras: Option<&'static Extras>,
    pub(super) window: Window,
    pub(super) cgram: Cgram,
}

impl Planner {
    #[inline(always)]
    pub(crate) const fn new(layout: Layout, rows: u8, extras: Option<&'static Extras>) -> Self {
        Self {
            stage: Stage::Done,
            left: 0,
            rank: 0,
            next_rank: 0,
            is_last_lap: false,
            outdated: false,
            approximated: 0,
            counter: None,
            extras,
            window: Window::new(layout),
            cgram: Cgram::new(rows),
        }
    }

    pub(crate) fn layout(&self) -> Layout {
        self.window.layout
    }

    pub(crate) fn cgram(&self) -> &Cgram {
        &self.cgram
    }

    /// The cells that do not show what was asked, by the last plan.
    pub(crate) fn approximated(&self) -> u8 {
        self.approximated
    }

    /// Makes the cells with these indices due again.
    pub(crate) fn doubt_cells(&mut self, cells: &mut [Cell], indices: Range<usize>) {
        let doubted = indices.start..indices.end.min(cells.len());
        cells.get_mut(doubted).into_iter().flatten().for_each(|cell| cell.doubted = true);
        self.outdated = true;
    }

    /// Makes rows of a slot, a bit each, due when it is next in use.
    pub(crate) fn doubt_rows(&mut self, slot: u8, rows: u16) {
        self.cgram.doubt(slot, rows);
        self.outdated = true;
    }

    /// Takes nothing for granted but that the home instruction comes first, or else clear.
    pub(crate) fn forget(&mut self, cells: &mut [Cell], is_cleared: bool) {
        self.window.reset(cells, is_cleared);
        self.cgram.forget();
        (self.stage, self.next_rank, self.outdated) = (Stage::Done, 0, true);
    }

    /// Takes in what has been drawn since the last plan.
    pub(crate) fn plan(&mut self, cells: &mut [Cell], rom: &Rom, allowance: &Allowance) {
        if self.outdated || !Cell::are_all_as_planned(cells) {
            match self.extras {
                Some(extras) => (extras.plan)(self, cells, rom, allowance),
                None => self.accept(cells),
            }
        }
    }

    /// Gives the cells that have no code from the slots their own, and makes sure that a lap follows.
    pub(super) fn accept(&mut self, cells: &mut [Cell]) {
        let mut approximated = 0;
        for cell in cells {
            let wanted = cell.wanted();
            if !wanted.is_shape() || self.extras.is_none() {
                (cell.code, cell.misfit) = (wanted.code(), (wanted.role != Role::Code).into());
            }
            cell.planned = wanted;
            approximated += u8::from(cell.is_approximated());
        }
        (self.approximated, self.outdated, self.is_last_lap) = (approximated, false, false);
        if let Stage::Done = self.stage {
            (self.stage, self.left) = (Stage::Text, 0);
        }
    }

    /// Whether there is a next job.
    pub(crate) fn has_work(&self, cells: &[Cell]) -> bool {
        match self.stage {
            Stage::Done => false,
            Stage::Move(..) => true,
            _ => self.cgram.pending() != 0 || cells.iter().any(Cell::is_due),
        }
    }

    /// The next job, of at most `writes` writes, which is not 0.
    pub(crate) fn next_job(&mut self, cells: &mut [Cell], writes: usize) -> Option<Job> {
        loop {
            let job = match self.stage {
                Stage::Done => return None,
                Stage::Text if self.left > 0 => self.next_run(cells, writes),
                Stage::Text => {
                    self.start_lap(cells);
                    continue;
                }
                _ => (self.extras?.next_job)(self, cells),
            };
            if job.is_some() {
                return job;
            }
        }
    }

    pub(super) fn start_text(&mut self, cells: &[Cell]) {
        self.rank = if self.can_write(cells, self.next_rank) { self.next_rank } else { 0 };
        (self.stage, self.left) = (Stage::Text, cells.len() as u8);
        self.is_last_lap = self.cgram.pending() == 0;
    }

    fn next_run(&mut self, cells: &mut [Cell], writes: usize) -> Option<Job> {
        while self.left > 0 && !self.can_write(cells, self.rank) {
            self.pass(1, cells);
        }
        if self.left == 0 {
            return None;
        }
        let (layout, rank) = (self.window.layout, self.rank);
        let (address, first, mut count) = (layout.address(rank), layout.swap(rank), 0);
        let aim = self.aim(address);
        let room = layout.straight_from(rank).min(self.left);
        let most = writes.saturating_sub(aim.is_some().into()).min(room.into());
        for cell in cells.get_mut(first.into()..usize::from(first) + most)? {
            if !is_writable(cell, &self.cgram) {
                break;
            }
            (cell.held, cell.doubted) = (cell.code, false);
            count += 1;
        }
        if count > 0 {
            self.counter = layout.after(Address(address.0 + count - 1));
            self.next_rank = rank + count;
            self.pass(count, cells);
        }
        Some(Job::Codes { aim, first, count })
    }

    /// Moves the text stage on, and round from the last rank to the first.
    fn pass(&mut self, count: u8, cells: &[Cell]) {
        self.left -= count;
        self.rank =
            if usize::from(self.rank + count) < cells.len() { self.rank + count } else { 0 };
    }

    fn start_lap(&mut self, cells: &[Cell]) {
        match self.extras {
            _ if self.is_last_lap || !self.has_work(cells) => {
                (self.stage, self.cgram.lodged_in) = (Stage::Done, 0)
            }
            Some(extras) if self.cgram.pending() != 0 => (extras.start_glyphs)(self, cells),
            _ => self.start_text(cells),
        }
    }

    fn can_write(&self, cells: &[Cell], rank: u8) -> bool {
        let cell = cells.get(usize::from(self.window.layout.swap(rank)));
        cell.is_some_and(|cell| is_writable(cell, &self.cgram))
    }

    /// Counts the address counter as set to `address`, and returns that unless it was there already.
    pub(crate) fn aim(&mut self, address: Address) -> Option<Address> {
        (self.counter.replace(address) != Some(address)).then_some(address)
    }
}

fn is_writable(cell: &Cell, cgram: &Cgram) -> bool {
    cell.is_due() && cgram.is_ready(cell.code)
}
