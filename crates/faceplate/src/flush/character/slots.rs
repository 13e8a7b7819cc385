//! Gives every cell a code: from the ROM where it can, else a slot, else the nearest there is.

use faceplate_fonts::{Glyph, Rom};
use heapless::Vec;

use super::cell::{BLANK_CODE, Cell, Content};
use super::cgram::Cgram;

/// Sets each cell's `code`, defines slots for them, and returns how many are approximated.
///
/// A glyph that is still wanted keeps its slot, so an exact cell that did not change never shows a
/// slot that is being redefined, unless the user has reserved that. An approximated one can. Such a
/// slot is contested: it is written last, after the cell has been given the code that `evacuate`
/// gets with its index.
pub(crate) fn assign_codes(
    cells: &mut [Cell],
    cgram: &mut Cgram,
    rom: &Rom,
    evacuate: &mut dyn FnMut(usize, u8),
) -> u8 {
    cgram.in_use = cgram.reserved;
    let mut homeless = false;
    for cell in cells.iter_mut() {
        // From here on, a misfit marks a cell that fits its old code no worse than it did.
        if cell.misfit > 0 && cgram.shape(cell.code, rom).distance(cell.glyph) > cell.misfit {
            cell.misfit = 0;
        }
        homeless |= !find_exact(cell, cgram, rom);
    }
    if homeless {
        let newcomers = choose_newcomers(cells, cgram);
        place(newcomers, cells, cgram);
    }

    let still =
        cells.iter().filter(|cell| cell.misfit > 0).filter_map(|cell| cgram.slot_of(cell.code));
    cgram.contested =
        still.fold(0, |slots, slot| slots | 1 << slot) & core::mem::take(&mut cgram.redefined);

    let mut approximated = 0;
    for (index, cell) in cells.iter_mut().enumerate() {
        if let (Content::Code(code), 0) = (cell.content, cell.misfit) {
            cell.code = code;
            continue;
        }
        let steady = cell.misfit > 0 && !matches!(cell.content, Content::Code(_));
        let pulled_away = steady && is_contested(cgram, cell.code);
        let (code, exact) = match (cell.content, slot_holding(cgram, cell)) {
            (Content::Code(code), _) => (code, true),
            (_, Some(slot)) => (cgram.code_of(slot), true),
            (Content::Letter(stand_in), None) => (stand_in, false),
            (Content::Drawn, None) if steady && !pulled_away => (cell.code, false),
            (Content::Drawn, None) => (nearest(cell.glyph, cgram, cgram.in_use, rom), false),
        };
        if cell.misfit > 0 && is_contested(cgram, cell.code) && code != cell.code {
            let ready = !is_contested(cgram, code);
            evacuate(index, if ready { code } else { nearest(cell.glyph, cgram, 0, rom) });
        }
        cell.code = code;
        cell.misfit = if exact { 0 } else { cgram.shape(code, rom).distance(cell.glyph).max(1) };
        approximated += u8::from(!exact);
    }

    approximated
}

fn is_contested(cgram: &Cgram, code: u8) -> bool {
    cgram.slot_of(code).is_some_and(|slot| cgram.contested >> slot & 1 != 0)
}

/// The slot with the cell's glyph. A reserved one is preferred, which frees any twin.
fn slot_holding(cgram: &Cgram, cell: &Cell) -> Option<u8> {
    if matches!(cell.content, Content::Code(_)) {
        return None;
    }
    let mut found = None;
    for slot in cgram.slots().filter(|&slot| cgram.glyph(slot) == cell.glyph) {
        found = found.filter(|_| cgram.reserved >> slot & 1 == 0).or(Some(slot));
    }
    found
}

