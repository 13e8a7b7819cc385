use faceplate_fonts::Glyph;

use super::alphabet::Alphabet;
use super::instructions::{BLINK, CURSOR, DISPLAY_ON, UNDERLINE};
use super::options::Options;
use super::piece::Piece;
use super::protocol::Protocol;
use crate::bus::{Backlight, ModuleBus};
use crate::error::OutOfRange;
use crate::flush::Sent;
use crate::flush::character::{CLAIMED_SLOTS, Content};

/// A buffered driver for a module of `COLUMNS` x `ROWS` characters on the bus `B`. Name it by its
/// alias [`Ml9040`](super::Ml9040).
///
/// Text, drawing and every `set_` method take effect at the next [`flush`](Self::flush).
/// `CANVASES` is 1, or 0 for a driver [`without_canvas`](Self::without_canvas).
pub struct Driver<B, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize = 1> {
    pub(super) bus: B,
    pub(super) protocol: Protocol<COLUMNS, ROWS, CANVASES>,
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
        Self::of(bus, options)
    }

    /// A driver in half the RAM, for text, bars, icons and widgets on up to 80 cells. It keeps no
    /// dots, so it is no `DrawTarget` and has no `set_glyph` or `reserve_slot`.
    ///
    /// A shape gets its slot when it is written, first come first served, and if none is left, its
    /// stand-in stays until the cell is written again. Display shift and clear are never used.
    ///
    /// ```
    /// use faceplate::character::{Ml9040, Options};
    /// use faceplate::{fonts::ROM_A00, glyphs};
    ///
    /// # let chip = faceplate_sim::CharacterModel::new(8, 1);
    /// let options = Options::rom_and_glyphs(&ROM_A00, &glyphs!("ß"));
    /// let mut display = Ml9040::<_, 8, 1>::without_canvas(chip.bus(), options);
    /// display.print(0, 0, "Grüße");
    /// display.init()?;
    /// assert_eq!(chip.text(), ["Grü⓪e   "]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline(always)]
    pub const fn without_canvas(
        bus: B,
        mut options: Options<COLUMNS, ROWS>,
    ) -> Driver<B, COLUMNS, ROWS, 0> {
        const { assert!(COLUMNS * ROWS <= 80, "a module of more than 80 characters needs a canvas") };
        if options.slots.is_some() {
            options.slots = Some(&CLAIMED_SLOTS);
        }
        Driver::of(bus, options.in_place())
    }
}

impl<B, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    Driver<B, COLUMNS, ROWS, CANVASES>
{
    #[inline(always)]
    const fn of(bus: B, options: Options<COLUMNS, ROWS>) -> Self {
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

    /// Sets a cell to a raw code: one of the ROM, or one that [`reserve_slot`](Self::reserve_slot)
    /// returned. The code of a slot that is not reserved is out of range.
    pub fn set_code(&mut self, column: u8, row: u8, code: u8) -> Result<(), OutOfRange> {
        if !self.protocol.planner(0).cgram().is_fixed(code) {
            return Err(OutOfRange);
        }
        self.set_cell(column.into(), row.into(), Content::exactly(code), Glyph::BLANK)
            .ok_or(OutOfRange)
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
        self.protocol.set(column, row, content, glyph.top(self.alphabet.rows))
    }

    pub(super) fn fill(&mut self, content: Content, glyph: Glyph) {
        for row in 0..ROWS {
            (0..COLUMNS).for_each(|column| _ = self.protocol.set(column, row, content, glyph));
        }
    }

    pub(super) fn finish(&mut self, piece: Piece) -> Sent {
        let mut sent = self.protocol.finish(piece);
        sent.clipped = core::mem::take(&mut self.clipped);
        sent
    }
}

impl<B: Backlight, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    Driver<B, COLUMNS, ROWS, CANVASES>
{
    /// Switches the backlight on a [`Backpack`](crate::bus::Backpack) or an
    /// [`ExpanderBus`](crate::bus::ExpanderBus). It starts on.
    pub fn set_backlight(&mut self, lit: bool) {
        self.bus.set_backlight(lit);
    }
}

impl<M, D, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    Driver<ModuleBus<M, D>, COLUMNS, ROWS, CANVASES>
{
    /// The module, to change what its start-up sends. The next [`refresh`](Self::refresh) sends that.
    /// Do not write to the controller through it: the driver would not know.
    pub fn module_mut(&mut self) -> &mut M {
        &mut self.bus.module
    }
}

impl<B: core::fmt::Debug, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    core::fmt::Debug for Driver<B, COLUMNS, ROWS, CANVASES>
{
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Driver")
            .field("bus", &self.bus)
            .field("controller", &self.protocol.upper)
            .finish_non_exhaustive()
    }
}
