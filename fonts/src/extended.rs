//! Glyphs in the style of the ROM for characters that it lacks.

use crate::art::sheet;
use crate::glyph::{Glyph, find};
use crate::latin::decompose;
use crate::rom::ASCII;

static DRAWN: [(char, Glyph); 80] = sheet(include_str!("../art/extended.txt"));
static SHORT_CAPITALS: [(char, Glyph); 19] = sheet(include_str!("../art/short-capitals.txt"));
static ACCENTS: [(char, Glyph); 13] = sheet(include_str!("../art/accents.txt"));

const LOOKALIKES: (&str, &str) =
    ("АВЕКМНОРСТХІЈЅаеорсухіјѕЁёЇїȘșȚț", "ABEKMHOPCTXIJSaeopcyxijsËëÏïŞşŢţ");

/// A 5 x 8 glyph for ASCII, the letters of Latin-1 and Latin Extended-A, Russian, Ukrainian and a
/// few signs. A Cyrillic letter that looks like a Latin one has exactly the ROM's shape, so on a
/// character display it takes no CGRAM slot.
///
/// ```
/// use faceplate_fonts::extended;
///
/// assert!(extended('ż').is_some());
/// assert_eq!(extended('Р'), extended('P'));
/// ```
pub fn extended(character: char) -> Option<Glyph> {
    let mut pairs = LOOKALIKES.0.chars().zip(LOOKALIKES.1.chars());
    let character = pairs.find(|&(c, _)| c == character).map_or(character, |(_, twin)| twin);
    let drawn = |c| find(&ASCII, c).or_else(|| find(&DRAWN, c));
    drawn(character).or_else(|| {
        let (base, mark) = decompose(character)?;
        let accent = find(&ACCENTS, mark)?;
        let above = accent.row(0) != 0;
        let letter = match base {
            'i' if above => drawn('ı')?,
            'A'..='Z' if above => find(&SHORT_CAPITALS, base)?,
            _ => drawn(base)?,
        };
        let accent_rows = if above { 0..2 } else { 7..8 };
        Some(accent_rows.fold(letter, |glyph, y| glyph.with_row(y, accent.row(y))))
    })
}
