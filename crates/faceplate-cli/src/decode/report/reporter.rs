//! Plays the whole capture: prints its screens as they settle, and then what it broke and settled.

use std::collections::HashMap;

use faceplate_sim::Preview;

use super::output::{Film, Output, Time};
use super::readings::{DummyByte, verdict};
use super::screen::Screen;
use super::words::Words;
use crate::Result;
use crate::capture::Sample;
use crate::decode::play::{Job, Panel, Rig, with_model};
use crate::decode::setup::{Reading, Setup};

struct BrokenRule {
    count: u64,
    first: Time,
    example: String,
}

pub(crate) struct Reporter<'a> {
    job: Job<'a>,
    rig: Rig<'a>,
    /// For each reading, a rig that differs only in that.
    rivals: Vec<(Reading, Rig<'a>)>,
    dummy_byte: DummyByte,
    words: Words,
    /// By their words without the figures.
    broken: HashMap<String, BrokenRule>,
    /// The screen that was printed last, or the one that the capture starts with.
    printed: Screen,
    /// A later screen, and since when it has stood.
    standing: Option<(Screen, u64)>,
    screens: u64,
    /// Whether RESET is high and the backlight on, which change the glass without a transfer.
    switches: (bool, bool),
    preview: Preview,
    film: Option<Film>,
}

/// What the complaints of one rule have in common.
fn rule(message: &str) -> String {
    let is_figure = |word: &&str| {
        word.contains(|c: char| c.is_ascii_digit())
            || (word.len() == 2 && word.bytes().all(|byte| matches!(byte, b'A'..=b'F')))
    };
    message.split(' ').filter(|word| !is_figure(word)).collect()
}

impl<'a> Reporter<'a> {
    pub(crate) fn new(job: Job<'a>, setup: Setup) -> Result<Self> {
        let readings = Reading::of(job.arguments.chip, setup.hookup.bus).iter();
        let rivals =
            readings.map(|&reading| (reading, Rig::new(job, setup.toggled(reading)))).collect();
        let rig = Rig::new(job, setup);
        if let (Panel::Segment(model), Some(description)) = (&rig.panel, job.glass) {
            description.with_glass(|glass| drop(model.clone().with_glass(glass)));
        }
        // It is only ever asked for images, so it writes to no file of its own.
        let mut preview = with_model!(&rig.panel, model => Preview::png("", model));
        preview.set_caption(Time(0).to_string());
        let film = job
            .arguments
            .gif
            .as_deref()
            .map(|path| Film::create(path, &mut preview))
            .transpose()?;
        Ok(Self {
            job,
            printed: Screen::of(&rig.panel),
            rig,
            rivals,
            dummy_byte: DummyByte::default(),
            words: Words::new(job.arguments.chip),
            broken: HashMap::new(),
            standing: None,
            screens: 0,
            switches: (true, true),
            preview,
            film,
        })
    }

    pub(crate) fn play(&mut self, sample: Sample, output: &mut Output) -> Result {
        let (arguments, now) = (self.job.arguments, Time(sample.ns));
        if self
            .standing
            .as_ref()
            .is_some_and(|(_, since)| now.0 - since >= u64::from(arguments.settle) * 1_000_000)
        {
            self.print_standing(output)?;
        }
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
            let first = || BrokenRule { count: 0, first: now, example: message.into() };
            self.broken.entry(rule(message)).or_insert_with(first).count += 1;
            if arguments.instructions {
                output.line(format_args!("{now}  broken rule: {message}"))?;
            }
        }
        let switches = self.switches();
        if std::mem::replace(&mut self.switches, switches) != switches
            || !events.transfers.is_empty()
        {
            let screen = Screen::of(&self.rig.panel);
            if self.standing.as_ref().is_none_or(|(standing, _)| *standing != screen) {
                self.standing = (screen != self.printed).then_some((screen, now.0));
            }
        }
        Ok(())
    }

    fn switches(&self) -> (bool, bool) {
        let reset = self.rig.setup.hookup.bit_of("RESET").zip(self.rig.levels);
        let is_dark = matches!(&self.rig.panel, Panel::Character(model) if !model.backlight());
        (reset.is_none_or(|(bit, levels)| levels >> bit & 1 != 0), !is_dark)
    }

    fn print_standing(&mut self, output: &mut Output) -> Result {
        let Some((screen, since)) = self.standing.take() else { return Ok(()) };
        let mut text = screen.to_text(self.job.glass);
        if self.job.arguments.changes {
            text += &screen.changes(&self.printed, self.job.glass);
        }
        output.line(format_args!("{}\n{text}", Time(since)))?;
        (self.printed, self.screens) = (screen, self.screens + 1);
        self.preview.set_caption(Time(since).to_string());
        self.film.as_mut().map_or(Ok(()), |film| film.add(&mut self.preview, since))
    }

    pub(crate) fn finish(mut self, output: &mut Output) -> Result {
        let (arguments, score) = (self.job.arguments, self.rig.finish());
        if score.transfers == 0 {
            let (capture, chip) = (arguments.capture.display(), arguments.chip);
            return Err(
                format!("{capture}: there is no traffic for an {chip} on these channels").into()
            );
        }
        // Nothing follows the last screen, and a glass that stays blank is a result too.
        if self.screens == 0 && self.standing.is_none() {
            self.standing = Some((Screen::of(&self.rig.panel), 0));
        }
        self.print_standing(output)?;
        if let Some(path) = &arguments.png {
            self.preview.save_png(path)?;
        }
        self.film.take().map_or(Ok(()), Film::finish)?;

        output.line(format_args!(
            "{} screen(s) from {} transfer(s).",
            self.screens, score.transfers
        ))?;
        self.print_broken_rules(output)?;
        output.line(if self.rivals.is_empty() {
            "No assumed reading of this chip and bus can be tried on a capture."
        } else {
            "Assumed readings:"
        })?;
        for (reading, rival) in &mut self.rivals {
            let is_taken = self.rig.setup.readings.contains(reading);
            let (assumed, other) =
                if is_taken { (rival.finish(), score) } else { (score, rival.finish()) };
            output.line(format_args!(
                "  {}",
                verdict(*reading, assumed, other, self.job.glass.is_some())
            ))?;
        }
        if matches!(self.rig.panel, Panel::Bitmap(_)) {
            output.line(format_args!("  {}", self.dummy_byte.verdict()))?;
        }
        Ok(output.finish()?)
    }

    fn print_broken_rules(&self, output: &mut Output) -> Result {
        let mut broken: Vec<&BrokenRule> = self.broken.values().collect();
        broken.sort_by_key(|rule| (rule.first.0, &rule.example));
        let (verdict, end) =
            if broken.is_empty() { ("No rule was broken", '.') } else { ("Broken rules", ':') };
        output.line(format_args!(
            "{verdict}, as far as samples {:?} apart can show{end}",
            self.job.resolution
        ))?;
        for BrokenRule { count, first, example } in broken {
            output.line(format_args!("  {count} time(s), first at {first}: {example}"))?;
        }
        Ok(())
    }
}
