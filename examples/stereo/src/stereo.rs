use faceplate::elapsed_ms;
use faceplate::text::TextBuffer;
use faceplate::widgets::{Browser, Marquee, Menu, Overlay, Popup, Spectrum};

use crate::heading::Heading;
use crate::menu::{self, Event};
use crate::state::{Equaliser, Fitted, Source, State};
use crate::tuner::RadioText;

pub(crate) const BANDS: usize = 16;
pub(crate) const LEVELS_MS: u32 = 100;
const NOTICE_MS: u32 = 1500;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Screen {
    Source,
    Clock,
    Spectrum,
    Settings,
    Browser,
}

/// The whole application.
pub struct Stereo {
    pub(crate) screen: Screen,
    pub(crate) now: u32,
    pub(crate) state: State,
    /// The volume takes the screen for a while after it has changed.
    pub(crate) volume: Overlay<()>,
    pub(crate) popup: Popup<TextBuffer>,
    pub(crate) heading: Heading,
    pub(crate) radio_text: Marquee<RadioText>,
    pub(crate) title: Marquee<&'static str>,
    pub(crate) settings: Menu<State, Event>,
    pub(crate) browser: Browser,
    pub(crate) spectrum: Spectrum<BANDS>,
}

/// What a board may show or drive beside the main text.
#[derive(Clone, Copy, Debug)]
pub struct Indicators {
    /// What is being listened to.
    pub source: Source,
    /// The tuner's signal in dB, or 0.
    pub signal: u8,
    /// Whether a track is playing.
    pub playing: bool,
    /// Whether loudness is on.
    pub loudness: bool,
    /// Whether the equaliser is other than flat.
    pub equaliser: bool,
    /// Whether a menu is open.
    pub in_menu: bool,
    /// Up to [`LOUDEST`](crate::LOUDEST).
    pub volume: u8,
    /// Hours and minutes.
    pub time: (u8, u8),
    /// The backlight's duty.
    pub backlight: u8,
    /// From 0 to 15.
    pub contrast: u8,
}

impl Stereo {
    /// A stereo that has just been switched on.
    pub fn new(fitted: Fitted, now: u32) -> Self {
        Self {
            screen: Screen::Source,
            now,
            state: State::new(fitted),
            volume: Overlay::new(NOTICE_MS),
            popup: Popup::new(NOTICE_MS),
            heading: Heading::default(),
            radio_text: Marquee::new(RadioText::new()),
            title: Marquee::new(""),
            settings: menu::settings(),
            browser: Browser::new().wrapping().with_timeout_ms(menu::TIMEOUT_MS),
            spectrum: Spectrum::new(),
        }
    }

    /// The state of the lamps, legends and outputs.
    pub fn indicators(&self) -> Indicators {
        let state = &self.state;
        Indicators {
            source: state.source,
            signal: state.signal(),
            playing: state.source == Source::Player && state.player.playing,
            loudness: state.sound.loudness,
            equaliser: state.sound.equaliser != Equaliser::Flat,
            in_menu: matches!(self.screen, Screen::Settings | Screen::Browser),
            volume: state.volume,
            time: ((state.clock.minutes / 60) as u8, (state.clock.minutes % 60) as u8),
            backlight: 255 - 32 * state.dimmer,
            contrast: state.contrast,
        }
    }

    /// The music's level in each of 16 bands. It is made up: louder in the bass, with a beat.
    pub fn levels(&self) -> [u8; BANDS] {
        let (frame, sounding) =
            (self.now / LEVELS_MS, self.state.signal() > 0 || self.indicators().playing);
        let mut noise = frame;
        let mut ceiling = if sounding { 255 - 16 * (frame % 4) } else { 0 };
        core::array::from_fn(|_| {
            noise = (noise ^ noise >> 15).wrapping_add(1).wrapping_mul(0x9E37_79B1);
            ceiling -= ceiling / 32;
            ((ceiling * (96 + (noise >> 24) * 5 / 8)) >> 8) as u8
        })
    }

    /// Lets the radio, the music and the clock catch up with the time.
    pub(crate) fn advance(&mut self, now: u32) {
        let elapsed = elapsed_ms(self.now, now);
        self.now = self.now.wrapping_add(elapsed);
        let state = &mut self.state;
        self.heading.advance(elapsed);
        if state.tuner.seeking != 0 {
            self.heading.restart();
        }
        state.tuner.advance(elapsed);
        if let Some(text) = state.tuner.receive(elapsed) {
            self.radio_text.update_text(text);
        }
        state.clock.advance(elapsed);
        state.player.advance(if state.source == Source::Player { elapsed } else { 0 });
    }
}
