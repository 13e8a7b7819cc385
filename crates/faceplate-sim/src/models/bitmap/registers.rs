//! The instructions of the ML9090A and ML9092, a byte at a time.

use super::scanner::Scanner;
use super::variant::Variant;
use crate::bench::Bench;
use crate::picture::Picture;

/// What a start byte selects.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Instruction {
    ReadKeys,
    ReadRam,
    ReadEncoder,
    WriteRam,
    Write(u8),
    Refused,
}

impl Instruction {
    pub(super) fn is_read(self) -> bool {
        matches!(self, Self::ReadKeys | Self::ReadRam | Self::ReadEncoder)
    }
}

/// Where the datasheet can be read another way, whether the model does so.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Reading {
    pub(super) lsb_first: bool,
    pub(super) clock_idle_low: bool,
    pub(super) ml9090a_start_bytes: bool,
    pub(super) no_wrap_to_start: bool,
    pub(super) y_wrap_at_last_ram_row: bool,
}

impl Reading {
    /// Converts between a byte on the wire and its meaning, either way.
    pub(super) fn ordered(self, byte: u8) -> u8 {
        if self.lsb_first { byte.reverse_bits() } else { byte }
    }
}

#[derive(Debug)]
pub(super) struct Registers {
    pub(super) variant: Variant,
    pub(super) reading: Reading,
    /// A row is its dots, and whether each has been written since power-on.
    pub(super) ram: Vec<Vec<(bool, bool)>>,
    pub(super) control: [u8; 2],
    /// `None` until written, for that is when the ML9090A starts to drive a port.
    pub(super) ports: [Option<u8>; 4],
    pub(super) contrast: u8,
    pub(super) pwm: [u8; 3],
    pub(super) scanner: Scanner,
    address: (usize, usize),
    /// Whether X and Y have been set with no other instruction since.
    addressed: (bool, bool),
    /// When the last PWM write came, and the channels of its batch if that is still open.
    last_pwm_ns: Option<u64>,
    pwm_batch: u8,
}

/// PWM writes count as "in succession" within this. The datasheet gives no figure.
const PWM_SUCCESSION_NS: u64 = 1_000_000;

impl Registers {
    pub(super) fn new(variant: Variant, bench: &mut Bench) -> Self {
        let mut noise = |_| (bench.noise.bool(), false);
        let mut registers = Self {
            variant,
            reading: Reading::default(),
            ram: (0..variant.commons())
                .map(|_| (0..variant.segments()).map(&mut noise).collect())
                .collect(),
            control: [bench.noise.u8(..), 0],
            ports: [None; 4],
            contrast: 0,
            pwm: [0; 3],
            scanner: Scanner::default(),
            address: (0, 0),
            addressed: (false, false),
            last_pwm_ns: None,
            pwm_batch: 0,
        };
        registers.reset(bench);
        registers
    }

    pub(super) fn reset(&mut self, bench: &mut Bench) {
        self.control = [if self.variant.is_ml9092() { 0b1010_0000 } else { self.control[0] }, 0];
        (self.ports, self.pwm, self.address, self.addressed) =
            ([None; 4], [0; 3], (0, 0), (false, false));
        // The datasheet gives both values.
        self.contrast = if bench.noise.bool() { 15 } else { 0 };
        self.scanner.reset();
    }

    pub(super) fn control_bit(&self, register: usize, bit: u8) -> bool {
        self.control[register - 1] >> bit & 1 != 0
    }

    pub(super) fn duty(&self) -> usize {
        self.variant.commons() - 2 + usize::from(self.control[0] & 3).min(2)
    }

    pub(super) fn standby(&self) -> bool {
        self.variant.has_standby() && self.control_bit(2, 1)
    }

    fn is_showing(&self) -> bool {
        self.control_bit(2, 0) && !self.standby()
    }

    pub(super) fn picture(&self) -> Picture {
        let row = |common| if self.control_bit(1, 4) { self.duty() - 1 - common } else { common };
        Picture::from_fn(self.variant.segments(), self.duty(), |x, y| {
            self.is_showing() && self.ram[row(y)][x].0
        })
    }

