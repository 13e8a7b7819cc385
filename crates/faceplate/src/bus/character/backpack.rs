use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c};
use heapless::Vec;

use super::contract::{CharacterBus, CharacterReadBus, CharacterWrite, Wiring, WriteKind};
use crate::bus::traits::{Bus, bus_with_delay};
use crate::error::Error;

/// The common PCF8574 I2C backpack on an ML9040 or HD44780 module.
///
/// Many characters go in one I2C write, paced by the bus itself.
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

/// Which of the PCF8574's outputs P0 to P7 goes to which pin of the display.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct BackpackPins {
    register_select: u8,
    read_write: u8,
    enable: u8,
    backlight: u8,
    data: [u8; 4],
    backlight_active_low: bool,
}

impl BackpackPins {
    /// The usual board: RS, R/W, E and the backlight on P0 to P3, DB4 to DB7 on P4 to P7.
    pub const COMMON: Self = Self::new::<0, 1, 2, 3, 4, 5, 6, 7>();

    /// Takes the output numbers. One that is over 7 or used twice does not compile.
    ///
    /// ```
    /// # use faceplate::bus::BackpackPins;
    /// let pins = BackpackPins::new::<6, 5, 4, 7, 0, 1, 2, 3>().with_backlight_active_low();
    /// ```
    pub const fn new<
        const RS: u8,
        const RW: u8,
        const E: u8,
        const BACKLIGHT: u8,
        const DB4: u8,
        const DB5: u8,
        const DB6: u8,
        const DB7: u8,
    >() -> Self {
        const {
            let control = 1u32 << RS | 1 << RW | 1 << E | 1 << BACKLIGHT;
            let data = 1u32 << DB4 | 1 << DB5 | 1 << DB6 | 1 << DB7;
            assert!(control | data == 0xFF, "each of P0 to P7 must be used once");
        }
        Self {
            register_select: 1 << RS,
            read_write: 1 << RW,
            enable: 1 << E,
            backlight: 1 << BACKLIGHT,
            data: [1 << DB4, 1 << DB5, 1 << DB6, 1 << DB7],
            backlight_active_low: false,
        }
    }

    /// For boards on which a low output lights the backlight.
    #[must_use]
    pub const fn with_backlight_active_low(mut self) -> Self {
        self.backlight_active_low = true;
        self
    }
}

impl<I, D> Backpack<I, D> {
    /// Takes an I2C bus, the 7-bit address (usually `0x27` or `0x3F`) and a `DelayNs`.
    pub const fn new(i2c: I, address: u8, delay: D) -> Self {
        let port = Port { pins: BackpackPins::COMMON, byte_ns: 0, lit: true, last: 0xFF };
        Self { i2c, delay, address, port }.with_clock_khz(400)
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
    pub const fn with_clock_khz(mut self, khz: u16) -> Self {
        self.port.byte_ns = 9_000_000 / if khz == 0 { 1 } else { khz as u32 };
        self
    }

    /// Gives the parts back.
    pub fn release(self) -> (I, D) {
        (self.i2c, self.delay)
    }

    pub(crate) fn set_backlight(&mut self, lit: bool) {
        self.port.lit = lit;
    }
}

bus_with_delay!([I, D] Backpack<I, D>);

impl<I: ErrorType, D> Bus for Backpack<I, D> {
    type Error = I::Error;
}

impl<I: ErrorType, D> Wiring for Backpack<I, D> {
    const FOUR_BIT: bool = true;

    fn write_ns(&self) -> u32 {
        4 * self.port.byte_ns
    }
}

/// Some I2C peripherals take no more in one write.
type Batch = Vec<u8, 32>;
/// Longer waits end the batch and use the delay.
const MOST_PADDING: u32 = 3;
/// A change of RS, two nibbles of two edges each, and padding.
const LONGEST_WRITE: usize = 5 + MOST_PADDING as usize;

/// Turns writes into levels of the expander's outputs.
#[derive(Debug)]
struct Port {
    pins: BackpackPins,
    byte_ns: u32,
    lit: bool,
    last: u8,
}

impl Port {
    /// The next bytes for the expander and the wait after them.
    fn batch(&mut self, writes: &mut impl Iterator<Item = CharacterWrite>) -> Option<(Batch, u32)> {
        let mut batch = Batch::new();
        let mut wait_ns = 0;
        while wait_ns == 0 && batch.len() + LONGEST_WRITE <= batch.capacity() {
            let Some(write) = writes.next() else { break };
            wait_ns = self.encode(write, &mut batch);
        }
        if self.last & self.pins.backlight != self.backlight() {
            self.put(self.last, &mut batch);
        }
        (!batch.is_empty()).then_some((batch, wait_ns))
    }

