//! The usual I2C port of a character module.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorType, I2c};

use super::module::{Module, ModuleBus, ModuleErrorType};

// The control bytes. With bit 7 low, no other follows in the same write.
const INSTRUCTION: u8 = 0x00;
const DATA: u8 = 0x40;
const AFTER_OWN_INSTRUCTION_NS: u32 = 100_000;
/// Three bytes of nine clocks, a start and a stop, at 400 kHz.
const TRANSFER_US: u16 = 70;

/// The module of [`ModuleBus::i2c`], with `N` start-up instructions of its own.
#[derive(Debug)]
pub struct I2cModule<I, const N: usize = 0> {
    i2c: I,
    address: u8,
    start_up: [u8; N],
}

impl<I, D> ModuleBus<I2cModule<I>, D> {
    /// A module with I2C of its own, such as Grove's, or any with an AiP31068 or an ST7032. Those are
    /// at `0x3E`. Each byte is one write, after a control byte: `00` for an instruction, `40` for data.
    ///
    /// ```
    /// use faceplate::{bus::ModuleBus, character::Ml9040};
    ///
    /// # let chip = faceplate_sim::CharacterModel::new(16, 2);
    /// # let (i2c, delay) = (chip.i2c_port(0x3E, 400), chip.delay());
    /// let mut display = Ml9040::<_, 16, 2>::new(ModuleBus::i2c(i2c, 0x3E, delay));
    /// display.print(0, 0, "Grove");
    /// display.init()?;
    /// # assert_eq!(chip.text()[0].trim_end(), "Grove");
    /// # chip.assert_no_complaints();
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub const fn i2c(i2c: I, address: u8, delay: D) -> Self {
        Self::new(I2cModule { i2c, address, start_up: [] }, delay).with_transfer_us(TRANSFER_US)
    }

    /// Adds the instructions of [`Module::start_up`], which go 100 µs apart. An ST7032 shows nothing
    /// without its own.
    ///
    /// ```
    /// use faceplate::{bus::ModuleBus, character::Ml9040};
    ///
    /// # let chip = faceplate_sim::CharacterModel::new(8, 2);
    /// # let (i2c, delay) = (chip.st7032_port(0x3E, 400), chip.delay());
    /// // The extended set, the bias, contrast 35 with the booster on, and the follower.
    /// let bus = ModuleBus::i2c(i2c, 0x3E, delay).with_start_up([0x39, 0x14, 0x73, 0x56, 0x6C]);
    /// Ml9040::<_, 8, 2>::new(bus).init()?;
    /// # assert_eq!(chip.contrast(), Some(35));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_start_up<const N: usize>(
        self,
        instructions: [u8; N],
    ) -> ModuleBus<I2cModule<I, N>, D> {
        let transfer_us = self.transfer_us;
        let (I2cModule { i2c, address, .. }, delay) = self.release();
        ModuleBus::new(I2cModule { i2c, address, start_up: instructions }, delay)
            .with_transfer_us(transfer_us)
    }
}

impl<I, const N: usize> I2cModule<I, N> {
    /// Replaces the start-up instructions, as for another contrast. The next `refresh` sends them.
    pub fn set_start_up(&mut self, instructions: [u8; N]) {
        self.start_up = instructions;
    }

    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }
}

impl<I: ErrorType, const N: usize> ModuleErrorType for I2cModule<I, N> {
    type Error = I::Error;
}

impl<I: I2c, const N: usize> Module for I2cModule<I, N> {
    fn instruction(&mut self, byte: u8) -> Result<(), I::Error> {
        self.i2c.write(self.address, &[INSTRUCTION, byte])
    }

    fn data(&mut self, byte: u8) -> Result<(), I::Error> {
        self.i2c.write(self.address, &[DATA, byte])
    }

    fn start_up(&mut self, delay: &mut impl DelayNs) -> Result<(), I::Error> {
        for &byte in &self.start_up {
            self.i2c.write(self.address, &[INSTRUCTION, byte])?;
            delay.delay_ns(AFTER_OWN_INSTRUCTION_NS);
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<I: embedded_hal_async::i2c::I2c, const N: usize> super::module::AsyncModule
    for I2cModule<I, N>
{
    async fn instruction(&mut self, byte: u8) -> Result<(), I::Error> {
        self.i2c.write(self.address, &[INSTRUCTION, byte]).await
    }

    async fn data(&mut self, byte: u8) -> Result<(), I::Error> {
        self.i2c.write(self.address, &[DATA, byte]).await
    }

    async fn start_up(
        &mut self,
        delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), I::Error> {
        for &byte in &self.start_up {
            self.i2c.write(self.address, &[INSTRUCTION, byte]).await?;
            delay.delay_ns(AFTER_OWN_INSTRUCTION_NS).await;
        }
        Ok(())
    }
}