    pub(super) fn start(&mut self, byte: u8, bench: &mut Bench) -> Instruction {
        let (variant, number) = (self.variant, byte & 15);
        let exists = match number {
            2 | 3 | 8 | 9 => true,
            4..=7 => variant.port_masks()[usize::from(number - 4)] != 0,
            11 => variant.is_ml9092(),
            12..=14 => variant.has_pwm(),
            _ => false,
        };
        let own_start_bytes = variant.is_ml9092() && !self.reading.ml9090a_start_bytes;
        let instruction = match (own_start_bytes, byte >> 4, number) {
            (_, 0b1100, _) if exists => Instruction::Write(number),
            (false, 0b1101, 0) | (true, 0b1110, 0) if variant.key_matrix().0 > 0 => {
                Instruction::ReadKeys
            }
            (false, 0b1110, 1) | (true, 0b1100, 1) => Instruction::WriteRam,
            (false, 0b1111, 1) | (true, 0b1110, 1) => Instruction::ReadRam,
            (_, 0b1110, 10) if variant.is_ml9092() => Instruction::ReadEncoder,
            _ => {
                bench.complain(format_args!("{byte:02X} is no start byte of this variant"));
                Instruction::Refused
            }
        };
        if matches!(instruction, Instruction::WriteRam | Instruction::ReadRam)
            && self.addressed != (true, true)
        {
            bench.complain("X and Y must both be set immediately before RAM is accessed");
        }
        if !matches!(instruction, Instruction::Write(2 | 3)) {
            self.addressed = (false, false);
        }
        if !matches!(instruction, Instruction::Write(12..=14)) {
            self.pwm_batch = 0;
        }
        instruction
    }

    pub(super) fn write(&mut self, number: u8, value: u8, bench: &mut Bench) {
        match number {
            2 => (self.address.0, self.addressed.0) = (usize::from(value & 15), true),
            3 => {
                let mask = if self.variant.commons() > 16 { 31 } else { 15 };
                (self.address.1, self.addressed.1) = (usize::from(value & mask), true);
            }
            4..=7 => self.ports[usize::from(number - 4)] = Some(value),
            8 => self.control[0] = value,
            9 => self.write_control_2(value, bench),
            11 => self.contrast = value & 15,
            _ => self.write_pwm(number - 12, value, bench),
        }
    }

    fn write_control_2(&mut self, value: u8, bench: &mut Bench) {
        let must_be_zero = match self.variant.is_ml9092() {
            true => 0b1111_1100 | u8::from(!self.variant.has_standby()) << 1,
            false => 0b0011_1100,
        };
        if value & must_be_zero != 0 {
            bench.complain(format_args!(
                "{value:02X} sets test or reserved bits of control register 2"
            ));
        }
        self.control[1] = value;
        if self.is_showing()
            && self.ram[..self.duty()].iter().flatten().any(|&(_, written)| !written)
        {
            bench.complain("the display shows RAM that has never been written");
        }
    }

    fn write_pwm(&mut self, channel: u8, value: u8, bench: &mut Bench) {
        let continues = self.pwm_batch != 0 && self.pwm_batch >> channel & 1 == 0;
        let longest_ns = PWM_SUCCESSION_NS + 2 * bench.doubt_ns();
        if !continues || bench.has_lasted(self.last_pwm_ns, longest_ns) {
            bench.require("the time between batches of PWM writes", self.last_pwm_ns, 5_000_000);
            self.pwm_batch = 0;
        }
        self.pwm_batch |= 1 << channel;
        self.last_pwm_ns = Some(bench.now_ns);
        self.pwm[usize::from(channel)] = value;
    }

    /// Returns the word at the address, replaces it if there is a `new` one, and counts on.
    pub(super) fn access_ram(&mut self, new: Option<u8>, bench: &mut Bench) -> u8 {
        let bits = if self.control_bit(1, 6) { 6 } else { 8 };
        let columns = self.variant.segments().div_ceil(bits);
        let rows = if self.reading.y_wrap_at_last_ram_row { self.ram.len() } else { self.duty() };
        let (x, y) = self.address;
        if x >= columns || y >= rows {
            bench.complain(format_args!("X {x}, Y {y} is outside the RAM of this mode and duty"));
            return bench.noise.u8(..);
        }
        let mut word = 0;
        for (dot, bit) in self.ram[y][x * bits..].iter_mut().zip((0..bits).rev()) {
            word |= u8::from(dot.0) << bit;
            *dot = new.map_or(*dot, |new| (new >> bit & 1 != 0, true));
        }
        self.address = match self.control_bit(1, 7) {
            _ if self.reading.no_wrap_to_start && (x + 1, y + 1) == (columns, rows) => {
                (columns, rows)
            }
            true => ((x + 1) % columns, (y + (x + 1) / columns) % rows),
            false => ((x + (y + 1) / rows) % columns, (y + 1) % rows),
        };
        word
    }
}
