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
    pub(super) alphabet: &'a [(char, u32)],
    /// Whether the characters rise, so that one can be found by halves.
    sorted: bool,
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
    /// The space needs no entry, and a small letter without one shows as its capital. An alphabet
    /// in the order of its characters' codes is the fastest.
    pub const fn new(strokes: &'a [Stroke], alphabet: &'a [(char, u32)]) -> Self {
        let mut rest = alphabet;
        while let [first, later @ ..] = rest
            && let [second, ..] = later
            && first.0 < second.0
        {
            rest = later;
        }
        Self { strokes, alphabet, sorted: rest.len() < 2 }
    }

    pub(super) fn strokes_of(&self, character: char) -> Option<u32> {
        self.find(character)
            .or_else(|| self.find(character.to_ascii_uppercase()))
            .or((character == ' ').then_some(0))
    }

    fn find(&self, wanted: char) -> Option<u32> {
        let as_in_ascii = (wanted as usize).wrapping_sub(' ' as usize);
        let index = match self.alphabet.get(as_in_ascii) {
            _ if !self.sorted => self.alphabet.iter().position(|&(c, _)| c == wanted)?,
            Some(&(c, _)) if c == wanted => as_in_ascii,
            _ => self.alphabet.binary_search_by_key(&wanted, |&(c, _)| c).ok()?,
        };
        self.alphabet.get(index).map(|&(_, strokes)| strokes)
    }
}
