//! Tells the user what the glass showed, and what the capture broke and settled.

mod output;
mod readings;
mod reporter;
mod rules;
mod screen;
mod screens;
mod words;

pub(super) use output::Output;
pub(super) use reporter::Reporter;
