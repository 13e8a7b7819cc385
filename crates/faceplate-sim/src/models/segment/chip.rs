//! The pins of the ML9489 and ML9477, an edge at a time.

use std::collections::VecDeque;

use super::etching::Etching;
use super::latches::Cascade;
use crate::bench::{Bench, Transfer};
use crate::board::{Chip, Logic, Upset};
use crate::face::Face;
use crate::models::LONGEST_TRANSFER;
use crate::models::i2c_slave::Slave;
use crate::picture::Picture;

pub(super) const LOAD: usize = 0;
pub(super) const CLOCK: usize = 1;
pub(super) const DATA: usize = 2;
pub(super) const RESET: usize = 3;
pub(super) const SCL: usize = 4;
pub(super) const SDA: usize = 5;

/// A stage of the shift register. Other devices on a shared bus may clock it too fast or too
/// slowly, which matters only for bits that get latched.
#[derive(Clone, Copy, Debug)]
struct Stage {
    high: bool,
    fault: Option<&'static str>,
    after_pause: bool,
}

/// The ML9489 and ML9477: see [`SegmentModel`](crate::SegmentModel).
#[derive(Debug)]
pub struct SegmentChip {
    pub(super) cascade: Cascade,
    pub(super) etching: Etching,
    /// The newest bit is at the front.
    shifter: VecDeque<Stage>,
    since_load: VecDeque<bool>,
    /// The command that the last LOAD took.
    latched: u8,
    levels: [bool; 6],
    changed_at: [Option<u64>; 6],
    rose_at: Option<u64>,
    slave: Slave,
}

impl SegmentChip {
    pub(super) fn new(cascade: Cascade, bench: &mut Bench) -> Self {
        let noise = |_| Stage { high: bench.noise.bool(), fault: None, after_pause: false };
        Self {
            shifter: (0..cascade.segments() + cascade.command_bits()).map(noise).collect(),
            cascade,
            etching: Etching::default(),
            since_load: VecDeque::new(),
            latched: 0,
            levels: [false, true, true, true, true, true],
            changed_at: [None; 6],
            rose_at: None,
            slave: Slave::default(),
        }
    }

    fn clock(&mut self, high: bool, bench: &mut Bench) {
        let (cycle_ns, pulse_ns) = if self.cascade.is_ml9477 { (500, 70) } else { (1000, 100) };
        let short_pulse = (!bench.has_lasted(self.changed_at[CLOCK], pulse_ns))
            .then_some("a clock pulse was too short");
        if !high {
            self.shifter[0].fault = self.shifter[0].fault.or(short_pulse);
            return;
        }
        bench.require("LOAD to CLOCK", self.changed_at[LOAD], 100);
        let fault = short_pulse
            .or((!bench.has_lasted(self.rose_at, cycle_ns)).then_some("the clock was too fast"))
            .or((!bench.has_lasted(self.changed_at[DATA], 50))
                .then_some("data setup was too short"));
        let after_pause = bench.has_lasted(self.rose_at, 100_001 + 2 * bench.doubt_ns());
        self.shifter.pop_back();
        self.shifter.push_front(Stage { high: self.levels[DATA], fault, after_pause });
        if self.since_load.len() == 8 * LONGEST_TRANSFER {
            self.since_load.pop_front();
        }
        self.since_load.push_back(self.levels[DATA]);
        self.rose_at = Some(bench.now_ns);
        if self.levels[LOAD] {
            bench.complain("CLOCK rose while LOAD was high and the latch open");
            self.cascade.execute(self.latched, &self.line(), None, &mut Bench::new());
        }
    }

    /// The data in the shift register, from SEG1, which is assumed to have come last.
    fn line(&self) -> Vec<bool> {
        let data = self.shifter.iter().skip(self.cascade.command_bits()).map(|stage| stage.high);
        if self.cascade.reading.seg1_first { data.rev().collect() } else { data.collect() }
    }

