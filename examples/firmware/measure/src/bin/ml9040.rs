//! Init, a pixel and a flush.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = faceplate::character::Ml9040::<_, 16, 2>::new(measure::PARALLEL);
    let started = display.init();
    measure::draw_a_pixel(&mut display);
    measure::halt((started, display.flush()))
}
