//! The chips, written from their datasheets. They share no constant or encoder with the drivers.

pub(crate) mod bitmap;
pub(crate) mod character;
mod i2c_slave;
pub(crate) mod segment;

/// The bytes that are kept of a transfer, so that one that never ends cannot fill the memory.
const LONGEST_TRANSFER: usize = 4096;
