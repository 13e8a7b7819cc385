//! Tells the user what the glass showed, what the capture broke and settled, and why a display may
//! be blank or wrong.

mod causes;
mod cgram;
mod characters;
mod devices;
mod held;
mod nibbles;
mod output;
mod readings;
mod reporter;
mod rules;
mod screen;
mod screens;
mod unseen;
mod words;

pub(super) use devices::no_display;
pub(super) use held::no_writes;
pub(super) use output::Output;
pub(super) use reporter::Reporter;
