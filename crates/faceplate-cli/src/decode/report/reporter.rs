//! Plays the whole capture: prints its screens as they settle, and then all that it showed.

use super::causes::Findings;
use super::characters::CharacterWatch;
use super::output::{Output, Time};
use super::readings::{DummyByte, verdict};
use super::rules::BrokenRules;
use super::screens::Screens;
use super::words::{Words, display_switch};
use super::{devices, held};
use crate::Result;
use crate::capture::{Ending, Sample};
use crate::decode::guess::Guess;
use crate::decode::play::{I2cLog, Job, Panel, Rig, Score, Tap};
use crate::decode::setup::{Reading, Start};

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
    /// Whether a bitmap or segment chip was last turned on or off.
    is_turned_on: Option<bool>,
    characters: Option<CharacterWatch>,
    i2c: Option<I2cLog>,
    tap: Option<Tap>,
    is_crossed: bool,
}

impl<'a> Reporter<'a> {
    /// Plays what the guess has held back.
    pub(crate) fn start(guess: Guess<'a>, output: &mut Output) -> Result<Self> {
        let Guess { job, setup, stretch, i2c, is_crossed } = guess;
        let readings = Reading::of(job.arguments.chip, setup.hookup.bus).iter();
        let rivals =
            readings.map(|&reading| (reading, Rig::new(job, setup.toggled(reading)))).collect();
        let rig = Rig::new(job, setup);
        let mut reporter = Self {
            job,
            rivals,
            dummy_byte: DummyByte::default(),
            words: Words::new(job.arguments.chip, rig.setup.hookup.bus),
            broken: BrokenRules::default(),
            screens: Screens::new(job, &rig)?,
            switches: (true, true),
            is_turned_on: None,
            characters: CharacterWatch::of(job, &rig),
            tap: Tap::of(&rig.setup.hookup),
            rig,
            i2c,
            is_crossed,
        };
        stretch.into_iter().try_for_each(|sample| reporter.play(sample, output))?;
        Ok(reporter)
    }

    pub(crate) fn play(&mut self, sample: Sample, output: &mut Output) -> Result {
        let (arguments, now) = (self.job.arguments, Time(sample.ns));
        self.screens.wait_until(sample.ns, output)?;
        self.rivals.iter_mut().for_each(|(_, rival)| drop(rival.play(sample)));
        let events = self.rig.play(sample);
        self.i2c.iter_mut().for_each(|log| log.see(sample));
        self.tap.iter_mut().for_each(|tap| tap.see(sample));
        self.characters.iter_mut().for_each(|watch| watch.see(sample, &events));
        let readings = &self.rig.setup.readings;
        for transfer in &events.transfers {
            self.is_turned_on = display_switch(readings, transfer).or(self.is_turned_on);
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
        let switches @ (is_out_of_reset, _) = self.switches();
        if !is_out_of_reset {
            self.is_turned_on = Some(false);
        }
        if std::mem::replace(&mut self.switches, switches) != switches
            || !events.transfers.is_empty()
        {
            self.screens.look(sample.ns);
        }
        Ok(())
    }

    fn switches(&self) -> (bool, bool) {
        let reset = self.rig.setup.hookup.bit_of("RESET").zip(self.rig.levels);
        (reset.is_none_or(|(bit, levels)| levels >> bit & 1 != 0), self.rig.is_backlit())
    }

    /// `labels` has the name of each bit of the samples.
    pub(crate) fn finish(
        mut self,
        ending: &Ending,
        labels: &[String],
        output: &mut Output,
    ) -> Result {
        let (score, findings) = (self.rig.finish(), self.findings(ending, labels));
        let verdicts = self.verdicts(score);
        let screens = self.screens.finish(output)?;
        findings.left_out.iter().for_each(|note| output.note(note));
        output.line(format_args!("{screens} screen(s) from {} transfer(s).", score.transfers))?;
        self.broken.print(self.job.resolution, output)?;
        output.line(match verdicts.is_empty() {
            true => "No assumed reading of this chip and bus can be tried on a capture.",
            false => "Assumed readings:",
        })?;
        verdicts.iter().try_for_each(|verdict| output.line(format_args!("  {verdict}")))?;
        findings.print_causes(!self.broken.is_empty(), output)?;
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

    fn findings(&mut self, ending: &Ending, labels: &[String]) -> Findings {
        let (mut findings, setup) = (Findings::default(), &self.rig.setup);
        findings.is_crossed = self.is_crossed;
        for &(_, bit) in setup.hookup.lines.iter().filter(|(_, bit)| ending.gaps[*bit].count > 0) {
            let (gaps, channel) = (ending.gaps[bit], &labels[bit]);
            findings.left_out.push(format!(
                "the file has {} gap(s) in {channel}, first at {}, through which its last level is kept",
                gaps.count,
                Time(gaps.first_ns)
            ));
        }
        if let Some(log) = &self.i2c {
            devices::find(log, setup, &mut findings);
        }
        let without_chip = findings.clone();
        match &mut self.characters {
            Some(watch) => watch.find(ending.ns, &mut findings),
            None => self.find_why_dark(&mut findings),
        }
        if let Some(cause) = self.held_lines(findings.has_likely_cause(), labels) {
            // All else that the chip does wrong may follow from that.
            findings = without_chip;
            findings.first(cause);
        }
        self.characters.iter().for_each(|watch| watch.find_backlight(&mut findings));
        findings
    }

    /// The cause, if lines of an ML9040 never move where they should.
    fn held_lines(&self, is_wrong: bool, labels: &[String]) -> Option<String> {
        let setup = &self.rig.setup;
        let pins =
            self.tap.as_ref().map(|tap| &tap.log).or_else(|| self.i2c.as_ref()?.pins(setup))?;
        let needs_both = self.job.has_two_controllers() && setup.start == Start::PowerOn;
        let held =
            pins.held_enable().filter(|_| needs_both).or_else(|| pins.held_in_writes(is_wrong))?;
        Some(held::cause(pins, held, labels))
    }

    /// For a bitmap or segment chip.
    fn find_why_dark(&self, findings: &mut Findings) {
        let is_in_standby =
            matches!(&self.rig.panel, Panel::Bitmap(model) if model.settings().standby);
        match self.is_turned_on {
            _ if !self.switches.0 => {
                findings.likely("RESET is left low, which holds the chip in reset.")
            }
            _ if is_in_standby => findings.likely("the chip is left in standby."),
            Some(false) => findings.likely("the display is left off."),
            Some(true) => {}
            None => findings.lacks_start_up = true,
        }
    }
}