/// Whether the ROM or a slot already has what the cell wants.
fn find_exact(cell: &mut Cell, cgram: &mut Cgram, rom: &Rom) -> bool {
    if matches!(cell.content, Content::Code(_)) {
        return true;
    }
    if cell.glyph == Glyph::BLANK {
        cell.content = Content::Code(BLANK_CODE);
    } else if let Some(slot) = slot_holding(cgram, cell) {
        cgram.in_use |= 1 << slot;
    } else if let Some((code, _)) =
        rom.glyphs().find(|(_, shape)| shape.top(cgram.rows) == cell.glyph)
    {
        cell.content = Content::Code(code);
    } else {
        return false;
    }
    true
}

/// As many glyphs without a home as there are free slots. Cells that are standing still come first,
/// so that they settle and what moves takes the approximations; then text; then drawings.
fn choose_newcomers(cells: &[Cell], cgram: &Cgram) -> Vec<Glyph, 8> {
    let free = cgram.slots().len() - cgram.in_use.count_ones() as usize;
    let mut chosen = Vec::new();
    for rank in 0..3 {
        for cell in cells {
            let cell_rank = match cell.content {
                Content::Code(_) => continue,
                _ if cell.misfit > 0 => 0,
                Content::Letter(_) => 1,
                Content::Drawn => 2,
            };
            let new = || slot_holding(cgram, cell).is_none() && !chosen.contains(&cell.glyph);
            if cell_rank == rank && chosen.len() < free && new() {
                // There are at most eight free slots.
                let _ = chosen.push(cell.glyph);
            }
        }
    }
    chosen
}

/// Pairs glyphs with free slots, cheapest pair first.
fn place(mut newcomers: Vec<Glyph, 8>, cells: &[Cell], cgram: &mut Cgram) {
    let mut costs = [[0; 8]; 8];
    for (glyph, costs) in newcomers.iter().zip(&mut costs) {
        for (slot, cost) in cgram.slots().zip(&mut *costs) {
            // A slot that has never been used costs a little now, but keeps an old glyph at hand.
            let unused = cgram.glyph(slot) == Glyph::BLANK;
            *cost =
                if unused { 0 } else { 8 + cgram.rows_to_write(slot, *glyph).count_ones() as i8 };
        }
        for cell in cells.iter().filter(|cell| cell.glyph == *glyph) {
            // A cell that shows the slot already needs no address and no code.
            if let Some(cost) =
                cgram.slot_of(cell.code).and_then(|slot| costs.get_mut(usize::from(slot)))
            {
                *cost = cost.saturating_sub(2);
            }
        }
    }
    for _ in 0..newcomers.len() {
        let mut best: Option<(i8, &mut Glyph, u8)> = None;
        for (glyph, costs) in
            newcomers.iter_mut().zip(&costs).filter(|(glyph, _)| **glyph != Glyph::BLANK)
        {
            let free = cgram.slots().zip(costs).filter(|(slot, _)| cgram.in_use >> slot & 1 == 0);
            if let Some((slot, &cost)) = free.min_by_key(|&(_, cost)| cost)
                && best.as_ref().is_none_or(|&(least, ..)| cost < least)
            {
                best = Some((cost, glyph, slot));
            }
        }
        if let Some((_, glyph, slot)) = best {
            cgram.define(slot, core::mem::take(glyph));
            cgram.in_use |= 1 << slot;
        }
    }
}

/// The code that looks most like `glyph`, among the ROM and the given slots.
fn nearest(glyph: Glyph, cgram: &Cgram, slots: u8, rom: &Rom) -> u8 {
    let mut best = (glyph.distance(Glyph::BLANK), BLANK_CODE);
    let mut consider = |code, shape: Glyph| {
        let distance = shape.distance(glyph);
        if distance < best.0 {
            best = (distance, code);
        }
    };
    for slot in cgram.slots().filter(|slot| slots >> slot & 1 != 0) {
        consider(cgram.code_of(slot), cgram.glyph(slot));
    }
    rom.glyphs().for_each(|(code, shape)| consider(code, shape.top(cgram.rows)));
    best.1
}
