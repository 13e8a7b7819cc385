//! The planner for the ML9040: which glyph goes in which CGRAM slot, and which codes to write where.

mod cell;
mod cgram;
mod ddram;
mod slots;

pub(crate) use cell::{BLANK_CODE, Cell, Content};
pub(crate) use cgram::Cgram;
pub(crate) use ddram::{ADDRESSES, Ddram, Layout, Moves};
pub(crate) use slots::assign_codes;
