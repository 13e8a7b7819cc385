//! Holds a stretch of the capture back, until it shows a setup.

use std::time::Duration;

use faceplate_glass::Description;

use super::behaviour::{Behaviour, edges};
use super::hookups::Hookups;
use super::trial::{Trials, Tried};
use crate::Result;
use crate::capture::{Header, Rate, Sample};
use crate::chip_name::ChipName;
use crate::decode::arguments::Arguments;
use crate::decode::play::{I2cLog, Job, PinLog, Tap};
use crate::decode::setup::{Bus, Hookup, Setup};

/// The changes that are held back.
const STRETCH: usize = 100_000;

pub(crate) struct Guess<'a> {
    pub(crate) job: Job<'a>,
    pub(crate) setup: Setup,
    /// What was held back, and what an I2C bus carried before that.
    pub(crate) stretch: Vec<Sample>,
    pub(crate) i2c: Option<I2cLog>,
    /// Whether the lines behave as if the names of their channels had been exchanged.
    pub(crate) is_crossed: bool,
}

pub(crate) enum Outcome<'a> {
    Found(Guess<'a>),
    /// The `held` pins keep every write from the chip.
    NoWrites {
        pins: PinLog,
        held: u16,
    },
    /// An I2C bus with no display on it.
    OnlyI2c {
        log: I2cLog,
        is_crossed: bool,
    },
}

pub(crate) struct Search<'a> {
    arguments: &'a Arguments,
    glass: Option<&'a Description>,
    header: &'a Header,
    hookups: &'a Hookups<'a>,
    stretch: Vec<Sample>,
    /// The bits of the channels that may still be lines, and of those that have changed.
    pub(crate) wanted: u64,
    changed: u64,
    /// What each I2C bus carried before the stretch.
    passed: Vec<I2cLog>,
}

impl<'a> Search<'a> {
    pub(crate) fn new(
        arguments: &'a Arguments,
        glass: Option<&'a Description>,
        header: &'a Header,
        hookups: &'a Hookups<'a>,
    ) -> Self {
        let (stretch, passed) = (Vec::new(), Vec::new());
        Self { arguments, glass, header, hookups, stretch, wanted: u64::MAX, changed: 0, passed }
    }

