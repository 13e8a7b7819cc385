//! The order of the writes. The place in a pass is kept between the pieces of a flush, so what is
//! redrawn all the time cannot starve the rest.

use core::ops::Range;

use faceplate_fonts::{Glyph, Rom};

use super::cell::{Cell, Content, Role};
use super::cgram::Cgram;
use super::drawings::SLOTS_FOR_DRAWINGS;
use super::layout::{Address, Layout};
use super::moves::{Allowance, Moves, Moving};
use super::shadow::{Job, Shadow};
use super::slots::Slots;
use super::upload::Upload;

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Planner {
    /// Whether the last plan may not have been carried out yet.
    is_busy: bool,
    /// Whether something besides the cells calls for a new plan.
    pub(crate) outdated: bool,
    /// The cells that do not show what was asked, by the last plan.
    pub(crate) approximated: u8,
    // What is under way: a move, then the uploads, then the cells. With the zeros first, where they are
    // aligned, a Cortex-M0 links no `memclr` for them.
    upload: Upload,
    /// How many cells this pass has yet to look at, and the place of the next.
    cells_left: u8,
    place: u8,
    /// The place after the last that was written, which needs no address if it is written next.
    after_last_write: u8,
    moving: Option<Moving>,
    pub(crate) shadow: Shadow,
    slots: Option<&'static Slots>,
    moves: Option<&'static Moves>,
}

impl Planner {
    #[inline(always)]
    pub(crate) const fn new(
        layout: Layout,
        rows: u8,
        short_slots: u8,
        slots: Option<&'static Slots>,
        moves: Option<&'static Moves>,
    ) -> Self {
        Self {
            is_busy: false,
            outdated: false,
            approximated: 0,
            moving: None,
            upload: Upload::of(0),
            cells_left: 0,
            place: 0,
            after_last_write: 0,
            shadow: Shadow::new(layout, rows, short_slots),
            slots,
            moves,
        }
    }

    pub(crate) fn layout(&self) -> Layout {
        self.shadow.layout
    }

    pub(crate) fn cgram(&self) -> &Cgram {
        &self.shadow.cgram
    }

    pub(crate) fn has_slot(&self, slot: u8) -> bool {
        self.slots.is_some() && self.cgram().slots().contains(&slot)
    }

    /// Must come before the first plan with a drawing or a reserved slot. Only a program that calls
    /// it links what those need.
    pub(crate) fn expect_drawings(&mut self) {
        self.slots = self.slots.and(Some(&SLOTS_FOR_DRAWINGS));
    }

    /// For cells that keep no shapes: the code of a slot for `glyph`, if one is left.
    pub(crate) fn claim(&mut self, glyph: Glyph, cells: &[Cell]) -> Option<u8> {
        let code = (self.slots?.claim?)(glyph, cells, &mut self.shadow.cgram);
        self.outdated |= self.cgram().pending() != 0;
        code
    }

    pub(crate) fn reserve(&mut self, slot: u8, glyph: Glyph) {
        self.expect_drawings();
        let cgram = &mut self.shadow.cgram;
        if cgram.reserved >> slot & 1 == 0 || cgram.glyph(slot) != glyph {
            cgram.define(slot, glyph);
            cgram.reserved |= 1 << slot;
            self.outdated = true;
        }
    }

    /// Cells that show the slot by its code become drawings of it.
    pub(crate) fn free(&mut self, slot: u8, cells: &mut [Cell], shapes: &mut [Glyph]) {
        let cgram = &mut self.shadow.cgram;
        for (cell, kept) in
            cells.iter_mut().zip(shapes).filter(|(cell, _)| !cell.wanted().is_shape())
        {
            if cgram.slot_of(cell.wanted().code()) == Some(slot) {
                cell.set(kept, Content::DRAWN, cgram.glyph(slot));
            }
        }
        cgram.reserved &= !(1 << slot);
        self.outdated = true;
    }

    /// Makes the cells with these indices due again.
    pub(crate) fn doubt_cells(&mut self, cells: &mut [Cell], indices: Range<usize>) {
        let doubted = indices.start..indices.end.min(cells.len());
        cells.get_mut(doubted).into_iter().flatten().for_each(|cell| cell.doubted = true);
        self.outdated = true;
    }

    /// Makes rows of a slot, a bit each, due when it is next in use.
    pub(crate) fn doubt_rows(&mut self, slot: u8, rows: u16) {
        self.shadow.cgram.doubt(slot, rows);
        self.outdated = true;
    }

