//! Cells and slots that are given their dots, which takes a canvas.

use faceplate_fonts::Glyph;

use super::driver::Driver;
use crate::error::OutOfRange;
use crate::flush::character::Content;

impl<B, const COLUMNS: usize, const ROWS: usize> Driver<B, COLUMNS, ROWS> {
    /// Sets a cell to a shape, which shares the slots with text and drawings.
    pub fn set_glyph(&mut self, column: u8, row: u8, glyph: Glyph) -> Result<(), OutOfRange> {
        self.set_drawing(column.into(), row.into(), glyph).ok_or(OutOfRange)
    }

    /// Takes a CGRAM slot (0 to 7, or 0 to 3 with the 5 x 10 font) out of automatic use, keeps
    /// `glyph` in it, and returns its code. Reserving it again changes every cell with that code.
    ///
    /// From now on the code shows the slot in any text, that of widgets too, and so does the code
    /// plus 8 unless it is a tab or a line break. Write slot 0 as `\x08`, since widgets take a NUL at
    /// the end of a text for padding.
    ///
    /// ```
    /// use faceplate::{character::Ml9040, fonts::Glyph};
    ///
    /// # let chip = faceplate_sim::CharacterModel::new(8, 1);
    /// let mut display = Ml9040::<_, 8, 1>::new(chip.bus());
    /// display.reserve_slot(1, Glyph::new([0, 0b01010, 0b11111, 0b11111, 0b01110, 0b00100]))?;
    /// display.print(0, 0, "I \x01 U \x02");
    /// display.init()?;
    /// assert_eq!(chip.text(), ["I ① U ? "]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn reserve_slot(&mut self, slot: u8, glyph: Glyph) -> Result<u8, OutOfRange> {
        self.check_slot(slot)?;
        let glyph = glyph.top(self.alphabet.rows);
        self.protocol.for_each_part(|controller, _| controller.planner.reserve(slot, glyph));
        self.alphabet.set_slot_codes(self.protocol.planner(0).cgram().reserved_codes());
        Ok(self.protocol.planner(0).cgram().code_of(slot))
    }

    /// Returns a reserved slot to automatic use. Cells that show it keep their shape.
    pub fn free_slot(&mut self, slot: u8) -> Result<(), OutOfRange> {
        self.check_slot(slot)?;
        self.protocol.free(slot);
        self.alphabet.set_slot_codes(self.protocol.planner(0).cgram().reserved_codes());
        Ok(())
    }

    pub(super) fn set_drawing(&mut self, column: usize, row: usize, glyph: Glyph) -> Option<()> {
        self.protocol.for_each_part(|controller, _| controller.planner.expect_drawings());
        self.set_cell(column, row, Content::DRAWN, glyph)
    }

    /// What a cell is meant to look like.
    pub(super) fn shape(&self, column: usize, row: usize) -> Option<Glyph> {
        let cell = self.protocol.cells.get(row)?.get(column)?;
        let [shapes] = &self.protocol.shapes;
        Some(match cell.wanted() {
            content if content.is_shape() => *shapes.get(row)?.get(column)?,
            content => {
                let code = content.code();
                let known = self.protocol.planner(row).cgram().shape(code, &self.alphabet.rom);
                known.or_else(|| self.alphabet.likeness(code)).unwrap_or_default()
            }
        })
    }
}
