//! Text, widgets and input.

mod input;
mod marquee;
mod menu;
mod meters;
mod properties;
mod support;
mod text;
