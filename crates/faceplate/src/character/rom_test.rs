//! A screen that tells which mask ROM a module has.

use faceplate_fonts::Glyph;

use super::driver::Driver;
use crate::flush::character::Content;

/// Each ROM's name in ASCII, then a code that is an arrow in that ROM and in neither of the others.
const CLUES: [[u8; 4]; 3] = [*b"A00\x7F", *b"A02\x1B", *b"CYR\xD9"];

impl<B, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    Driver<B, COLUMNS, ROWS, CANVASES>
{
    /// Fills the display with a test that tells which mask ROM it has, whatever the options say: the
    /// name with an arrow after it.
    ///
    /// | Arrow after | Give [`Options::rom`](super::Options::rom) |
    /// |---|---|
    /// | `A00` | [`ROM_A00`](crate::fonts::ROM_A00), or nothing on an ML9040 |
    /// | `A02` | [`ROM_A02`](crate::fonts::ROM_A02) |
    /// | `CYR` | [`ROM_CYRILLIC`](crate::fonts::ROM_CYRILLIC) |
    /// | none, or several | [`ROM_SAFE`](crate::fonts::ROM_SAFE) |
    ///
    /// Where there is no room, the names shrink to `0`, `2` and `R`.
    ///
    /// ```
    /// use faceplate_sim::{CharacterModel, CharacterRom};
    ///
    /// let chip = CharacterModel::new(16, 2).with_rom(CharacterRom::A02);
    /// let mut display = faceplate::character::Ml9040::<_, 16, 2>::new(chip.bus());
    /// display.print_rom_test();
    /// display.init()?;
    /// assert_eq!(chip.text()[0], "A00⌂ A02← CYRÙ  ");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn print_rom_test(&mut self) {
        self.fill(Content::BLANK, Glyph::BLANK);
        let width = if COLUMNS / 4 * ROWS < CLUES.len() { 2 } else { 4 };
        let pitch = width + usize::from((COLUMNS + 1) / (width + 1) * ROWS >= CLUES.len());
        let mut column = 0;
        let mut row = 0;
        for clue in CLUES {
            if column + width > COLUMNS {
                column = 0;
                row += 1;
            }
            for (column, &code) in (column..).zip(clue.iter().skip(clue.len() - width)) {
                self.set_cell(column, row, Content::exactly(code), Glyph::BLANK);
            }
            column += pitch;
        }
    }
}
