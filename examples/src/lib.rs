//! What the example programs and their tests share.

pub mod boards;
pub mod panel;
pub mod phone;
pub mod phone_tour;
pub mod rig;
pub mod tour;

pub use faceplate_cli::{Result, chip_name, report};

/// The constants generated from `glass/radio.toml`.
pub mod radio {
    include!(concat!(env!("OUT_DIR"), "/radio.rs"));
}

/// The constants generated from `glass/head_unit.toml`.
pub mod head_unit {
    include!(concat!(env!("OUT_DIR"), "/head_unit.rs"));
}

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
