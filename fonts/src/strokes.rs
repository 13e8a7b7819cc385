//! Alphabets for 7-, 14- and 16-stroke cells.
//!
//! ```text
//!  --A--     ---A---     -A1-A2-
//! |     |   |\  |  /|   |\  |  /|
//! F     B   F H I J B   F H I J B
//! |     |   |  \|/  |   |  \|/  |
//!  --G--     -G1-G2-     -G1-G2-
//! |     |   |  /|\  |   |  /|\  |
//! E     C   E M L K C   E M L K C
//! |     |   |/  |  \|   |/  |  \|
//!  --D--     ---D---     -D1-D2-
//! ```
//!
//! An entry is a character and its strokes, with bit 0 for the first stroke in the order given on
//! each table. A cell shows a small letter that its alphabet lacks as the capital, which reads
//! better than any small letter that strokes can make.

#![expect(clippy::indexing_slicing, reason = "runs only at compile time")]

use crate::art::sheet;
use crate::glyph::Glyph;

/// Strokes A B C D E F G. Digits and hexadecimal are exact. The rest of printable ASCII is a best
/// effort: K, M, V, W, X and most signs take getting used to, and O/0, S/5 and Z/2 look alike.
pub static SEVEN: [(char, u32); 75] =
    alphabet(sheet(include_str!("../art/strokes-7.txt")), &[A1, B, C, D1, E, F, G1]);

/// Strokes A B C D E F G1 G2 H I J K L M, for all of printable ASCII.
pub static FOURTEEN: [(char, u32); 70] = alphabet(
    sheet(include_str!("../art/strokes-14.txt")),
    &[A1, B, C, D1, E, F, G1, G2, H, I, J, K, L, M],
);

/// Strokes A1 A2 B C D1 D2 E F G1 G2 H I J K L M, for all of printable ASCII.
pub static SIXTEEN: [(char, u32); 70] = alphabet(
    sheet(include_str!("../art/strokes-16.txt")),
    &[A1, A2, B, C, D1, D2, E, F, G1, G2, H, I, J, K, L, M],
);

/// Where a stroke is drawn in the five by five picture of a character.
type Place = (u8, u8);

const A1: Place = (1, 0);
const A2: Place = (3, 0);
const B: Place = (4, 1);
const C: Place = (4, 3);
const D1: Place = (1, 4);
const D2: Place = (3, 4);
const E: Place = (0, 3);
const F: Place = (0, 1);
const G1: Place = (1, 2);
const G2: Place = (3, 2);
const H: Place = (1, 1);
const I: Place = (2, 1);
const J: Place = (3, 1);
const K: Place = (3, 3);
const L: Place = (2, 3);
const M: Place = (1, 3);

const fn alphabet<const N: usize>(art: [(char, Glyph); N], places: &[Place]) -> [(char, u32); N] {
    let mut entries = [(' ', 0); N];
    let mut at = 0;
    while at < N * places.len() {
        let (entry, stroke) = (at / places.len(), at % places.len());
        let ((character, picture), (x, y)) = (art[entry], places[stroke]);
        entries[entry] = (character, entries[entry].1 | (picture.dot(x, y) as u32) << stroke);
        at += 1;
    }
    entries
}
