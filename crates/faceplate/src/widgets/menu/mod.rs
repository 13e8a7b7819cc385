mod draw;
mod edit;
mod fields;
mod item;
mod name;
mod navigate;
mod page;
mod row;
mod scale;

pub use edit::MenuEvent;
pub use fields::{Choice, ChoiceField, NumberField};
pub use item::{Item, List};
pub use name::{Name, NameField};
pub use navigate::Menu;
pub use scale::Scale;
