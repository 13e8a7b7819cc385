use faceplate::widgets::Choice;

use crate::clock::Clock;
use crate::language::Language;
use crate::player::Player;
use crate::tuner::Tuner;

/// The top of the volume scale.
pub const LOUDEST: u8 = 40;

/// What the board can adjust. The menu leaves out the rest.
#[derive(Clone, Copy, Debug, Default)]
pub struct Fitted {
    /// The backlight can be dimmed.
    pub dimmer: bool,
    /// The contrast can be set.
    pub contrast: bool,
}

/// What is being listened to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    /// FM radio.
    Tuner,
    /// Music from a USB stick.
    Player,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Equaliser {
    Flat,
    Rock,
    Jazz,
    Vocal,
}

impl Choice for Equaliser {
    const OPTIONS: &[(Self, &str)] =
        &[(Self::Flat, "Flat"), (Self::Rock, "Rock"), (Self::Jazz, "Jazz"), (Self::Vocal, "Vocal")];
}

pub(crate) struct Sound {
    pub(crate) bass: i8,
    pub(crate) treble: i8,
    pub(crate) balance: i8,
    pub(crate) fader: i8,
    pub(crate) loudness: bool,
    pub(crate) equaliser: Equaliser,
}

impl Sound {
    pub(crate) const FLAT: Self = Self {
        bass: 0,
        treble: 0,
        balance: 0,
        fader: 0,
        loudness: false,
        equaliser: Equaliser::Flat,
    };
}

/// Everything that the menu and the screens work on.
pub(crate) struct State {
    pub(crate) source: Source,
    pub(crate) language: Language,
    pub(crate) volume: u8,
    pub(crate) dimmer: u8,
    pub(crate) contrast: u8,
    pub(crate) fitted: Fitted,
    pub(crate) sound: Sound,
    pub(crate) clock: Clock,
    pub(crate) player: Player,
    pub(crate) tuner: Tuner,
}

impl State {
    pub(crate) const fn new(fitted: Fitted) -> Self {
        Self {
            source: Source::Tuner,
            language: Language::English,
            volume: 14,
            dimmer: 0,
            contrast: 13,
            fitted,
            sound: Sound::FLAT,
            clock: Clock::new(),
            player: Player::new(),
            tuner: Tuner::new(),
        }
    }

    pub(crate) fn signal(&self) -> u8 {
        self.tuner
            .station()
            .filter(|_| self.source == Source::Tuner)
            .map_or(0, |station| station.signal)
    }
}
