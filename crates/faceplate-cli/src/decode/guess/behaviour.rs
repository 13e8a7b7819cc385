//! Which channels can be the lines of a bus, by what they do.

use std::cmp::Reverse;

use crate::capture::Sample;
use crate::decode::play::{
    FIRST_STROBES, I2cLog, Job, SELECT, has_start_up, has_wide_start_up, opening,
};
use crate::decode::setup::{Bus, HIGH_DATA, Hookup, LOW_DATA};

const MOST_ACTIVE: usize = 16;
/// For each bus, the likeliest so many are tried.
const MOST_HOOKUPS: usize = 24;

/// How often each channel changes.
pub(super) fn edges(stretch: &[Sample]) -> [usize; 64] {
    let mut edges = [0; 64];
    for pair in stretch.windows(2) {
        let mut changed = pair[0].levels ^ pair[1].levels;
        while changed != 0 {
            edges[changed.trailing_zeros() as usize] += 1;
            changed &= changed - 1;
        }
    }
    edges
}

pub(super) struct Behaviour<'a> {
    job: Job<'a>,
    stretch: &'a [Sample],
    /// How many channels the samples have.
    channels: usize,
    edges: [usize; 64],
    /// The channels that change, the busiest first.
    active: Vec<usize>,
}

impl<'a> Behaviour<'a> {
    pub(super) fn of(job: Job<'a>, stretch: &'a [Sample], channels: usize) -> Self {
        let edges = edges(stretch);
        let mut active: Vec<usize> = (0..edges.len()).filter(|&bit| edges[bit] > 0).collect();
        active.sort_by_key(|&bit| Reverse(edges[bit]));
        active.truncate(MOST_ACTIVE);
        Self { job, stretch, channels, edges, active }
    }

    /// Whether so many other channels change that a 4-bit bus may be a part of one with 8.
    pub(super) fn may_be_wider(&self, hookup: &Hookup) -> bool {
        let spares = self.active.iter().filter(|&bit| hookup.channels() >> bit & 1 == 0);
        hookup.bus == Bus::Parallel && spares.count() >= LOW_DATA.len() - 1
    }

    /// The ways to give a bus the lines that `known` lacks.
    pub(super) fn complete(&self, known: &Hookup) -> Vec<Hookup> {
        let known = Hookup { looseness: Hookup::UNNAMED, ..known.clone() };
        let mut hookups = match *known.bus.lines(self.job.arguments.chip).0 {
            [scl, sda] => self.assign(known, &[scl, sda], &|hookup| self.may_be_i2c(hookup)),
            [frame, clock, data] => self.assign(known, &[clock, frame, data], &|hookup| {
                self.may_be_serial([frame, clock, data].map(|line| hookup.channel(line)))
            }),
            _ => self.parallel(known),
        };
        hookups.truncate(MOST_HOOKUPS);
        hookups
    }

