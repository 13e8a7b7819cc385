//! The drivers against the chip models.

mod bitmap;
mod buffers_in_ram;
mod character;
mod drawing;
mod paths;
mod power;
mod segment;
mod serial_buses;
mod support;
