//! The port expanders that are ready made.

use embedded_hal::i2c::{self, I2c};
use embedded_hal::spi::{self, SpiDevice};
use heapless::Vec;

use super::expander::{Expander, ExpanderBus, ExpanderErrorType};
use super::pins::BackpackPins;
use super::port::LONGEST_BATCH;

/// The expander of [`ExpanderBus::pcf8574`].
#[derive(Debug)]
pub struct Pcf8574<I> {
    i2c: I,
    address: u8,
}

impl<I, D> ExpanderBus<Pcf8574<I>, D> {
    /// A PCF8574 that is wired as [`BackpackPins::COMMON`], on I2C at up to 400 kHz, though it is
    /// rated for 100. Where R/W is connected, [`Backpack`](super::Backpack) can also read.
    pub const fn pcf8574(i2c: I, address: u8, delay: D) -> Self {
        Self::new(Pcf8574 { i2c, address }, BackpackPins::COMMON, delay).with_clock_khz(400)
    }
}

impl<I> Pcf8574<I> {
    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }
}

impl<I: i2c::ErrorType> ExpanderErrorType for Pcf8574<I> {
    type Error = I::Error;
}

impl<I: I2c> Expander for Pcf8574<I> {
    fn write(&mut self, levels: &[u8]) -> Result<(), I::Error> {
        self.i2c.write(self.address, levels)
    }
}

/// The expander of [`ExpanderBus::mcp23008`].
#[derive(Debug)]
pub struct Mcp23008<I> {
    i2c: I,
    address: u8,
}

impl<I, D> ExpanderBus<Mcp23008<I>, D> {
    /// An MCP23008, usually at `0x20`, on I2C at up to 400 kHz. It is wired as on Adafruit's
    /// backpack: RS and E on GP1 and GP2, DB4 to DB7 on GP3 to GP6, and the backlight on GP7.
    pub const fn mcp23008(i2c: I, address: u8, delay: D) -> Self {
        let pins = BackpackPins::new::<1, 0, 2, 7, 3, 4, 5, 6>();
        Self::new(Mcp23008 { i2c, address }, pins, delay).with_clock_khz(400)
    }
}

impl<I> Mcp23008<I> {
    /// Gives the I2C bus back.
    pub fn release(self) -> I {
        self.i2c
    }
}

/// SEQOP in IOCON, which keeps the address on one register, and all pins as outputs in IODIR. Each is
/// sent from a copy, since the DMA of some MCUs cannot read flash.
const MCP23008_SETTINGS: [[u8; 2]; 2] = [[0x05, 0x20], [0x00, 0x00]];
const MCP23008_OLAT: u8 = 0x0A;

fn mcp23008_messages(levels: &[u8]) -> impl Iterator<Item = Vec<u8, LONGEST_BATCH>> {
    levels.chunks(LONGEST_BATCH - 1).map(|chunk| {
        let mut message = Vec::new();
        // The chunks leave room for the register's address.
        let _ = (message.push(MCP23008_OLAT), message.extend_from_slice(chunk));
        message
    })
}

impl<I: i2c::ErrorType> ExpanderErrorType for Mcp23008<I> {
    type Error = I::Error;
}

impl<I: I2c> Expander for Mcp23008<I> {
    fn set_up(&mut self) -> Result<(), I::Error> {
        MCP23008_SETTINGS.iter().try_for_each(|&setting| self.i2c.write(self.address, &setting))
    }

    fn write(&mut self, levels: &[u8]) -> Result<(), I::Error> {
        mcp23008_messages(levels).try_for_each(|message| self.i2c.write(self.address, &message))
    }
}

/// The expander of [`ExpanderBus::hc595`].
#[derive(Debug)]
pub struct Hc595<S>(S);

impl<S, D> ExpanderBus<Hc595<S>, D> {
    /// A 74HC595 on SPI in mode 0 or 3 at up to 16 MHz, with the chip select on its latch. It is
    /// wired as on Adafruit's backpack: RS and E on QB and QC, DB7 to DB4 on QD to QG, and the
    /// backlight on QH.
    pub const fn hc595(spi: S, delay: D) -> Self {
        Self::new(Hc595(spi), BackpackPins::new::<1, 0, 2, 7, 6, 5, 4, 3>(), delay)
    }
}

impl<S> Hc595<S> {
    /// Gives the SPI device back.
    pub fn release(self) -> S {
        self.0
    }
}

impl<S: spi::ErrorType> ExpanderErrorType for Hc595<S> {
    type Error = S::Error;
}

impl<S: SpiDevice> Expander for Hc595<S> {
    fn write(&mut self, levels: &[u8]) -> Result<(), S::Error> {
        levels.iter().try_for_each(|&byte| self.0.write(&[byte]))
    }
}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal_async::i2c::I2c;
    use embedded_hal_async::spi::SpiDevice;

    use super::{Hc595, MCP23008_SETTINGS, Mcp23008, Pcf8574, mcp23008_messages};
    use crate::bus::AsyncExpander;

    impl<I: I2c> AsyncExpander for Pcf8574<I> {
        async fn write(&mut self, levels: &[u8]) -> Result<(), I::Error> {
            self.i2c.write(self.address, levels).await
        }
    }

    impl<I: I2c> AsyncExpander for Mcp23008<I> {
        async fn set_up(&mut self) -> Result<(), I::Error> {
            for &setting in &MCP23008_SETTINGS {
                self.i2c.write(self.address, &setting).await?;
            }
            Ok(())
        }

        async fn write(&mut self, levels: &[u8]) -> Result<(), I::Error> {
            for message in mcp23008_messages(levels) {
                self.i2c.write(self.address, &message).await?;
            }
            Ok(())
        }
    }

    impl<S: SpiDevice> AsyncExpander for Hc595<S> {
        async fn write(&mut self, levels: &[u8]) -> Result<(), S::Error> {
            for &byte in levels {
                self.0.write(&[byte]).await?;
            }
            Ok(())
        }
    }
}
