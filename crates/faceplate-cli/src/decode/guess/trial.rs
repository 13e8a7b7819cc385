//! Finds what a capture does not state, by playing a stretch of it under each possibility.

use std::cmp::Reverse;

use faceplate_glass::Chip;
use faceplate_sim::Transfer;

use crate::capture::Sample;
use crate::chip_name::ChipName;
use crate::decode::arguments::WhileBusy;
use crate::decode::play::{
    FIRST_STROBES, I2cLog, Job, PinLog, Rig, Score, Tap, is_favoured, opening,
};
use crate::decode::setup::{Bus, Hookup, LOW_DATA, Reading, Setup, Start, WIRINGS};

/// If the lines rest for longer at first, the capture did not begin within a burst.
const LONGEST_PAUSE_NS: u64 = 1_000_000;

/// A setup under which the chip gets some traffic.
pub(super) struct Tried {
    pub(super) setup: Setup,
    pub(super) score: Score,
}

impl Tried {
    pub(super) fn is_started(&self) -> bool {
        self.setup.start == Start::PowerOn
    }

    /// The least is the best: the chip that was started, then traffic that makes sense, the closest
    /// names, and the most traffic.
    pub(super) fn rank(&self) -> impl Ord + use<> {
        let (score, looseness) = (self.score, self.setup.hookup.looseness);
        let sound_transfers = score.transfers as i64 - score.flaws() as i64;
        let flawed_tenths = (10 * score.flaws()).div_ceil(score.transfers).min(5);
        (!self.is_started(), flawed_tenths, looseness, Reverse(sound_transfers))
    }
}

pub(super) struct Trials<'a> {
    pub(super) job: Job<'a>,
    pub(super) stretch: &'a [Sample],
}

