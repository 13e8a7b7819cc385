//! The car stereo on a simulated board with each chip.

pub mod boards;
// The command's own file, so that both take the same names, and the stereo need not build the command.
#[path = "../../../crates/faceplate-cli/src/chip_name.rs"]
pub mod chip_name;
pub mod rig;
pub mod tour;

/// Any error, to be printed.
pub type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The constants generated from `glass/radio.toml`.
pub mod radio {
    include!(concat!(env!("OUT_DIR"), "/radio.rs"));
}

/// The constants generated from `glass/head_unit.toml`.
pub mod head_unit {
    include!(concat!(env!("OUT_DIR"), "/head_unit.rs"));
}
