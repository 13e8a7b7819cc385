//! The `embedded-hal` traits, blocking and async, over a model's wires. Buses move the same lines
//! that pins do, edge by edge. Async calls yield before every byte and every wait.

mod fault;
mod i2c;
mod pin;
mod spi;

pub use fault::Fault;
pub use i2c::I2c;
pub use pin::{Delay, Pin};
pub use spi::{SpiBus, SpiDevice};

pub(crate) use spi::Select;