impl Trials<'_> {
    /// The best setup for each place on a bus at which the chip gets traffic.
    pub(super) fn of(&self, hookup: &Hookup) -> Vec<Tried> {
        let setups = self.places(hookup).into_iter().map(|setup| match self.job.arguments.chip {
            ChipName::Ml9040 if hookup.bus == Bus::Module => self.best_while_busy(setup),
            ChipName::Ml9040 => self.best_for_characters(setup),
            _ => self.best_for_dots(setup),
        });
        let tried = setups.map(|setup| Tried { score: self.score(&setup), setup });
        tried.filter(|tried| tried.score.transfers > 0).collect()
    }

    /// Each backpack or module on I2C that is driven as a display, or else the bus itself.
    fn places(&self, hookup: &Hookup) -> Vec<Setup> {
        let arguments = self.job.arguments;
        let is_cascade = matches!(arguments.chip, ChipName::Ml9489 | ChipName::Ml9489I2c);
        let setup = Setup {
            hookup: hookup.clone(),
            address: 0,
            wiring: WIRINGS[0],
            is_st7032: false,
            chips: if is_cascade { 8 } else { 1 },
            has_ports: false,
            address_mode: 0x80,
            start: Start::Running { cut_off: 0 },
            loses_while_busy: false,
            readings: Vec::new(),
        };
        let Some(lines) = hookup.i2c().filter(|_| hookup.bus != Bus::I2c) else {
            let has_traffic = self.transfers(setup.clone()).next().is_some();
            return Vec::from_iter(has_traffic.then_some(setup));
        };
        let log = self.i2c_log(lines);
        let displays = log.displays(arguments.address).into_iter();
        let fits_the_size = hookup.bus != Bus::Module || !self.job.has_two_controllers();
        let on_this_bus = displays.filter(|(_, (bus, _))| *bus == hookup.bus && fits_the_size);
        let place = |(address, (bus, wiring))| {
            let setup = Setup { address, wiring, ..setup.clone() };
            let port = &log.devices[&address].own_port;
            let start = if port.is_started() { Start::PowerOn } else { Start::EightBits };
            if bus == Bus::Module {
                Setup { start, is_st7032: port.is_st7032, ..setup }
            } else {
                setup
            }
        };
        on_this_bus.map(place).collect()
    }

    fn i2c_log(&self, lines: [usize; 2]) -> I2cLog {
        let mut log = I2cLog::new(self.job.arguments, lines);
        self.stretch.iter().for_each(|&sample| log.see(sample));
        log
    }

    fn pins(&self, setup: &Setup) -> Option<PinLog> {
        match setup.hookup.i2c() {
            Some(lines) => self.i2c_log(lines).pins(setup).cloned(),
            None => Tap::log_of(&setup.hookup, self.stretch),
        }
    }

    fn transfers(&self, setup: Setup) -> impl Iterator<Item = Transfer> {
        let mut rig = Rig::new(self.job, setup);
        self.stretch.iter().flat_map(move |&sample| rig.play(sample).transfers)
    }

    fn score(&self, setup: &Setup) -> Score {
        let mut rig = Rig::new(self.job, setup.clone());
        self.stretch.iter().for_each(|&sample| drop(rig.play(sample)));
        rig.finish()
    }

    /// The first of those that cost the least.
    fn best_by<K: Ord>(&self, mut setups: Vec<Setup>, cost: impl Fn(&Setup, Score) -> K) -> Setup {
        setups.sort_by_cached_key(|setup| cost(setup, self.score(setup)));
        setups.swap_remove(0)
    }

    /// The first of those that break the fewest rules.
    fn best(&self, setups: impl IntoIterator<Item = Setup>) -> Setup {
        let cost =
            |_: &Setup, score: Score| (score.transfers == 0, score.complaints, score.nonsense);
        self.best_by(Vec::from_iter(setups), cost)
    }

    /// The start that keeps the nibbles in step for longest.
    fn best_for_characters(&self, setup: Setup) -> Setup {
        let starts = self.character_starts(setup).into_iter();
        self.best_by(starts.map(|setup| self.best_while_busy(setup)).collect(), |_, score| {
            // Four lines make half as many transfers as eight.
            let flawed_share = 1000 * score.flaws() / score.transfers.max(1);
            (score.transfers == 0, Reverse(score.in_step_until_ns()), flawed_share)
        })
    }

    /// A busy chip loses writes, unless the traffic makes more sense if it takes them.
    fn best_while_busy(&self, setup: Setup) -> Setup {
        let losing = |loses_while_busy| Setup { loses_while_busy, ..setup.clone() };
        if let Some(given) = self.job.arguments.while_busy {
            return losing(given == WhileBusy::Lose);
        }
        self.best_by(vec![losing(true), losing(false)], |setup, score| {
            // Nobody's firmware is written for a chip that loses half of it.
            let loses_half = setup.loses_while_busy && score.busy_writes >= score.transfers;
            (loses_half, Reverse(score.in_step_until_ns()), score.flaws() - score.busy_writes)
        })
    }

    /// The states in which the capture may have found an ML9040.
    fn character_starts(&self, setup: Setup) -> Vec<Setup> {
        // On four bits, channels that are named like DB0 to DB3 are most likely something else.
        let mut narrow = setup.clone();
        let is_given = |bit: &usize| setup.hookup.given >> bit & 1 != 0;
        narrow.hookup.lines.retain(|(line, bit)| !LOW_DATA.contains(line) || is_given(bit));
        let low = LOW_DATA.iter().filter_map(|line| setup.hookup.channel(line));
        let low: u64 = low.fold(0, |bits, bit| bits | 1 << bit);
        let may_be_wide =
            self.stretch.windows(2).any(|pair| (pair[0].levels ^ pair[1].levels) & low != 0);

        let starting = |setup: &Setup, start| Setup { start, ..setup.clone() };
        // What a held line makes of a start-up sequence tells nothing of the bus's width.
        let narrow_pins = self.pins(&narrow).filter(|pins| !pins.has_whole_start_up());
        let wide_pins = (may_be_wide && narrow_pins.is_some()).then(|| self.pins(&setup)).flatten();
        for (pins, setup) in [(&wide_pins, &setup), (&narrow_pins, &narrow)] {
            if pins.as_ref().is_some_and(PinLog::has_spoilt_start_up) {
                return vec![starting(setup, Start::PowerOn)];
            }
        }
        let kinds =
            self.transfers(starting(&setup, Start::PowerOn)).take(FIRST_STROBES).map(|transfer| {
                match transfer {
                    Transfer::Instruction(code) => code >> 4,
                    _ => 0,
                }
            });
        let kinds: Vec<u8> = kinds.collect();
        let kinds = opening(&kinds, u8::MAX);
        // A start has two function sets in a row, after a stray strobe or two, perhaps each with a
        // needless second nibble. On eight bits one will do.
        let has_pair = kinds.windows(2).take(4).any(|pair| matches!(pair, [3, 3] | [2, 2]))
            || kinds.windows(4).take(5).any(|run| matches!(run, [3, 0, 3 | 2, 0]));
        let is_wide = (may_be_wide && !kinds.contains(&2))
            || wide_pins.is_some_and(|pins| pins.has_whole_start_up());
        if has_pair || (is_wide && kinds.first() == Some(&3)) {
            return vec![starting(if is_wide { &setup } else { &narrow }, Start::PowerOn)];
        }
        let wide = may_be_wide.then(|| starting(&setup, Start::EightBits));
        wide.into_iter()
            .chain([0, 1].map(|cut_off| starting(&narrow, Start::Running { cut_off })))
            .collect()
    }

    fn best_for_dots(&self, mut setup: Setup) -> Setup {
        let chip = self.job.arguments.chip;
        // A wrong reading spoils every transfer and a wrong start only the first, which in turn
        // must not decide a reading that nothing else does.
        let readings = Reading::of(chip, setup.hookup.bus);
        setup = self.best_readings(setup, &readings[..readings.len().min(2)]);
        setup = self.best_start(setup);
        setup = self.best_readings(setup, readings);
        match chip {
            ChipName::Ml9092_01 => {
                self.best([false, true].map(|has_ports| Setup { has_ports, ..setup.clone() }))
            }
            ChipName::Ml9489 | ChipName::Ml9489I2c => self.best_cascade(setup),
            _ => setup,
        }
    }

    fn best_readings(&self, mut setup: Setup, readings: &[Reading]) -> Setup {
        // Either clock plays on the assumed model.
        for &reading in readings.iter().filter(|&&reading| reading != Reading::ClockIdleLow) {
            let toggled = setup.toggled(reading);
            let (assumed, other) =
                if setup.readings.contains(&reading) { (toggled, setup) } else { (setup, toggled) };
            let favoured = is_favoured(reading, self.score(&assumed), self.score(&other));
            setup = if favoured == Some(true) { other } else { assumed };
        }
        setup
    }

    /// How many frames of a serial bus lack what was sent before the capture: a line of segments
    /// its first bits, or a burst its X and Y. No other broken rule is excused.
    fn cut_off(&self, setup: &Setup) -> u8 {
        if self.stretch.get(1).is_none_or(|edge| edge.ns - self.stretch[0].ns >= LONGEST_PAUSE_NS) {
            return 0;
        }
        let (mut rig, mut frame) = (Rig::new(self.job, setup.clone()), 1);
        for events in self.stretch.iter().map(|&sample| rig.play(sample)) {
            let lacks = |start: &str| {
                events.complaints.iter().any(|complaint| complaint.message().starts_with(start))
            };
            if (frame == 1 && lacks("LOAD came after")) || lacks("X and Y must both be set") {
                return frame;
            }
            frame += events.transfers.len() as u8;
            if frame > 2 {
                break;
            }
        }
        0
    }

    fn best_start(&self, setup: Setup) -> Setup {
        let is_bitmap = setup.hookup.bit_of("CS").is_some();
        let setup = Setup { start: Start::Running { cut_off: self.cut_off(&setup) }, ..setup };
        let modes = &[0x80, 0x00, 0xC0, 0x40][..if is_bitmap { 4 } else { 1 }];
        self.best(modes.iter().map(|&address_mode| Setup { address_mode, ..setup.clone() }))
    }

    /// The shortest cascade that takes all the traffic, unless the glass says how long it is.
    fn best_cascade(&self, setup: Setup) -> Setup {
        let (shortest, longest) = match self.job.glass.map(|glass| glass.chip()) {
            Some(Chip::Ml9489(chips)) => (chips, chips),
            _ => (1, 8),
        };
        let all = self.score(&setup);
        let cascades = (shortest..=longest)
            .flat_map(|chips| (0..=8 - chips).map(move |address| (chips, address)));
        let mut cascades =
            cascades.map(|(chips, address)| Setup { chips, address, ..setup.clone() });
        let takes_all = |cascade: &Setup| {
            let score = self.score(cascade);
            score.complaints <= all.complaints && score.transfers == all.transfers
        };
        cascades.find(takes_all).unwrap_or(Setup { chips: longest, ..setup.clone() })
    }
}
