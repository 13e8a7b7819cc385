//! The ML9090A-02 with a whole font and one label, drawn as on any other target.

#![no_std]
#![no_main]

use core::hint::black_box;

use faceplate::surface::{PixelSurface, Surface};
use faceplate::text::Font5x8;
use faceplate::widgets::Label;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = faceplate::bitmap::Ml9090a02::new(measure::SPI);
    let mut surface = PixelSurface::new(&mut display, Font5x8);
    let area = surface.area();
    let Ok(()) = Label::new(black_box("")).draw(&mut surface, area);
    measure::halt((display.init(), display.flush()))
}
