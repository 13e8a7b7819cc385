//! The ways in which a chip may have been wired, left and meant.

mod bus;
mod choices;
mod reading;

pub(super) use bus::{Bus, Hookup, Lines};
pub(super) use choices::{Setup, Start};
pub(super) use reading::Reading;
