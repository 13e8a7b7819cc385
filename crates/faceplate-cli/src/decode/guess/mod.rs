//! Finds the setup that fits a capture.
//!
//! `names` and `hookups` tell what the channels' names allow, and `behaviour` what their changes
//! do. `trial` plays each possibility, and `search` holds the capture back until one fits.

mod behaviour;
mod hookups;
mod names;
mod search;
mod trial;

pub(super) use hookups::Hookups;
pub(super) use search::{Guess, Outcome, Search};
