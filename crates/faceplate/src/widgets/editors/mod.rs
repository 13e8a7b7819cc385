//! How each kind of setting is read, changed and written.

pub(super) mod choice;
pub(super) mod date;
pub(super) mod digits;
pub(super) mod editor;
pub(super) mod name;
pub(super) mod number;
pub(super) mod own;
pub(super) mod scale;
pub(super) mod setting;
mod steps;
mod time;
