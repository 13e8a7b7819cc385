//! Runs the command as its users do. The captures are made from the models.

mod causes;
mod channels;
mod cost;
mod decode;
mod devices;
mod formats;
mod glass;
mod held;
mod host;
mod modules;
mod pictures;
mod simulators;
mod support;
mod vcd;
