//! The menu whose flash and RAM are measured: a number, a choice, and a submenu with a toggle and an
//! action.

use core::hint::black_box;

use cortex_m_semihosting::hprintln;
use faceplate::input::Command::{self, Back, Select};
use faceplate::widgets::{Choice, Item, Menu, Scale};

use crate::{probe, scenes};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Band {
    #[default]
    Fm,
    Am,
}

impl Choice for Band {
    const OPTIONS: &[(Self, &str)] = &[(Self::Fm, "FM"), (Self::Am, "AM")];
}

#[derive(Default)]
pub struct Settings {
    volume: u8,
    band: Band,
    loud: bool,
}

#[derive(Clone, Copy)]
pub enum Event {
    Volume,
    Reset,
}

type Entry = Item<Settings, Event>;

pub const ITEMS: &[Entry] = &[
    Entry::number("Volume", |s| &mut s.volume, &Scale::new(0..=30)).emits(Event::Volume),
    Entry::choice("Band", |s| &mut s.band),
    Entry::submenu(
        "Setup",
        &[Entry::toggle("Loud", |s| &mut s.loud), Entry::action("Reset", Event::Reset)],
    ),
];

/// Edits or runs every item.
const VISIT: [Command; 14] = {
    const NEXT: Command = Command::NEXT;
    [Select, NEXT, Select, NEXT, Select, NEXT, Back, NEXT, Select, Select, NEXT, Select, Back, Back]
};

/// The menu and its settings.
pub type State = (Menu<Settings, Event>, Settings);

/// Visits the menu, prints the RAM of the driver, the menu and the deepest stack together, and leaves
/// QEMU. `show` draws and flushes, and returns whether it succeeded, as `init` does.
pub fn report_ram<D>(
    mut display: D,
    init: fn(&mut D) -> bool,
    show: fn(&mut D, &mut State, u32) -> bool,
) -> ! {
    scenes::start();
    let (mut state, mut is_sound) = ((Menu::new(ITEMS), Settings::default()), true);
    let stack = |work: &mut dyn FnMut()| probe::cost(work).less(probe::cost(&mut || ())).stack;
    let mut deepest = stack(&mut || is_sound &= init(black_box(&mut display)));
    for (now, command) in (0..).step_by(700).zip(VISIT) {
        let handling =
            stack(&mut || _ = black_box(state.0.handle(black_box(command), &mut state.1, now)));
        let showing = stack(&mut || is_sound &= show(black_box(&mut display), &mut state, now));
        deepest = deepest.max(handling).max(showing);
    }
    if !is_sound || state.1.volume != 1 || !state.1.loud {
        hprintln!("the visit to the menu failed");
    }
    hprintln!("ram {}", size_of::<D>() + size_of::<State>() + deepest as usize);
    scenes::finish()
}

/// The `main` of a program that runs the menu on `$display`, through `$surface`.
#[macro_export]
macro_rules! menu_program {
    ($name:ident = $display:expr, $surface:expr) => {
        #[cortex_m_rt::entry]
        fn main() -> ! {
            use core::hint::black_box;
            use faceplate::{input::Command, surface::Surface, widgets::Menu};
            use $crate::sample_menu::{ITEMS, Settings};

            let mut $name = $display;
            let mut menu = Menu::new(ITEMS);
            let mut settings = Settings::default();
            let _ = black_box($name.init());
            loop {
                let (command, now) = black_box((Command::Select, 0));
                black_box(menu.handle(command, &mut settings, now));
                let surface = $surface;
                let area = surface.area();
                let _ = black_box((menu.draw(surface, area, &mut settings, now), $name.flush()));
            }
        }
    };
}
