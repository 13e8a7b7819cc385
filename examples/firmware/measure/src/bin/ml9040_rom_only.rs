//! Init, any text and a flush, with ROM text alone.

#![no_std]
#![no_main]

use faceplate::character::{Ml9040, Options};
use faceplate::fonts::ROM_A00;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display =
        Ml9040::<_, 16, 2>::with_options(measure::PARALLEL, Options::rom_only(&ROM_A00));
    let started = display.init();
    let (column, row, text) = core::hint::black_box((0, 0, ""));
    let rest = display.print(column, row, text);
    measure::halt((started, rest, display.flush()))
}
