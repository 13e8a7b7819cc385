/// A pattern five dots wide and up to eleven high: one cell of a character display.
///
/// ```
/// use faceplate_fonts::Glyph;
///
/// const BELL: Glyph = Glyph::new([0b00100, 0b01110, 0b01110, 0b01110, 0b11111, 0b00000, 0b00100]);
/// assert!(BELL.dot(2, 0) && !BELL.dot(0, 0));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Glyph {
    // Five bits to a row: rows 0 to 5, then 6 to 10. A `u64` would pad every table entry.
    pub(crate) upper: u32,
    pub(crate) lower: u32,
}

impl Glyph {
    /// No dot lit.
    pub const BLANK: Self = Self { upper: 0, lower: 0 };

    /// Takes the rows from the top. The low five bits of each count, and bit 4 is the left dot.
    /// More than eleven rows do not compile.
    pub const fn new<const ROWS: usize>(rows: [u8; ROWS]) -> Self {
        const { assert!(ROWS <= 11, "a glyph has at most eleven rows") };
        let (mut glyph, mut y, mut rest) = (Self::BLANK, 0, rows.as_slice());
        while let [row, below @ ..] = rest {
            (glyph, y, rest) = (glyph.with_row(y, *row), y + 1, below);
        }
        glyph
    }

    /// Row `y`, with the left dot in bit 4. Rows past the eleventh are blank.
    #[inline]
    pub const fn row(self, y: u8) -> u8 {
        let bits = match y {
            0..6 => self.upper >> (5 * y),
            6..11 => self.lower >> (5 * (y - 6)),
            _ => 0,
        };
        bits as u8 & 31
    }

    /// This glyph with row `y` replaced by the low five bits of `row`.
    #[must_use]
    pub const fn with_row(mut self, y: u8, row: u8) -> Self {
        let change = ((self.row(y) ^ row) & 31) as u32;
        match y {
            0..6 => self.upper ^= change << (5 * y),
            6..11 => self.lower ^= change << (5 * (y - 6)),
            _ => {}
        }
        self
    }

    /// Whether the dot in column `x` of row `y` is lit.
    pub const fn dot(self, x: u8, y: u8) -> bool {
        x < 5 && self.row(y) & (16 >> x) != 0
    }

    /// The top `rows` rows, with the rest blank.
    #[must_use]
    #[inline]
    pub const fn top(mut self, rows: u8) -> Self {
        match rows {
            0..6 => (self.upper, self.lower) = (self.upper & !(!0 << (5 * rows)), 0),
            6..11 => self.lower &= !(!0 << (5 * (rows - 6))),
            _ => {}
        }
        self
    }

    /// The number of dots in which two glyphs differ.
    pub const fn distance(self, other: Self) -> u8 {
        ((self.upper ^ other.upper).count_ones() + (self.lower ^ other.lower).count_ones()) as u8
    }
}
