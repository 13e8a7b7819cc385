//! The drivers against the chip models.

mod bitmap;
mod character;
mod drawing;
mod segment;
mod support;
