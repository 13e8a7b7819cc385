//! The planner for one ML9040: which glyph goes in which CGRAM slot, and what to write in which
//! order, so that no cell that stands still is disturbed.

mod cell;
mod cgram;
mod extras;
mod layout;
mod moves;
mod planner;
mod slots;

pub(crate) use cell::{BLANK_CODE, Cell, Content, Role};
pub(crate) use extras::{EXTRAS, Extras};
pub(crate) use layout::{Address, Layout};
pub(crate) use moves::{Allowance, Move};
pub(crate) use planner::{Job, Planner};