    /// Takes a sample. When the stretch is full, it gives the setup or else makes room.
    pub(crate) fn push(&mut self, sample: Sample) -> Option<Guess<'a>> {
        self.changed |= self.stretch.last().map_or(0, |last| last.levels ^ sample.levels);
        self.stretch.push(sample);
        if self.stretch.len() < STRETCH {
            return None;
        }
        let (best, middle_ns) = (self.best(), self.stretch[STRETCH / 2].ns);
        // A counter can pass for a bus, so traffic that makes no sense does not vouch for a clock.
        let is_doubtful =
            best.as_ref().is_some_and(|best| !best.is_started() && !best.score.is_sound());
        let clock = || is_doubtful.then(|| self.flooding_channel(None)).flatten();
        match (self.flooding_channel(best.as_ref()).or_else(clock), best) {
            (Some(bit), _) => self.forget(bit),
            // Traffic that has only just begun is too little to judge by.
            (None, Some(best)) if best.score.first_transfer_ns <= Some(middle_ns) => {
                return Some(self.take(best));
            }
            (None, _) => self.pass(STRETCH / 4),
        }
        None
    }

    /// Makes what it can of a capture that has ended without a setup.
    pub(crate) fn finish(mut self) -> Result<Outcome<'a>> {
        if let Some(best) = self.best() {
            return Ok(Outcome::Found(self.take(best)));
        }
        let levels = self.stretch.last().map_or(0, |last| last.levels);
        let tapped =
            Vec::from_iter(self.named().filter_map(|hookup| Tap::log_of(hookup, &self.stretch)));
        self.pass(self.stretch.len());
        let on_i2c =
            self.passed.iter().filter_map(|log| log.held_against_writes(self.arguments.address));
        let on_pins =
            tapped.iter().filter_map(|pins| Some((pins, pins.held_against_writes(false)?)));
        if let Some((pins, held)) = on_i2c.chain(on_pins).next() {
            return Ok(Outcome::NoWrites { pins: pins.clone(), held });
        }
        let calls = |log: &I2cLog| log.devices.values().map(|device| device.calls).sum::<u64>();
        if let Some(log) = self.passed.iter().max_by_key(|log| calls(log)) {
            let is_crossed =
                self.hookups.are_crossed(&[("SCL", log.lines[0]), ("SDA", log.lines[1])]);
            return Ok(Outcome::OnlyI2c { log: log.clone(), is_crossed });
        }
        let activity = |hookup: &&Hookup| (hookup.channels() & self.changed).count_ones();
        let Some(hookup) = self.hookups.named.iter().rev().max_by_key(activity) else {
            let labels = self.hookups.labels().into_iter().zip(0..);
            let still =
                labels.filter(|(_, bit)| self.changed >> bit & 1 == 0).map(|(label, _)| label);
            let still = Vec::from_iter(still).join(", ");
            let hint = if still.is_empty() {
                still
            } else {
                format!("\nif one that never moves is a line, its wire may be loose: {still}")
            };
            return Err((self.hookups.none_fits(self.arguments) + &hint).into());
        };
        let (capture, chip) = (self.arguments.capture.display(), self.arguments.chip);
        let lines = hookup.describe(&self.hookups.labels());
        let mut text =
            format!("{capture}: there is no traffic for an {chip} on these channels ({lines})");
        for (line, bit) in hookup.lines.iter().filter(|(_, bit)| self.changed >> bit & 1 == 0) {
            let level = match (*line, levels >> bit & 1 != 0) {
                ("RW", true) => "high, so nothing is ever written",
                ("SCL" | "SDA", false) => "low, as it is without a pull-up or a supply",
                (_, true) => "high",
                (_, false) => "low",
            };
            text += &format!("; {line} is always {level}");
        }
        Err(text.into())
    }

    fn job(&self) -> Job<'a> {
        let rate =
            self.header.rate.or_else(|| Rate::of(self.stretch.iter().map(|sample| sample.ns)));
        let period = rate.map_or(1.0, Rate::period_ns).max(self.header.tick);
        let resolution = Duration::from_nanos(period.ceil() as u64);
        Job { arguments: self.arguments, glass: self.glass, resolution }
    }

    fn behaviour(&self) -> Behaviour<'_> {
        Behaviour::of(self.job(), &self.stretch, self.hookups.channels.len())
    }

    fn named(&self) -> impl Iterator<Item = &'a Hookup> + use<'a> {
        let wanted = self.wanted;
        self.hookups.named.iter().filter(move |hookup| hookup.channels() & !wanted == 0)
    }

    /// Names decide, unless they lead to no traffic. But an analyser's own D4 to D7 may be any
    /// lines, so they give way to data lines that carry a start-up sequence.
    fn best(&self) -> Option<Tried> {
        let job = self.job();
        let (trials, behaviour) = (Trials { job, stretch: &self.stretch }, self.behaviour());
        let named = self.named().flat_map(|hookup| trials.of(hookup)).min_by_key(Tried::rank);
        let mut known = self.hookups.given.clone();
        match &named {
            // An R/W that is stuck high is a fault to report, and no reason to do without it.
            None => {
                known.iter_mut().filter(|known| known.bit_of("RW").is_none()).for_each(|known| {
                    let named = self.named().find(|named| named.bus == known.bus);
                    known.lines.extend(named.and_then(|named| Some(("RW", named.channel("RW")?))));
                })
            }
            Some(named) if named.setup.hookup.bus == Bus::Parallel && !named.is_started() => {
                known = vec![named.setup.hookup.clone()];
                let given = known[0].given;
                known[0]
                    .lines
                    .retain(|(line, bit)| !line.starts_with("DB") || given >> bit & 1 != 0);
            }
            Some(_) => return named,
        }
        let is_convincing =
            |tried: &Tried| match (tried.setup.hookup.bus.is_i2c(), job.arguments.chip) {
                (true, _) => true,
                // Half of an 8-bit bus can pass for a 4-bit one that loses its nibble order.
                (false, ChipName::Ml9040) => {
                    tried.is_started()
                        && tried.score.is_sound()
                        && !(tried.score.first_slip_ns.is_some()
                            && behaviour.may_be_wider(&tried.setup.hookup))
                }
                (false, _) => tried.score.is_sound(),
            };
        let unnamed = known.iter().flat_map(|known| behaviour.complete(known));
        let unnamed = unnamed.flat_map(|hookup| trials.of(&hookup)).filter(is_convincing);
        // Among many channels, some are likely to pass for a bus that is hardly set up.
        let pins = |hookup: &Hookup| Tap::log_of(hookup, &self.stretch);
        let has_held_line = self.named().next().and_then(pins).is_some_and(|pins| {
            pins.held_against_writes(false).or_else(|| pins.held_in_writes(false)).is_some()
        });
        let outweighs_it =
            |tried: &Tried| pins(&tried.setup.hookup).is_none_or(|pins| pins.has_whole_start_up());
        unnamed
            .filter(|tried| !has_held_line || outweighs_it(tried))
            .min_by_key(Tried::rank)
            .or(named)
    }

    /// The channels that behave as SCL and SDA in the stretch.
    fn i2c_buses(&self) -> Vec<Hookup> {
        let behaviour = self.behaviour();
        let known = self.hookups.given.iter().find(|known| known.bus.is_i2c());
        known.map(|known| behaviour.complete(known)).unwrap_or_default()
    }

    /// A channel that crowds the chip's own changes out of the stretch. While no setup fits, only
    /// a clock that never rests is taken for one.
    fn flooding_channel(&self, best: Option<&Tried>) -> Option<usize> {
        let edges = edges(&self.stretch);
        let needed = match best {
            Some(best) => best.setup.hookup.channels(),
            None => {
                let in_all = self.named().map(Hookup::channels).reduce(|all, bits| all & bits);
                self.i2c_buses().iter().fold(in_all.unwrap_or(0), |bits, bus| bits | bus.channels())
            }
        };
        let never_rests = |bit: usize| {
            let changes = self
                .stretch
                .windows(2)
                .filter(|pair| (pair[0].levels ^ pair[1].levels) >> bit & 1 != 0);
            let times: Vec<u64> = changes.map(|pair| pair[1].ns).collect();
            let mean_gap = (times[times.len() - 1] - times[0]) / times.len() as u64 + 1;
            times.windows(2).all(|pair| pair[1] - pair[0] <= 2 * mean_gap)
        };
        let busy =
            (0..edges.len()).filter(|&bit| edges[bit] > STRETCH / 8 && needed >> bit & 1 == 0);
        busy.filter(|&bit| best.is_some() || never_rests(bit)).max_by_key(|&bit| edges[bit])
    }

    fn forget(&mut self, bit: usize) {
        self.wanted &= !(1 << bit);
        self.stretch.iter_mut().for_each(|sample| sample.levels &= self.wanted);
        self.stretch.dedup_by_key(|sample| sample.levels);
    }

    /// Lets go of the oldest changes, which hold nothing for the chip.
    fn pass(&mut self, count: usize) {
        for lines in self.i2c_buses().iter().filter_map(Hookup::i2c) {
            if self.passed.iter().all(|log| log.lines != lines) {
                self.passed.push(I2cLog::new(self.arguments, lines));
            }
        }
        for sample in self.stretch.drain(..count) {
            self.passed.iter_mut().for_each(|log| log.see(sample));
        }
    }

    fn take(&mut self, Tried { setup, .. }: Tried) -> Guess<'a> {
        self.wanted = setup.hookup.channels();
        let i2c = setup.hookup.i2c().map(|lines| {
            let passed = self.passed.iter().find(|log| log.lines == lines).cloned();
            passed.unwrap_or_else(|| I2cLog::new(self.arguments, lines))
        });
        // A device that answers on I2C is wired rightly, whatever the channels are called.
        let is_crossed = i2c.is_none()
            && setup.hookup.looseness >= Hookup::UNNAMED
            && self.hookups.are_crossed(&setup.hookup.lines);
        Guess {
            job: self.job(),
            setup,
            stretch: std::mem::take(&mut self.stretch),
            i2c,
            is_crossed,
        }
    }
}
