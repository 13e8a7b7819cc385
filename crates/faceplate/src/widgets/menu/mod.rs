//! Two widgets share one way of moving through pages and drawing them: a [`Menu`] over a constant
//! tree of items, and a [`Browser`] over the user's folders. Each lends its current page to a `View`.

mod browser;
mod edit;
mod edited;
mod editors;
mod fields;
mod item;
mod layout;
mod line;
mod list;
mod name;
mod page;
mod place;
mod question;
mod rows;
mod scale;
mod title;
mod tree;
mod view;

pub use browser::{Browser, Folders, Node};
pub use edit::MenuEvent;
pub use fields::{Choice, ChoiceField, NumberField};
pub use item::Item;
pub use list::List;
pub use name::{Name, NameField};
pub use place::Place;
pub use scale::Scale;
pub use tree::Menu;
