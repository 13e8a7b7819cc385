mod chip;
mod controller;
mod port;

use faceplate::bus::Parallel;

pub use chip::CharacterChip;
use chip::{Expander, SCL, SDA};
use controller::Controller;
use port::{DB0, E, Port, RS, RW};

use crate::board::Board;
use crate::hal::{Delay, I2c, Pin};
use crate::model::Model;

/// An ML9040 with its glass. It is busy with its power-on reset for the first 15 ms.
///
/// The datasheet's ROM table survives only as text, so this model shows the same shapes that the
/// driver assumes, those of `faceplate::fonts::ROM_A01`.
pub type CharacterModel = Model<CharacterChip>;

/// Where a [`CharacterModel`] shows its cursor, and how.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CursorState {
    /// The column and the row.
    pub cell: (usize, usize),
    /// Whether it is a line under the character.
    pub underline: bool,
    /// Whether it is a blinking block.
    pub blink: bool,
}

impl Model<CharacterChip> {
    /// A module with the 5 x 7 font and a 250 kHz oscillator.
    ///
    /// # Panics
    ///
    /// Unless it has 1, 2 or 4 rows and 1 to 80 characters.
    #[track_caller]
    pub fn new(columns: usize, rows: usize) -> Self {
        assert!(
            matches!((rows, columns.saturating_mul(rows)), (1 | 2 | 4, 1..=80)),
            "the ML9040 cannot drive that glass"
        );
        Self::on(Board::new(|bench| {
            CharacterChip::new(Port::new(Controller::new(bench)), columns, rows)
        }))
    }

    /// Wires the one row as two lines side by side.
    ///
    /// # Panics
    ///
    /// Unless there is one row of even length.
    #[must_use]
    #[track_caller]
    pub fn split(self) -> Self {
        assert!(
            self.chip().rows == 1 && self.chip().columns.is_multiple_of(2),
            "only one row of even length can be split"
        );
        self.board().chip.split = true;
        self
    }

    /// Fits glass with eleven rows of dots, for the 5 x 10 font.
    #[must_use]
    pub fn tall_font(self) -> Self {
        self.board().chip.cell_rows = 11;
        self
    }

    /// Powers the chip up with another oscillator frequency.
    ///
    /// # Panics
    ///
    /// Unless that is from 125 to 350 kHz.
    #[must_use]
    #[track_caller]
    pub fn with_oscillator_khz(self, khz: u16) -> Self {
        assert!(matches!(khz, 125..=350), "the oscillator runs at 125 to 350 kHz");
        {
            let Board { chip, bench, .. } = &mut *self.board();
            chip.port.controller.khz = khz.into();
            chip.port.controller.reset(bench);
            chip.port.controller.scramble(bench);
        }
        self
    }

    /// The chip on a 4-bit bus with the busy flag, ready for its driver, blocking or async.
    pub fn bus(&self) -> Parallel<Pin, Pin, Pin, Delay, 4, Pin> {
        Parallel::new(self.register_select(), self.enable(), self.data(), self.delay())
            .with_busy_flag(self.read_write())
    }

    /// RS.
    pub fn register_select(&self) -> Pin {
        self.pin(RS)
    }

    /// R/W, which is low if it is left alone.
    pub fn read_write(&self) -> Pin {
        self.pin(RW)
    }

    /// E.
    pub fn enable(&self) -> Pin {
        self.pin(E)
    }

    /// DB4 to DB7, or DB0 to DB7.
    pub fn data<const N: usize>(&self) -> [Pin; N] {
        const { assert!(N == 4 || N == 8, "the ML9040 has a 4-bit or an 8-bit bus") };
        std::array::from_fn(|bit| self.pin(DB0 + 8 - N + bit))
    }

    /// Fits the common PCF8574 backpack, and returns its I2C bus.
    pub fn backpack(&self, address: u8, clock_khz: u32) -> I2c {
        self.backpack_wired(address, clock_khz, [0, 1, 2, 3, 4, 5, 6, 7])
    }

    /// Fits a PCF8574 whose outputs `wiring` go to RS, R/W, E, the backlight and DB4 to DB7.
    pub fn backpack_wired(&self, address: u8, clock_khz: u32, wiring: [u8; 8]) -> I2c {
        let chip = &mut self.board().chip;
        if chip.expander.is_none() {
            chip.port.power_up_high();
        }
        let outputs = chip.expander.as_ref().map_or(0xFF, |fitted| fitted.outputs);
        chip.expander =
            Some(Expander { address, wiring: wiring.map(|output| output % 8), outputs });
        I2c::new(self.shared(), SCL, SDA, clock_khz)
    }

    /// Whether the backpack's backlight output is high. Without a backpack it is always on.
    pub fn backlight(&self) -> bool {
        self.chip().backlight()
    }

    /// The code that each cell shows, row by row.
    pub fn codes(&self) -> Vec<Vec<u8>> {
        let chip = self.chip();
        (0..chip.rows)
            .map(|row| (0..chip.columns).map(|column| chip.code(column, row)).collect())
            .collect()
    }

    /// Each row as text. CGRAM codes read as `⓪` to `⑦`, and ROM shapes that are no character as `�`.
    pub fn text(&self) -> Vec<String> {
        let character = |code: u8| match code {
            0..16 => "⓪①②③④⑤⑥⑦".chars().nth(usize::from(code & 7)),
            0x5C => Some('¥'),
            0x7E => Some('→'),
            0x7F => Some('←'),
            0x20..0x7E => Some(char::from(code)),
            0xA1..=0xDF => char::from_u32(0xFF61 + u32::from(code - 0xA1)),
            0xE0.. => "αäβεμσρg√�jˣ¢£�öpqθ∞ΩüΣπ�y千万円÷ █".chars().nth(usize::from(code - 0xE0)),
            _ => None,
        };
        self.codes()
            .into_iter()
            .map(|row| row.into_iter().map(|code| character(code).unwrap_or('�')).collect())
            .collect()
    }

    /// The cursor, if it is on and in sight.
    pub fn cursor(&self) -> Option<CursorState> {
        let display = self.chip().port.controller.display;
        self.chip().cursor_cell().map(|cell| CursorState {
            cell,
            underline: display & 2 != 0,
            blink: display & 1 != 0,
        })
    }
}
