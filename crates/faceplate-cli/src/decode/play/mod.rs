//! Plays changes into a model under one setup.

mod held;
mod i2c;
mod job;
mod own_port;
mod panel;
mod pins;
mod rig;
mod score;
mod start_up;
mod traffic;

pub(super) use i2c::{Device, I2cLog, is_usual_address};
pub(super) use job::Job;
pub(super) use panel::{Panel, with_model};
pub(super) use pins::{NAMES as PIN_NAMES, PinLog, Tap};
pub(super) use rig::{Events, Rig, is_busy_write, is_nibble_slip};
pub(super) use score::{Score, bits, is_favoured, is_lit};
pub(super) use start_up::{FIRST_STROBES, SELECT, has_start_up, has_wide_start_up, opening};
