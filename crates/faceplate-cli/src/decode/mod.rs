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
        let (header, capture) = Capture::open(&self.capture, self.sample_rate, output.progress())?;
        let all = header.signals.iter().flat_map(|signal| signal.channels().take(32));
        let all: Vec<_> = all.collect();
        let names: Vec<String> = all.iter().map(|channel| channel.label(&[])).collect();
        let (channels, hookups) = guess::hookups(&self, &names)?;
        let (rate, tick) = (header.rate, header.tick);
        let start = |stretch: &[Sample], output: &mut Output| -> Result<Reporter<'_>> {
            let period = rate
                .or_else(|| Rate::of(stretch.iter().map(|sample| sample.ns)))
                .map_or(1.0, Rate::period_ns)
                .max(tick);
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
        let read: Vec<_> = channels.iter().map(|&at| all[at]).collect();
        let ending = capture.play(&read, read.len(), &mut |sample| {
            if let Some(reporter) = &mut reporter {
                return reporter.play(sample, &mut output).map(|()| u64::MAX);
            }
            stretch.push(sample);
            if stretch.len() == FIRST_STRETCH {
                reporter = Some(start(&stretch, &mut output)?);
            }
            Ok(u64::MAX)
        })?;
        for (gaps, &at) in ending.gaps.iter().zip(&channels).filter(|(gaps, _)| gaps.count > 0) {
            output.note(format_args!("the file has {} gap(s) in {}", gaps.count, names[at]));
        }
        reporter.map_or_else(|| start(&stretch, &mut output), Ok)?.finish(&mut output)
    }
}
