//! Text, widgets and input.

mod input;
mod marquee;
mod menu;
mod meters;
mod pixels;
mod properties;
mod support;
mod text;
