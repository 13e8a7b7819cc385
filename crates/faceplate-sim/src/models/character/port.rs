//! The ML9040's parallel interface, an edge at a time.

use super::controller::{Controller, carries_on};
use crate::bench::Bench;
use crate::board::Upset;

pub(super) const RS: usize = 0;
pub(super) const RW: usize = 1;
pub(super) const E: usize = 2;
pub(super) const DB0: usize = 3;

#[derive(Debug)]
pub(super) struct Port {
    pub(super) controller: Controller,
    levels: [bool; 11],
    changed_at: [Option<u64>; 11],
    rose_at: Option<u64>,
    /// Whether the strobe under way counts.
    accepted: bool,
    /// In 4-bit mode, between the two strobes: the byte so far, or the one being read.
    pub(super) half: Option<u8>,
    /// RS and R/W at the first of those strobes.
    began_as: [bool; 2],
    /// The byte being read, and what is on DB0 to DB7.
    reply: u8,
    output: Option<u8>,
}

impl Port {
    pub(super) fn new(controller: Controller) -> Self {
        let levels = std::array::from_fn(|line| line >= DB0);
        Self {
            controller,
            levels,
            changed_at: [None; 11],
            rose_at: None,
            accepted: false,
            half: None,
            began_as: [false; 2],
            reply: 0,
            output: None,
        }
    }

    /// Sets lines without an edge, as a backpack does at power-up. If E is high and R/W is low, a
    /// write is then under way.
    pub(super) fn power_up_with(&mut self, lines: [(usize, bool); 7]) {
        lines.into_iter().for_each(|(line, high)| self.levels[line] = high);
        (self.accepted, self.output) = (self.levels[E] && !self.levels[RW], None);
    }

    pub(super) fn output(&self, line: usize) -> Option<bool> {
        Some(self.output? >> line.checked_sub(DB0).filter(|&bit| bit < 8)? & 1 != 0)
    }

    pub(super) fn sample(&self, bench: &mut Bench) {
        if self.output.is_some() {
            bench.require("the wait for read data", self.rose_at, 220);
        }
    }

    pub(super) fn set(&mut self, line: usize, high: bool, bench: &mut Bench) {
        if std::mem::replace(&mut self.levels[line], high) == high {
            return;
        }
        match line {
            E if high => self.rise(bench),
            E => self.fall(bench),
            RS | RW if self.levels[E] => bench.complain("RS or R/W changed while E was high"),
            _ if !self.levels[E] => {
                bench.require("the hold after E", self.changed_at[E].filter(|_| self.accepted), 10)
            }
            _ => {}
        }
        self.changed_at[line] = Some(bench.now_ns);
    }

    pub(super) fn upset(&mut self, upset: Upset, bench: &mut Bench) {
        let controller = &mut self.controller;
        match upset {
            Upset::Reset | Upset::PowerLoss => {
                controller.reset(bench);
                if upset == Upset::PowerLoss {
                    controller.scramble(bench);
                }
            }
            Upset::Ram => {
                for _ in 0..bench.noise.usize(1..=16) {
                    controller.ddram[bench.noise.usize(..0x68)] ^= 1 << bench.noise.u8(..8);
                    controller.cgram[bench.noise.usize(..64)] ^= 1 << bench.noise.u8(..8);
                }
            }
            Upset::Settings => {
                let [entry, display, function, counter] = bench.noise.u32(..).to_le_bytes();
                (controller.entry, controller.display, controller.function) =
                    (entry & 3, display & 7, function & 0x1C);
                (controller.counter, controller.in_cgram) = (counter & 0x3F, bench.noise.bool());
                controller.shift = bench.noise.usize(..80);
                controller.st7032.iter_mut().for_each(|own| own.scramble(bench));
            }
            Upset::Strobe if controller.is_eight_bit() => {
                controller.instruction(bench.noise.u8(..), &mut Bench::new())
            }
            Upset::Strobe => self.half = self.half.xor(Some(bench.noise.u8(..))),
        }
        self.half = self.half.filter(|_| !self.controller.is_eight_bit());
    }

    fn rise(&mut self, bench: &mut Bench) {
        bench.require("RS and R/W setup", self.changed_at[RS].max(self.changed_at[RW]), 140);
        bench.require("E low", self.changed_at[E], 280);
        bench.require("the E cycle", self.rose_at, 667);
        self.rose_at = Some(bench.now_ns);

        let (data, reading, busy) =
            (self.levels[RS], self.levels[RW], self.controller.is_busy(bench));
        // A write is taken as E falls. The second strobe of a read is part of the first.
        let too_early = busy && reading && data && self.half.is_none();
        self.accepted = !too_early || carries_on("a read came while the chip was busy", bench);
        if !self.accepted {
            return;
        }
        if reading {
            self.reply = match self.half {
                Some(byte) => byte << 4,
                None if data => self.controller.access(None, bench),
                None if busy => 0x80 | bench.noise.u8(..),
                None => self.controller.counter,
            };
            self.output = Some(self.reply);
        }
    }

    fn fall(&mut self, bench: &mut Bench) {
        bench.require("E high", self.rose_at, 280);
        let was_read = self.output.take().is_some();
        if !self.accepted {
            return;
        }
        let mut byte = self.reply;
        if !was_read {
            if !self.controller.takes_a_write(bench) {
                return;
            }
            bench.require(
                "data setup",
                self.changed_at[DB0..].iter().max().copied().flatten(),
                180,
            );
            byte =
                self.levels[DB0..].iter().rev().fold(0, |byte, &high| byte << 1 | u8::from(high));
        }
        if !self.controller.is_eight_bit() {
            let access = [self.levels[RS], self.levels[RW]];
            let Some(first) = self.half.take() else {
                return (self.half, self.began_as) = (Some(byte), access);
            };
            // Outside a replay, a driver does this on purpose to restore nibble order.
            if access != self.began_as && bench.replay_doubt_ns.is_some() {
                bench.complain("RS or R/W differs between the two nibbles of a byte");
            }
            byte = first & 0xF0 | byte >> 4;
        }
        match (was_read, self.levels[RS]) {
            (true, _) => {}
            (false, true) => _ = self.controller.access(Some(byte), bench),
            (false, false) => self.controller.instruction(byte, bench),
        }
    }
}
