//! Init, a segment and a flush.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = faceplate::segment::Ml9489::new(measure::SPI);
    let started = display.init();
    let _ = display.set_bit(core::hint::black_box(faceplate::segment::Bit::new(1, 1)), true);
    measure::halt((started, display.flush()))
}
