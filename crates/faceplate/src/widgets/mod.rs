//! Text, menus and meters that draw on any [`Surface`](crate::surface::Surface).
//!
//! Every widget erases the area that it is given and draws only there. Those that move take `now`,
//! a millisecond counter of yours that may wrap, and return a [`Wake`](crate::Wake) that tells
//! when to draw them again.

mod label;
mod marquee;
mod menu;
mod meters;
mod overlay;
mod scroll;
mod spectrum;

pub use label::{Align, Label};
pub use marquee::Marquee;
pub use menu::{
    Choice, ChoiceField, Item, List, Menu, MenuEvent, Name, NameField, NumberField, Scale,
};
pub use meters::{BalanceBar, LevelBar};
pub use overlay::Overlay;
pub use spectrum::Spectrum;
