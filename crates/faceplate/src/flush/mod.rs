//! Planners: from what a chip holds and what is wanted to the cheapest transfers. No I/O.

pub(crate) mod bitmap;
pub(crate) mod character;
pub(crate) mod segment;
mod sent;

pub use sent::Sent;
