//! `faceplate decode`: plays a capture into a chip's model.
//!
//! The channels are matched to the chip's buses (`bus`). The first stretch of the capture is then
//! tried against each way in which the chip might have been wired, left and meant (`trial`). The
//! best of these plays the whole capture (`player`), beside one for each other reading.

mod arguments;
mod bus;
mod output;
mod panel;
mod player;
mod reading;
mod rig;
mod screen;
mod trial;
mod words;

use std::time::Duration;

pub use arguments::Arguments;
use bus::Hookup;
use faceplate_glass::Description;
use output::Output;
use player::Player;

use crate::Result;
use crate::capture::{Capture, Rate, Sample};

/// The changes that are held back for the trials.
const FIRST_STRETCH: usize = 100_000;

/// What is known before any sample is played.
#[derive(Clone, Copy)]
struct Job<'a> {
    arguments: &'a Arguments,
    glass: Option<&'a Description>,
    /// The time between two samples.
    resolution: Duration,
}

impl Arguments {
    pub fn run(self) -> Result {
        self.check()?;
        let glass = self.load_glass()?;
        let mut output = Output::new();
        let capture = Capture::open(&self.capture, self.sample_rate, output.progress())?;
        let (channels, hookups) = Hookup::all(&self, &capture.channels)?;
        let (rate, tick, names) = (capture.rate, capture.tick, capture.channels.clone());
        let start = |stretch: &[Sample], output: &mut Output| -> Result<Player<'_>> {
            let period = rate.or_else(|| Rate::of(stretch)).map_or(1.0, Rate::period_ns).max(tick);
            let resolution = Duration::from_nanos(period.ceil() as u64);
            let job = Job { arguments: &self, glass: glass.as_ref(), resolution };
            let setup = trial::best_setup(job, &hookups, stretch);
            output.note(setup.describe(&names, &channels));
            if rate.is_none() {
                output.note(format_args!(
                    "the file states no sample rate; its times suggest a sample every \
                     {resolution:?}, and --sample-rate overrides that"
                ));
            }
            let mut player = Player::new(job, setup)?;
            stretch.iter().try_for_each(|&sample| player.play(sample, output))?;
            Ok(player)
        };
        let (mut stretch, mut player) = (Vec::new(), None::<Player<'_>>);
        capture.play(&channels, &mut |sample| {
            if let Some(player) = &mut player {
                return player.play(sample, &mut output);
            }
            stretch.push(sample);
            if stretch.len() == FIRST_STRETCH {
                player = Some(start(&stretch, &mut output)?);
            }
            Ok(())
        })?;
        player.map_or_else(|| start(&stretch, &mut output), Ok)?.finish(&mut output)
    }
}
