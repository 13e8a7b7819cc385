//! The bit level of an I2C slave.

use crate::bench::Bench;

/// The byte level of an I2C slave.
pub(super) trait Device {
    /// Returns whether to acknowledge.
    fn addressed(&mut self, address: u8, reading: bool, bench: &mut Bench) -> bool;
    fn receive(&mut self, byte: u8, bench: &mut Bench);
    fn transmit(&mut self, _bench: &mut Bench) -> u8 {
        0xFF
    }
    /// A stop or a repeated start.
    fn ended(&mut self, _bench: &mut Bench) {}
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Phase {
    #[default]
    Idle,
    Address,
    Receiving,
    Transmitting,
}

#[derive(Debug, Default)]
pub(super) struct Slave {
    phase: Phase,
    scl_low: bool,
    sda_low: bool,
    /// Rising edges since the byte began; the ninth is the acknowledge.
    clocks: u8,
    shifter: u8,
    acknowledged: bool,
    pulls_sda: bool,
    scl_at: Option<u64>,
    rose_at: Option<u64>,
    sda_at: Option<u64>,
}

impl Slave {
    pub(super) fn output(&self) -> Option<bool> {
        self.pulls_sda.then_some(false)
    }

    pub(super) fn sda(&mut self, high: bool, device: &mut impl Device, bench: &mut Bench) {
        if !self.scl_low {
            bench.require("the setup of an I2C start or stop", self.scl_at, 600);
            if !high && self.phase == Phase::Idle {
                bench.require("the I2C bus-free time", self.sda_at, 1300);
            }
            device.ended(bench);
            (self.phase, self.clocks) = (if high { Phase::Idle } else { Phase::Address }, 0);
            self.pulls_sda = false;
        }
        (self.sda_low, self.sda_at) = (!high, Some(bench.now_ns));
    }

    pub(super) fn scl(&mut self, high: bool, device: &mut impl Device, bench: &mut Bench) {
        if high {
            bench.require("SCL low", self.scl_at, 1300);
            bench.require("the SCL period", self.rose_at, 2500);
            bench.require("SDA setup", self.sda_at, 200);
            self.rose_at = Some(bench.now_ns);
            self.rise(bench);
        } else {
            bench.require("SCL high, or the hold of a start", self.scl_at.max(self.sda_at), 600);
            self.fall(device, bench);
        }
        (self.scl_low, self.scl_at) = (!high, Some(bench.now_ns));
    }

    fn rise(&mut self, bench: &Bench) {
        if self.phase != Phase::Idle {
            self.clocks += 1;
            match self.clocks {
                // In a capture, SDA also carries the acknowledges of other slaves.
                9 if self.phase == Phase::Transmitting => self.acknowledged = self.sda_low,
                9 if bench.has_real_acknowledges && !self.sda_low => self.acknowledged = false,
                9 => self.acknowledged = self.pulls_sda,
                _ => self.shifter = self.shifter << 1 | u8::from(!self.sda_low),
            }
        }
    }

    fn fall(&mut self, device: &mut impl Device, bench: &mut Bench) {
        self.pulls_sda = match (self.clocks, self.phase) {
            (_, Phase::Idle) => false,
            (8, Phase::Address) => {
                device.addressed(self.shifter >> 1, self.shifter & 1 != 0, bench)
            }
            (8, phase) => phase == Phase::Receiving,
            (9, phase) => {
                self.clocks = 0;
                self.phase = match phase {
                    _ if !self.acknowledged => Phase::Idle,
                    Phase::Address if self.shifter & 1 != 0 => Phase::Transmitting,
                    Phase::Address => Phase::Receiving,
                    _ => phase,
                };
                match (phase, self.phase) {
                    (Phase::Receiving, _) => device.receive(self.shifter, bench),
                    (_, Phase::Transmitting) => self.shifter = device.transmit(bench),
                    _ => {}
                }
                self.phase == Phase::Transmitting && self.shifter & 0x80 == 0
            }
            (_, phase) => phase == Phase::Transmitting && self.shifter & 0x80 == 0,
        };
    }
}
