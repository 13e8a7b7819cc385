//! A display stack on embedded-graphics for five OKI/LAPIS LCD controllers.

#![no_std]
#![warn(
    missing_debug_implementations,
    unreachable_pub,
    clippy::expect_used,
    clippy::float_arithmetic,
    clippy::indexing_slicing,
    clippy::panic,
    clippy::string_slice,
    clippy::unwrap_used
)]

pub mod bitmap;
pub mod bus;
pub mod character;
pub mod input;
pub mod segment;
pub mod surface;
pub mod text;
pub mod widgets;

mod clip;
mod error;
mod flush;
mod sent;
mod test_pattern;
mod transfer;
mod wake;

pub use embedded_graphics;
pub use error::{Error, OutOfRange};
pub use faceplate_fonts as fonts;
pub use sent::Sent;
pub use test_pattern::TestPattern;
pub use wake::Wake;

mod sealed {
    pub trait Sealed {}
}
