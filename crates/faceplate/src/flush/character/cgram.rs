use faceplate_fonts::{Glyph, Rom};

/// The glyph that each slot should hold, and the rows in which the chip may hold something else.
#[derive(Debug)]
pub(crate) struct Cgram {
    glyphs: [Glyph; 8],
    stale_rows: [u16; 8],
    /// 8, or 11 with the 5 x 10 font.
    pub(crate) rows: u8,
    // One bit for each slot.
    pub(crate) reserved: u8,
    pub(super) in_use: u8,
    pub(super) redefined: u8,
    /// Redefined, while a cell that is standing still shows it.
    pub(super) contested: u8,
}

impl Cgram {
    pub(crate) const fn new(rows: u8) -> Self {
        Self {
            glyphs: [Glyph::BLANK; 8],
            stale_rows: [u16::MAX; 8],
            rows,
            reserved: 0,
            in_use: 0,
            redefined: 0,
            contested: 0,
        }
    }

    /// A tall glyph takes the room and the codes of two.
    fn tall(&self) -> u8 {
        u8::from(self.rows > 8)
    }

    pub(crate) fn slots(&self) -> core::ops::Range<u8> {
        0..8 >> self.tall()
    }

    pub(crate) fn code_of(&self, slot: u8) -> u8 {
        slot << self.tall()
    }

    pub(crate) fn slot_of(&self, code: u8) -> Option<u8> {
        (code < 16).then_some((code & 7) >> self.tall())
    }

    pub(crate) fn address(&self, slot: u8, row: u8) -> u8 {
        self.code_of(slot) * 8 + row
    }

    pub(crate) fn glyph(&self, slot: u8) -> Glyph {
        self.glyphs.get(usize::from(slot)).copied().unwrap_or_default()
    }

    /// What `code` looks like.
    pub(crate) fn shape(&self, code: u8, rom: &Rom) -> Glyph {
        match self.slot_of(code) {
            Some(slot) => self.glyph(slot),
            None => rom.glyph(code).unwrap_or_default().top(self.rows),
        }
    }

    /// The rows that would have to be written for `slot` to hold `glyph`.
    pub(super) fn rows_to_write(&self, slot: u8, glyph: Glyph) -> u16 {
        let (held, stale) = (self.glyph(slot), self.stale(slot));
        (0..self.rows).fold(stale, |rows, y| rows | u16::from(held.row(y) != glyph.row(y)) << y)
    }

    pub(crate) fn define(&mut self, slot: u8, glyph: Glyph) {
        self.doubt(slot, self.rows_to_write(slot, glyph));
        if let Some(held) = self.glyphs.get_mut(usize::from(slot)).filter(|held| **held != glyph) {
            *held = glyph;
            self.redefined |= 1 << slot;
        }
    }

    pub(crate) fn stale(&self, slot: u8) -> u16 {
        self.stale_rows.get(usize::from(slot)).map_or(0, |rows| rows & !(u16::MAX << self.rows))
    }

    pub(crate) fn doubt(&mut self, slot: u8, rows: u16) {
        if let Some(stale) = self.stale_rows.get_mut(usize::from(slot)) {
            *stale |= rows;
        }
    }

    /// The first row that is stale in a slot that is in use. Contested slots wait until `evacuated`.
    pub(crate) fn next_due(&self, evacuated: bool) -> Option<(u8, u8)> {
        let ready = if evacuated { self.in_use } else { self.in_use & !self.contested };
        let slot = self.slots().find(|&slot| ready >> slot & 1 != 0 && self.stale(slot) != 0)?;
        Some((slot, self.stale(slot).trailing_zeros() as u8))
    }

    /// The bits to write for a row, which then counts as written.
    pub(crate) fn take(&mut self, slot: u8, row: u8) -> u8 {
        if let Some(stale) = self.stale_rows.get_mut(usize::from(slot)) {
            *stale &= !(1 << row);
        }
        self.glyph(slot).row(row)
    }
}
