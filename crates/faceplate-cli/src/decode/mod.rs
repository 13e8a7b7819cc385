//! `faceplate decode`: plays a capture into a chip's model.
//!
//! Each module uses only those above it here:
//!
//! - `crate::capture` reads the file, as a stream of changes.
//! - `setup` describes a way in which the chip may have been wired, left and meant, and `arguments`
//!   holds what the user has said of that.
//! - `play` plays changes into a model under one setup.
//! - `guess` finds the setup, by playing the first stretch of the capture under each.
//! - `report` plays the whole capture under that, and prints what came of it.

mod arguments;
mod guess;
mod play;
mod report;
mod setup;

use std::time::Duration;

pub use arguments::Arguments;
use play::Job;
use report::{Output, Reporter};

use crate::Result;
use crate::capture::{Capture, Rate, Sample};

/// The changes that are held back for the trials.
const FIRST_STRETCH: usize = 100_000;

impl Arguments {
    pub fn run(self) -> Result {
        self.check()?;
        self.check_pictures()?;
        let glass = self.load_glass()?;
        let mut output = Output::new();
        let capture = Capture::open(&self.capture, self.sample_rate, output.progress())?;
        let (channels, hookups) = guess::hookups(&self, &capture.channels)?;
        let (rate, tick, names) = (capture.rate, capture.tick, capture.channels.clone());
        let start = |stretch: &[Sample], output: &mut Output| -> Result<Reporter<'_>> {
            let period = rate.or_else(|| Rate::of(stretch)).map_or(1.0, Rate::period_ns).max(tick);
            let resolution = Duration::from_nanos(period.ceil() as u64);
            let job = Job { arguments: &self, glass: glass.as_ref(), resolution };
            let setup = guess::best_setup(job, &hookups, stretch);
            output.note(setup.describe(&names, &channels));
            if rate.is_none() {
                output.note(format_args!(
                    "the file states no sample rate; its times suggest a sample every \
                     {resolution:?}, and --sample-rate overrides that"
                ));
            }
            let mut reporter = Reporter::new(job, setup)?;
            stretch.iter().try_for_each(|&sample| reporter.play(sample, output))?;
            Ok(reporter)
        };
        let (mut stretch, mut reporter) = (Vec::new(), None::<Reporter<'_>>);
        capture.play(&channels, &mut |sample| {
            if let Some(reporter) = &mut reporter {
                return reporter.play(sample, &mut output);
            }
            stretch.push(sample);
            if stretch.len() == FIRST_STRETCH {
                reporter = Some(start(&stretch, &mut output)?);
            }
            Ok(())
        })?;
        reporter.map_or_else(|| start(&stretch, &mut output), Ok)?.finish(&mut output)
    }
}
