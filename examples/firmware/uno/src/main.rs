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

/// Each button remembers its own state, so that none acts because of another.
struct Button {
    pin: Pin,
    command: Command,
    was_down: bool,
}

impl Button {
    fn new(pin: u8, command: Command) -> Self {
        Self { pin: Pin::pulled_up(pin), command, was_down: false }
    }

    fn has_gone_down(&mut self) -> bool {
        let was_down = core::mem::replace(&mut self.was_down, self.pin.is_low());
        self.was_down && !was_down
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    let mut timer = Timer::start();
    let data = [Pin::output(5), Pin::output(4), Pin::output(3), Pin::output(2)];
    let bus = Parallel::new(Pin::output(12), Pin::output(11), data, timer);
    let mut display = Ml9040::<_, 16, 2>::without_canvas(bus, Options::rom_only(&ROM_A00));
    let mut buttons = [
        Button::new(14, Command::PREVIOUS),
        Button::new(15, Command::NEXT),
        Button::new(16, Command::Select),
        Button::new(17, Command::Back),
    ];

    let mut clock = Clock::new(timer);
    let mut menu = Menu::new(ITEMS);
    let mut settings = Settings::default();
    // These pins cannot fail, and with no busy flag nothing can time out.
    let _ = display.init();
    loop {
        let now = clock.now();
        for button in &mut buttons {
            if button.has_gone_down()
                && let Some(MenuEvent::Action(Reset)) =
                    menu.handle(button.command, &mut settings, now)
            {
                settings = Settings::default();
            }
        }
        let area = display.area();
        let Ok(_) = menu.draw(&mut display, area, &mut settings, now);
        let _ = display.flush();
        // Longer than a button bounces.
        timer.delay_ns(20_000_000);
    }
}
