//! Text, widgets and input.

mod acceleration;
mod browser;
mod contract;
mod current;
mod editors;
mod fitting;
mod input;
mod marquee;
mod menu;
mod messages;
mod meters;
mod pages;
mod pixels;
mod properties;
mod ranges;
mod settings;
mod subset;
mod support;
mod text;
mod time;
mod wakes;
