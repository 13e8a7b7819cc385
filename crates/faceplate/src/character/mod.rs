//! The ML9040 and other HD44780-compatible character modules.
//!
//! Write Unicode text and draw with embedded-graphics on one screen. The driver finds each cell a
//! code in the ROM or a slot in CGRAM, and [`flush`](Driver::flush) sends only what changed.
//!
//! ```
//! use core::fmt::Write;
//! use faceplate::character::Ml9040;
//!
//! # let chip = faceplate_sim::CharacterModel::new(16, 2);
//! # let bus = chip.bus();
//! let mut display = Ml9040::<_, 16, 2>::new(bus);
//! display.init()?;
//! write!(display, "Radio Łódź\n{:>13}MHz", "99.2 ")?;
//! let sent = display.flush()?;
//! assert_eq!((sent.approximated(), sent.clipped()), (0, 0));
//! assert_eq!(chip.text()[1], "        99.2 MHz");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A size that the controller cannot drive does not compile:
//!
//! ```compile_fail,E0080
//! # let bus = faceplate_sim::CharacterModel::new(16, 2).bus();
//! let display = faceplate::character::Ml9040::<_, 48, 2>::new(bus);
//! ```
//!
//! Nor does a module with two controllers on a bus with one enable line:
//!
//! ```compile_fail,E0080
//! # let bus = faceplate_sim::CharacterModel::new(40, 4).bus();
//! faceplate::character::Ml9040::<_, 40, 4>::new(bus).init();
//! ```

mod alphabet;
#[cfg(feature = "async")]
mod asynchronous;
mod big_digits;
mod blocking;
mod controller;
mod draw;
mod driver;
mod instructions;
mod options;
mod piece;
mod power_on;
mod protocol;
mod read_back;
mod rom_test;
mod shapes;
mod surface;
mod text;

pub use driver::{Cursor, Driver};
pub use options::Options;

/// An ML9040 or HD44780 module of `COLUMNS` x `ROWS` characters.
pub type Ml9040<B, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize = 1> =
    Driver<B, COLUMNS, ROWS, CANVASES>;
