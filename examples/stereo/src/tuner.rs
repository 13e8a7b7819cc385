use faceplate::input::Turn;
use faceplate::widgets::{Name, Scale};

/// In steps of 100 kHz.
pub(crate) const FM_BAND: Scale = Scale::new(875..=1080).decimals(1).wrapping();
pub(crate) const SEEK_STEP_MS: u32 = 40;

pub(crate) struct Station {
    frequency: i32,
    pub(crate) signal: u8,
    pub(crate) text: &'static str,
}

static STATIONS: [Station; 5] = [
    Station { frequency: 893, signal: 41, text: "Dvořák – Serenade für Streicher" },
    Station { frequency: 947, signal: 28, text: "Roadworks on the ring road, expect delays" },
    Station { frequency: 985, signal: 58, text: "Now playing: Night Drive – The Long Way Home" },
    Station {
        frequency: 1012, signal: 47, text: "“Blue in the Morning” live at the Café Noir"
    },
    Station { frequency: 1061, signal: 35, text: "The ten loudest riffs of 1979" },
];

/// What the stations call themselves.
const NAMES: [Name<8>; 5] =
    [name("KLASSIK"), name("INFO"), name("NOVA FM"), name("JAZZ"), name("ROCK")];

const fn name(text: &str) -> Name<8> {
    Name::new(text).expect("checked at compile time")
}

pub(crate) struct Tuner {
    pub(crate) frequency: i32,
    /// The direction of a seek under way, or 0.
    pub(crate) seeking: i16,
    seek_ms: u32,
    presets: [i32; 6],
    /// What the user has called each station, and a spare name for where there is none.
    names: [Name<8>; STATIONS.len()],
    no_name: Name<8>,
}

impl Tuner {
    pub(crate) const fn new() -> Self {
        let presets = [985, 893, 1012, 1061, 947, 875];
        Self { frequency: 985, seeking: 0, seek_ms: 0, presets, names: NAMES, no_name: Name::BLANK }
    }

    #[inline(never)]
    pub(crate) fn station(&self) -> Option<&'static Station> {
        STATIONS.iter().find(|station| station.frequency == self.frequency && self.seeking == 0)
    }

    /// The station's name, which starts as the one that it broadcasts.
    pub(crate) fn name(&mut self) -> &mut Name<8> {
        let mut named = STATIONS.iter().zip(&mut self.names);
        named
            .find(|(station, _)| station.frequency == self.frequency)
            .map_or(&mut self.no_name, |(_, name)| name)
    }

    pub(crate) fn preset(&self) -> Option<usize> {
        self.presets.iter().position(|&preset| preset == self.frequency && self.seeking == 0)
    }

    pub(crate) fn recall(&mut self, preset: u8) {
        self.frequency = self.presets.get(usize::from(preset)).copied().unwrap_or(self.frequency);
        self.seeking = 0;
    }

    pub(crate) fn store(&mut self, preset: u8) {
        if let Some(preset) = self.presets.get_mut(usize::from(preset)) {
            *preset = self.frequency;
        }
    }

    pub(crate) fn step(&mut self, direction: i16) {
        (self.frequency, self.seeking) = (FM_BAND.turned(self.frequency, Turn::new(direction)), 0);
    }

    pub(crate) fn advance(&mut self, elapsed_ms: u32) {
        self.seek_ms = if self.seeking == 0 { 0 } else { self.seek_ms.saturating_add(elapsed_ms) };
        while self.seeking != 0 && self.seek_ms >= SEEK_STEP_MS {
            let direction = self.seeking;
            self.step(direction);
            self.seeking = if self.station().is_some() { 0 } else { direction };
            self.seek_ms -= SEEK_STEP_MS;
        }
    }
}
