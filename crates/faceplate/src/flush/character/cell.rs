use faceplate_fonts::Glyph;

/// The code that the clear instruction writes.
pub(crate) const BLANK_CODE: u8 = 0x20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    /// A ROM code, or that of a reserved slot.
    Code(u8),
    /// A character that the ROM lacks, and the ROM code to show if no slot is left.
    Letter(u8),
    /// Dots, which get the nearest glyph if no slot is left.
    Drawn,
}

/// What is wanted in one cell, and how the last flush met that.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cell {
    pub(crate) content: Content,
    /// Unused for `Content::Code`.
    pub(crate) glyph: Glyph,
    pub(crate) code: u8,
    /// In how many dots `code` differs from what was wanted when it was chosen.
    pub(crate) misfit: u8,
}

impl Cell {
    pub(crate) const BLANK: Self = Self {
        content: Content::Code(BLANK_CODE),
        glyph: Glyph::BLANK,
        code: BLANK_CODE,
        misfit: 0,
    };
}
