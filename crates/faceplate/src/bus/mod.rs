//! Buses: bytes to pins. Each owns the delay that its timing needs.
//!
//! | Bus | Chips | Built from | Async |
//! |---|---|---|---|
//! | [`Spi`] | ML9090A, ML9092, ML9489, ML9477 | an `SpiDevice` | yes |
//! | [`ThreeWire`] | the same | three pins | no |
//! | [`I2c`] | ML9489 | an I2C bus | yes |
//! | [`Parallel`] | ML9040 | 6 to 11 pins | yes |
//! | [`Backpack`] | ML9040 | an I2C bus with a PCF8574 | yes |
//!
//! The traits only say which bus suits which driver, for use in bounds. They are sealed: for
//! another kind of hardware, implement the `embedded-hal` trait underneath.

mod backpack;
mod i2c;
mod load_pulse;
mod parallel;
mod spi;
mod three_wire;
mod traits;

pub use backpack::{Backpack, BackpackPins};
pub use i2c::I2c;
pub use load_pulse::LoadPulse;
pub use parallel::{Parallel, WriteOnly};
pub use spi::Spi;
pub use three_wire::ThreeWire;
#[cfg(feature = "async")]
pub use traits::{
    AsyncBitmapBus, AsyncBus, AsyncCharacterBus, AsyncCharacterReadBus, AsyncSegmentBus,
};
pub use traits::{
    BitmapBus, BitmapReadBus, BlockingBus, Bus, CharacterBus, CharacterReadBus, SegmentBus,
};

mod reset;

pub(crate) use reset::pulse_reset;
#[cfg(feature = "async")]
pub(crate) use reset::pulse_reset_async;
