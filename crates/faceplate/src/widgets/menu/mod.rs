//! Two widgets share one way of moving through pages and drawing them: a [`Menu`] over a constant
//! tree of items, and a [`Browser`] over the user's folders. Each lends its open page as `Rows`.

mod browser;
mod commands;
mod edit;
mod event;
mod item;
mod layout;
mod line;
mod list;
mod marking;
mod page;
mod pair;
mod place;
mod question;
mod ranges;
mod rows;
mod title;
mod tree;
mod view;

pub use browser::{Browser, Folders, Node};
pub use event::MenuEvent;
pub use item::Item;
pub use list::List;
pub use place::Place;
pub use tree::Menu;
