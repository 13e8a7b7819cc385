//! The planner for one ML9040: which glyph goes in which CGRAM slot, and what to write in which
//! order, so that no cell that stands still is disturbed.
//!
//! Each cell knows what it is to show, the code that was chosen for that, and the code that the chip
//! holds. A flush first chooses codes, then shifts or clears the display if that pays, and then goes
//! in *passes*. A pass uploads the slots that no other cell shows any more, and then writes the cells
//! whose glyphs are ready. Here all slots are taken, and `ż` gives way to an `ł` in another cell:
//!
//! ```text
//!                      cell 0       cell 1       slot 3
//! the chip holds       3            `l`          ż
//! wanted               `z`          ł
//! chosen               `z`          3            ł
//!
//! pass 1   slots       slot 3 waits, or cell 0 would show ł for a moment
//!          cells       cell 0 gets `z`; cell 1 waits for its glyph
//! pass 2   slots       slot 3 gets the rows in which ł differs from ż
//!          cells       cell 1 gets 3
//! ```
//!
//! The planner reaches [`Slots`] and [`Moves`] through pointers, so a program links only those that
//! its options, and its ways of drawing, name.

mod cell;
mod cgram;
mod drawings;
mod layout;
mod moves;
mod planner;
mod shadow;
mod slots;
mod upload;

pub(crate) use cell::{BLANK_CODE, Cell, Content, Role};
pub(crate) use layout::{Address, Layout};
pub(crate) use moves::{Allowance, MOVES, Moves};
pub(crate) use planner::Planner;
pub(crate) use shadow::Job;
pub(crate) use slots::{CLAIMED_SLOTS, SLOTS, SLOTS_AND_ROM_SHAPES, Slots};
