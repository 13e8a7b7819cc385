//! The car stereo's tour on a simulated board, in simulated time.

use std::time::Duration;

pub use faceplate_stereo::tour::TICK_MS;
use faceplate_stereo::tour::{self, Cue};

use crate::Result;
use crate::rig::Rig;

/// What the tour tells whoever watches it.
pub enum Moment {
    /// The main loop has run once more, at this many milliseconds into the tour.
    Tick(u32),
    /// A screen is ready to be looked at.
    Screen(&'static str),
}

/// Plays the tour. `watch` returns whether to go on.
pub fn play(rig: &mut Rig, mut watch: impl FnMut(&mut Rig, Moment) -> Result<bool>) -> Result {
    tour::play(rig.board.fitted(), |cue| {
        match cue {
            Cue::Key(button, down) => rig.set(button, down),
            Cue::Knob(steps) => rig.turn(steps),
            Cue::Screen(name) => return watch(rig, Moment::Screen(name)),
            Cue::Tick(ms) => {
                rig.probe.wait(Duration::from_millis(ms.into()).saturating_sub(rig.probe.now()));
                rig.step()?;
                return watch(rig, Moment::Tick(ms));
            }
        }
        Ok(true)
    })
}
