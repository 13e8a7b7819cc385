use faceplate::widgets::{Marquee, Menu, Overlay, Spectrum};

use crate::menu::{BROWSER, Event, SETTINGS};
use crate::state::{Equaliser, Fitted, Source, State};

pub(crate) const BANDS: usize = 16;
pub(crate) const LEVELS_MS: u32 = 100;
pub(crate) const HEADING_MS: u32 = 3000;
const MENU_TIMEOUT_MS: u32 = 10_000;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Screen {
    Source,
    Clock,
    Spectrum,
    Settings,
    Browser,
}

/// What covers the screen for a moment.
#[derive(Clone, Copy)]
pub(crate) enum Notice {
    Volume,
    Stored(u8),
    SoundReset,
}

/// The whole application.
pub struct Stereo {
    pub(crate) screen: Screen,
    pub(crate) now: u32,
    pub(crate) state: State,
    pub(crate) notice: Overlay<Notice>,
    /// On a single row, the frequency or track number comes for a while before the scrolling text.
    pub(crate) heading: Overlay<()>,
    pub(crate) title: Marquee<&'static str>,
    pub(crate) settings: Menu<State, Event>,
    pub(crate) browser: Menu<State, Event>,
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
        let mut heading = Overlay::new(HEADING_MS);
        heading.show((), now);
        Self {
            screen: Screen::Source,
            now,
            state: State::new(fitted),
            notice: Overlay::new(1500),
            heading,
            title: Marquee::new(""),
            settings: Menu::new(SETTINGS).wrapping().with_timeout_ms(MENU_TIMEOUT_MS),
            browser: Menu::from_list(&BROWSER).wrapping().with_timeout_ms(MENU_TIMEOUT_MS),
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
            time: (state.clock.hours, state.clock.minutes),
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
        let elapsed = now.wrapping_sub(core::mem::replace(&mut self.now, now));
        let state = &mut self.state;
        if state.tuner.seeking != 0 {
            self.heading.show((), now);
        }
        state.tuner.advance(elapsed);
        state.clock.advance(elapsed);
        state.player.advance(if state.source == Source::Player { elapsed } else { 0 });
    }
}
