mod bare;
mod cells;
mod chip;
mod etching;
mod figures;
mod latches;

use std::time::Duration;

use faceplate::bus::Spi;
use faceplate::segment::{Field, Glass};

pub use bare::{BareGlass, GlassModel};
pub use chip::SegmentChip;
use chip::{CLOCK, DATA, LOAD, RESET, SCL, SDA};
use etching::{Etched, Etching, is_lit};
use latches::Cascade;

use crate::board::{Board, Chip, ResetCircuit};
use crate::hal::{Delay, I2c, Pin, Select, SpiBus, SpiDevice};
use crate::model::Model;

/// An ML9477, or a cascade of ML9489s, with its glass.
///
/// Bytes that other devices put on a shared bus are shifted in too, and count as its traffic.
pub type SegmentModel = Model<SegmentChip>;

impl<C: Chip + Etched> Model<C> {
    /// Fits a glass to a [`SegmentModel`] or a [`GlassModel`] for the preview, which otherwise shows
    /// the bits as a grid.
    #[must_use]
    pub fn with_glass(self, glass: &Glass<'_>) -> Self {
        self.board().chip.fit(glass);
        self
    }

    /// The text that a field of the glass shows, such as `"FM 98.5  "`, as [`Field::read`] reads it.
    pub fn field_text(&self, field: &Field<'_>) -> String {
        let bits = self.picture();
        field.read(|bit| is_lit(&bits, bit)).collect()
    }
}

impl Etched for SegmentChip {
    fn fit(&mut self, glass: &Glass<'_>) {
        self.etching = Etching::of(glass);
    }
}

impl Model<SegmentChip> {
    fn of(is_ml9477: bool, commons: u8, chips: u8) -> Self {
        Self::on(Board::new(|bench| {
            SegmentChip::new(Cascade::new(is_ml9477, commons.into(), chips, bench), bench)
        }))
    }

    /// An ML9477 strapped for so many commons.
    ///
    /// # Panics
    ///
    /// Unless that is 3 or 4.
    #[track_caller]
    pub fn ml9477(commons: u8) -> Self {
        assert!(matches!(commons, 3 | 4), "the ML9477 drives 3 or 4 commons");
        Self::of(true, commons, 1)
    }

    /// So many ML9489s, at addresses from 0, strapped for so many commons.
    ///
    /// # Panics
    ///
    /// Unless there are 1 to 4 commons and 1 to 8 chips.
    #[track_caller]
    pub fn ml9489(commons: u8, chips: u8) -> Self {
        assert!(matches!((commons, chips), (1..=4, 1..=8)), "1 to 8 ML9489s drive 1 to 4 commons");
        Self::of(false, commons, chips)
    }

    /// Straps the first ML9489 to `address`, and the others to those after it.
    #[must_use]
    pub fn with_first_address(self, address: u8) -> Self {
        for (die, offset) in self.board().chip.cascade.dies.iter_mut().zip(0..) {
            die.address = address.saturating_add(offset);
        }
        self
    }

    /// Switches the supply on now, rising for `rise`, with so many nanofarads on RESET, or none.
    /// The chip hears nothing until the capacitor has charged through the weakest pull-up. If that
    /// is under 12.5 nF for each millisecond, the host must first hold RESET low for `rise`.
    /// [`attach`](Self::attach) starts the same way. An ML9489 is taken to have POCEB high.
    ///
    /// Without this, a model is ready at once.
    #[must_use]
    pub fn with_power_on(self, rise: Duration, capacitor_nf: u16) -> Self {
        // The ML9477's 4 uA at 3 V. With POCEB high, an ML9489's pull-up is the board's.
        self.board().power_on_with(ResetCircuit {
            reset_line: RESET,
            strobe_line: LOAD,
            rise_ns: rise.as_nanos() as u64,
            capacitor_nf,
            pull_up_kohm: 750,
        });
        self
    }

    /// Reads the datasheet the other way: on the serial bus, SEG1 comes first.
    #[must_use]
    pub fn with_seg1_first(self) -> Self {
        self.board().chip.cascade.reading.seg1_first = true;
        self
    }

    /// Reads the datasheet the other way: on I2C, a command goes from C0.
    #[must_use]
    pub fn with_commands_c0_first(self) -> Self {
        self.board().chip.cascade.reading.commands_c0_first = true;
        self
    }

    /// Reads the datasheet the other way: on I2C, the highest SEG of a byte is its top bit.
    #[must_use]
    pub fn with_highest_seg_first(self) -> Self {
        self.board().chip.cascade.reading.highest_seg_first = true;
        self
    }

    /// The chip on SPI, ready for its driver, blocking or async.
    pub fn bus(&self) -> Spi<SpiDevice, Delay> {
        Spi::new(self.spi(), self.delay())
    }

    /// An SPI device that pulses LOAD after each transaction.
    pub fn spi(&self) -> SpiDevice {
        SpiDevice::new(self.spi_bus(), Select::PulseAfter(LOAD))
    }

    /// An SPI bus on CLOCK and DATA, to share with other devices.
    pub fn spi_bus(&self) -> SpiBus {
        SpiBus::new(
            self.shared(),
            CLOCK,
            DATA,
            if self.chip().cascade.is_ml9477 { 2000 } else { 1000 },
        )
    }

    /// An I2C bus at 400 kHz.
    ///
    /// # Panics
    ///
    /// On an ML9477, which has no I2C.
    #[track_caller]
    pub fn i2c(&self) -> I2c {
        assert!(!self.chip().cascade.is_ml9477, "the ML9477 has no I2C");
        I2c::new(self.shared(), SCL, SDA, 400)
    }

    /// LOAD.
    pub fn load(&self) -> Pin {
        self.pin(LOAD)
    }

    /// CLOCK.
    pub fn clock(&self) -> Pin {
        self.pin(CLOCK)
    }

    /// DATA.
    pub fn data(&self) -> Pin {
        self.pin(DATA)
    }

    /// RESET.
    pub fn reset(&self) -> Pin {
        self.pin(RESET)
    }

    /// The frame rate of each ML9489. The ML9477 has no such setting.
    pub fn frame_rates_hz(&self) -> Vec<u32> {
        let cascade = &self.chip().cascade;
        cascade
            .dies
            .iter()
            .filter(|_| !cascade.is_ml9477)
            .map(|die| 130 + 20 * u32::from(die.frame_rate))
            .collect()
    }
}
