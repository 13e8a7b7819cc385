//! The scenes on one driver.

#![no_std]
#![no_main]

use measure::scenes::play;

#[cortex_m_rt::entry]
fn main() -> ! {
    play(
        faceplate::character::Ml9040::<_, 16, 2>::new(measure::PARALLEL),
        |display, player| _ = player.draw(display),
        |display| display.flush().is_ok(),
    )
}
