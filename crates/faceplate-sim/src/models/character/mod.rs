mod chip;
mod controller;
mod expander;
mod glitch;
mod own_port;
mod port;
mod rom;
mod st7032;
mod state;

use std::mem::discriminant;
use std::time::Duration;

use faceplate::bus::Parallel;

pub use chip::CharacterChip;
use chip::{CLOCK, DATA, E2, LATCH, SCL, SDA};
use controller::Controller;
use expander::{Expander, Kind, Wiring};
pub use glitch::Glitch;
use glitch::Watch;
use own_port::OwnPort;
use port::{DB0, E, RS, RW};
pub use rom::CharacterRom;
use st7032::St7032;
pub use state::ControllerState;

use crate::board::Board;
use crate::hal::{Delay, I2c, Pin, Select, SpiBus, SpiDevice};
use crate::model::Model;

/// An ML9040 with its glass. It is busy with its power-on reset for the first 15 ms.
///
/// The datasheet's ROM table survives only as text, so this model shows the same shapes that the
/// driver assumes, those of `faceplate::fonts::ROM_A01`. After an address that the datasheet
/// forbids, it complains and goes on as an HD44780 is thought to.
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
    /// A module with the 5 x 7 font and a 250 kHz oscillator. With more than 80 characters it has
    /// two controllers, each for two rows.
    ///
    /// # Panics
    ///
    /// Unless it has one row of 1 to 80 characters, or two or four rows of 1 to 40.
    #[track_caller]
    pub fn new(columns: usize, rows: usize) -> Self {
        assert!(
            matches!((rows, columns), (1, 1..=80) | (2 | 4, 1..=40)),
            "the ML9040 cannot drive that glass"
        );
        Self::on(Board::new(|bench| CharacterChip::new(columns, rows, bench)))
    }

    /// Fits another mask ROM.
    #[must_use]
    pub fn with_rom(self, rom: CharacterRom) -> Self {
        self.board().chip.rom = rom;
        self
    }

    /// Leaves the controller fewer than eight CGRAM slots, as some ST7032s have. The other codes
    /// below 16 are then taken to be the ROM's.
    ///
    /// # Panics
    ///
    /// If that is more than eight.
    #[must_use]
    #[track_caller]
    pub fn with_cgram_slots(self, slots: u8) -> Self {
        assert!(slots <= 8, "a controller has at most eight CGRAM slots");
        self.board().chip.ports.iter_mut().for_each(|port| port.controller.cgram_slots = slots);
        self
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
        self.powered_up_with(|controller| controller.khz = khz.into())
    }

    /// Powers up a clone that takes this long for a data access or an ordinary instruction.
    #[must_use]
    pub fn with_write_time(self, time: Duration) -> Self {
        self.powered_up_with(|controller| controller.own_times.write = Some(time))
    }

    /// Powers up a clone that takes this long for clear and for home.
    #[must_use]
    pub fn with_clear_time(self, time: Duration) -> Self {
        self.powered_up_with(|controller| controller.own_times.clear = Some(time))
    }

    /// Powers up a clone whose power-on reset takes this long.
    #[must_use]
    pub fn with_power_on_time(self, time: Duration) -> Self {
        self.powered_up_with(|controller| controller.own_times.power_on = Some(time))
    }

    fn powered_up_with(self, change: impl Fn(&mut Controller)) -> Self {
        {
            let Board { chip, bench, .. } = &mut *self.board();
            for port in &mut chip.ports {
                change(&mut port.controller);
                port.controller.reset(bench);
                port.controller.scramble(bench);
            }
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

    /// The E of the second controller, if there is one.
    pub fn second_enable(&self) -> Pin {
        self.pin(E2)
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

    /// Fits a PCF8574 whose outputs `wiring` go to RS, R/W, E, the backlight and DB4 to DB7. With
    /// two controllers, R/W is grounded and its output goes to the second E.
    pub fn backpack_wired(&self, address: u8, clock_khz: u32, wiring: [u8; 8]) -> I2c {
        self.fit(Kind::Pcf8574 { address }, wiring.map(|output| output % 8));
        I2c::new(self.shared(), SCL, SDA, clock_khz)
    }

    /// Cuts R/W off from the backpack that has been fitted, and grounds it.
    pub fn ground_read_write(&self) {
        let CharacterChip { expander, ports, .. } = &mut self.board().chip;
        if let Some(expander) = expander {
            expander.drives_read_write = false;
            expander.power_up(0, ports);
        }
    }

    /// Fits an MCP23008 as on Adafruit's backpack, and returns its I2C bus. R/W is grounded, and the
    /// spare GP0 goes to the second E.
    pub fn mcp23008_backpack(&self, address: u8, clock_khz: u32) -> I2c {
        let kind = Kind::Mcp23008 { address, registers: Default::default(), pointer: None };
        self.fit(kind, [1, 0, 2, 7, 3, 4, 5, 6]);
        I2c::new(self.shared(), SCL, SDA, clock_khz)
    }

    /// Fits a 74HC595 as on Adafruit's backpack, and returns it as an SPI device whose chip select is
    /// the latch. R/W is grounded, and the spare QA goes to the second E.
    pub fn hc595_backpack(&self, clock_khz: u32) -> SpiDevice {
        self.fit(Kind::Hc595 { shifter: 0, data: true }, [1, 0, 2, 7, 6, 5, 4, 3]);
        SpiDevice::new(SpiBus::new(self.shared(), CLOCK, DATA, clock_khz), Select::LowDuring(LATCH))
    }

    /// Gives the controller an I2C port of its own, as an AiP31068 has, and returns its bus. It takes
    /// the place of any backpack.
    ///
    /// # Panics
    ///
    /// If the module has two controllers.
    #[track_caller]
    pub fn i2c_port(&self, address: u8, clock_khz: u32) -> I2c {
        let i2c = I2c::new(self.shared(), SCL, SDA, clock_khz);
        let chip = &mut self.board().chip;
        assert!(chip.ports.len() == 1, "a module with a port of its own has one controller");
        (chip.expander, chip.own_port) = (None, Some(OwnPort { address, control: None }));
        i2c
    }

    /// As [`i2c_port`](Self::i2c_port), with the extended instructions of an ST7032. The glass then
    /// stays blank until the voltage follower is switched on. The ROM and the times stay as they are.
    #[track_caller]
    pub fn st7032_port(&self, address: u8, clock_khz: u32) -> I2c {
        self.board().chip.ports[0].controller.st7032.get_or_insert_default();
        self.i2c_port(address, clock_khz)
    }

    /// An ST7032's contrast, from 0 to 63, while its voltage follower is on.
    pub fn contrast(&self) -> Option<u8> {
        self.chip().controller(0).st7032.and_then(St7032::contrast)
    }

    /// One that takes the place of its like keeps the outputs, as when only the MCU restarts.
    fn fit(&self, kind: Kind, wiring: Wiring) {
        let CharacterChip { expander, ports, .. } = &mut self.board().chip;
        let drives_read_write = matches!(kind, Kind::Pcf8574 { .. }) && ports.len() == 1;
        let like = expander.take().filter(|old| discriminant(&old.kind) == discriminant(&kind));
        let new = expander.insert(Expander { kind, wiring, drives_read_write, outputs: 0 });
        match like {
            Some(old) => new.outputs = old.outputs,
            None => new.power_up(0, ports),
        }
    }

    /// Has a backpack light the backlight with a low output, and not with a high one.
    #[must_use]
    pub fn with_backlight_active_low(self) -> Self {
        self.board().chip.backlight_active_low = true;
        self
    }

    /// Whether the backpack lights the backlight. Without a backpack it is always on.
    pub fn backlight(&self) -> bool {
        self.chip().backlight()
    }

    /// The code that each cell shows, row by row.
    pub fn codes(&self) -> Vec<Vec<u8>> {
        let chip = self.chip();
        chip.each_cell(|column, row| chip.code(column, row))
    }

    /// Each row as text. CGRAM codes read as `⓪` to `⑦`, and codes of the ROM that are no character,
    /// or none that is confirmed, as `�`.
    pub fn text(&self) -> Vec<String> {
        let chip = self.chip();
        let character = |code: u8| match chip.controller(0).is_own_code(code) {
            true => ['⓪', '①', '②', '③', '④', '⑤', '⑥', '⑦'][usize::from(code & 7)],
            false => chip.rom.character(code),
        };
        let rows = chip.each_cell(|column, row| character(chip.code(column, row)));
        rows.into_iter().map(String::from_iter).collect()
    }

    /// The cursor, if it is on and in sight.
    pub fn cursor(&self) -> Option<CursorState> {
        let chip = self.chip();
        let cell @ (_, row) = *chip.cursors().first()?;
        let display = chip.controller(row).display;
        Some(CursorState { cell, underline: display & 2 != 0, blink: display & 1 != 0 })
    }

    /// Starts watching the glass, from what it shows now, for [`take_glitches`](Self::take_glitches).
    pub fn record_glitches(&self) {
        let chip = &mut self.board().chip;
        chip.watch = Some(Watch::new(chip.sight()));
    }

    /// What was disturbed since [`record_glitches`](Self::record_glitches) or the last call: each
    /// cell that looks as it did then but did not in between, and each that the cursor only passed
    /// through. Call it after every frame.
    ///
    /// A cursor that is hidden for a while is no glitch, as no write can be made without moving it.
    /// Nor is the change of lines within the start-up sequence.
    ///
    /// ```
    /// use faceplate::character::Ml9040;
    ///
    /// let chip = faceplate_sim::CharacterModel::new(16, 2);
    /// let mut display = Ml9040::<_, 16, 2>::new(chip.bus());
    /// display.print(0, 0, "FM");
    /// display.init()?;
    ///
    /// chip.record_glitches();
    /// display.refresh()?;
    /// assert_eq!(chip.take_glitches(), []);
    /// // Starting again clears the glass for a moment.
    /// display.init()?;
    /// assert_eq!(chip.take_glitches().len(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If `record_glitches` has not been called.
    #[track_caller]
    pub fn take_glitches(&self) -> Vec<Glitch> {
        let watch = self.board().chip.watch.take().expect("`record_glitches` has been called");
        self.record_glitches();
        let last = self.chip().sight();
        watch.glitches(&last, self.now())
    }
}
