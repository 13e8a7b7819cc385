use faceplate_fonts::Glyph;

/// The code that the clear instruction writes.
pub(crate) const BLANK_CODE: u8 = 0x20;
/// No shape has this as its stand-in, since it belongs to CGRAM.
const RESHAPED: u8 = 0;

/// Why a cell shows what it does. From `Sign` on, it wants a shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Role {
    /// A code of the ROM, or that of a reserved slot.
    Code,
    /// A code of the ROM in place of a character that is not to be had.
    Substitute,
    /// A piece of a bar or a big digit, or an icon.
    Sign,
    /// A character that the ROM lacks.
    Letter,
    /// Such a character, in place of one that the font lacks too.
    SubstituteLetter,
    /// Dots, which get the nearest glyph if no slot is left.
    Drawn,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C, align(2))]
pub(crate) struct Content {
    pub(crate) role: Role,
    /// Counted from the blank, so that a new screen is all zeros and costs no flash to set up.
    code_from_blank: u8,
}

impl Content {
    pub(crate) const BLANK: Self = Self::new(Role::Code, BLANK_CODE);
    pub(crate) const DRAWN: Self = Self::new(Role::Drawn, BLANK_CODE);

    pub(crate) const fn new(role: Role, code: u8) -> Self {
        Self { role, code_from_blank: code.wrapping_sub(BLANK_CODE) }
    }

    pub(crate) const fn exactly(code: u8) -> Self {
        Self::new(Role::Code, code)
    }

    /// For a shape, the ROM code that stands in if no slot is left.
    pub(crate) fn code(self) -> u8 {
        self.code_from_blank.wrapping_add(BLANK_CODE)
    }

    /// This shape as a slot's code, or as its stand-in if it has no slot.
    pub(crate) fn as_code(self, of_slot: Option<u8>) -> Self {
        let is_exact = of_slot.is_some() && self.role != Role::SubstituteLetter;
        Self::new(
            if is_exact { Role::Code } else { Role::Substitute },
            of_slot.unwrap_or(self.code()),
        )
    }

    pub(crate) fn is_shape(self) -> bool {
        self.role >= Role::Sign
    }

    fn bits(self) -> u16 {
        u16::from_le_bytes([self.role as u8, self.code_from_blank])
    }
}

/// One cell, from what is wanted to what the chip holds. Its shape is kept apart, if at all.
#[derive(Clone, Copy, Debug)]
#[repr(align(4))]
pub(crate) struct Cell {
    wanted: Content,
    /// What `code` was chosen for.
    pub(super) planned: Content,
    pub(super) code: u8,
    /// In how many dots `code` differs from the shape that it was chosen for.
    pub(super) misfit: u8,
    /// The code that was last written, and whether the chip may hold another.
    pub(super) held: u8,
    pub(super) doubted: bool,
}

impl Cell {
    /// Its codes mean nothing until the start-up has cleared the chip and the first plan is made.
    pub(crate) const BLANK: Self = Self {
        wanted: Content::BLANK,
        planned: Content::BLANK,
        code: 0,
        misfit: 0,
        held: 0,
        doubted: false,
    };

    /// `content` is no shape.
    pub(crate) fn set_code(&mut self, content: Content) {
        self.wanted = content;
    }

    /// `glyph` counts only for a shape. `kept` is the cell's last shape, which outlives an erasure so
    /// that the same one is known again.
    pub(crate) fn set(&mut self, kept: &mut Glyph, content: Content, glyph: Glyph) {
        self.wanted = content;
        if content.is_shape() && glyph == Glyph::BLANK {
            self.wanted = Content::BLANK;
        } else if content.is_shape() && glyph != *kept {
            *kept = glyph;
            if self.planned.is_shape() {
                self.planned = Content::new(self.planned.role, RESHAPED);
            }
        }
    }

    pub(crate) fn wanted(&self) -> Content {
        self.wanted
    }

    pub(crate) fn held(&self) -> u8 {
        self.held
    }

    pub(super) fn is_as_planned(&self) -> bool {
        self.wanted == self.planned
    }

    /// All that a flush does for an unchanged frame, so it has no branch but the loop's.
    pub(super) fn are_all_as_planned(cells: &[Self]) -> bool {
        cells.iter().fold(0, |changes, cell| changes | (cell.wanted.bits() ^ cell.planned.bits()))
            == 0
    }

    /// Whether it wants a shape, and its code is not exactly that.
    pub(super) fn lacks_its_shape(&self) -> bool {
        self.misfit > 0 && self.wanted.is_shape()
    }

    pub(super) fn is_approximated(&self) -> bool {
        self.misfit > 0 || self.wanted.role == Role::SubstituteLetter
    }

    /// Whether the chip shows its code already, for all that is known.
    pub(super) fn stays(&self) -> bool {
        self.held == self.code
    }

    pub(super) fn is_due(&self) -> bool {
        !self.stays() || self.doubted
    }
}
