//! The scenes on one driver.

#![no_std]
#![no_main]

use measure::scenes::{on_pixels, play};

#[cortex_m_rt::entry]
fn main() -> ! {
    play(faceplate::bitmap::Ml9092_04::new(measure::SPI), on_pixels, |display| {
        display.flush().is_ok()
    })
}
