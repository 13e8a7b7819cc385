//! Init, a pixel and a flush.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = faceplate::bitmap::Ml9090a02::new(measure::SPI);
    let started = display.init();
    measure::draw_a_pixel(&mut display);
    measure::halt((started, display.flush()))
}
