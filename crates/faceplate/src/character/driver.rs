use faceplate_fonts::Glyph;

use super::instructions::{BLINK, DISPLAY_ON, UNDERLINE};
use super::options::Options;
use super::protocol::Protocol;
use crate::bus::{Backpack, ExpanderBus};
use crate::error::OutOfRange;
use crate::flush::Sent;
use crate::flush::character::{Cell, Content};
use crate::text::Font;

/// A buffered driver for a module of `COLUMNS` x `ROWS` characters on the bus `B`. Name it by its
/// alias [`Ml9040`](super::Ml9040).
///
/// Text, drawing and every `set_` method take effect at the next [`flush`](Self::flush).
pub struct Driver<B, const COLUMNS: usize, const ROWS: usize> {
    pub(super) bus: B,
    pub(super) protocol: Protocol,
    pub(super) font: &'static (dyn Font + Sync),
    pub(super) gap: (u8, u8),
    /// Where `core::fmt::Write` goes on, and how many characters it has clipped.
    pub(super) position: (u8, u8),
    pub(super) clipped: u8,
    pub(super) cells: [[Cell; COLUMNS]; ROWS],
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
    pub const fn new(bus: B) -> Self {
        Self::with_options(bus, Options::new())
    }

    /// A driver for another wiring, ROM, font or oscillator. Nothing is sent yet.
    pub const fn with_options(bus: B, options: Options<COLUMNS, ROWS>) -> Self {
        Self {
            bus,
            protocol: Protocol::new(&options),
            font: options.font,
            gap: options.gap,
            position: (0, 0),
            clipped: 0,
            cells: [[Cell::BLANK; COLUMNS]; ROWS],
        }
    }

    /// Gives the bus back.
    pub fn release(self) -> B {
        self.bus
    }

    /// Shows or blanks the picture, which is kept. It starts on.
    pub fn set_display_on(&mut self, on: bool) {
        self.protocol.control =
            self.protocol.control & !DISPLAY_ON | if on { DISPLAY_ON } else { 0 };
    }

    /// Puts the visible cursor on a cell. It stays there whatever is written.
    pub fn set_cursor(&mut self, column: u8, row: u8, cursor: Cursor) -> Result<(), OutOfRange> {
        self.protocol.cursor = Self::index(column, row)?;
        self.protocol.control &= !(UNDERLINE | BLINK);
        self.protocol.control |= match cursor {
            Cursor::Hidden => 0,
            Cursor::Underline => UNDERLINE,
            Cursor::Blink => BLINK,
            Cursor::UnderlineAndBlink => UNDERLINE | BLINK,
        };
        Ok(())
    }

    /// Sets a cell to a shape, which shares the slots with text and drawings.
    pub fn set_glyph(&mut self, column: u8, row: u8, glyph: Glyph) -> Result<(), OutOfRange> {
        self.set_cell(column.into(), row.into(), Content::Drawn, glyph).ok_or(OutOfRange)
    }

    /// Sets a cell to a raw code: one of the ROM, or one that [`reserve_slot`](Self::reserve_slot)
    /// returned. The code of a slot that is not reserved is out of range.
    pub fn set_code(&mut self, column: u8, row: u8, code: u8) -> Result<(), OutOfRange> {
        let cgram = &self.protocol.cgram;
        if cgram.slot_of(code).is_some_and(|slot| cgram.reserved >> slot & 1 == 0) {
            return Err(OutOfRange);
        }
        self.set_cell(column.into(), row.into(), Content::Code(code), Glyph::BLANK)
            .ok_or(OutOfRange)
    }

    /// Takes a CGRAM slot (0 to 7, or 0 to 3 with the 5 x 10 font) out of automatic use, keeps
    /// `glyph` in it, and returns its code. Reserving it again changes every cell with that code.
    pub fn reserve_slot(&mut self, slot: u8, glyph: Glyph) -> Result<u8, OutOfRange> {
        self.check_slot(slot)?;
        let cgram = &mut self.protocol.cgram;
        let (code, glyph) = (cgram.code_of(slot), glyph.top(cgram.rows));
        if glyph != cgram.glyph(slot) {
            // Cells that borrowed the slot must leave it before it changes.
            let lodgers = self.cells.as_flattened_mut().iter_mut().filter(|cell| cell.code == code);
            lodgers.for_each(|cell| cell.misfit = u8::MAX);
        }
        cgram.define(slot, glyph);
        cgram.reserved |= 1 << slot;
        Ok(code)
    }

    /// Returns a reserved slot to automatic use. Cells that show it keep their shape.
    pub fn free_slot(&mut self, slot: u8) -> Result<(), OutOfRange> {
        self.check_slot(slot)?;
        let cgram = &mut self.protocol.cgram;
        cgram.reserved &= !(1 << slot);
        for cell in self.cells.as_flattened_mut() {
            if matches!(cell.content, Content::Code(code) if cgram.slot_of(code) == Some(slot)) {
                (cell.content, cell.glyph) = (Content::Drawn, cgram.glyph(slot));
            }
        }
        Ok(())
    }

    pub(super) fn check_slot(&self, slot: u8) -> Result<(), OutOfRange> {
        self.protocol.cgram.slots().contains(&slot).then_some(()).ok_or(OutOfRange)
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
        let cell = self.cells.get_mut(row)?.get_mut(column)?;
        (cell.content, cell.glyph) = (content, glyph.top(self.protocol.cgram.rows));
        Some(())
    }

    /// What a cell is meant to look like.
    pub(super) fn shape(&self, column: usize, row: usize) -> Option<Glyph> {
        let cell = self.cells.get(row)?.get(column)?;
        Some(match cell.content {
            Content::Code(code) => self.protocol.cgram.shape(code, self.protocol.rom),
            Content::Letter(_) | Content::Drawn => cell.glyph,
        })
    }

    pub(super) fn finish_flush(&mut self) -> Sent {
        self.protocol.sent.clipped = core::mem::take(&mut self.clipped);
        self.protocol.finish()
    }
}

impl<I, D, const COLUMNS: usize, const ROWS: usize> Driver<Backpack<I, D>, COLUMNS, ROWS> {
    /// Switches the backpack's backlight. It starts on.
    pub fn set_backlight(&mut self, lit: bool) {
        self.bus.set_backlight(lit);
    }
}

impl<X, D, const N: usize, const COLUMNS: usize, const ROWS: usize>
    Driver<ExpanderBus<X, D, N>, COLUMNS, ROWS>
{
    /// Switches the backpack's backlight. It starts on.
    pub fn set_backlight(&mut self, lit: bool) {
        self.bus.set_backlight(lit);
    }
}

impl<B: core::fmt::Debug, const COLUMNS: usize, const ROWS: usize> core::fmt::Debug
    for Driver<B, COLUMNS, ROWS>
{
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Driver")
            .field("bus", &self.bus)
            .field("protocol", &self.protocol)
            .finish_non_exhaustive()
    }
}
