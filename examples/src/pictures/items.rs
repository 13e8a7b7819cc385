//! A scene for each kind of item. The manual quotes its line.

use std::convert::Infallible;

use faceplate::input::Command::{self, Select};
use faceplate::input::Turn;
use faceplate::widgets::{Choice, Date, Editor, Item, List, Menu, Name, Scale, ValueText};

use super::AnySurface;

const NEXT: Command = Command::NEXT;

/// Each is a menu of these items, after these commands.
pub(super) const SCENES: &[Scene] = &[
    scene("toggle", &[Entry::toggle("Loud", |s| &mut s.loud)], &[]),
    scene("choice", &[Entry::choice("Band", |s| &mut s.band)], &[Select]),
    scene(
        "number",
        &[Entry::number("Bass", |s| &mut s.bass, &Scale::new(-7..=7).signed())],
        &[Select],
    ),
    scene("time", &[Entry::number("End", |s| &mut s.end, &Scale::time(24))], &[Select]),
    scene(
        "setting",
        &[Entry::setting("Low", |s| s.low, |s, low| s.low = low, |s| Scale::new(0..=s.high))],
        &[Select],
    ),
    scene("digits", &[Entry::digits::<4>("Lot", |s| &mut s.lot)], &[Select, Select]),
    scene(
        "masked",
        &[Entry::digits::<4>("PIN", |s| &mut s.pin).masked()],
        &[Select, NEXT, Select, NEXT, NEXT],
    ),
    scene(
        "date",
        &[Entry::date("Date", |s| &mut s.date, "DD.MM.YY", 2020..=2099)],
        &[Select, Select],
    ),
    scene("name", &[Entry::name("Tag", |s| &mut s.tag)], &[Select, Select]),
    scene("editor", &[Entry::editor("EQ", &Equaliser)], &[Select, Select]),
    scene("action", &[Entry::action("Scan", Event::Scan)], &[]),
    scene(
        "confirmed-action",
        &[Entry::confirmed_action("Reset", "Sure?", Event::Reset)],
        &[Select],
    ),
    scene("submenu", &[Entry::submenu("Sound", SOUND)], &[]),
    scene("list", &[Entry::list("Stations", &STATIONS)], &[Select]),
    scene("value", &[Entry::value("Oil", |s, text| _ = text.number(s.celsius).push("°C"))], &[]),
    scene("heading", &[Entry::heading("Sound"), Entry::toggle("Loud", |s| &mut s.loud)], &[]),
];

pub(super) struct Scene {
    pub(super) name: &'static str,
    items: &'static [Entry],
    commands: &'static [Command],
}

const fn scene(name: &'static str, items: &'static [Entry], commands: &'static [Command]) -> Scene {
    Scene { name, items, commands }
}

impl Scene {
    pub(super) fn draw(&self, surface: AnySurface<'_>) -> Result<(), Infallible> {
        let mut menu = Menu::new(self.items);
        let mut settings = SETTINGS;
        for &command in self.commands {
            menu.handle(command, &mut settings, 0);
        }
        menu.draw(surface, surface.area(), &mut settings, 0).map(drop)
    }
}

pub(super) type Entry = Item<Settings, Event>;

pub(super) struct Settings {
    pub(super) loud: bool,
    pub(super) band: Band,
    pub(super) bass: i8,
    end: u16,
    low: i32,
    high: i32,
    lot: u16,
    pin: u16,
    date: Date,
    tag: Name<8>,
    bands: [i8; 5],
    playing: Option<usize>,
    celsius: i32,
}

pub(super) const SETTINGS: Settings = Settings {
    loud: true,
    band: Band::Fm,
    bass: 4,
    end: 7 * 60 + 5,
    low: 18,
    high: 24,
    lot: 1204,
    pin: 0,
    date: Date::new(2028, 5, 31).unwrap(),
    tag: Name::new("NOVA").unwrap(),
    bands: [0, 2, 0, 0, 0],
    playing: Some(1),
    celsius: 92,
};

#[derive(Clone, Copy)]
pub(super) enum Event {
    Scan,
    Reset,
    Tune,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Band {
    Fm,
    Am,
}

impl Choice for Band {
    const OPTIONS: &[(Self, &str)] = &[(Self::Fm, "FM"), (Self::Am, "AM")];
}

const SOUND: &[Entry] = &[Entry::toggle("Loud", |s| &mut s.loud)];

const NAMES: [&str; 3] = ["Jazz", "Nova", "Pop"];
const STATIONS: List<Settings, Event> =
    List::new(|_| NAMES.len(), |_, index, _| NAMES[index], |_| Event::Tune)
        .with_current(|s: &Settings| s.playing);

/// The editor of the manual's recipe.
struct Equaliser;

const GAIN: Scale = Scale::new(-6..=6).signed();

impl Editor<Settings> for Equaliser {
    fn parts(&self, settings: &mut Settings) -> usize {
        settings.bands.len()
    }

    fn get(&self, settings: &mut Settings, band: usize) -> i32 {
        settings.bands[band].into()
    }

    fn set(&self, settings: &mut Settings, band: usize, gain: i32) {
        settings.bands[band] = gain as i8;
    }

    fn turned(&self, settings: &mut Settings, band: usize, turn: Turn, _: i32) -> i32 {
        GAIN.turned(self.get(settings, band), turn)
    }

    fn write(&self, settings: &mut Settings, text: &mut ValueText<'_, Settings>) {
        for (band, &gain) in settings.bands.iter().enumerate() {
            text.plain().push(if band > 0 { " " } else { "" });
            GAIN.write(gain.into(), text.part(band));
        }
    }
}
