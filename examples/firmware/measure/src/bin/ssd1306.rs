//! Init, a pixel and a flush with the `ssd1306` crate, as a peer.

#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    use ssd1306::prelude::*;
    let interface = SPIInterface::new(measure::Null, measure::Null);
    let mut display = ssd1306::Ssd1306::new(interface, DisplaySize96x16, DisplayRotation::Rotate0)
        .into_buffered_graphics_mode();
    let started = display.init();
    measure::draw_a_pixel(&mut display);
    measure::halt((started, display.flush()))
}
