//! From lit bits back to text.

use super::bit::Bit;
use super::cell::{Cell, Field};

impl Field<'_> {
    /// The text that the field shows when `is_lit` tells which bits are lit. It is for tests, and
    /// `faceplate-sim` offers it as `field_text`.
    ///
    /// Each cell gives a character, and then its point and its colon if they are lit. Of characters
    /// that look alike, digits come first, then letters, then signs, and brackets last. Strokes that are
    /// no character, such as those of a bar, read as `�`.
    pub fn read(&self, is_lit: impl Fn(Bit) -> bool) -> impl Iterator<Item = char> {
        self.cells().iter().flat_map(move |cell| {
            let is_lit = |bit: Bit| bit != Bit::NONE && is_lit(bit);
            let [point, colon] = cell.marks().map(is_lit);
            let character = character(cell, is_lit);
            [Some(character), point.then_some('.'), colon.then_some(':')].into_iter().flatten()
        })
    }
}

fn character(cell: &Cell<'_>, is_lit: impl Fn(Bit) -> bool) -> char {
    let lit = strokes_where(cell, is_lit);
    if lit == 0 {
        return ' ';
    }
    let alike = cell.kind.alphabet.iter().filter(|&&(_, strokes)| as_wired(cell, strokes) == lit);
    // A cell that lacks strokes, or joins them, shows many characters alike. It was made for the nearest.
    let best = alike.min_by_key(|&&(character, strokes)| {
        let is_bracket = matches!(character, '(' | ')' | '[' | ']');
        let distance = (strokes ^ lit).count_ones();
        (distance, !character.is_ascii_digit(), !character.is_alphabetic(), is_bracket)
    });
    best.map_or(char::REPLACEMENT_CHARACTER, |&(character, _)| character)
}

/// The strokes that light when `wanted` are asked for: none that is missing, and all that share a bit.
fn as_wired(cell: &Cell<'_>, wanted: u32) -> u32 {
    strokes_where(cell, |bit| {
        bit != Bit::NONE && strokes_where(cell, |other| other == bit) & wanted != 0
    })
}

fn strokes_where(cell: &Cell<'_>, holds: impl Fn(Bit) -> bool) -> u32 {
    cell.bits().iter().rev().fold(0, |strokes, &bit| strokes << 1 | u32::from(holds(bit)))
}
