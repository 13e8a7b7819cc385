//! Reads logic-analyser captures as a stream of changes, whatever their length.

mod csv;
mod file;
mod format;
mod rate;
mod signal;
mod sigrok;
mod vcd;

pub(crate) use file::{Capture, Ending, Sample};
pub(crate) use format::Header;
pub(crate) use rate::Rate;
pub(crate) use signal::{Channel, Signal};
