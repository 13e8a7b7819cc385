//! The ML9090A-02 with a subset of a font and one label.

#![no_std]
#![no_main]

use core::hint::black_box;

use faceplate::surface::Surface;
use faceplate::text::ProportionalFont;
use faceplate::widgets::Label;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = faceplate::bitmap::Ml9090a02::new(measure::SPI);
    let mut surface = display.surface(faceplate::subset!(ProportionalFont, "äöüß°"));
    let area = surface.area();
    let Ok(()) = Label::new(black_box("")).draw(&mut surface, area);
    measure::halt((display.init(), display.flush()))
}
