//! Finds the setup that fits a capture.

mod hookups;
mod trial;

pub(super) use hookups::hookups;
pub(super) use trial::best_setup;
