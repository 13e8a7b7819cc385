use faceplate_fonts::Glyph;

use super::alphabet::Alphabet;
use super::instructions::{BLINK, CURSOR, DISPLAY_ON, UNDERLINE};
use super::options::Options;
use super::piece::Piece;
use super::protocol::Protocol;
use crate::bus::{Backlight, ModuleBus};
use crate::error::OutOfRange;
use crate::flush::Sent;
use crate::flush::character::Content;

/// A buffered driver for a module of `COLUMNS` x `ROWS` characters on the bus `B`. Name it by its
/// alias [`Ml9040`](super::Ml9040).
///
/// Text, drawing and every `set_` method take effect at the next [`flush`](Self::flush).
pub struct Driver<B, const COLUMNS: usize, const ROWS: usize> {
    pub(super) bus: B,
    pub(super) protocol: Protocol<COLUMNS, ROWS>,
    pub(super) alphabet: Alphabet,
    pub(super) gap: (u8, u8),
    /// Where `core::fmt::Write` goes on, and how many characters it has clipped.
    pub(super) position: (u8, u8),
    pub(super) clipped: u8,
}

/// How the chip marks the cursor's cell.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Cursor {
    /// Not at all.
    #[default]
    Hidden,
    /// A line under the character.
    Underline,
    /// A blinking block.
    Blink,
    /// Both.
    UnderlineAndBlink,
}

impl<B, const COLUMNS: usize, const ROWS: usize> Driver<B, COLUMNS, ROWS> {
    /// A driver with the default [`Options`]. Nothing is sent yet.
    #[inline(always)]
    pub const fn new(bus: B) -> Self {
        Self::with_options(bus, Options::new())
    }

    /// A driver for another wiring, ROM, font or oscillator. Nothing is sent yet.
    // Inlined, with all that it calls, so that the driver is built in place and `memcpy` is not linked.
    #[inline(always)]
    pub const fn with_options(bus: B, options: Options<COLUMNS, ROWS>) -> Self {
        let Options { alphabet, gap, .. } = options;
        Self { bus, protocol: Protocol::new(&options), alphabet, gap, position: (0, 0), clipped: 0 }
    }

    /// Gives the bus back.
    pub fn release(self) -> B {
        self.bus
    }

    /// Shows or blanks the picture, which is kept. It starts on.
    pub fn set_display_on(&mut self, on: bool) {
        let control = &mut self.protocol.settings.control;
        *control = *control & !DISPLAY_ON | if on { DISPLAY_ON } else { 0 };
    }

    /// Puts the visible cursor on a cell. It stays there whatever is written, though the chip
    /// cannot show it while a flush writes.
    pub fn set_cursor(&mut self, column: u8, row: u8, cursor: Cursor) -> Result<(), OutOfRange> {
        let settings = &mut self.protocol.settings;
        settings.cursor = Self::index(column, row)?;
        settings.control &= !CURSOR;
        settings.control |= match cursor {
            Cursor::Hidden => 0,
            Cursor::Underline => UNDERLINE,
            Cursor::Blink => BLINK,
            Cursor::UnderlineAndBlink => UNDERLINE | BLINK,
        };
        Ok(())
    }

    /// Sets a cell to a shape, which shares the slots with text and drawings.
    pub fn set_glyph(&mut self, column: u8, row: u8, glyph: Glyph) -> Result<(), OutOfRange> {
        self.set_drawing(column.into(), row.into(), glyph).ok_or(OutOfRange)
    }

    /// Sets a cell to a raw code: one of the ROM, or one that [`reserve_slot`](Self::reserve_slot)
    /// returned. The code of a slot that is not reserved is out of range.
    pub fn set_code(&mut self, column: u8, row: u8, code: u8) -> Result<(), OutOfRange> {
        if !self.protocol.planner(0).cgram().is_fixed(code) {
            return Err(OutOfRange);
        }
        self.set_cell(column.into(), row.into(), Content::exactly(code), Glyph::BLANK)
            .ok_or(OutOfRange)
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
        self.protocol.for_each_part(|controller, cells| controller.planner.free(slot, cells));
        self.alphabet.set_slot_codes(self.protocol.planner(0).cgram().reserved_codes());
        Ok(())
    }

    pub(super) fn check_slot(&self, slot: u8) -> Result<(), OutOfRange> {
        self.protocol.planner(0).has_slot(slot).then_some(()).ok_or(OutOfRange)
    }

    pub(super) fn index(column: u8, row: u8) -> Result<u8, OutOfRange> {
        let inside = usize::from(column) < COLUMNS && usize::from(row) < ROWS;
        inside.then(|| row * COLUMNS as u8 + column).ok_or(OutOfRange)
    }

    pub(super) fn set_cell(
        &mut self,
        column: usize,
        row: usize,
        content: Content,
        glyph: Glyph,
    ) -> Option<()> {
        let cell = self.protocol.cells.get_mut(row)?.get_mut(column)?;
        cell.set(content, glyph.top(self.alphabet.rows));
        Some(())
    }

    pub(super) fn set_drawing(&mut self, column: usize, row: usize, glyph: Glyph) -> Option<()> {
        self.protocol.for_each_part(|controller, _| controller.planner.expect_drawings());
        self.set_cell(column, row, Content::DRAWN, glyph)
    }

    /// What a cell is meant to look like.
    pub(super) fn shape(&self, column: usize, row: usize) -> Option<Glyph> {
        let cell = self.protocol.cells.get(row)?.get(column)?;
        Some(match cell.wanted() {
            content if content.is_shape() => cell.glyph(),
            content => {
                let code = content.code();
                let known = self.protocol.planner(row).cgram().shape(code, &self.alphabet.rom);
                known.or_else(|| self.alphabet.likeness(code)).unwrap_or_default()
            }
        })
    }

    pub(super) fn finish(&mut self, piece: Piece) -> Sent {
        let mut sent = self.protocol.finish(piece);
        sent.clipped = core::mem::take(&mut self.clipped);
        sent
    }
}

impl<B: Backlight, const COLUMNS: usize, const ROWS: usize> Driver<B, COLUMNS, ROWS> {
    /// Switches the backlight on a [`Backpack`](crate::bus::Backpack) or an
    /// [`ExpanderBus`](crate::bus::ExpanderBus). It starts on.
    pub fn set_backlight(&mut self, lit: bool) {
        self.bus.set_backlight(lit);
    }
}

impl<M, D, const COLUMNS: usize, const ROWS: usize> Driver<ModuleBus<M, D>, COLUMNS, ROWS> {
    /// The module, to change what its start-up sends. The next [`refresh`](Self::refresh) sends that.
    /// Do not write to the controller through it: the driver would not know.
    pub fn module_mut(&mut self) -> &mut M {
        &mut self.bus.module
    }
}

impl<B: core::fmt::Debug, const COLUMNS: usize, const ROWS: usize> core::fmt::Debug
    for Driver<B, COLUMNS, ROWS>
{
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Driver")
            .field("bus", &self.bus)
            .field("controllers", &self.protocol.controllers)
            .finish_non_exhaustive()
    }
}