    fn encode(&mut self, write: CharacterWrite, batch: &mut Batch) -> u32 {
        let BackpackPins { register_select, read_write, enable, .. } = self.pins;
        let register = if write.kind == WriteKind::Data { register_select } else { 0 };
        let nibbles = match write.kind {
            WriteKind::Rest => {
                // With R/W high, as at power-up, this edge writes nothing.
                self.put(!enable, batch);
                return write.busy_ns;
            }
            WriteKind::Sync => 1,
            WriteKind::Instruction | WriteKind::Data => 2,
        };
        if self.last & (register_select | read_write) != register {
            self.put(register, batch);
        }
        for nibble in [write.byte >> 4, write.byte].into_iter().take(nibbles) {
            let lines = self.pins.data.iter().enumerate();
            let levels =
                lines.fold(register, |sum, (bit, line)| sum | (line * (nibble >> bit & 1)));
            self.put(levels | enable, batch);
            self.put(levels, batch);
        }
        // The next rise of E is itself one byte away.
        let mut wait_ns = write.busy_ns.saturating_sub(self.byte_ns);
        while (1..=MOST_PADDING * self.byte_ns).contains(&wait_ns) {
            self.put(self.last, batch);
            wait_ns = wait_ns.saturating_sub(self.byte_ns);
        }
        wait_ns
    }

    fn put(&mut self, levels: u8, batch: &mut Batch) {
        self.last = levels & !self.pins.backlight | self.backlight();
        // `batch` leaves room for the longest write.
        let _ = batch.push(self.last);
    }

    fn backlight(&self) -> u8 {
        if self.lit == self.pins.backlight_active_low { 0 } else { self.pins.backlight }
    }

    /// Levels that let the chip drive the data lines: E low, then E high.
    fn reading(&mut self) -> [u8; 2] {
        self.last = !(self.pins.backlight | self.pins.enable) | self.backlight();
        [self.last, self.last | self.pins.enable]
    }

    fn shift_in(&self, byte: u8, [levels]: [u8; 1]) -> u8 {
        let lines = self.pins.data.iter().rev();
        lines.fold(byte, |byte, line| byte << 1 | u8::from(levels & line != 0))
    }
}

impl<I: I2c, D: DelayNs> CharacterBus for Backpack<I, D> {
    fn write(
        &mut self,
        mut writes: impl Iterator<Item = CharacterWrite>,
    ) -> Result<(), Error<I::Error>> {
        while let Some((batch, wait_ns)) = self.port.batch(&mut writes) {
            self.i2c.write(self.address, &batch).map_err(Error::Bus)?;
            self.delay.delay_ns(wait_ns);
        }
        Ok(())
    }
}

impl<I: I2c, D: DelayNs> CharacterReadBus for Backpack<I, D> {
    fn read(&mut self, busy_ns: u32) -> Result<u8, Error<I::Error>> {
        let (strobe @ [rest, _], mut byte, mut levels) = (self.port.reading(), 0, [0]);
        for _ in 0..2 {
            self.i2c.write_read(self.address, &strobe, &mut levels).map_err(Error::Bus)?;
            byte = self.port.shift_in(byte, levels);
        }
        self.i2c.write(self.address, &[rest]).map_err(Error::Bus)?;
        self.delay.delay_ns(busy_ns);
        Ok(byte)
    }
}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal_async::delay::DelayNs;
    use embedded_hal_async::i2c::I2c;

    use super::{Backpack, CharacterWrite, Error};
    use crate::bus::{AsyncCharacterBus, AsyncCharacterReadBus};

    impl<I: I2c, D: DelayNs> AsyncCharacterBus for Backpack<I, D> {
        async fn write(
            &mut self,
            mut writes: impl Iterator<Item = CharacterWrite>,
        ) -> Result<(), Error<I::Error>> {
            while let Some((batch, wait_ns)) = self.port.batch(&mut writes) {
                self.i2c.write(self.address, &batch).await.map_err(Error::Bus)?;
                self.delay.delay_ns(wait_ns).await;
            }
            Ok(())
        }
    }

    impl<I: I2c, D: DelayNs> AsyncCharacterReadBus for Backpack<I, D> {
        async fn read(&mut self, busy_ns: u32) -> Result<u8, Error<I::Error>> {
            let (strobe @ [rest, _], mut byte, mut levels) = (self.port.reading(), 0, [0]);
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
}
