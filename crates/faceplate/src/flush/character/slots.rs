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
    pub(super) assign_codes: fn(&mut [Cell], &mut Shadow, &Rom),
    pub(super) upload: fn(&mut Upload, &[Cell], &mut Shadow) -> Option<Job>,
}

impl Slots {
    pub(super) const fn new(assign_codes: fn(&mut [Cell], &mut Shadow, &Rom)) -> Self {
        Self { assign_codes, upload: Upload::next_job }
    }
}

/// The least code: every shape takes a slot, and one that was never used, or else the first that is free, will do.
pub(crate) static SLOTS: Slots = Slots::new(|cells, Shadow { cgram, .. }, _| {
    let cost = |_: &Cell, slot, cgram: &Cgram| i8::from(cgram.glyph(slot) != Glyph::BLANK);
    assign_codes(cells, cgram, |_| None, cost);
});

/// A shape that the ROM has takes no slot, and any other the one that needs the fewest writes.
pub(crate) static SLOTS_AND_ROM_SHAPES: Slots = Slots::new(|cells, Shadow { cgram, .. }, rom| {
    let rows = cgram.rows;
    assign_codes(cells, cgram, |glyph| rom.code_of_shape(glyph, rows), cost_in_writes);
});

fn assign_codes(
    cells: &mut [Cell],
    cgram: &mut Cgram,
    in_rom: impl Fn(Glyph) -> Option<u8>,
    cost: impl Fn(&Cell, u8, &Cgram) -> i8,
) {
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
                let free = || cheapest_free_slot(cgram, |slot| cost(cell, slot, cgram));
                if turn_of(cell, cell.is_as_planned()) == turn
                    && let Some(slot) = cgram.find(cell.glyph()).or_else(free)
                {
                    cgram.define(slot, cell.glyph());
                    (cell.code, cell.misfit) = (cgram.code_of(slot), 0);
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

fn cheapest_free_slot(cgram: &Cgram, cost: impl Fn(u8) -> i8) -> Option<u8> {
    let (mut least, mut cheapest) = (i8::MAX, None);
    for slot in cgram.slots() {
        let cost = if cgram.in_use >> slot & 1 == 0 { cost(slot) } else { i8::MAX };
        if cost < least {
            (least, cheapest) = (cost, Some(slot));
        }
    }
    cheapest
}

/// In writes, besides its rows. A slot that was never used costs nothing, as that keeps an old glyph
/// at hand.
pub(super) const COST_OF_A_USED_SLOT: i8 = 8;
/// A cell that shows a slot already needs no address and no code.
pub(super) const SAVED_BY_A_CELL: i8 = 2;

fn cost_in_writes(cell: &Cell, slot: u8, cgram: &Cgram) -> i8 {
    let cost = match cgram.glyph(slot) {
        Glyph::BLANK => 0,
        held => COST_OF_A_USED_SLOT + differing_rows(held, cell.glyph()).count_ones() as i8,
    };
    cost - if cell.held == cgram.code_of(slot) { SAVED_BY_A_CELL } else { 0 }
}
