use faceplate::Wake;
use faceplate::input::Turn;
use faceplate::text::TextBuffer;
use faceplate::widgets::{Name, Scale};

/// In steps of 100 kHz.
const FM_BAND: Scale = Scale::new(875..=1080).decimals(1).wrapping();
const SEEK_STEP_MS: u32 = 40;

/// RDS text is 64 bytes, padded with spaces, and arrives four at a time.
pub(crate) type RadioText = heapless::String<{ TEXT_LENGTH as usize }>;
const TEXT_LENGTH: u32 = 64;
const GROUP_LENGTH: u32 = 4;
const GROUP_MS: u32 = 400;
const TEXT_MS: u32 = TEXT_LENGTH / GROUP_LENGTH * GROUP_MS;

pub(crate) struct Station {
    frequency: i32,
    pub(crate) signal: u8,
    text: &'static str,
}

pub(crate) static STATIONS: [Station; 5] = [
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
    /// The frequency that text has been coming from, and for how long.
    heard: (i32, u32),
    presets: [i32; 6],
    /// What the user has called each station, and a spare name for where there is none.
    names: [Name<8>; STATIONS.len()],
    no_name: Name<8>,
}

impl Tuner {
    pub(crate) const fn new() -> Self {
        let presets = [985, 893, 1012, 1061, 947, 875];
        Self {
            frequency: 985,
            seeking: 0,
            seek_ms: 0,
            heard: (0, 0),
            presets,
            names: NAMES,
            no_name: Name::BLANK,
        }
    }

    /// The place among the stations of the one that is heard.
    #[inline(never)]
    pub(crate) fn tuned(&self) -> Option<usize> {
        STATIONS
            .iter()
            .position(|station| station.frequency == self.frequency)
            .filter(|_| self.seeking == 0)
    }

    pub(crate) fn station(&self) -> Option<&'static Station> {
        STATIONS.get(self.tuned()?)
    }

    pub(crate) fn tune_to(&mut self, station: u8) {
        if let Some(station) = STATIONS.get(usize::from(station)) {
            (self.frequency, self.seeking) = (station.frequency, 0);
        }
    }

    /// The station's name, which starts as the one that it broadcasts.
    pub(crate) fn name(&mut self) -> &mut Name<8> {
        self.tuned().and_then(|station| self.names.get_mut(station)).unwrap_or(&mut self.no_name)
    }

    /// Replaces `text` with the name of a station.
    #[inline(never)]
    pub(crate) fn write_name<'t>(&self, station: usize, text: &'t mut TextBuffer) -> &'t str {
        *text = self.names.get(station).unwrap_or(&self.no_name).into();
        text.as_str()
    }

    /// Appends the frequency in megahertz.
    pub(crate) fn write_figure<'t>(&self, text: &'t mut TextBuffer) -> &'t str {
        FM_BAND.write(self.frequency, text).as_str()
    }

    /// Writes what to call the frequency, from the longest form to the shortest: `P1 NOVA FM`, `NOVA FM`, `P1`.
    pub(crate) fn write_labels(&self, [long, name, short]: &mut [TextBuffer; 3]) {
        match self.preset() {
            Some(preset) => short.push("P").number(preset as i32 + 1),
            None => short.push("FM"),
        };
        long.push(short.as_str());
        match self.tuned() {
            Some(station) => long.push(" ").push(self.write_name(station, name)),
            None => name.push(short.as_str()),
        };
    }

    fn preset(&self) -> Option<usize> {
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

    /// When the frequency or the text will next change by itself.
    pub(crate) fn wake(&self) -> Wake {
        match self.heard.1 {
            _ if self.seeking != 0 => Wake::after(SEEK_STEP_MS),
            ms @ ..TEXT_MS => Wake::after(GROUP_MS - ms % GROUP_MS),
            _ => Wake::NEVER,
        }
    }

    /// The text as far as it has arrived, if that is new.
    pub(crate) fn receive(&mut self, elapsed_ms: u32) -> Option<RadioText> {
        let (frequency, before) = self.heard;
        let stayed = frequency == self.frequency;
        let ms = if stayed { before.saturating_add(elapsed_ms).min(TEXT_MS) } else { 0 };
        self.heard = (self.frequency, ms);
        if stayed && ms / GROUP_MS == before / GROUP_MS {
            return None;
        }
        let (sent, mut text) =
            (self.station().map_or("", |station| station.text), RadioText::new());
        let bytes = (ms / GROUP_MS * GROUP_LENGTH) as usize;
        text.push_str((0..=bytes).rev().find_map(|end| sent.get(..end))?).ok()?;
        while text.push(' ').is_ok() {}
        Some(text)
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
