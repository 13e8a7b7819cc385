//! The ML9090A and ML9092: bitmap RAM, a key scanner and output ports.
//!
//! Draw and change settings freely; nothing reaches the chip until [`flush`](Driver::flush) sends
//! the difference.
//!
//! ```
//! use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::*};
//! use faceplate::bitmap::Ml9092_02;
//!
//! # let chip = faceplate_sim::BitmapModel::ml9092_02();
//! # let bus = chip.bus();
//! let mut display = Ml9092_02::new(bus);
//! display.set_doubler(true);
//! display.init()?;
//!
//! Circle::new(Point::new(2, 1), 8)
//!     .into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
//!     .draw(&mut display)?;
//! display.set_contrast(12);
//! assert!(display.flush()?.bytes() > 0);
//! assert_eq!(display.flush()?.bytes(), 0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! What a variant lacks does not compile:
//!
//! ```compile_fail,E0277
//! # let bus = faceplate_sim::BitmapModel::ml9092_02().bus();
//! faceplate::bitmap::Ml9092_02::new(bus).set_pwm([255, 0, 0]);
//! ```

#[cfg(feature = "async")]
mod asynchronous;
mod blocking;
pub mod chip;
mod draw;
mod driver;
mod mirror;
mod options;
mod protocol;
mod registers;
mod reply;
pub(crate) mod test_pattern;

pub use driver::Driver;
pub use options::{KeyScanPeriod, Options, Orientation};
pub use reply::KnobCount;

/// ML9090A-01: 80 x 10 dots, 5 x 5 keys, ports A and B.
pub type Ml9090a01<B> = Driver<chip::Ml9090a01, B>;
/// ML9090A-02: 80 x 18 dots, 5 x 5 keys, port A.
pub type Ml9090a02<B> = Driver<chip::Ml9090a02, B>;
/// ML9092-01 with KPS high: 56 x 10 dots, 5 x 5 keys, knob, doubler, PWM.
pub type Ml9092_01<B> = Driver<chip::Ml9092_01, B>;
/// ML9092-01 with KPS low: ports C and D in place of the keys.
pub type Ml9092_01Ports<B> = Driver<chip::Ml9092_01Ports, B>;
/// ML9092-02: 60 x 10 dots, 6 x 4 keys, knob, doubler.
pub type Ml9092_02<B> = Driver<chip::Ml9092_02, B>;
/// ML9092-03: 60 x 10 dots, 6 x 4 keys, knob, standby.
pub type Ml9092_03<B> = Driver<chip::Ml9092_03, B>;
/// ML9092-04: 60 x 10 dots, 5 x 5 keys, knob, standby, PWM.
pub type Ml9092_04<B> = Driver<chip::Ml9092_04, B>;
