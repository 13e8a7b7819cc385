//! The commands of the ML9489 and ML9477, and what they leave in the chips.

use crate::bench::{Bench, Transfer};
use crate::models::LONGEST_TRANSFER;
use crate::models::i2c_slave::Device;

/// One chip of a cascade.
#[derive(Clone, Debug)]
pub(super) struct Die {
    /// SA0, A1 and A0.
    pub(super) address: u8,
    /// Each common's segments from SEG1, and whether it has been written since reset.
    pub(super) lines: [(Vec<bool>, bool); 4],
    pub(super) on: bool,
    pub(super) frame_rate: u8,
}

/// Where the datasheets can be read another way, whether the model does so.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Reading {
    pub(super) seg1_first: bool,
    pub(super) commands_c0_first: bool,
    pub(super) highest_seg_first: bool,
}

#[derive(Debug)]
pub(super) struct Cascade {
    pub(super) reading: Reading,
    pub(super) is_ml9477: bool,
    pub(super) commons: usize,
    pub(super) dies: Vec<Die>,
    /// The I2C write under way, with its address.
    message: Vec<u8>,
}

impl Cascade {
    pub(super) fn new(is_ml9477: bool, commons: usize, chips: u8, bench: &mut Bench) -> Self {
        let die = |address| Die { address, lines: Default::default(), on: false, frame_rate: 0 };
        let mut cascade = Self {
            reading: Reading::default(),
            is_ml9477,
            commons,
            dies: (0..chips).map(die).collect(),
            message: Vec::new(),
        };
        (0..cascade.dies.len()).for_each(|die| cascade.power_up(die, false, bench));
        cascade
    }

    pub(super) fn segments(&self) -> usize {
        if self.is_ml9477 { 32 } else { 160 }
    }

    pub(super) fn command_bits(&self) -> usize {
        if self.is_ml9477 { 6 } else { 8 }
    }

    /// `counts_as_written` spares the driver a complaint about noise that it cannot know of.
    pub(super) fn power_up(&mut self, die: usize, counts_as_written: bool, bench: &mut Bench) {
        let segments = self.segments();
        let die = &mut self.dies[die];
        (die.on, die.frame_rate) = (false, 0);
        die.lines = [(); 4]
            .map(|()| ((0..segments).map(|_| bench.noise.bool()).collect(), counts_as_written));
    }

    pub(super) fn is_line(&self, command: u8) -> bool {
        if self.is_ml9477 { command >> 2 == 0b0010 } else { command >> 6 == 0b11 }
    }

    /// Runs a command on the chips that hear it: all, or on I2C those whose SA0 is `bank`.
    pub(super) fn execute(
        &mut self,
        command: u8,
        line: &[bool],
        bank: Option<u8>,
        bench: &mut Bench,
    ) {
        let (commons, is_line, is_ml9477) = (self.commons, self.is_line(command), self.is_ml9477);
        let listeners =
            self.dies.iter_mut().filter(|die| bank.is_none_or(|bank| die.address >> 2 == bank));
        if is_line {
            let common = usize::from(command & 3);
            if common >= commons {
                bench.complain(format_args!("COM{} is not driven at this duty", common + 1));
            }
            let is_addressed = |die: &&mut Die| match bank {
                _ if is_ml9477 => true,
                Some(_) => command >> 2 & 3 == die.address & 3,
                None => command >> 2 & 15 == 8 | die.address,
            };
            match listeners.into_iter().find(is_addressed) {
                Some(die) => die.lines[common] = (line.to_vec(), true),
                None => {
                    bench.complain(format_args!("no chip has the address in command {command:02X}"))
                }
            }
            return;
        }
        for die in listeners {
            match (is_ml9477, if is_ml9477 { command >> 2 } else { command >> 4 }) {
                (_, code @ (0b1010 | 0b1011)) => die.on = code & 1 != 0,
                (false, code @ 0b0100..=0b0111) => die.frame_rate = code & 3,
                _ => return bench.complain(format_args!("command {command:02X} is disabled")),
            }
            if die.on && die.lines[..commons].iter().any(|(_, written)| !written) {
                bench.complain("the display shows a latch that has never been written");
            }
        }
    }

    fn run_message(&mut self, address: u8, mut rest: &[u8], bench: &mut Bench) {
        let (bank, mut target) = (Some(address & 1), None);
        while let [control, after @ ..] = rest {
            let payload;
            (payload, rest) =
                after.split_at(if control & 0x80 != 0 { after.len().min(1) } else { after.len() });
            if control & 0x40 == 0 {
                for &byte in payload {
                    let command =
                        if self.reading.commands_c0_first { byte.reverse_bits() } else { byte };
                    match self.is_line(command) {
                        true => target = Some(command),
                        false => self.execute(command, &[], bank, bench),
                    }
                }
            } else if let Some(command) = target.filter(|_| payload.len() == 20) {
                let bit = |seg| if self.reading.highest_seg_first { seg % 8 } else { 7 - seg % 8 };
                let line: Vec<bool> =
                    (0..160).map(|seg| payload[19 - seg / 8] >> bit(seg) & 1 != 0).collect();
                self.execute(command, &line, bank, bench);
            } else {
                bench.complain("I2C display data must be an F3 command and then 20 bytes");
                // What the chip does with part of a line is not documented: assume the worst.
                let noise: Vec<bool> = (0..160).map(|_| bench.noise.bool()).collect();
                target.into_iter().for_each(|command| self.execute(command, &noise, bank, bench));
            }
        }
    }
}

impl Device for Cascade {
    fn addressed(&mut self, address: u8, reading: bool, bench: &mut Bench) -> bool {
        let ours = address >> 1 == 0b01_1001
            && self.dies.iter().any(|die| die.address >> 2 == address & 1);
        if ours && reading {
            bench.complain("the ML9489 cannot be read");
        } else if ours {
            self.message.push(address);
        }
        ours && !reading
    }

    fn receive(&mut self, byte: u8, _: &mut Bench) {
        if self.message.len() < LONGEST_TRANSFER {
            self.message.push(byte);
        }
    }

    fn ended(&mut self, bench: &mut Bench) {
        let message = std::mem::take(&mut self.message);
        if let [address, rest @ ..] = &message[..] {
            self.run_message(*address, rest, bench);
            bench.log(Transfer::I2c(message));
        }
    }
}
