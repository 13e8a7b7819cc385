//! The ML9040's parallel interface, an edge at a time.

use super::controller::Controller;
use crate::bench::Bench;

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
            reply: 0,
            output: None,
        }
    }

    /// Sets all lines high without an edge, as they are behind a PCF8574 at power-up.
    pub(super) fn power_up_high(&mut self) {
        self.levels = [true; 11];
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

    fn rise(&mut self, bench: &mut Bench) {
        bench.require("RS and R/W setup", self.changed_at[RS].max(self.changed_at[RW]), 140);
        bench.require("E low", self.changed_at[E], 280);
        bench.require("the E cycle", self.rose_at, 667);
        self.rose_at = Some(bench.now_ns);

        let (data, reading, busy) =
            (self.levels[RS], self.levels[RW], self.controller.is_busy(bench));
        // A write is taken as E falls. The second strobe of a read is part of the first.
        self.accepted = !(busy && reading && data && self.half.is_none());
        if !self.accepted {
            return bench.complain("a read came while the chip was busy");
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
            if self.controller.is_busy(bench) {
                return bench.complain("a write came while the chip was busy");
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
            match self.half.take() {
                Some(first) => byte = first & 0xF0 | byte >> 4,
                None => return self.half = Some(byte),
            }
        }
        match (was_read, self.levels[RS]) {
            (true, _) => {}
            (false, true) => _ = self.controller.access(Some(byte), bench),
            (false, false) => self.controller.instruction(byte, bench),
        }
    }
}
