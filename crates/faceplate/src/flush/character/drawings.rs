//! Gives every shape a code once there are drawings or reserved slots: from the ROM where it can, else
//! a slot, else the nearest there is.
//!
//! Unlike a letter, a drawing may borrow a slot that is only like it, and many change in one frame.

use faceplate_fonts::{Glyph, Rom};
use heapless::Vec;

use super::cell::{BLANK_CODE, Cell, Role};
use super::cgram::Cgram;
use super::shadow::Shadow;
use super::slots::{COST_OF_A_USED_SLOT, SAVED_BY_A_CELL, Slots, TURNS, turn_of};

/// Where a ROM has the full block, if it has one.
const BLOCK_CODE: u8 = 0xFF;

/// For how many drawings one plan looks through the ROM for a character that is nearly the same. That
/// bounds the time of a frame; one with more is past saving by letters.
const SEARCHES: u8 = 8;

/// While codes are assigned, the misfit of a cell that has changed and has no code yet. Any other
/// misfit but 0 is that of a cell that stands still, and has no exact code.
const MOVING: u8 = u8::MAX;

pub(super) static SLOTS_FOR_DRAWINGS: Slots = Slots::new(assign_codes);

/// A cell that stands still changes its look only to become exact, or when the slot that it shows goes
/// to another still cell or is reserved.
fn assign_codes(cells: &mut [Cell], shapes: &[Glyph], shadow: &mut Shadow, rom: &Rom) {
    let Shadow { cgram, in_still_cells, .. } = shadow;
    cgram.in_use = cgram.reserved;
    *in_still_cells |= cgram.redefined;
    let mut all_exact = true;
    for (cell, &glyph) in cells.iter_mut().zip(shapes).filter(|(cell, _)| cell.wanted().is_shape())
    {
        let still = stands_still(cell, glyph, cgram, rom);
        match exact_code(cell, glyph, still, cgram, rom) {
            Some(code) => {
                cgram.in_use |= cgram.bit_of(code);
                *in_still_cells |= settle(cell, still, (code, 0), cgram);
            }
            None => {
                cell.misfit = if still { cell.misfit.max(1) } else { MOVING };
                all_exact = false;
            }
        }
    }
    if !all_exact {
        hand_to_borrowers(cells, shapes, cgram);
        place(&choose_newcomers(cells, shapes, cgram), cells, shapes, cgram);
        let mut searches = SEARCHES;
        for (cell, &glyph) in
            cells.iter_mut().zip(shapes).filter(|(cell, _)| cell.lacks_its_shape())
        {
            let best = best_code(cell, glyph, cgram, rom, &mut searches);
            *in_still_cells |= settle(cell, cell.misfit != MOVING, best, cgram);
        }
    }
    cgram.redefined = 0;
}

/// The cells that lack their shapes, with those.
fn lacking<'a>(
    cells: &'a [Cell],
    shapes: &'a [Glyph],
) -> impl Iterator<Item = (&'a Cell, &'a Glyph)> {
    cells.iter().zip(shapes).filter(|(cell, _)| cell.lacks_its_shape())
}

/// A drawing is made anew dot by dot, so it counts as still if its code fits it no worse than before.
fn stands_still(cell: &Cell, glyph: Glyph, cgram: &Cgram, rom: &Rom) -> bool {
    let fits = |shape: Glyph| shape.distance(glyph) <= cell.misfit;
    cell.is_as_planned()
        || [cell.planned.role, cell.wanted().role] == [Role::Drawn; 2]
            && cgram.shape(cell.code, rom).is_some_and(fits)
}

/// Gives a cell its code. Returns the bit of the slot that it leaves, if it stands still.
fn settle(cell: &mut Cell, still: bool, (code, misfit): (u8, u8), cgram: &Cgram) -> u8 {
    let left = if still && code != cell.code { cgram.bit_of(cell.code) } else { 0 };
    cell.code = code;
    cell.misfit = misfit;
    left
}

/// The code of the slot or the ROM glyph that already has the cell's shape.
fn exact_code(cell: &Cell, glyph: Glyph, still: bool, cgram: &Cgram, rom: &Rom) -> Option<u8> {
    if still && cell.misfit == 0 && cgram.slot_of(cell.code).is_none() {
        return Some(cell.code);
    }
    let known_not_in_rom = cell.is_as_planned() && cell.misfit > 0;
    match cgram.find_best(glyph) {
        Some(slot) => Some(cgram.code_of(slot)),
        None if known_not_in_rom => None,
        None => rom.code_of_shape(glyph, cgram.rows()),
    }
}

/// Gives a slot that has come free to a still cell that borrows it, so that no other glyph pulls that
/// cell along.
fn hand_to_borrowers(cells: &[Cell], shapes: &[Glyph], cgram: &mut Cgram) {
    for (cell, &glyph) in lacking(cells, shapes).filter(|(cell, _)| cell.misfit != MOVING) {
        if let Some(slot) = cgram.slot_of(cell.code)
            && cgram.in_use >> slot & 1 == 0
            && cgram.find_best(glyph).is_none()
        {
            cgram.define(slot, glyph);
        }
    }
}

