//! The scenes on one driver.

#![no_std]
#![no_main]

use measure::scenes::play;

#[cortex_m_rt::entry]
fn main() -> ! {
    play(
        faceplate::segment::Ml9477::with_options(measure::SPI, measure::radio::OPTIONS),
        |display, player| _ = player.draw(&mut display.field(&measure::radio::TEXT)),
        |display| display.flush().is_ok(),
    )
}
