//! The RAM that the program `small_cells_menu` needs.

#![no_std]
#![no_main]

use faceplate::character::{Ml9040, Options};
use faceplate::{bus::Backpack, fonts::ROM_A00, glyphs, surface::Surface};
use measure::Null;

#[cortex_m_rt::entry]
fn main() -> ! {
    let options = Options::rom_and_glyphs(&ROM_A00, &glyphs!("äöüß°"));
    measure::sample_menu::report_ram(
        Ml9040::<_, 16, 2>::without_canvas(Backpack::new(Null, 0x27, Null), options),
        |display| display.init().is_ok(),
        |display, (menu, settings), now| {
            menu.draw(display, display.area(), settings, now).is_ok() && display.flush().is_ok()
        },
    )
}
