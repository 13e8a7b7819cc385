//! Plays the whole capture: prints its screens as they settle, and then all that it showed.

use super::output::{Output, Time};
use super::readings::{DummyByte, verdict};
use super::rules::BrokenRules;
use super::screens::Screens;
use super::words::Words;
use crate::Result;
use crate::capture::Sample;
use crate::decode::play::{Job, Panel, Rig, Score};
use crate::decode::setup::{Reading, Setup};

pub(crate) struct Reporter<'a> {
    job: Job<'a>,
    rig: Rig<'a>,
    /// For each reading, a rig that differs only in that.
    rivals: Vec<(Reading, Rig<'a>)>,
    dummy_byte: DummyByte,
    words: Words,
    broken: BrokenRules,
    screens: Screens<'a>,
    /// Whether RESET is high and the backlight on, which change the glass without a transfer.
    switches: (bool, bool),
}

impl<'a> Reporter<'a> {
    pub(crate) fn new(job: Job<'a>, setup: Setup) -> Result<Self> {
        let readings = Reading::of(job.arguments.chip, setup.hookup.bus).iter();
        let rivals =
            readings.map(|&reading| (reading, Rig::new(job, setup.toggled(reading)))).collect();
        let rig = Rig::new(job, setup);
        Ok(Self {
            job,
            rivals,
            dummy_byte: DummyByte::default(),
            words: Words::new(job.arguments.chip),
            broken: BrokenRules::default(),
            screens: Screens::new(job, &rig.panel)?,
            switches: (true, true),
            rig,
        })
    }

    pub(crate) fn play(&mut self, sample: Sample, output: &mut Output) -> Result {
        let (arguments, now) = (self.job.arguments, Time(sample.ns));
        self.screens.wait_until(sample.ns, output)?;
        self.rivals.iter_mut().for_each(|(_, rival)| drop(rival.play(sample)));
        let events = self.rig.play(sample);
        let readings = &self.rig.setup.readings;
        for transfer in &events.transfers {
            self.dummy_byte.see(arguments.chip, readings, transfer);
            if arguments.instructions {
                output.line(format_args!(
                    "{now}  {transfer}  {}",
                    self.words.of(readings, transfer)
                ))?;
            }
        }
        for message in events.complaints.iter().map(|complaint| complaint.message()) {
            self.broken.add(now, message);
            if arguments.instructions {
                output.line(format_args!("{now}  broken rule: {message}"))?;
            }
        }
        let switches = self.switches();
        if std::mem::replace(&mut self.switches, switches) != switches
            || !events.transfers.is_empty()
        {
            self.screens.look(sample.ns);
        }
        Ok(())
    }

    fn switches(&self) -> (bool, bool) {
        let reset = self.rig.setup.hookup.bit_of("RESET").zip(self.rig.levels);
        let is_dark = matches!(&self.rig.panel, Panel::Character(model) if !model.backlight());
        (reset.is_none_or(|(bit, levels)| levels >> bit & 1 != 0), !is_dark)
    }

    pub(crate) fn finish(mut self, output: &mut Output) -> Result {
        let (arguments, score) = (self.job.arguments, self.rig.finish());
        if score.transfers == 0 {
            let (capture, chip) = (arguments.capture.display(), arguments.chip);
            return Err(
                format!("{capture}: there is no traffic for an {chip} on these channels").into()
            );
        }
        let verdicts = self.verdicts(score);
        let screens = self.screens.finish(output)?;
        output.line(format_args!("{screens} screen(s) from {} transfer(s).", score.transfers))?;
        self.broken.print(self.job.resolution, output)?;
        output.line(match verdicts.is_empty() {
            true => "No assumed reading of this chip and bus can be tried on a capture.",
            false => "Assumed readings:",
        })?;
        verdicts.iter().try_for_each(|verdict| output.line(format_args!("  {verdict}")))?;
        Ok(output.finish()?)
    }

    fn verdicts(&mut self, score: Score) -> Vec<String> {
        let verdicts = self.rivals.iter_mut().map(|(reading, rival)| {
            let is_taken = self.rig.setup.readings.contains(reading);
            let (assumed, other) =
                if is_taken { (rival.finish(), score) } else { (score, rival.finish()) };
            verdict(*reading, assumed, other, self.job.glass.is_some())
        });
        let is_bitmap = matches!(self.rig.panel, Panel::Bitmap(_));
        verdicts.chain(is_bitmap.then(|| self.dummy_byte.verdict().into())).collect()
    }
}
