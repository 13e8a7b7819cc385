//! The planner's work beyond plain text: CGRAM, and the moves of the whole display.

use faceplate_fonts::{Glyph, Rom};

use super::cell::{Cell, Content};
use super::layout::Address;
use super::moves::{Allowance, Move};
use super::planner::{Job, Planner, Stage};
use super::slots::{assign_codes, next_to_upload};

/// The planner reaches this work only through here, so that a program that shows ROM text alone does
/// not link it.
#[derive(Debug)]
pub(crate) struct Extras {
    pub(super) plan: fn(&mut Planner, &mut [Cell], &Rom, &Allowance),
    pub(super) start_glyphs: fn(&mut Planner, &[Cell]),
    /// For the stages of moves and glyphs. It returns `None` when it has ended the stage.
    pub(super) next_job: fn(&mut Planner, &mut [Cell]) -> Option<Job>,
}

pub(crate) static EXTRAS: Extras = Extras {
    plan: Planner::plan_with_extras,
    start_glyphs: Planner::start_glyphs,
    next_job: Planner::next_extra_job,
};

impl Planner {
    pub(crate) fn has_slot(&self, slot: u8) -> bool {
        self.extras.is_some() && self.cgram.slots().contains(&slot)
    }

    pub(crate) fn reserve(&mut self, slot: u8, glyph: Glyph) {
        if self.cgram.reserved >> slot & 1 == 0 || self.cgram.glyph(slot) != glyph {
            self.cgram.define(slot, glyph);
            self.cgram.reserved |= 1 << slot;
            self.outdated = true;
        }
    }

    /// Cells that show the slot by its code become drawings of it.
    pub(crate) fn free(&mut self, slot: u8, cells: &mut [Cell]) {
        for cell in cells.iter_mut().filter(|cell| !cell.wanted().is_shape()) {
            if self.cgram.slot_of(cell.wanted().code()) == Some(slot) {
                cell.set(Content::DRAWN, self.cgram.glyph(slot));
            }
        }
        self.cgram.reserved &= !(1 << slot);
        self.outdated = true;
    }

    fn plan_with_extras(&mut self, cells: &mut [Cell], rom: &Rom, allowance: &Allowance) {
        let (stage, is_routine) = (self.stage, !self.outdated);
        assign_codes(cells, &mut self.cgram, rom);
        self.accept(cells);
        match stage {
            // A still cell that is on its way to another code would pass for one that changes.
            Stage::Done if self.cgram.lodged_in == 0 => {
                let (window, cgram) = (&self.window, &self.cgram);
                let shortcut = || is_routine.then(|| window.shortcut(cells, cgram, allowance))?;
                if let Some(step) = window.way_home(cells, cgram, allowance).or_else(shortcut) {
                    self.stage = Stage::Move(step, 0);
                }
            }
            Stage::Glyphs(slots, row) => {
                self.stage = Stage::Glyphs(slots & next_to_upload(cells, &self.cgram), row)
            }
            _ => {}
        }
    }

    fn start_glyphs(&mut self, cells: &[Cell]) {
        self.stage = Stage::Glyphs(next_to_upload(cells, &self.cgram), 0);
    }

    fn next_extra_job(&mut self, cells: &mut [Cell]) -> Option<Job> {
        let job = match self.stage {
            Stage::Move(step, index) => Some(self.next_of_move(step, index, cells)),
            Stage::Glyphs(slots, row) => self.next_row(slots, row),
            Stage::Done | Stage::Text => None,
        };
        match job {
            Some(_) => self.next_rank = 0,
            None => self.start_text(cells),
        }
        job
    }

    fn next_of_move(&mut self, step: Move, from: u8, cells: &mut [Cell]) -> Job {
        for index in from..cells.len() as u8 {
            if let Some((address, code)) = self.window.preparation(step, index, cells, &self.cgram)
            {
                let aim = self.aim(address);
                self.stage = Stage::Move(step, index + u8::from(aim.is_none()));
                return aim.map_or_else(|| self.write(code), Job::Aim);
            }
        }
        self.window.apply(step, cells, &self.cgram);
        if let Move::Home | Move::Clear = step {
            self.counter = Some(Address::HOME);
        }
        (self.stage, self.left) = (Stage::Text, 0);
        Job::Move(step)
    }

    fn write(&mut self, byte: u8) -> Job {
        self.counter = self.counter.and_then(|address| self.window.layout.after(address));
        Job::Write(byte)
    }

    fn next_row(&mut self, mut slots: u8, mut row: u8) -> Option<Job> {
        for slot in self.cgram.slots() {
            if slots >> slot & 1 == 0 {
                continue;
            }
            let stale = self.cgram.stale_rows(slot);
            if let Some(row) = (row..self.cgram.rows).find(|row| stale >> row & 1 != 0) {
                self.stage = Stage::Glyphs(slots, row);
                return self.aim(self.cgram.address(slot, row)).map(Job::Aim).or_else(|| {
                    let dots = self.cgram.take(slot, row);
                    self.stage = Stage::Glyphs(slots, row + 1);
                    Some(self.write(dots))
                });
            }
            (slots, row) = (slots & !(1 << slot), 0);
        }
        None
    }
}
