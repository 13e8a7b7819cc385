//! Gives letters and signs their codes: a slot if one is left, and else their stand-ins.

use faceplate_fonts::{Glyph, Rom};

use super::cell::{Cell, Role};
use super::cgram::{Cgram, differing_rows};
use super::shadow::{Job, Shadow};
use super::upload::Upload;

/// Takes the cells, and the shape of each.
type AssignCodes = fn(&mut [Cell], &[Glyph], &mut Shadow, &Rom);
type Claim = fn(Glyph, &[Cell], &mut Cgram) -> Option<u8>;

/// A way to use CGRAM.
#[derive(Debug)]
pub(crate) struct Slots {
    /// Sets the `code` and `misfit` of each cell that wants a shape, and defines slots for them. A
    /// glyph that is still wanted keeps its slot.
    pub(super) assign_codes: AssignCodes,
    pub(super) upload: fn(&mut Upload, &[Cell], &mut Shadow) -> Option<Job>,
    /// For cells that keep no shapes, which get their slots as they are set.
    pub(super) claim: Option<Claim>,
}

impl Slots {
    pub(super) const fn new(assign_codes: AssignCodes) -> Self {
        Self { assign_codes, upload: Upload::next_job, claim: None }
    }
}

/// Every shape takes a slot, and one that was never used, or else the first that is free, will do.
pub(crate) static SLOTS: Slots = Slots::new(|cells, shapes, Shadow { cgram, .. }, _| {
    let cost = |_: &Cell, _, slot, cgram: &Cgram| i8::from(cgram.glyph(slot) != Glyph::BLANK);
    assign_codes(cells, shapes, cgram, |_| None, cost);
});

/// A shape that the ROM has takes no slot, and any other the one that needs the fewest writes.
pub(crate) static SLOTS_AND_ROM_SHAPES: Slots =
    Slots::new(|cells, shapes, Shadow { cgram, .. }, rom| {
        let rows = cgram.rows();
        assign_codes(cells, shapes, cgram, |glyph| rom.code_of_shape(glyph, rows), cost_in_writes);
    });

/// Each shape takes a slot at once, so a plan has only to note which are still wanted.
pub(crate) static CLAIMED_SLOTS: Slots = Slots {
    claim: Some(claim),
    ..Slots::new(|cells, _, Shadow { cgram, .. }, _| cgram.in_use = wanted_slots(cells, cgram))
};

/// The code of a slot that has `glyph` from now on. A slot that is on the glass is taken last, since
/// its cell may only have been erased to be drawn again.
fn claim(glyph: Glyph, cells: &[Cell], cgram: &mut Cgram) -> Option<u8> {
    let slot = cgram.find(glyph).or_else(|| {
        let free = !wanted_slots(cells, cgram) & ((1u16 << cgram.slots().end) - 1) as u8;
        let best = if free & !cgram.in_use != 0 { free & !cgram.in_use } else { free };
        let slot = (0..8).find(|slot| best >> slot & 1 != 0)?;
        cgram.replace(slot, glyph);
        Some(slot)
    })?;
    Some(cgram.code_of(slot))
}

fn wanted_slots(cells: &[Cell], cgram: &Cgram) -> u8 {
    cells.iter().fold(0, |slots, cell| slots | cgram.bit_of(cell.wanted().code()))
}

fn assign_codes(
    cells: &mut [Cell],
    shapes: &[Glyph],
    cgram: &mut Cgram,
    in_rom: impl Fn(Glyph) -> Option<u8>,
    cost: impl Fn(&Cell, Glyph, u8, &Cgram) -> i8,
) {
    let mut all_exact = true;
    cgram.in_use = 0;
    for (cell, &shape) in cells.iter_mut().zip(shapes).filter(|(cell, _)| cell.wanted().is_shape())
    {
        if !cell.is_as_planned() || cell.misfit > 0 {
            let in_slot = cgram.find(shape).map(|slot| cgram.code_of(slot));
            let exact = in_slot.or_else(|| (!cell.is_as_planned()).then(|| in_rom(shape))?);
            (cell.code, cell.misfit) = exact.map_or((cell.wanted().code(), 1), |code| (code, 0));
            all_exact &= exact.is_some();
        }
        cgram.in_use |= cgram.bit_of(cell.code);
    }
    if !all_exact {
        for turn in 0..TURNS {
            for (cell, &shape) in
                cells.iter_mut().zip(shapes).filter(|(cell, _)| cell.lacks_its_shape())
            {
                let free = || cheapest_free_slot(cgram, |slot| cost(cell, shape, slot, cgram));
                if turn_of(cell, cell.is_as_planned()) == turn
                    && let Some(slot) = cgram.find(shape).or_else(free)
                {
                    cgram.define(slot, shape);
                    cell.code = cgram.code_of(slot);
                    cell.misfit = 0;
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
    let mut least = i8::MAX;
    let mut cheapest = None;
    for slot in cgram.slots() {
        let cost = if cgram.in_use >> slot & 1 == 0 { cost(slot) } else { i8::MAX };
        if cost < least {
            least = cost;
            cheapest = Some(slot);
        }
    }
    cheapest
}

/// In writes, besides its rows. A slot that was never used costs nothing, as that keeps an old glyph
/// at hand.
pub(super) const COST_OF_A_USED_SLOT: i8 = 8;
/// A cell that shows a slot already needs no address and no code.
pub(super) const SAVED_BY_A_CELL: i8 = 2;

fn cost_in_writes(cell: &Cell, shape: Glyph, slot: u8, cgram: &Cgram) -> i8 {
    let cost = match cgram.glyph(slot) {
        Glyph::BLANK => 0,
        held => COST_OF_A_USED_SLOT + differing_rows(held, shape).count_ones() as i8,
    };
    cost - if cell.held == cgram.code_of(slot) { SAVED_BY_A_CELL } else { 0 }
}