    /// Takes nothing for granted but that the home instruction comes first, or else clear.
    pub(crate) fn forget(&mut self, cells: &mut [Cell], is_cleared: bool) {
        self.shadow.reset(cells, is_cleared);
        self.shadow.cgram.forget();
        self.is_busy = false;
        self.outdated = true;
        self.moving = None;
        self.upload.slots = 0;
        self.cells_left = 0;
        self.after_last_write = 0;
    }

    /// Takes in what has been drawn since the last plan.
    pub(crate) fn plan(
        &mut self,
        cells: &mut [Cell],
        shapes: &[Glyph],
        rom: &Rom,
        allowance: &Allowance,
    ) {
        if !self.outdated && Cell::are_all_as_planned(cells) {
            return;
        }
        if let Some(slots) = self.slots {
            (slots.assign_codes)(cells, shapes, &mut self.shadow, rom);
        }
        let mut approximated = 0;
        for cell in &mut *cells {
            let wanted = cell.wanted();
            if !wanted.is_shape() || self.slots.is_none() {
                cell.code = wanted.code();
                cell.misfit = (wanted.role != Role::Code).into();
            }
            cell.planned = wanted;
            approximated += u8::from(cell.is_approximated());
        }
        if let Some(moves) = self.moves.filter(|_| !self.is_busy) {
            self.moving = (moves.choose)(cells, &self.shadow, allowance, self.outdated);
        }
        self.approximated = approximated;
        self.upload.is_sifted = false;
        self.is_busy = true;
        self.outdated = false;
    }

    /// Whether there is a next job.
    pub(crate) fn has_work(&self, cells: &[Cell]) -> bool {
        self.is_busy
            && (self.moving.is_some()
                || self.cgram().pending() != 0
                || cells.iter().any(Cell::is_due))
    }

    /// The next job, of at most `writes` writes, which is not 0.
    pub(crate) fn next_job(&mut self, cells: &mut [Cell], writes: usize) -> Option<Job> {
        loop {
            let job = if self.moving.is_some() {
                (self.moves?.next_job)(&mut self.moving, cells, &mut self.shadow)
            } else if self.upload.slots != 0 {
                (self.slots?.upload)(&mut self.upload, cells, &mut self.shadow)
            } else if let Some(job) = self.next_of_cells(cells, writes) {
                return Some(job);
            } else if self.has_work(cells) {
                self.start_pass(cells);
                None
            } else {
                self.is_busy = false;
                self.shadow.in_still_cells = 0;
                return None;
            };
            if job.is_some() {
                self.place = 0;
                self.after_last_write = 0;
                return job;
            }
        }
    }

    fn start_pass(&mut self, cells: &[Cell]) {
        self.upload = Upload::of(self.cgram().pending());
        let goes_on = self.can_write(cells, self.after_last_write);
        self.place = if goes_on { self.after_last_write } else { 0 };
        self.cells_left = cells.len() as u8;
    }

    /// The second half of a pass: the address of the next run of cells, or its codes.
    fn next_of_cells(&mut self, cells: &mut [Cell], writes: usize) -> Option<Job> {
        while self.cells_left > 0 && !self.can_write(cells, self.place) {
            self.go_on(1, cells);
        }
        if self.cells_left == 0 {
            return None;
        }
        let layout = self.layout();
        let place = self.place;
        let address = layout.address(place);
        let first = layout.swap(place);
        let mut count = 0;
        self.shadow.aim(address).or_else(|| {
            let most = writes.min(layout.straight_from(place).min(self.cells_left).into());
            for cell in cells.get_mut(first.into()..usize::from(first) + most)? {
                if !is_writable(cell, self.cgram()) {
                    break;
                }
                cell.held = cell.code;
                cell.doubted = false;
                count += 1;
            }
            self.shadow.step_past(Address(address.0 + count - 1));
            self.after_last_write = place + count;
            self.go_on(count, cells);
            Some(Job::Codes { first, count })
        })
    }

    /// Leaves cells behind, and goes round from the last place to the first.
    fn go_on(&mut self, count: u8, cells: &[Cell]) {
        let place = self.place + count;
        self.cells_left -= count;
        self.place = if usize::from(place) < cells.len() { place } else { 0 };
    }

    fn can_write(&self, cells: &[Cell], place: u8) -> bool {
        let cell = cells.get(usize::from(self.layout().swap(place)));
        cell.is_some_and(|cell| is_writable(cell, self.cgram()))
    }
}

fn is_writable(cell: &Cell, cgram: &Cgram) -> bool {
    cell.is_due() && cgram.is_ready(cell.code)
}
