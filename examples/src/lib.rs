//! What the example programs and their tests share.

pub mod panel;
pub mod phone;
pub mod phone_tour;
pub mod pictures;
pub mod sheet;

pub use faceplate_cli::report;
pub use faceplate_rig::{Result, boards, chip_name, head_unit, radio, rig, tour};

/// Compiles and runs the manual's snippets.
#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/bitmap.md")]
#[doc = include_str!("../../docs/character.md")]
#[doc = include_str!("../../docs/firmware.md")]
#[doc = include_str!("../../docs/fonts.md")]
#[doc = include_str!("../../docs/glass-files.md")]
#[doc = include_str!("../../docs/segment.md")]
#[doc = include_str!("../../docs/simulator.md")]
#[doc = include_str!("../../docs/widgets.md")]
struct Manual;
