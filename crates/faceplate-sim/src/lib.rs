//! Strict pin-level models of the chips that `faceplate` drives, and a preview of what they show.
//!
//! A model stands behind the `embedded-hal` traits, so the real driver and your real application
//! run against it. It keeps its own clock, which only buses, delays and [`Model::wait`] advance.
//!
//! ```
//! use embedded_graphics::prelude::*;
//! use faceplate::{TestPattern, bitmap::Ml9092_01};
//! use faceplate_sim::BitmapModel;
//!
//! let chip = BitmapModel::ml9092_01();
//! let mut display = Ml9092_01::new(chip.bus());
//! TestPattern.draw(&mut display)?;
//! display.init()?;
//!
//! chip.assert_no_complaints();
//! assert!(chip.picture().to_string().starts_with("########"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`Preview`] shows a model in a window (feature `sdl`), in the terminal or as a PNG.
//! [`Replay`] plays a logic analyser's samples into one.

#![warn(missing_debug_implementations)]

mod bench;
mod board;
mod face;
mod hal;
mod model;
mod models;
mod picture;
mod preview;
mod replay;
mod trace;

pub use bench::{Complaint, Transfer};
pub use board::{Chip, Upset};
pub use hal::*;
pub use model::Model;
pub use models::bitmap::*;
pub use models::character::*;
pub use models::segment::*;
pub use picture::Picture;
pub use preview::{Input, Key, Preview};
pub use replay::Replay;
