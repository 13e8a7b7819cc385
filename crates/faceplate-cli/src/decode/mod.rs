//! `faceplate decode`: plays a capture into a chip's model.
//!
//! Each module uses only those above it here:
//!
//! - `crate::capture` reads the file, as a stream of changes.
//! - `setup` describes a way in which the chip may have been wired, left and meant, and `arguments`
//!   holds what the user has said of that.
//! - `play` plays changes into a model under one setup.
//! - `guess` finds the setup, by playing a stretch of the capture under each.
//! - `report` plays the whole capture under that, and prints what came of it.

mod arguments;
mod guess;
mod play;
mod report;
mod setup;

pub use arguments::Arguments;
use guess::{Guess, Hookups, Outcome, Search};
use report::{Output, Reporter};

use crate::Result;
use crate::capture::Capture;

impl Arguments {
    pub fn run(self) -> Result {
        self.check()?;
        self.check_outputs()?;
        let glass = self.load_glass()?;
        let mut output = Output::new();
        let (header, capture) = Capture::open(&self.capture, self.sample_rate, output.progress())?;
        let hookups = Hookups::new(&self, &header.signals)?;
        let labels = hookups.labels();

        let (mut search, mut reporter) =
            (Search::new(&self, glass.as_ref(), &header, &hookups), None);
        let announce = |guess: &Guess<'_>, output: &Output| {
            output.note(guess.setup.describe(&labels));
            if header.rate.is_none() {
                output.note(format_args!(
                    "the file states no sample rate; its times suggest a sample every {:?}, and \
                     --sample-rate overrides that",
                    guess.job.resolution
                ));
            }
        };
        let ending = capture.play(&hookups.channels, hookups.likely, &mut |sample| {
            if let Some(reporter) = &mut reporter {
                Reporter::play(reporter, sample, &mut output)?;
            } else if let Some(guess) = search.push(sample) {
                announce(&guess, &output);
                reporter = Some(Reporter::start(guess, &mut output)?);
            }
            Ok(search.wanted)
        })?;
        let reporter = match reporter {
            Some(reporter) => reporter,
            None => match search.finish()? {
                Outcome::Found(guess) => {
                    announce(&guess, &output);
                    Reporter::start(guess, &mut output)?
                }
                Outcome::NoWrites { pins, held } => {
                    return report::no_writes(&pins, held, &labels, &mut output);
                }
                Outcome::OnlyI2c { log, is_crossed } => {
                    return report::no_display(&self, &log, is_crossed, &labels, &mut output);
                }
            },
        };
        reporter.finish(&ending, &labels, &mut output)
    }
}
