//! Segment glass, on the ML9489, the ML9477, the [LC75823](lc75823) or a [`Controller`] of your own.
//!
//! A [`Glass`] tells which bit lights which stroke, dot and icon. Write one in Rust, or have
//! `faceplate-glass` generate it from the glass maker's table. For unknown glass, use
//! [`set_bit`](Driver::set_bit) or the [`Walker`].
//!
//! ```
//! use embedded_graphics::{prelude::*, primitives::Rectangle};
//! use faceplate::segment::{Bit, Cell, CellKind, Field, Glass, Icon, Ml9477, Options, Part};
//!
//! const fn on(com: u8, seg: u16) -> Bit { Bit::new(com, seg) }
//! const fn at(x: i32) -> Rectangle { Rectangle::new(Point::new(x, 0), Size::new(5, 9)) }
//!
//! // Strokes A to G.
//! const TENS: [Bit; 7] = [on(1, 1), on(2, 1), on(3, 1), on(4, 1), on(1, 2), on(2, 2), on(3, 2)];
//! const ONES: [Bit; 7] = [on(1, 3), on(2, 3), on(3, 3), on(4, 3), on(1, 4), on(2, 4), on(3, 4)];
//! const VOLUME: Field = Field::new(&[
//!     Cell::new(&CellKind::SEVEN, at(0), &TENS).with_point(on(4, 2)),
//!     Cell::new(&CellKind::SEVEN, at(8), &ONES),
//! ]);
//! const MUTE: Icon = Icon::new(on(4, 4), at(16), "M");
//! const GLASS: Glass = faceplate::glass!(Size::new(22, 9), &[Part::Field(VOLUME), Part::Icon(MUTE)]);
//!
//! # let chip = faceplate_sim::SegmentModel::ml9477(4);
//! # let bus = chip.bus();
//! let mut display = Ml9477::with_options(bus, Options::new().glass(&GLASS));
//! display.init()?;
//! display.print(&VOLUME, "1.7");
//! display.set_icon(&MUTE, true);
//! display.flush()?;
//! assert!(chip.picture().to_string().starts_with("..#.."));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(feature = "async")]
mod asynchronous;
mod blocking;
pub mod chip;
mod controller;
mod draw;
mod driver;
mod field_surface;
mod frame;
mod glass;
mod i2c;
pub mod lc75823;
mod link;
mod options;
mod protocol;
mod walker;

#[cfg(feature = "async")]
pub use controller::AsyncController;
pub use controller::{Changes, Controller};
pub use driver::Driver;
pub use field_surface::FieldSurface;
pub use glass::{
    Bit, Cell, CellKind, Dots, Field, Glass, GlassError, Icon, Look, Meter, Part, Segment, Shape,
    Stroke,
};
pub use options::{FrameRate, Options};
pub use walker::Walker;

/// ML9477: 32 segments on three or four commons.
pub type Ml9477<'g, B> = Driver<'g, chip::Ml9477, B>;
/// One ML9489: 160 segments on one to four commons.
pub type Ml9489<'g, B> = Driver<'g, chip::Ml9489, B>;
/// A cascade of up to eight ML9489s as one display. SEG1 of the second chip is SEG161.
pub type Ml9489Cascade<'g, B, const CHIPS: usize> = Driver<'g, chip::Ml9489<CHIPS>, B>;
