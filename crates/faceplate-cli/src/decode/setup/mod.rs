//! The ways in which a chip may have been wired, left and meant.

mod bus;
mod choices;
mod reading;

pub(super) use bus::{Bus, HIGH_DATA, Hookup, LOW_DATA};
pub(super) use choices::{Setup, Start, WIRINGS};
pub(super) use reading::Reading;