    /// Gives each of `lines` an active channel in turn, while the lines so far `may_be` right.
    fn assign(
        &self,
        so_far: Hookup,
        lines: &[&'static str],
        may_be: &dyn Fn(&Hookup) -> bool,
    ) -> Vec<Hookup> {
        match lines {
            _ if !may_be(&so_far) => vec![],
            [] => vec![so_far],
            [line, rest @ ..] if so_far.bit_of(line).is_some() => self.assign(so_far, rest, may_be),
            [line, rest @ ..] => {
                let free = self.active.iter().filter(|&bit| so_far.channels() >> bit & 1 == 0);
                let longer = free.map(|&bit| Hookup {
                    lines: [&so_far.lines[..], &[(*line, bit)]].concat(),
                    ..so_far.clone()
                });
                longer.flat_map(|longer| self.assign(longer, rest, may_be)).collect()
            }
        }
    }

    fn may_be_i2c(&self, hookup: &Hookup) -> bool {
        hookup.i2c().is_none_or(|lines| {
            let mut log = I2cLog::new(self.job.arguments, lines);
            self.stretch.iter().for_each(|&sample| log.see(sample));
            log.is_i2c()
        })
    }

    /// The shortest frame has six clocks, and data changes once a clock at most.
    fn may_be_serial(&self, lines: [Option<usize>; 3]) -> bool {
        let [frame, clock, data] = lines.map(|bit| Some(self.edges[bit?]));
        clock.is_none_or(|clock| {
            frame.is_none_or(|frame| (2..=clock / 5).contains(&frame))
                && data.is_none_or(|data| (4..=clock).contains(&data))
        })
    }

    /// A parallel bus is known by its start-up sequence. Any channel that is left may be R/W.
    fn parallel(&self, known: Hookup) -> Vec<Hookup> {
        let mut hookups = Vec::new();
        for with_enable in self.assign(known, &["E"], &|_| true) {
            let strobes = self.first_strobes(with_enable.channel("E").unwrap_or_default());
            let known = |hookup: &Hookup| nibbles(hookup, &[u64::MAX])[0];
            let may_start =
                |hookup: &Hookup| has_start_up(&nibbles(hookup, &strobes), known(hookup));
            let wide = self.eight_bits(&with_enable, &strobes);
            let mut narrow =
                self.assign(with_enable, &["DB5", "DB4", "DB6", "DB7", "RS"], &may_start);
            for hookup in &mut narrow {
                hookup.looseness += oddness(hookup, opening(&nibbles(hookup, &strobes), u8::MAX));
            }
            for mut hookup in wide.into_iter().chain(narrow) {
                let order = Bus::Parallel.lines(self.job.arguments.chip).0;
                hookup
                    .lines
                    .sort_by_key(|line| order.iter().take_while(|at| **at != line.0).count());
                let may_lack_read = hookup.bit_of("RW").is_none();
                hookups.extend(may_lack_read.then(|| hookup.clone()));
                hookups.extend(self.assign(hookup, &["RW"], &|_| true));
            }
        }
        hookups.sort_by_key(|hookup| hookup.looseness);
        hookups
    }

    /// Eight data lines are looked for on channels that stand in a row, either way round.
    fn eight_bits(&self, known: &Hookup, strobes: &[u64]) -> Vec<Hookup> {
        let rows = (8..=self.channels)
            .flat_map(|end| [Vec::from_iter(end - 8..end), Vec::from_iter((end - 8..end).rev())]);
        let hookups = rows.flat_map(|bits| {
            let mut hookup = known.clone();
            for (line, &bit) in LOW_DATA.into_iter().chain(HIGH_DATA).zip(&bits) {
                match known.channel(line) {
                    None if known.channels() >> bit & 1 == 0 => hookup.lines.push((line, bit)),
                    Some(given) if given == bit => {}
                    _ => return vec![],
                }
            }
            self.assign(hookup, &["RS"], &|hookup| {
                let select = hookup.channel("RS").map_or(0, |bit| 1 << bit);
                let byte = |levels: u64| {
                    bits.iter().rev().fold(0, |byte, bit| byte << 1 | (levels >> bit & 1) as u8)
                };
                let instructions = strobes.iter().take_while(|&levels| levels & select == 0);
                has_wide_start_up(&Vec::from_iter(instructions.map(|&levels| byte(levels))))
            })
        });
        hookups.collect()
    }

    /// The levels just before a channel's first falls.
    fn first_strobes(&self, enable: usize) -> Vec<u64> {
        let is_fall = |pair: &&[Sample]| (pair[0].levels & !pair[1].levels) >> enable & 1 != 0;
        let falls = self.stretch.windows(2).filter(is_fall);
        falls.map(|pair| pair[0].levels).take(FIRST_STROBES).collect()
    }
}

/// DB4 to DB7 and RS at each strobe, as far as they have channels.
fn nibbles(hookup: &Hookup, strobes: &[u64]) -> Vec<u8> {
    let lines = HIGH_DATA.into_iter().chain(["RS"]).zip([1, 2, 4, 8, SELECT]);
    let lines = Vec::from_iter(lines.filter_map(|(line, to)| Some((hookup.channel(line)?, to))));
    let nibble =
        |levels: &u64| lines.iter().map(|(from, to)| (levels >> from & 1) as u8 * to).sum();
    strobes.iter().map(nibble).collect()
}

/// Nearly every module is set to two lines, and people mostly clip the data lines on in order.
fn oddness(hookup: &Hookup, nibbles: &[u8]) -> usize {
    let bits = HIGH_DATA.map(|line| hookup.channel(line).unwrap_or_default());
    let jumps = bits.windows(2).filter(|pair| pair[0].abs_diff(pair[1]) != 1).count();
    jumps + if nibbles.windows(2).any(|pair| pair == [2, 8]) { 0 } else { bits.len() }
}
