//! The RAM that the program `small_bitmap_menu` needs.

#![no_std]
#![no_main]

use faceplate::{bitmap::Ml9090a02, subset, surface::Surface, text::ProportionalFont};

#[cortex_m_rt::entry]
fn main() -> ! {
    measure::sample_menu::report_ram(
        Ml9090a02::new(measure::SPI),
        |display| display.init().is_ok(),
        |display, (menu, settings), now| {
            let surface = &mut display.surface(subset!(ProportionalFont, "äöüß°"));
            menu.draw(surface, surface.area(), settings, now).is_ok() && display.flush().is_ok()
        },
    )
}
