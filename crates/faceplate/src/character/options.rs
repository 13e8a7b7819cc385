use core::fmt;

use faceplate_fonts::{ROM_A01, Rom};

use super::instructions::Timing;
use crate::flush::character::Layout;
use crate::text::{Font, Font5x8};

/// How a character module of `COLUMNS` x `ROWS` is built, and where its glyphs come from.
///
/// ```
/// use embedded_graphics::mono_font::iso_8859_7::FONT_5X8;
/// use faceplate::character::{Ml9040, Options};
///
/// # let bus = faceplate_sim::CharacterModel::new(16, 1).split().bus();
/// let display = Ml9040::<_, 16, 1>::with_options(bus, Options::new().split().gap(1, 1).font(&FONT_5X8));
/// ```
#[derive(Clone, Copy)]
pub struct Options<const COLUMNS: usize, const ROWS: usize> {
    pub(super) rom: &'static Rom,
    pub(super) font: &'static (dyn Font + Sync),
    pub(super) timing: Timing,
    pub(super) layout: Layout,
    pub(super) cell_rows: u8,
    pub(super) gap: (u8, u8),
    pub(super) in_place: bool,
}

impl<const COLUMNS: usize, const ROWS: usize> Options<COLUMNS, ROWS> {
    /// The 5 x 7 font, the A01 ROM, [`Font5x8`] for what that lacks, no gap, and the slowest RC
    /// oscillator.
    pub const fn new() -> Self {
        const {
            assert!(matches!(ROWS, 1 | 2 | 4), "a module has one, two or four rows");
            assert!(
                COLUMNS > 0 && COLUMNS * ROWS <= 80,
                "the controller drives at most 80 characters"
            );
        }
        Self {
            rom: &ROM_A01,
            font: &Font5x8,
            timing: Timing::at_khz(175),
            layout: Layout { run: COLUMNS as u8, two_lines: ROWS > 1 },
            cell_rows: 8,
            gap: (0, 0),
            in_place: false,
        }
    }

    /// For a one-row module that is wired as two lines side by side, as most 16 x 1 are. Try this if
    /// the right half stays blank. It replaces [`tall_font`](Self::tall_font).
    #[must_use]
    pub const fn split(mut self) -> Self {
        const {
            assert!(
                ROWS == 1 && COLUMNS.is_multiple_of(2),
                "only one row of even length can be split"
            )
        };
        (self.layout, self.cell_rows) = (Layout { run: COLUMNS as u8 / 2, two_lines: true }, 8);
        self
    }

    /// The 5 x 10 font, for one-row glass with eleven rows of dots. It has four CGRAM slots. It
    /// replaces [`split`](Self::split).
    #[must_use]
    pub const fn tall_font(mut self) -> Self {
        const { assert!(ROWS == 1, "the 5 x 10 font needs a one-row module") };
        (self.layout, self.cell_rows) = (Layout { run: COLUMNS as u8, two_lines: false }, 11);
        self
    }

    /// Pixels of the canvas that fall between cells, so that shapes stay straight on real glass.
    /// Most modules have about one each way.
    #[must_use]
    pub const fn gap(mut self, across: u8, down: u8) -> Self {
        self.gap = (across, down);
        self
    }

    /// For a controller with another mask ROM.
    #[must_use]
    pub const fn rom(mut self, rom: &'static Rom) -> Self {
        self.rom = rom;
        self
    }

    /// Where glyphs come from for characters that the ROM lacks. One that is larger than a cell
    /// counts as missing.
    #[must_use]
    pub const fn font(mut self, font: &'static (dyn Font + Sync)) -> Self {
        self.font = font;
        self
    }

    /// The oscillator's lowest frequency, from 125 to 350 kHz. Waits are sized for it.
    #[must_use]
    pub const fn oscillator_khz<const KHZ: u16>(mut self) -> Self {
        const { assert!(matches!(KHZ, 125..=350), "the oscillator runs at 125 to 350 kHz") };
        self.timing = const { Timing::at_khz(KHZ) };
        self
    }

    /// Never uses display shift or clear. A shift moves every row, so a still row beside a
    /// scrolling one is displaced until it is rewritten; on a slow bus that can show.
    #[must_use]
    pub const fn in_place(mut self) -> Self {
        self.in_place = true;
        self
    }
}

impl<const COLUMNS: usize, const ROWS: usize> Default for Options<COLUMNS, ROWS> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const COLUMNS: usize, const ROWS: usize> fmt::Debug for Options<COLUMNS, ROWS> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options")
            .field("layout", &self.layout)
            .field("timing", &self.timing)
            .finish_non_exhaustive()
    }
}