    fn load(&mut self, bench: &mut Bench) {
        bench.require("CLOCK to LOAD", self.rose_at, 100);
        let command_bits = self.cascade.command_bits();
        let command = self
            .shifter
            .iter()
            .take(command_bits)
            .fold(0, |command, stage| command << 1 | u8::from(stage.high));
        let needed = if self.cascade.is_line(command) { self.shifter.len() } else { 4 };
        let received = Vec::from(std::mem::take(&mut self.since_load));
        if received.len() < needed {
            bench.complain(format_args!(
                "LOAD came after {} bits of the {needed} needed",
                received.len()
            ));
        }
        if let Some(fault) = self.shifter.iter().take(needed).find_map(|stage| stage.fault) {
            bench.complain(fault);
        }
        if self.cascade.is_ml9477
            && self.shifter.iter().take(needed - 1).any(|stage| stage.after_pause)
        {
            bench.complain("the clock was slower than 10 kHz");
        }
        self.latched = command;
        self.cascade.execute(command, &self.line(), None, bench);
        let byte = |bits: &[bool]| bits.iter().fold(0, |byte, &high| byte << 1 | u8::from(high));
        bench.log(Transfer::Load(received.rchunks(8).rev().map(byte).collect()));
    }
}

impl Chip for SegmentChip {}

impl Logic for SegmentChip {
    fn lines(&self) -> &'static [(&'static str, bool)] {
        &[
            ("LOAD", false),
            ("CLOCK", true),
            ("DATA", true),
            ("RESET", true),
            ("SCL", true),
            ("SDA", true),
        ]
    }

    fn edge(&mut self, line: usize, high: bool, bench: &mut Bench) {
        match (line, high) {
            (RESET, _) => {
                if high && !self.cascade.is_ml9477 {
                    bench.require("the reset pulse", self.changed_at[RESET], 200);
                }
                (0..self.cascade.dies.len())
                    .for_each(|die| self.cascade.power_up(die, false, bench));
            }
            (LOAD | SCL, true) if !self.levels[RESET] => {
                bench.complain("the chip is written to while in reset")
            }
            (LOAD, true) => self.load(bench),
            (LOAD, false) => bench.require("the LOAD pulse", self.changed_at[LOAD], 100),
            (CLOCK, _) => self.clock(high, bench),
            (DATA, _) if !bench.has_lasted(self.rose_at, 50) => {
                self.shifter[0].fault = Some("data hold was too short")
            }
            (SCL, _) => self.slave.scl(high, &mut self.cascade, bench),
            (SDA, _) => self.slave.sda(high, &mut self.cascade, bench),
            _ => {}
        }
        (self.levels[line], self.changed_at[line]) = (high, Some(bench.now_ns));
    }

    fn output(&self, line: usize) -> Option<bool> {
        self.slave.output().filter(|_| line == SDA)
    }

    fn upset(&mut self, upset: Upset, bench: &mut Bench) {
        let (segments, victim) =
            (self.cascade.segments(), bench.noise.usize(..self.cascade.dies.len()));
        let die = &mut self.cascade.dies[victim];
        match upset {
            Upset::Reset => (die.on, die.frame_rate) = (false, 0),
            Upset::PowerLoss => {
                (0..self.cascade.dies.len()).for_each(|die| self.cascade.power_up(die, true, bench))
            }
            Upset::Settings => (die.on, die.frame_rate) = (bench.noise.bool(), bench.noise.u8(..4)),
            Upset::Ram => {
                for _ in 0..bench.noise.usize(1..=16) {
                    die.lines[bench.noise.usize(..4)].0[bench.noise.usize(..segments)] ^= true;
                }
            }
            Upset::Strobe => {
                let line: Vec<bool> = (0..segments).map(|_| bench.noise.bool()).collect();
                let command = bench.noise.u8(..) >> (8 - self.cascade.command_bits());
                // Not the driver's fault, so on a bench of its own.
                self.cascade.execute(command, &line, None, &mut Bench::new());
            }
        }
    }

    fn picture(&self) -> Picture {
        let (dies, segments) = (&self.cascade.dies, self.cascade.segments());
        Picture::from_fn(dies.len() * segments, self.cascade.commons, |x, y| {
            dies[x / segments].on && dies[x / segments].lines[y].0[x % segments]
        })
    }

    fn face(&self, _: u64) -> Face {
        self.etching.face(&self.picture())
    }
}
