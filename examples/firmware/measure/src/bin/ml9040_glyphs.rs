//! What a menu asks of the driver, on a backpack with ROM text and a few glyphs.

#![no_std]
#![no_main]

use core::hint::black_box as any;

use faceplate::character::{Ml9040, Options};
use faceplate::fonts::{ROM_A00, icons};
use faceplate::surface::{Ink, Surface};

#[cortex_m_rt::entry]
fn main() -> ! {
    let bus = faceplate::bus::Backpack::new(measure::Null, 0x27, measure::Null);
    let options = Options::rom_and_glyphs(&ROM_A00, &faceplate::glyphs!("äöüß°"));
    let mut display = Ml9040::<_, 16, 2>::with_options(bus, options);
    let started = display.init();
    let (area, x, text) = any((display.area(), 0, ""));
    let Ok(()) = display.erase(area, Ink::Normal);
    let Ok(()) = display.text(area, x, text, Ink::Normal);
    let Ok(()) = display.icon(area, any(icons::CHECK));
    any((display.measure(text, x), display.shows(any('…'))));
    measure::halt((started, display.flush()))
}
