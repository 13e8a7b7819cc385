use faceplate_fonts::strokes;

/// A straight stroke of a cell, between two points given in percent of the cell's width and height.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stroke([(u8, u8); 2]);

impl Stroke {
    /// `(0, 0)` is the top left of the cell and `(100, 100)` its bottom right.
    pub const fn new(from: (u8, u8), to: (u8, u8)) -> Self {
        Self([from, to])
    }

    pub(crate) const fn ends(&self) -> [(u8, u8); 2] {
        self.0
    }
}

/// The strokes that a cell has, and which of them each character lights.
///
/// The standard kinds are drawn in [`fonts::strokes`](faceplate_fonts::strokes).
///
/// ```
/// use faceplate::segment::{CellKind, Stroke};
///
/// const SIGN: CellKind = CellKind::new(
///     &[Stroke::new((0, 50), (100, 50)), Stroke::new((50, 20), (50, 80))],
///     &[('-', 0b01), ('+', 0b11)],
/// );
/// ```
#[derive(Clone, Copy, Debug)]
pub struct CellKind<'a> {
    pub(super) strokes: &'a [Stroke],
    alphabet: &'a [(char, u32)],
}

const A: Stroke = Stroke::new((0, 0), (100, 0));
const A1: Stroke = Stroke::new((0, 0), (50, 0));
const A2: Stroke = Stroke::new((50, 0), (100, 0));
const B: Stroke = Stroke::new((100, 0), (100, 50));
const C: Stroke = Stroke::new((100, 50), (100, 100));
const D: Stroke = Stroke::new((0, 100), (100, 100));
const D1: Stroke = Stroke::new((0, 100), (50, 100));
const D2: Stroke = Stroke::new((50, 100), (100, 100));
const E: Stroke = Stroke::new((0, 50), (0, 100));
const F: Stroke = Stroke::new((0, 0), (0, 50));
const G: Stroke = Stroke::new((0, 50), (100, 50));
const G1: Stroke = Stroke::new((0, 50), (50, 50));
const G2: Stroke = Stroke::new((50, 50), (100, 50));
const H: Stroke = Stroke::new((0, 0), (50, 50));
const I: Stroke = Stroke::new((50, 0), (50, 50));
const J: Stroke = Stroke::new((100, 0), (50, 50));
const K: Stroke = Stroke::new((50, 50), (100, 100));
const L: Stroke = Stroke::new((50, 50), (50, 100));
const M: Stroke = Stroke::new((50, 50), (0, 100));

impl<'a> CellKind<'a> {
    /// Strokes A B C D E F G.
    pub const SEVEN: CellKind<'static> = CellKind::new(&[A, B, C, D, E, F, G], &strokes::SEVEN);
    /// Strokes A B C D E F G1 G2 H I J K L M.
    pub const FOURTEEN: CellKind<'static> =
        CellKind::new(&[A, B, C, D, E, F, G1, G2, H, I, J, K, L, M], &strokes::FOURTEEN);
    /// Strokes A1 A2 B C D1 D2 E F G1 G2 H I J K L M.
    pub const SIXTEEN: CellKind<'static> =
        CellKind::new(&[A1, A2, B, C, D1, D2, E, F, G1, G2, H, I, J, K, L, M], &strokes::SIXTEEN);

    /// Up to 32 strokes, and for each character a mask of them with the first stroke in bit 0.
    /// The space needs no entry, and a small letter without one shows as its capital.
    pub const fn new(strokes: &'a [Stroke], alphabet: &'a [(char, u32)]) -> Self {
        Self { strokes, alphabet }
    }

    pub(super) fn strokes_of(&self, character: char) -> Option<u32> {
        let find =
            |wanted| self.alphabet.iter().find(|&&(c, _)| c == wanted).map(|&(_, strokes)| strokes);
        find(character)
            .or_else(|| find(character.to_ascii_uppercase()))
            .or((character == ' ').then_some(0))
    }
}
