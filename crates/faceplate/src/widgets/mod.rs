//! Text, menus and meters that draw on any [`Surface`](crate::surface::Surface).
//!
//! Every widget erases the area that it is given and draws only there. Those that move take `now`,
//! a millisecond counter of yours that may wrap, and return a [`Wake`](crate::Wake) that tells
//! when to draw them again. A `now` that is a little older than the last is taken for the same time.

mod any_surface;
mod editors;
mod label;
mod linked;
mod marks;
mod marquee;
mod measure;
mod menu;
mod meters;
mod overlay;
mod painter;
mod popup;
mod reading;
mod row;
mod scroll;
mod spectrum;
mod text_box;
mod wrap;

pub use editors::choice::{Choice, ChoiceField};
pub use editors::date::Date;
pub use editors::editor::{Editor, ValueText};
pub use editors::name::{Name, NameField};
pub use editors::number::NumberField;
pub use editors::scale::Scale;
pub use label::Label;
pub use marquee::Marquee;
pub use measure::Align;
pub use menu::{Browser, Folders, Item, List, Menu, MenuEvent, Node, Place};
pub use meters::{BalanceBar, LevelBar};
pub use overlay::Overlay;
pub use popup::Popup;
pub use row::Row;
pub use spectrum::Spectrum;
pub use text_box::TextBox;
