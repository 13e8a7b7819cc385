//! The description of a glass: constant data, in flash.

mod bit;
mod cell;
mod check;
mod kind;
mod parts;
mod reading;
mod shape;
mod whole;

pub use bit::Bit;
pub use cell::{Cell, Field};
pub use check::GlassError;
pub use kind::{CellKind, Stroke};
pub use parts::{Dots, Icon, Meter, Part};
pub use shape::{Segment, Shape};
pub use whole::{Glass, Look};
