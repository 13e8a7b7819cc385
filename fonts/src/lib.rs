//! Glyph data for the faceplate display stack.
//!
//! The shapes are kept as text art in the crate's `art` folder and read at compile time. Each table
//! is linked only if it is used.
//!
//! ```
//! use faceplate_fonts::{ROM_A01, compose, plain};
//!
//! assert_eq!(ROM_A01.code('ｱ'), Some(0xB1));
//! assert_eq!(compose('z', '\u{307}'), Some('ż'));
//! assert!(plain('ż').eq(['z']));
//! ```

#![no_std]
#![warn(clippy::indexing_slicing, clippy::panic, clippy::unwrap_used)]

mod art;
mod faces;
mod glyph;
pub mod icons;
mod letters;
mod plain;
mod rom;
pub mod strokes;

#[doc(hidden)]
pub use faces::{FIXED_SOURCE, PROPORTIONAL_SOURCE, subset};
pub use faces::{extended, proportional};
pub use glyph::Glyph;
pub use letters::compose;
pub use plain::plain;
pub use rom::*;
