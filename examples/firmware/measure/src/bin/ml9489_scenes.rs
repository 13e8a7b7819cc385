//! The scenes on one driver.

#![no_std]
#![no_main]

use faceplate::embedded_graphics::prelude::*;
use measure::scenes::{on_pixels, play};

#[cortex_m_rt::entry]
fn main() -> ! {
    play(
        faceplate::segment::Ml9489::with_options(measure::SPI, measure::head_unit::OPTIONS),
        |display, player| on_pixels(&mut display.cropped(&measure::head_unit::TEXT.area()), player),
        |display| display.flush().is_ok(),
    )
}
