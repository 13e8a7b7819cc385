//! Reads logic-analyser captures as a stream of changes, whatever their length.

mod csv;
mod file;
mod format;
mod rate;
mod signal;
mod sigrok;
mod vcd;

pub(crate) use file::{Capture, Sample};
pub(crate) use rate::Rate;
