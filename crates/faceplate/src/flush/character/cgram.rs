use faceplate_fonts::{Glyph, Rom};

use super::layout::Address;

/// The glyph that each slot should hold, and the rows in which the chip may hold something else.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Cgram {
    /// 1 with the 5 x 10 font, whose glyphs take the room and the codes of two, and else 0.
    tall: u8,
    /// How many slots there are.
    count: u8,
    /// The rows of a glyph, a bit each.
    all_rows: u16,
    // One bit for each slot.
    pub(super) reserved: u8,
    pub(super) in_use: u8,
    /// With rows that are stale.
    stale: u8,
    /// Given another glyph since the cells got their codes.
    pub(super) redefined: u8,
    stale_rows: [u16; 8],
    glyphs: [Glyph; 8],
}

impl Cgram {
    /// For a chip with room for `short_slots` glyphs of eight rows. The rows count as stale only after
    /// `forget`.
    #[inline(always)]
    pub(super) const fn new(rows: u8, short_slots: u8) -> Self {
        let tall = (rows > 8) as u8;
        Self {
            tall,
            count: short_slots >> tall,
            all_rows: !(u16::MAX << rows),
            reserved: 0,
            in_use: 0,
            stale: 0,
            redefined: 0,
            stale_rows: [0; 8],
            glyphs: [Glyph::BLANK; 8],
        }
    }

    pub(crate) fn slots(&self) -> core::ops::Range<u8> {
        0..self.count
    }

    /// The rows of dots in a glyph.
    pub(crate) fn rows(&self) -> u8 {
        if self.tall == 0 { 8 } else { 11 }
    }

    pub(crate) fn code_of(&self, slot: u8) -> u8 {
        slot << self.tall
    }

    pub(crate) fn slot_of(&self, code: u8) -> Option<u8> {
        (code < 16).then_some((code & 7) >> self.tall)
    }

    /// The bit of the slot that `code` shows, if it shows one.
    pub(super) fn bit_of(&self, code: u8) -> u8 {
        self.slot_of(code).map_or(0, |slot| 1 << slot)
    }

    /// Whether `code` is of the ROM or of a reserved slot.
    pub(crate) fn is_fixed(&self, code: u8) -> bool {
        self.bit_of(code) & !self.reserved == 0
    }

    /// The codes that show reserved slots, a bit each.
    pub(crate) fn reserved_codes(&self) -> u16 {
        (0..16).fold(0, |codes, code| codes | u16::from(self.is_fixed(code)) << code)
    }

    pub(crate) fn address(&self, slot: u8, row: u8) -> Address {
        Address::in_cgram(self.code_of(slot) * 8 + row)
    }

    pub(crate) fn glyph(&self, slot: u8) -> Glyph {
        self.glyphs.get(usize::from(slot)).copied().unwrap_or_default()
    }

    /// What `code` looks like, if that is known.
    pub(crate) fn shape(&self, code: u8, rom: &Rom) -> Option<Glyph> {
        match self.slot_of(code) {
            Some(slot) => Some(self.glyph(slot)),
            None => rom.glyph(code).map(|glyph| glyph.top(self.rows())),
        }
    }

    /// The first slot with `glyph`.
    pub(super) fn find(&self, glyph: Glyph) -> Option<u8> {
        self.glyphs.iter().position(|held| *held == glyph).map(|slot| slot as u8)
    }

    /// The slot with `glyph`. Of twins, a reserved one is preferred, which frees the other; but not
    /// while it is new, or the cells of the two slots might have to change places.
    pub(super) fn find_best(&self, glyph: Glyph) -> Option<u8> {
        let merit = |slot: u8| (self.redefined >> slot & 1 == 0, self.reserved >> slot & 1);
        let mut found = None;
        for (slot, held) in self.glyphs.iter().enumerate() {
            if *held == glyph && found.is_none_or(|twin| merit(slot as u8) > merit(twin)) {
                found = Some(slot as u8);
            }
        }
        found
    }

    /// Puts `slot` to use for `glyph`.
    pub(super) fn define(&mut self, slot: u8, glyph: Glyph) {
        self.doubt(slot, differing_rows(self.glyph(slot), glyph));
        self.in_use |= 1 << slot;
        if let Some(held) = self.glyphs.get_mut(usize::from(slot)).filter(|held| **held != glyph) {
            *held = glyph;
            self.redefined |= 1 << slot;
        }
    }

    /// Gives `slot` another glyph, of which every row is to be written.
    pub(super) fn replace(&mut self, slot: u8, glyph: Glyph) {
        self.set_stale_rows(slot, self.all_rows);
        self.glyphs.get_mut(usize::from(slot)).into_iter().for_each(|held| *held = glyph);
        self.in_use |= 1 << slot;
    }

    pub(super) fn stale_rows(&self, slot: u8) -> u16 {
        self.stale_rows.get(usize::from(slot)).copied().unwrap_or(0)
    }

    pub(super) fn doubt(&mut self, slot: u8, rows: u16) {
        self.set_stale_rows(slot, self.stale_rows(slot) | rows & self.all_rows);
    }

    pub(super) fn forget(&mut self) {
        self.stale_rows.fill(self.all_rows);
        self.stale = u8::MAX;
    }

    /// The dots that were last written to a row, unless it is stale.
    pub(crate) fn held(&self, slot: u8, row: u8) -> Option<u8> {
        (self.stale_rows(slot) >> row & 1 == 0).then(|| self.glyph(slot).row(row))
    }

    /// The dots to write to a row, which then counts as written.
    pub(super) fn take(&mut self, slot: u8, row: u8) -> u8 {
        self.set_stale_rows(slot, self.stale_rows(slot) & !(1 << row));
        self.glyph(slot).row(row)
    }

    fn set_stale_rows(&mut self, slot: u8, rows: u16) {
        if let Some(stale) = self.stale_rows.get_mut(usize::from(slot)) {
            *stale = rows;
            self.stale = self.stale & !(1 << slot) | u8::from(rows != 0) << slot;
        }
    }

    /// The slots that are in use and have rows to write.
    pub(super) fn pending(&self) -> u8 {
        self.in_use & self.stale
    }

    /// Whether `code` looks as it should.
    pub(super) fn is_ready(&self, code: u8) -> bool {
        code >= 16 || self.bit_of(code) & self.pending() == 0
    }
}

/// A bit for each row in which two glyphs differ.
pub(super) fn differing_rows(a: Glyph, b: Glyph) -> u16 {
    (0..11).fold(0, |rows, y| rows | u16::from(a.row(y) != b.row(y)) << y)
}
