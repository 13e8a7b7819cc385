//! A display stack on embedded-graphics for five OKI/LAPIS LCD controllers.
//!
//! | Module | For |
//! |---|---|
//! | [`bitmap`] | ML9090A and ML9092: dots, keys, knob and ports |
//! | [`segment`] | ML9489, ML9477 or a controller of your own: segment glass |
//! | [`character`] | ML9040 and HD44780 modules |
//! | [`bus`] | SPI, I2C, parallel and bit-banged wiring |
//! | [`widgets`], [`surface`], [`text`], [`input`] | One user interface for all of them |
//!
//! Every driver is a buffered `DrawTarget` with the same life: `new` or `with_options`, `init`, then
//! draw and `flush`, which sends only the difference. After an [`Error`], flush again. Call
//! `refresh` now and then to heal a chip that was disturbed, and `release` to get the bus back.
//!
//! ```
//! use faceplate::bitmap::Ml9090a02;
//! use faceplate::surface::Surface;
//! use faceplate::text::ProportionalFont;
//! use faceplate::widgets::{Label, Marquee};
//!
//! # let chip = faceplate_sim::BitmapModel::ml9090a_02();
//! # let (bus, now_ms) = (chip.bus(), 0);
//! let mut display = Ml9090a02::new(bus);
//! display.init()?;
//! let mut title = Marquee::new("Slow Train to the Coast");
//!
//! // For each frame:
//! let mut surface = display.surface(ProportionalFont);
//! let area = surface.area();
//! Label::new("FM 98.5").draw(&mut surface, area.row(0))?;
//! let wake = title.draw(&mut surface, area.row(1), now_ms)?;
//! display.flush()?;
//! assert_eq!(wake.ms(), Some(1500));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | Feature | Adds |
//! |---|---|
//! | `async` | `flush_async` and its like, on `embedded-hal-async` |
//! | `defmt` | `defmt::Format` for errors, events and other plain data |
//! | `u8g2` | `u8g2_fonts::FontRenderer` as a [`text::Font`] |
//!
//! Nothing has been run on real silicon. Where a bit order is assumed, there is a setting that says so.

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

mod error;
mod flush;
mod time;

pub use bitmap::test_pattern::TestPattern;
pub use embedded_graphics;
pub use error::{Error, OutOfRange};
pub use faceplate_fonts as fonts;
pub use flush::Sent;
pub use time::{Wake, elapsed_ms};

mod sealed {
    pub trait Sealed {}
}
