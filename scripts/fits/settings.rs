//! In place of the starter's `settings.rs`: its own two settings, and 26 of a transceiver.

use faceplate::widgets::{Choice, Item, Name, Scale};

pub struct Settings {
    pub minutes: u8,
    pub dish: Dish,
    hertz: [u32; 3],
    numbers: [i16; 12],
    switches: [bool; 6],
    modes: [Mode; 2],
    code: u16,
    alarm: u16,
    call: Name<8>,
}

pub const AT_POWER_ON: Settings = Settings {
    minutes: 3,
    dish: Dish::Tea,
    hertz: [7_030_000; 3],
    numbers: [5; 12],
    switches: [false; 6],
    modes: [Mode::Cw; 2],
    code: 0,
    alarm: 0,
    call: Name::new("N0CALL").unwrap(),
};

#[derive(Clone, Copy, PartialEq)]
pub enum Dish {
    Tea,
    Eggs,
}

impl Choice for Dish {
    const OPTIONS: &[(Self, &str)] = &[(Self::Tea, "Tea"), (Self::Eggs, "Eggs")];
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    Cw,
    Usb,
    Lsb,
}

impl Choice for Mode {
    const OPTIONS: &[(Self, &str)] = &[(Self::Cw, "CW"), (Self::Usb, "USB"), (Self::Lsb, "LSB")];
}

#[derive(Clone, Copy)]
pub enum Action {
    Start,
}

type Entry = Item<Settings, Action>;

const BAND: Scale = Scale::wide(1_800_000..=30_000_000, 10).unit("Hz");

pub const ITEMS: &[Entry] = &[
    Entry::action("Start", Action::Start),
    Entry::number("Time", |s| &mut s.minutes, &Scale::new(1..=60).unit("min")),
    Entry::choice("Dish", |s| &mut s.dish),
    Entry::submenu("Tuning", TUNING),
    Entry::submenu("Audio", AUDIO),
    Entry::submenu("Setup", SETUP),
];

const TUNING: &[Entry] = &[
    Entry::number("VFO A", |s| &mut s.hertz[0], &BAND),
    Entry::number("VFO B", |s| &mut s.hertz[1], &BAND),
    Entry::number("Beacon", |s| &mut s.hertz[2], &BAND),
    Entry::choice("Mode A", |s| &mut s.modes[0]),
    Entry::choice("Mode B", |s| &mut s.modes[1]),
    Entry::toggle("Split", |s| &mut s.switches[0]),
    Entry::number("RIT", |s| &mut s.numbers[0], &Scale::new(-999..=999).signed().unit("Hz")),
    Entry::number("Power", |s| &mut s.numbers[1], &Scale::new(1..=100).decimals(1).unit("W")),
    Entry::toggle("Preamp", |s| &mut s.switches[1]),
];

const AUDIO: &[Entry] = &[
    Entry::number("Volume", |s| &mut s.numbers[2], &Scale::new(0..=30)),
    Entry::number("Squelch", |s| &mut s.numbers[3], &Scale::new(0..=20)),
    Entry::number("Mic gain", |s| &mut s.numbers[4], &Scale::new(0..=40).unit("dB")),
    Entry::number("Sidetone", |s| &mut s.numbers[5], &Scale::new(0..=900).step(5).unit("Hz")),
    Entry::number("Filter", |s| &mut s.numbers[6], &Scale::new(1..=30).decimals(1).unit("kHz")),
    Entry::toggle("AGC", |s| &mut s.switches[2]),
    Entry::toggle("VOX", |s| &mut s.switches[3]),
    Entry::number("VOX delay", |s| &mut s.numbers[7], &Scale::new(0..=900).unit("ms")),
];

const SETUP: &[Entry] = &[
    Entry::number("Keyer speed", |s| &mut s.numbers[8], &Scale::new(5..=50).unit("wpm")),
    Entry::number("Keyer weight", |s| &mut s.numbers[9], &Scale::new(-9..=9).signed()),
    Entry::toggle("Swap paddles", |s| &mut s.switches[4]),
    Entry::number("Calibration", |s| &mut s.numbers[10], &Scale::new(-99..=99).unit("ppm")),
    Entry::number("Backlight", |s| &mut s.numbers[11], &Scale::new(0..=10)),
    Entry::toggle("Beep", |s| &mut s.switches[5]),
    Entry::number("Alarm", |s| &mut s.alarm, &Scale::time(24)),
    Entry::digits::<4>("Lock code", |s| &mut s.code),
    Entry::name("Call sign", |s| &mut s.call),
];
