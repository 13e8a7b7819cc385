//! A fixed visit to every screen, as the moves of a hand. It needs no `std`, so the preview and the
//! emulated Cortex-M0 play the same tour.

use crate::buttons::Button::{self, *};
use crate::state::Fitted;

/// The main loop runs this often.
pub const TICK_MS: u32 = 10;
const PRESS_MS: u32 = 200;

#[derive(Clone, Copy)]
enum Step {
    Tap(Button),
    Hold(Button),
    Turn(i8),
    Wait(u32),
    Look(&'static str),
    /// Leaves out so many steps on a board that has neither dimmer nor contrast.
    SkipUnlessFitted(usize),
}
use Step::*;

impl Step {
    /// How many presses' time it takes.
    fn presses(self) -> u8 {
        match self {
            Tap(_) => 1,
            Turn(steps) => steps.unsigned_abs(),
            _ => 0,
        }
    }
}

#[rustfmt::skip]
const SCRIPT: &[Step] = &[
    Wait(500), Look("tuner"), Wait(2000), Look("station name"), Wait(3500), Look("radio text"),
    Turn(4), Look("volume"),
    Tap(Next), Wait(400), Look("seeking"), Wait(900), Look("found"), Wait(2900), Look("radio text arriving"),
    Hold(Preset(5)), Look("preset stored"), Tap(Preset(0)),
    Tap(Menu), Look("menu"), Tap(Menu), Look("sound"),
    Tap(Menu), Turn(3), Look("bass"), Tap(Menu),
    Turn(1), Tap(Menu), Turn(-2), Look("treble"), Tap(Back),
    Turn(1), Tap(Menu), Look("loudness"),
    Turn(1), Tap(Menu), Turn(1), Look("equaliser"), Tap(Menu),
    Turn(1), Look("heading"), Tap(Menu), Turn(-4), Look("balance"), Tap(Menu),
    Turn(1), Tap(Menu), Turn(2), Look("fader"), Tap(Menu),
    Turn(1), Tap(Menu), Look("question"), Turn(1), Look("answer"), Tap(Menu), Look("reset done"),
    Turn(1), Look("back row"), Tap(Menu),
    Turn(1), Tap(Menu), Look("tuner menu"),
    Tap(Menu), Tap(Menu), Turn(8), Look("naming"),
    Tap(Menu), Tap(Menu), Tap(Menu), Tap(Menu), Tap(Menu), Tap(Menu), Tap(Menu),
    Turn(1), Wait(1000), Look("signal"), Turn(1), Tap(Menu), Look("stations"),
    Hold(Display), Look("time"), Tap(Menu), Turn(-5), Look("setting the hour"),
    Tap(Menu), Turn(-3), Look("setting the minute"), Tap(Menu),
    SkipUnlessFitted(6), Turn(2), Tap(Menu), Turn(2), Look("dimmer or contrast"), Tap(Back), Turn(-2),
    Turn(1), Tap(Menu), Turn(1), Look("language"), Tap(Menu),
    Tap(Back), Turn(-2), Tap(Menu), Turn(2), Look("German menu"),
    Turn(4), Tap(Menu), Look("German question"), Tap(Back),
    Hold(Display), Turn(1), Tap(Menu), Turn(1), Tap(Menu),
    Tap(Source), Wait(1200), Look("player"), Wait(4000), Look("title"),
    Tap(Browse), Look("USB"), Turn(1), Look("folders"), Tap(Menu), Turn(-1), Look("end of the list"),
    Tap(Back), Turn(-1), Tap(Menu), Turn(2), Look("albums"),
    Turn(-1), Tap(Menu), Wait(1000), Look("album"), Turn(2),
    Tap(Menu), Wait(3200), Look("Cyrillic title"),
    Tap(Next), Wait(3200), Look("emoji title"),
    Tap(Play), Look("paused"), Tap(Play),
    Tap(Display), Wait(600), Look("clock"),
    Tap(Display), Wait(1700), Look("spectrum"),
    Tap(Preset(0)), Wait(2300), Look("renamed"),
];

/// What happens next on the tour.
#[derive(Clone, Copy, Debug)]
pub enum Cue {
    /// A key goes down or up.
    Key(Button, bool),
    /// The knob moves by one step.
    Knob(i8),
    /// It is time for a round of the main loop, at this many milliseconds into the tour.
    Tick(u32),
    /// A screen is ready to be looked at.
    Screen(&'static str),
}

/// Plays the tour for a board. `follow` returns whether to go on.
pub fn play<E>(fitted: Fitted, mut follow: impl FnMut(Cue) -> Result<bool, E>) -> Result<(), E> {
    let mut clock_ms = 0;
    let mut steps = SCRIPT.iter();
    while let Some(&step) = steps.next() {
        let (repeats, duration_ms) = match step {
            Tap(_) | Turn(_) => (step.presses(), PRESS_MS),
            Hold(_) => (1, 5 * PRESS_MS),
            Wait(ms) => (1, ms),
            SkipUnlessFitted(_) if fitted.contrast => continue,
            SkipUnlessFitted(count) => {
                let skipped = steps.as_slice().get(..count).unwrap_or(&[]);
                steps.nth(count - 1);
                // The time passes all the same, so that all boards stay in step.
                (skipped.iter().map(|step| step.presses()).sum(), PRESS_MS)
            }
            Look(name) if follow(Cue::Screen(name))? => continue,
            Look(_) => return Ok(()),
        };
        for elapsed_ms in (0..repeats).flat_map(|_| (0..duration_ms).step_by(TICK_MS as usize)) {
            let hand = match step {
                Tap(button) | Hold(button) if elapsed_ms == 0 => Some(Cue::Key(button, true)),
                Tap(button) | Hold(button) if elapsed_ms == duration_ms - PRESS_MS / 2 => {
                    Some(Cue::Key(button, false))
                }
                Turn(steps) if elapsed_ms == 0 => Some(Cue::Knob(steps.signum())),
                _ => None,
            };
            clock_ms += TICK_MS;
            for cue in hand.into_iter().chain([Cue::Tick(clock_ms)]) {
                if !follow(cue)? {
                    return Ok(());
                }
            }
        }
    }
    Ok(())
}
