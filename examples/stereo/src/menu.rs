//! The settings menu and the track browser, as data.

use faceplate::widgets::{Item, List, Scale};

use crate::player::{TRACKS, title};
use crate::state::{Source, State};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Event {
    Bass,
    Treble,
    Balance,
    Fader,
    ClockSet,
    ResetSound,
    Play(u16),
}

/// A shorter name, which also tells the closures their type.
type Entry = Item<State, Event>;

pub(crate) const TONE_EXTENT: u8 = 7;
const CENTRED: Scale = Scale::new(-(TONE_EXTENT as i32)..=TONE_EXTENT as i32);
const TONE: Scale = CENTRED.signed();

pub(crate) static SETTINGS: &[Entry] = &[
    Entry::submenu(
        "Sound",
        &[
            Entry::number("Bass", |s| &mut s.sound.bass, &TONE).emits(Event::Bass),
            Entry::number("Treble", |s| &mut s.sound.treble, &TONE).emits(Event::Treble),
            Entry::number("Balance", |s| &mut s.sound.balance, &CENTRED.sides("L", "R"))
                .emits(Event::Balance),
            Entry::number("Fader", |s| &mut s.sound.fader, &CENTRED.sides("R", "F"))
                .emits(Event::Fader),
            Entry::toggle("Loud", |s| &mut s.sound.loudness),
            Entry::choice("EQ", |s| &mut s.sound.equaliser),
            Entry::action("Reset", Event::ResetSound),
        ],
    ),
    Entry::submenu(
        "Tuner",
        &[
            Entry::name("Name", |s| s.tuner.name()).enabled_if(|s| s.signal() > 0),
            Entry::value("Signal", |s, text| _ = text.number(s.signal().into()).push("dB")),
        ],
    )
    .shown_if(|s| s.source == Source::Tuner),
    Entry::submenu(
        "Setup",
        &[
            Entry::submenu(
                "Clock",
                &[
                    Entry::number("Hour", |s| &mut s.clock.hours, &Scale::new(0..=23).wrapping()),
                    Entry::number("Min", |s| &mut s.clock.minutes, &Scale::new(0..=59).wrapping())
                        .emits(Event::ClockSet),
                ],
            ),
            Entry::number("Dimmer", |s| &mut s.dimmer, &Scale::new(0..=7))
                .shown_if(|s| s.fitted.dimmer),
            Entry::number("Contrast", |s| &mut s.contrast, &Scale::new(0..=15))
                .shown_if(|s| s.fitted.contrast),
        ],
    ),
];

pub(crate) static BROWSER: List<State, Event> = List::new(
    |_| TRACKS,
    |_, track, text| text.number(track as i32 + 1).push(" ").push(title(track)).as_str(),
    |track| Event::Play(track as u16),
);
