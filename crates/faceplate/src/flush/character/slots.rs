//! Gives letters and signs their codes: a slot if one is left, and else their stand-ins.

use faceplate_fonts::{Glyph, Rom};

use super::cell::{Cell, Role};
use super::cgram::{Cgram, differing_rows};
use super::shadow::{Job, Shadow};
use super::upload::Upload;

/// A way to use CGRAM.
#[derive(Debug)]
pub(crate) struct Slots {
    /// Sets the `code` and `misfit` of each cell that wants a shape, and defines slots for them. A
    /// glyph that is still wanted keeps its slot.
    pub(super) assign_codes: fn(&mut [Cell], &mut Cgram, &Rom),
    pub(super) upload: fn(&mut Upload, &[Cell], &mut Shadow) -> Option<Job>,
}

impl Slots {
    pub(super) const fn new(assign_codes: fn(&mut [Cell], &mut Cgram, &Rom)) -> Self {
        Self { assign_codes, upload: Upload::next_job }
    }
}

/// A shape that the ROM has takes no slot.
pub(crate) static SLOTS_AND_ROM_SHAPES: Slots = Slots::new(|cells, cgram, rom| {
    let rows = cgram.rows;
    assign_codes(cells, cgram, |glyph| rom.code_of_shape(glyph, rows));
});

fn assign_codes(cells: &mut [Cell], cgram: &mut Cgram, in_rom: impl Fn(Glyph) -> Option<u8>) {
    let mut all_exact = true;
    cgram.in_use = 0;
    for cell in cells.iter_mut().filter(|cell| cell.wanted().is_shape()) {
        if !cell.is_as_planned() || cell.misfit > 0 {
            let in_slot = cgram.find(cell.glyph()).map(|slot| cgram.code_of(slot));
            let exact =
                in_slot.or_else(|| (!cell.is_as_planned()).then(|| in_rom(cell.glyph()))?);
            (cell.code, cell.misfit) = exact.map_or((cell.wanted().code(), 1), |code| (code, 0));
            all_exact &= exact.is_some();
        }
        cgram.in_use |= cgram.bit_of(cell.code);
    }
    if !all_exact {
        for turn in 0..TURNS {
            for cell in cells.iter_mut().filter(|cell| cell.lacks_its_shape()) {
                if turn_of(cell, cell.is_as_planned()) == turn {
                    give_a_slot(cell, cgram);
                }
            }
        }
    }
    cgram.redefined = 0;
}

pub(super) const TURNS: u8 = 4;

/// When a cell gets a free slot. Signs come first, as nothing stands in well for them; then still
/// cells, so that what moves takes the approximations; then text; then drawings.
pub(super) fn turn_of(cell: &Cell, is_still: bool) -> u8 {
    match cell.wanted().role {
        Role::Sign => 0,
        _ if is_still => 1,
        Role::Drawn => 3,
        _ => 2,
    }
}

fn give_a_slot(cell: &mut Cell, cgram: &mut Cgram) {
    if let Some(slot) = cgram.find(cell.glyph()).or_else(|| cheapest_free_slot(cell, cgram)) {
        cgram.define(slot, cell.glyph());
        (cell.code, cell.misfit) = (cgram.code_of(slot), 0);
    }
}

fn cheapest_free_slot(cell: &Cell, cgram: &Cgram) -> Option<u8> {
    let (mut least, mut cheapest) = (i8::MAX, None);
    for slot in cgram.slots() {
        if cgram.in_use >> slot & 1 == 0 {
            let saved = if cell.held == cgram.code_of(slot) { SAVED_BY_A_CELL } else { 0 };
            let cost = cost_of(cell.glyph(), slot, cgram) - saved;
            if cost < least {
                (least, cheapest) = (cost, Some(slot));
            }
        }
    }
    cheapest
}

/// A cell that shows a slot already needs no address and no code.
pub(super) const SAVED_BY_A_CELL: i8 = 2;

/// What it costs to put `glyph` in a slot, in writes and a constant. A slot that has never been used
/// costs a little now, but keeps an old glyph at hand.
pub(super) fn cost_of(glyph: Glyph, slot: u8, cgram: &Cgram) -> i8 {
    match cgram.glyph(slot) {
        Glyph::BLANK => 0,
        held => 8 + differing_rows(held, glyph).count_ones() as i8,
    }
}
