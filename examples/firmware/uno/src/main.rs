//! A small menu on an Arduino Uno, with a 16 x 2 module and four buttons.

#![no_std]
#![no_main]

mod board;

use board::{Clock, Pin, Timer};
use embedded_hal::delay::DelayNs;
use faceplate::bus::Parallel;
use faceplate::character::{Ml9040, Options};
use faceplate::fonts::ROM_A00;
use faceplate::input::Command;
use faceplate::surface::Surface;
use faceplate::widgets::{Choice, Item, Menu, MenuEvent, Scale};
use panic_halt as _;

#[derive(Clone, Copy, Default, PartialEq)]
enum Band {
    #[default]
    Fm,
    Am,
}

impl Choice for Band {
    const OPTIONS: &[(Self, &str)] = &[(Self::Fm, "FM"), (Self::Am, "AM")];
}

#[derive(Default)]
struct Settings {
    volume: u8,
    band: Band,
    loud: bool,
}

#[derive(Clone, Copy)]
struct Reset;

const ITEMS: &[Item<Settings, Reset>] = &[
    Item::number("Volume", |s| &mut s.volume, &Scale::new(0..=30)),
    Item::choice("Band", |s| &mut s.band),
    Item::submenu("Setup", &[Item::toggle("Loud", |s| &mut s.loud), Item::action("Reset", Reset)]),
];

/// The buttons from A0 to A3.
const BUTTONS: [Command; 4] = [Command::PREVIOUS, Command::NEXT, Command::Select, Command::Back];

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut timer = Timer::start();
    let data = [Pin::output(5), Pin::output(4), Pin::output(3), Pin::output(2)];
    let bus = Parallel::new(Pin::output(12), Pin::output(11), data, timer);
    let mut display = Ml9040::<_, 16, 2>::without_canvas(bus, Options::rom_only(&ROM_A00));
    let buttons = [14, 15, 16, 17].map(Pin::pulled_up);

    let (mut clock, mut was_down) = (Clock::new(timer), None);
    let (mut menu, mut settings) = (Menu::new(ITEMS), Settings::default());
    // These pins cannot fail, and with no busy flag nothing can time out.
    let _ = display.init();
    loop {
        let now = clock.now();
        let down = buttons.iter().position(Pin::is_low);
        if down != was_down
            && let Some(&command) = down.and_then(|button| BUTTONS.get(button))
            && let Some(MenuEvent::Action(Reset)) = menu.handle(command, &mut settings, now)
        {
            settings = Settings::default();
        }
        was_down = down;
        let area = display.area();
        let Ok(_) = menu.draw(&mut display, area, &mut settings, now);
        let _ = display.flush();
        // Longer than a button bounces.
        timer.delay_ns(20_000_000);
    }
}
