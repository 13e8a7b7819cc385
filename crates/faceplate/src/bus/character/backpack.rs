use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c};

use super::contract::{
    Backlight, CharacterBus, CharacterReadBus, CharacterWrite, Register, Wiring,
};
use super::pins::BackpackPins;
use super::port::{Batch, Port};
use crate::bus::traits::{Bus, bus_with_delay};
use crate::error::Error;

/// The common PCF8574 I2C backpack on an ML9040 or HD44780 module.
///
/// Many characters go in one I2C write, paced by the bus itself. The PCF8574 is rated for 100 kHz.
/// For another expander, a 40 x 4 module, or a board with R/W grounded, see
/// [`ExpanderBus`](super::ExpanderBus).
///
/// ```
/// use faceplate::{bus::Backpack, character::Ml9040};
///
/// # let chip = faceplate_sim::CharacterModel::new(20, 4);
/// # let (i2c, delay) = (chip.backpack(0x27, 100), chip.delay());
/// let mut display = Ml9040::<_, 20, 4>::new(Backpack::new(i2c, 0x27, delay).with_clock_khz(100));
/// display.init()?;
/// display.set_backlight(false);
/// display.flush()?;
/// # assert!(!chip.backlight());
/// # chip.assert_no_complaints();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Backpack<I, D> {
    i2c: I,
    delay: D,
    address: u8,
    port: Port,
}

impl<I, D> Backpack<I, D> {
    /// Takes an I2C bus, the 7-bit address (usually `0x27` or `0x3F`) and a `DelayNs`.
    pub const fn new(i2c: I, address: u8, delay: D) -> Self {
        Self { i2c, delay, address, port: Port::new(BackpackPins::COMMON) }.with_clock_khz(400)
    }

    /// For a board that is not wired as [`BackpackPins::COMMON`].
    #[must_use]
    pub const fn with_pins(mut self, pins: BackpackPins) -> Self {
        self.port.pins = pins;
        self
    }

    /// The I2C clock, or an upper bound for it. The default of 400 kHz is safe on any slower bus,
    /// but pads each character with bytes that a bus at 100 kHz does not need.
    #[must_use]
    #[inline(always)]
    pub const fn with_clock_khz(mut self, khz: u16) -> Self {
        self.port.set_clock(khz, 9);
        self
    }

    /// Gives the parts back.
    pub fn release(self) -> (I, D) {
        (self.i2c, self.delay)
    }
}

impl<I, D> Backlight for Backpack<I, D> {
    fn set_backlight(&mut self, lit: bool) {
        self.port.lit = lit;
    }
}

bus_with_delay!([I, D] Backpack<I, D>);

impl<I: ErrorType, D> Bus for Backpack<I, D> {
    type Error = I::Error;
}

impl<I: ErrorType, D> Wiring for Backpack<I, D> {
    const FOUR_BIT: bool = true;
    const CAN_READ: bool = true;

    fn write_ns(&self) -> u32 {
        self.port.write_ns()
    }
}

impl<I: I2c, D: DelayNs> CharacterBus for Backpack<I, D> {
    fn write(
        &mut self,
        mut writes: impl Iterator<Item = CharacterWrite>,
    ) -> Result<(), Error<I::Error>> {
        let mut batch = Batch::new();
        while self.port.fill(&mut batch, &mut writes) {
            self.i2c.write(self.address, &batch.levels).map_err(Error::Bus)?;
            self.delay.delay_ns(batch.wait_ns);
        }
        Ok(())
    }

    fn read(&mut self, register: Register, busy_ns: u32) -> Result<u8, Error<I::Error>> {
        let strobe @ [rest, _] = self.port.reading(register);
        let mut byte = 0;
        let mut levels = [0];
        for _ in 0..2 {
            self.i2c.write_read(self.address, &strobe, &mut levels).map_err(Error::Bus)?;
            byte = self.port.shift_in(byte, levels);
        }
        self.i2c.write(self.address, &[rest]).map_err(Error::Bus)?;
        self.delay.delay_ns(busy_ns);
        Ok(byte)
    }
}

impl<I: I2c, D: DelayNs> CharacterReadBus for Backpack<I, D> {}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal_async::delay::DelayNs;
    use embedded_hal_async::i2c::I2c;

    use super::{Backpack, Batch, CharacterWrite, Error, Register};
    use crate::bus::{AsyncCharacterBus, AsyncCharacterReadBus};

    impl<I: I2c, D: DelayNs> AsyncCharacterBus for Backpack<I, D> {
        async fn write(
            &mut self,
            mut writes: impl Iterator<Item = CharacterWrite>,
        ) -> Result<(), Error<I::Error>> {
            let mut batch = Batch::new();
            while self.port.fill(&mut batch, &mut writes) {
                self.i2c.write(self.address, &batch.levels).await.map_err(Error::Bus)?;
                self.delay.delay_ns(batch.wait_ns).await;
            }
            Ok(())
        }

        async fn read(&mut self, register: Register, busy_ns: u32) -> Result<u8, Error<I::Error>> {
            let strobe @ [rest, _] = self.port.reading(register);
            let mut byte = 0;
            let mut levels = [0];
            for _ in 0..2 {
                self.i2c
                    .write_read(self.address, &strobe, &mut levels)
                    .await
                    .map_err(Error::Bus)?;
                byte = self.port.shift_in(byte, levels);
            }
            self.i2c.write(self.address, &[rest]).await.map_err(Error::Bus)?;
            self.delay.delay_ns(busy_ns).await;
            Ok(byte)
        }
    }

    impl<I: I2c, D: DelayNs> AsyncCharacterReadBus for Backpack<I, D> {}
}
