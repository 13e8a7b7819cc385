//! Init, a segment and a flush, on three pins.

#![no_std]
#![no_main]

use faceplate::segment::lc75823::{Lc75823, OPTIONS, Pins};
use faceplate::segment::{Bit, Driver};
use measure::Null;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display =
        Driver::with_options(Lc75823::new(Pins::new(Null, Null), Null, Null), OPTIONS);
    let started = display.init();
    let _ = display.set_bit(core::hint::black_box(Bit::new(1, 1)), true);
    measure::halt((started, display.flush()))
}
