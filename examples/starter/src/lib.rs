//! A kitchen timer to copy and make your own. Its user interface knows no hardware, and runs in
//! three ways:
//!
//! ```sh
//! cargo run --example preview           # in the terminal, or with `--features sdl` in a window
//! cargo test                            # presses keys and compares the screens
//! cd firmware && cargo run --release    # on an STM32C011F6
//! ```

#![no_std]

mod settings;
mod ui;

use faceplate::character::Options;
use faceplate::{fonts::ROM_A00, glyphs};

pub use ui::Ui;

/// What the module can show: the characters of its ROM, and those listed here.
pub const OPTIONS: Options<16, 2> = Options::rom_and_glyphs(&ROM_A00, &glyphs!("äöüß°"));
