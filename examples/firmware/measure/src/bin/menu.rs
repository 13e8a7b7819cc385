//! The ML9090A-02 with a font and a menu of a toggle and an action.

#![no_std]
#![no_main]

use core::hint::black_box;

use faceplate::input::Command;
use faceplate::surface::Surface;
use faceplate::text::ProportionalFont;
use faceplate::widgets::{Item, Menu};

static ITEMS: [Item<bool, ()>; 2] = [Item::toggle("Loud", |loud| loud), Item::action("Reset", ())];

#[cortex_m_rt::entry]
fn main() -> ! {
    let (mut display, mut menu) =
        (faceplate::bitmap::Ml9090a02::new(measure::SPI), Menu::new(&ITEMS));
    let mut loud = false;
    let _ = black_box(display.init());
    loop {
        let (command, now) = black_box((Command::Select, 0));
        black_box(menu.handle(command, &mut loud, now));
        let mut surface = display.surface(ProportionalFont);
        let area = surface.area();
        let _ = black_box((menu.draw(&mut surface, area, &mut loud, now), display.flush()));
    }
}
