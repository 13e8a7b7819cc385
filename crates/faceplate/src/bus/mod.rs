//! Buses: bytes to pins. Each owns the delay that its timing needs.
//!
//! | Bus | Chips | Built from | Async |
//! |---|---|---|---|
//! | [`Spi`] | ML9090A, ML9092, ML9489, ML9477 | an `SpiDevice` | yes |
//! | [`ThreeWire`] | the same | three pins | no |
//! | [`I2c`] | ML9489 | an I2C bus | yes |
//! | [`Parallel`] | ML9040 | 6 to 11 pins | yes |
//! | [`Backpack`] | ML9040 | an I2C bus with a PCF8574 | yes |
//! | [`ExpanderBus`] | ML9040 | an MCP23008, 74HC595, PCF8574 or your own [`Expander`] | yes |
//! | [`ModuleBus`] | HD44780 clones with a port of their own | an I2C bus, or your own [`Module`] | yes |
//!
//! The bus traits only say which bus suits which driver, for use in bounds. They are sealed: for
//! another kind of hardware, implement the `embedded-hal` trait underneath, [`Expander`] or
//! [`Module`].

mod bitmap;
mod character;
mod i2c;
mod load_pulse;
mod reset;
mod segment;
mod spi;
mod three_wire;
mod traits;

#[cfg(feature = "async")]
pub use bitmap::AsyncBitmapBus;
pub use bitmap::{BitmapBus, BitmapReadBus};
pub use character::*;
pub use i2c::I2c;
pub use load_pulse::LoadPulse;
#[cfg(feature = "async")]
pub(crate) use reset::pulse_reset_async;
pub(crate) use reset::{AFTER_RESET_NS, CHARGE_NS_PER_NF, pulse_reset};
#[cfg(feature = "async")]
pub use segment::AsyncSegmentBus;
pub use segment::SegmentBus;
pub(crate) use segment::{Framing, SegmentCommand};
pub use spi::Spi;
pub use three_wire::ThreeWire;
#[cfg(feature = "async")]
pub use traits::AsyncBus;
pub use traits::{BlockingBus, Bus};