/// As many glyphs that no slot has as there are free slots.
fn choose_newcomers(cells: &[Cell], shapes: &[Glyph], cgram: &Cgram) -> Vec<Glyph, 8> {
    let free = cgram.slots().len() - cgram.in_use.count_ones() as usize;
    let turn_of = |cell: &Cell| turn_of(cell, cell.misfit != MOVING);
    let mut chosen = Vec::new();
    for turn in 0..TURNS {
        for (_, &glyph) in lacking(cells, shapes).filter(|(cell, _)| turn_of(cell) == turn) {
            if chosen.len() == free {
                return chosen;
            }
            if cgram.find_best(glyph).is_none() && !chosen.contains(&glyph) {
                // There are at most eight free slots.
                let _ = chosen.push(glyph);
            }
        }
    }
    chosen
}

/// The top eight rows of a glyph, a byte each. Up to 64 pairs are compared, and this way quickly.
fn packed(glyph: Glyph) -> u64 {
    (0..8).fold(0, |rows, y| rows << 8 | u64::from(glyph.row(y)))
}

fn count_differing_rows(a: u64, b: u64) -> i8 {
    // A row that differs carries into its sixth bit.
    (((a ^ b) + 0x1F1F_1F1F_1F1F_1F1F) & 0x2020_2020_2020_2020).count_ones() as i8
}

/// Notes what it costs to put `glyph` in each slot.
fn note_costs(
    glyph: Glyph,
    slots: &[u64; 8],
    cells: &[Cell],
    shapes: &[Glyph],
    cgram: &Cgram,
    costs: &mut [i8; 8],
) {
    let rows = packed(glyph);
    for (&held, cost) in slots.iter().zip(&mut *costs).filter(|(held, _)| **held != 0) {
        *cost = COST_OF_A_USED_SLOT + count_differing_rows(held, rows);
    }
    for (cell, _) in lacking(cells, shapes).filter(|(_, shape)| **shape == glyph) {
        if let Some(cost) = cgram.slot_of(cell.held).and_then(|at| costs.get_mut(usize::from(at))) {
            *cost = cost.saturating_sub(SAVED_BY_A_CELL);
        }
    }
}

/// Pairs glyphs with free slots, cheapest pair first.
fn place(newcomers: &[Glyph], cells: &[Cell], shapes: &[Glyph], cgram: &mut Cgram) {
    let mut slots = [0; 8];
    let mut costs = [[0; 8]; 8];
    for (slot, rows) in cgram.slots().zip(&mut slots).filter(|_| !newcomers.is_empty()) {
        *rows = packed(cgram.glyph(slot));
    }
    for (&glyph, costs) in newcomers.iter().zip(&mut costs) {
        note_costs(glyph, &slots, cells, shapes, cgram, costs);
    }
    let mut placed = 0u8;
    for _ in newcomers {
        let mut least = i8::MAX;
        let mut best = None;
        for (newcomer, costs) in costs.iter().enumerate().take(newcomers.len()) {
            for slot in cgram.slots().filter(|_| placed >> newcomer & 1 == 0) {
                match costs.get(usize::from(slot)) {
                    Some(&cost) if cost < least && cgram.in_use >> slot & 1 == 0 => {
                        least = cost;
                        best = Some((newcomer, slot));
                    }
                    _ => {}
                }
            }
        }
        if let Some((newcomer, slot)) = best {
            cgram.define(slot, newcomers.get(newcomer).copied().unwrap_or_default());
            placed |= 1 << newcomer;
        }
    }
}

/// The code and misfit for a cell that had no exact code before the free slots were given out.
fn best_code(cell: &Cell, glyph: Glyph, cgram: &Cgram, rom: &Rom, searches: &mut u8) -> (u8, u8) {
    let mut nearest_with = |slots| {
        let search = || rom.code_near_shape(glyph, cgram.rows());
        let character = (*searches > 0).then(search).flatten();
        *searches = searches.saturating_sub(1);
        nearest(glyph, slots, character, cgram, rom)
    };
    match (cgram.find_best(glyph), cell.wanted().role, cell.misfit) {
        (Some(slot), ..) => (cgram.code_of(slot), 0),
        (_, Role::Drawn, MOVING) => nearest_with(cgram.in_use),
        (_, Role::Drawn, _) if cgram.bit_of(cell.code) & cgram.redefined != 0 => {
            nearest_with(cgram.in_use & !cgram.redefined)
        }
        (_, Role::Drawn, misfit) => {
            let shape = cgram.shape(cell.code, rom);
            (cell.code, shape.map_or(misfit, |shape| shape.distance(glyph)))
        }
        _ => (cell.wanted().code(), 1),
    }
}

/// The code that looks most like `glyph`, and its misfit: a blank, one of the given slots, the block,
/// or a character. That must be very like it, or it would read as text that is not there.
fn nearest(glyph: Glyph, slots: u8, character: Option<u8>, cgram: &Cgram, rom: &Rom) -> (u8, u8) {
    let mut best = (BLANK_CODE, glyph.distance(Glyph::BLANK));
    let mut consider = |code, shape: Glyph| {
        let distance = shape.distance(glyph);
        if distance < best.1 {
            best = (code, distance);
        }
    };
    for slot in cgram.slots().filter(|slot| slots >> slot & 1 != 0) {
        consider(cgram.code_of(slot), cgram.glyph(slot));
    }
    for code in [Some(BLOCK_CODE), character].into_iter().flatten() {
        cgram.shape(code, rom).into_iter().for_each(|shape| consider(code, shape));
    }
    best
}
