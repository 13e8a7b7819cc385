//! A car stereo's user interface. It knows no chip: it takes key events and the time, and draws on
//! any [`Surface`](faceplate::surface::Surface). The radio and the music are made up.

#![no_std]
#![warn(clippy::indexing_slicing, clippy::panic, clippy::unwrap_used)]

mod buttons;
mod clock;
mod controls;
mod font;
mod heading;
mod language;
mod menu;
mod player;
mod screens;
mod state;
mod stereo;
pub mod tour;
mod tuner;
mod usb;

pub use buttons::{Button, KEY_MAP};
pub use font::{clock_font, pixel_font};
pub use state::{Fitted, LOUDEST, Source};
pub use stereo::{Indicators, Stereo};
