//! The settings menu, as data.

use faceplate::widgets::{Item, List, Menu, Scale};

use crate::clock::TIME_OF_DAY;
use crate::state::{Source, State};
use crate::tuner::STATIONS;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Event {
    Bass,
    Treble,
    Balance,
    Fader,
    ClockSet,
    ResetSound,
    Tune(u8),
}

/// A shorter name, which also tells the closures their type.
type Entry = Item<State, Event>;

pub(crate) const TIMEOUT_MS: u32 = 10_000;
pub(crate) const TONE_EXTENT: u8 = 7;
const CENTRED: Scale = Scale::new(-(TONE_EXTENT as i32)..=TONE_EXTENT as i32);
const TONE: Scale = CENTRED.signed();

pub(crate) const fn settings() -> Menu<State, Event> {
    Menu::<State, Event>::new(TOP)
        .wrapping()
        .with_timeout_ms(TIMEOUT_MS)
        .with_back_row("Back")
        .translated(|s, word| s.language.word(word))
}

const TOP: &[Entry] = &[
    Entry::submenu("Sound", SOUND),
    Entry::submenu("Tuner", TUNER).shown_if(|s| s.source == Source::Tuner),
    Entry::submenu("Setup", SETUP),
];

const SOUND: &[Entry] = &[
    Entry::heading("Tone"),
    Entry::number("Bass", |s| &mut s.sound.bass, &TONE).emits(Event::Bass),
    Entry::number("Treble", |s| &mut s.sound.treble, &TONE).emits(Event::Treble),
    Entry::toggle("Loud", |s| &mut s.sound.loudness),
    Entry::choice("EQ", |s| &mut s.sound.equaliser),
    Entry::heading("Speakers"),
    Entry::number("Balance", |s| &mut s.sound.balance, &CENTRED.sides("L", "R"))
        .emits(Event::Balance),
    Entry::number("Fader", |s| &mut s.sound.fader, &CENTRED.sides("R", "F")).emits(Event::Fader),
    Entry::confirmed_action("Reset", "Reset sound?", Event::ResetSound),
];

const TUNER: &[Entry] = &[
    Entry::name("Name", |s| s.tuner.name()).enabled_if(|s| s.signal() > 0),
    Entry::value("Signal", |s, text| _ = text.number(s.signal().into()).push("dB")),
    Entry::list("Stations", &STATION_LIST),
];

const STATION_LIST: List<State, Event> = List::<State, Event>::new(
    |_| STATIONS.len(),
    |s, station, text| s.tuner.write_name(station, text),
    |station| Event::Tune(station as u8),
)
.with_current(|s| s.tuner.tuned());

const SETUP: &[Entry] = &[
    Entry::number("Time", |s| &mut s.clock.minutes, &TIME_OF_DAY).emits(Event::ClockSet),
    Entry::choice("Language", |s| &mut s.language),
    Entry::number("Dimmer", |s| &mut s.dimmer, &Scale::new(0..=7)).shown_if(|s| s.fitted.dimmer),
    Entry::number("Contrast", |s| &mut s.contrast, &Scale::new(0..=15))
        .shown_if(|s| s.fitted.contrast),
];
