//! Finds what a capture does not state, by trying each possibility on its first stretch.

use std::cmp::Reverse;

use faceplate_glass::Chip;
use faceplate_sim::Transfer;

use crate::capture::Sample;
use crate::chip_name::ChipName;
use crate::decode::play::{Job, Rig, Score, is_favoured};
use crate::decode::setup::{Bus, Hookup, Reading, Setup, Start};

/// The PCF8574's outputs to RS, R/W, E, the backlight and DB4 to DB7 on the two usual boards.
const WIRINGS: [[u8; 8]; 2] = [[0, 1, 2, 3, 4, 5, 6, 7], [6, 5, 4, 7, 0, 1, 2, 3]];
/// If the lines rest for longer at first, the capture did not begin within a burst.
const LONGEST_PAUSE_NS: u64 = 1_000_000;

struct Trials<'a> {
    job: Job<'a>,
    stretch: &'a [Sample],
}

pub(crate) fn best_setup(job: Job<'_>, hookups: &[Hookup], stretch: &[Sample]) -> Setup {
    let (trials, chip) = (Trials { job, stretch }, job.arguments.chip);
    let mut setup = trials.best_place(hookups);
    if chip == ChipName::Ml9040 {
        return setup;
    }
    // A wrong reading spoils every transfer and a wrong start only the first, which in turn must
    // not decide a reading that nothing else does.
    let readings = Reading::of(chip, setup.hookup.bus);
    setup = trials.best_readings(setup, &readings[..readings.len().min(2)]);
    setup = trials.best_start(setup);
    setup = trials.best_readings(setup, readings);
    match chip {
        ChipName::Ml9092_01 => {
            trials.best([false, true].map(|has_ports| Setup { has_ports, ..setup.clone() }))
        }
        ChipName::Ml9489 | ChipName::Ml9489I2c => trials.best_cascade(setup),
        _ => setup,
    }
}

impl Trials<'_> {
    fn score(&self, setup: &Setup) -> Score {
        let mut rig = Rig::new(self.job, setup.clone());
        self.stretch.iter().for_each(|&sample| drop(rig.play(sample)));
        rig.finish()
    }

    fn best_by<K: Ord>(
        &self,
        setups: impl IntoIterator<Item = Setup>,
        cost: impl Fn(Score) -> K,
    ) -> Setup {
        let mut setups: Vec<Setup> = setups.into_iter().collect();
        setups.sort_by_cached_key(|setup| cost(self.score(setup)));
        setups.swap_remove(0)
    }

    /// The first of those that break the fewest rules.
    fn best(&self, setups: impl IntoIterator<Item = Setup>) -> Setup {
        self.best_by(setups, |score| (score.transfers == 0, score.complaints, score.nonsense))
    }

    /// The bus, and the backpack on it, that has the most sound traffic.
    fn best_place(&self, hookups: &[Hookup]) -> Setup {
        let (arguments, mut setups) = (self.job.arguments, Vec::new());
        for hookup in hookups {
            let addresses: Vec<u8> = match (hookup.bus, arguments.address) {
                (Bus::Pcf8574 | Bus::Mcp23008, Some(address)) => vec![address],
                (Bus::Pcf8574, None) => (0x20..0x28).chain(0x38..0x40).rev().collect(),
                (Bus::Mcp23008, None) => (0x20..0x28).collect(),
                _ => vec![0],
            };
            let usual = &WIRINGS[..if hookup.bus == Bus::Pcf8574 { 2 } else { 1 }];
            let wirings = arguments.wiring.as_ref().map_or(usual, std::slice::from_ref);
            let is_cascade = matches!(arguments.chip, ChipName::Ml9489 | ChipName::Ml9489I2c);
            let first = Setup {
                hookup: hookup.clone(),
                address: 0,
                wiring: WIRINGS[0],
                chips: if is_cascade { 8 } else { 1 },
                has_ports: false,
                address_mode: 0x80,
                start: Start::Running { cut_off: 0 },
                readings: Vec::new(),
            };
            for (&address, &wiring) in addresses
                .iter()
                .flat_map(|address| wirings.iter().map(move |wiring| (address, wiring)))
            {
                setups.push(Setup { address, wiring, ..first.clone() });
            }
        }
        // Nibbles that are out of step break rules too, so each place gets its best start.
        let started = setups.into_iter().map(|setup| match arguments.chip {
            ChipName::Ml9040 if self.score(&setup).transfers > 0 => {
                self.best_character_start(setup)
            }
            _ => setup,
        });
        self.best_by(started, |score| {
            (score.transfers == 0, Reverse(score.transfers as i64 - score.complaints as i64))
        })
    }

    fn best_character_start(&self, setup: Setup) -> Setup {
        let starting = |start| Setup { start, ..setup.clone() };
        if self.begins_with_function_sets(starting(Start::PowerOn)) {
            return starting(Start::PowerOn);
        }
        let eight_bits = setup.hookup.bit_of("DB0").filter(|&bit| {
            // A 4-bit bus may have been captured with its four idle lines.
            let low_lines = |sample: &Sample| {
                setup.hookup.lines[bit..bit + 4]
                    .iter()
                    .map(|line| sample.levels & 1 << line.1)
                    .sum::<u64>()
            };
            self.stretch.windows(2).any(|pair| low_lines(&pair[0]) != low_lines(&pair[1]))
        });
        match eight_bits {
            Some(_) => starting(Start::EightBits),
            None => self.best([0, 1].map(|cut_off| starting(Start::Running { cut_off }))),
        }
    }

    /// Every way to start an ML9040 has two function sets in a row, after a stray strobe or two.
    fn begins_with_function_sets(&self, setup: Setup) -> bool {
        let mut rig = Rig::new(self.job, setup);
        let transfers = self.stretch.iter().flat_map(|&sample| rig.play(sample).transfers);
        let kinds: Vec<_> = transfers
            .take(5)
            .map(|transfer| match transfer {
                Transfer::Instruction(code) => code >> 4,
                _ => 0,
            })
            .collect();
        kinds.windows(2).any(|pair| matches!(pair, [3, 3] | [2, 2]))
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
        if self.stretch.get(1).is_none_or(|first| first.ns >= LONGEST_PAUSE_NS) {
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
