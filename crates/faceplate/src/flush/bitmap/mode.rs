//! The four ways in which the chips take words.

/// The INC and WLS bits, in their places in control register 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Mode(u8);

const ALONG_ROWS: u8 = 0x80;
const SIX_BITS: u8 = 0x40;

impl Mode {
    /// The order in which pictures are stored.
    pub(crate) const BYTES_ALONG_ROWS: Self = Self(ALONG_ROWS);
    pub(super) const ALL: [Self; 4] =
        [Self(ALONG_ROWS), Self(0), Self(ALONG_ROWS | SIX_BITS), Self(SIX_BITS)];

    pub(crate) const fn of(control: u8) -> Self {
        Self(control & (ALONG_ROWS | SIX_BITS))
    }

    pub(crate) fn applied_to(self, control: u8) -> u8 {
        control & !(ALONG_ROWS | SIX_BITS) | self.0
    }

    pub(super) fn is_along_rows(self) -> bool {
        self.0 & ALONG_ROWS != 0
    }

    pub(super) fn has_six_bits(self) -> bool {
        self.0 & SIX_BITS != 0
    }

    pub(super) fn word_dots(self) -> u32 {
        if self.has_six_bits() { 6 } else { 8 }
    }
}

/// The words that a row has of each size: at least five, and at most 10 and 14.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Columns {
    pub(crate) eight_bit: u8,
    pub(crate) six_bit: u8,
}

impl Columns {
    /// Of a row of so many dots. Its last word may be short.
    pub(crate) const fn of(dots: u8) -> Self {
        Self { eight_bit: dots.div_ceil(8), six_bit: dots.div_ceil(6) }
    }

    pub(super) fn in_mode(self, mode: Mode) -> u8 {
        if mode.has_six_bits() { self.six_bit } else { self.eight_bit }
    }
}
