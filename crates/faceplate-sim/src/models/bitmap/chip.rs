//! The serial interface of the ML9090A and ML9092, an edge at a time.

use super::registers::{Instruction, Registers};
use super::variant::Variant;
use crate::bench::{Bench, Transfer};
use crate::board::{Chip, Logic, Upset};
use crate::face::{Face, Tint};
use crate::models::LONGEST_TRANSFER;
use crate::picture::Picture;

pub(super) const CS: usize = 0;
pub(super) const CP: usize = 1;
pub(super) const DIO: usize = 2;
pub(super) const RESET: usize = 3;
pub(super) const KREQ: usize = 4;

/// The ML9090A and ML9092: see [`BitmapModel`](crate::BitmapModel).
#[derive(Debug)]
pub struct BitmapChip {
    pub(super) registers: Registers,
    /// The columns and rows that the preview shows.
    pub(super) glass: (usize, usize),
    levels: [bool; 5],
    changed_at: [Option<u64>; 5],
    rose_at: Option<u64>,
    frame: Option<Frame>,
}

/// What has happened since chip select fell.
#[derive(Debug, Default)]
struct Frame {
    instruction: Option<Instruction>,
    bytes: Vec<u8>,
    /// The byte being received, and the one being sent.
    shifter: u8,
    reply: u8,
    bits: u8,
    output: Option<bool>,
}

impl BitmapChip {
    pub(super) fn new(variant: Variant, bench: &mut Bench) -> Self {
        Self {
            registers: Registers::new(variant, bench),
            glass: (variant.segments(), variant.commons()),
            levels: [true; 5],
            changed_at: [None; 5],
            rose_at: None,
            frame: None,
        }
    }

    fn deselect(&mut self, bench: &mut Bench) {
        let Some(frame) = self.frame.take() else { return };
        bench.require("CS hold", self.rose_at, self.registers.variant.switching().select_hold);
        if frame.bits != 0 {
            bench.complain(format_args!("CS rose {} bits into a byte", frame.bits));
        } else if frame.bytes.len() == 1 {
            bench.complain("CS rose after a start byte with no data");
        }
        if self.registers.variant.is_ml9092() {
            self.registers.scanner.next_row = 0;
        }
        if !frame.bytes.is_empty() {
            bench.log(Transfer::Spi(frame.bytes));
        }
    }

    fn clock_falls(&mut self, bench: &mut Bench) {
        let Some(frame) = &mut self.frame else { return };
        let Some(instruction) = frame.instruction.filter(|instruction| instruction.is_read())
        else {
            return;
        };
        if frame.bits == 0 {
            let registers = &mut self.registers;
            let reply = match instruction {
                Instruction::ReadKeys => {
                    registers.scanner.read_row(registers.variant.key_matrix().0, bench)
                }
                Instruction::ReadEncoder => registers.scanner.read_count(),
                _ => registers.access_ram(None, bench),
            };
            frame.reply = registers.reading.ordered(reply);
        }
        frame.output = Some(frame.reply << frame.bits & 0x80 != 0);
    }

    fn clock_rises(&mut self, bench: &mut Bench) {
        let Some(frame) = &mut self.frame else { return };
        // A capture has the real chip's reply on the line.
        let own = frame.output.filter(|_| bench.replay_doubt_ns.is_none());
        frame.shifter = frame.shifter << 1 | u8::from(own.unwrap_or(self.levels[DIO]));
        frame.bits = (frame.bits + 1) % 8;
        if frame.bits != 0 {
            return;
        }
        if frame.bytes.len() < LONGEST_TRANSFER {
            frame.bytes.push(frame.shifter);
        }
        let byte = self.registers.reading.ordered(frame.shifter);
        match frame.instruction {
            None => frame.instruction = Some(self.registers.start(byte, bench)),
            Some(Instruction::WriteRam) => _ = self.registers.access_ram(Some(byte), bench),
            Some(Instruction::Write(_) | Instruction::ReadEncoder) if frame.bytes.len() > 2 => {
                bench.complain("only RAM and key transfers run on for more bytes");
            }
            Some(Instruction::Write(number)) => self.registers.write(number, byte, bench),
            Some(_) => {}
        }
    }

    fn check_timing(&self, line: usize, high: bool, bench: &mut Bench) {
        let least = self.registers.variant.switching();
        let listening = self.frame.as_ref().is_some_and(|frame| frame.output.is_none());
        match (line, high) {
            (RESET, true) => bench.require("the reset pulse", self.changed_at[RESET], 2_000),
            (CS, false) => {
                bench.require("CS high", self.changed_at[CS], least.deselected);
                bench.require("the wait after reset", self.changed_at[RESET], 10_000);
            }
            (CP, _) if self.frame.is_some() => {
                bench.require("CS setup", self.changed_at[CS], least.select_setup);
                bench.require("a CP pulse", self.changed_at[CP], least.clock_pulse);
                if high {
                    bench.require("the CP cycle", self.rose_at, least.cycle);
                }
                if high && listening {
                    bench.require("DI/O setup", self.changed_at[DIO], least.data_setup);
                }
            }
            (DIO, _) if listening => bench.require("DI/O hold", self.rose_at, least.data_hold),
            _ => {}
        }
    }
}

impl Chip for BitmapChip {}

impl Logic for BitmapChip {
    fn lines(&self) -> &'static [(&'static str, bool)] {
        &[("CS", true), ("CP", true), ("DIO", true), ("RESET", true), ("KREQ", false)]
    }

    fn edge(&mut self, line: usize, high: bool, bench: &mut Bench) {
        self.check_timing(line, high, bench);
        (self.levels[line], self.changed_at[line]) = (high, Some(bench.now_ns));
        match (line, high) {
            (RESET, _) => {
                self.frame = None;
                self.registers.reset(bench);
            }
            (CS, false) if !self.levels[RESET] => {
                bench.complain("the chip is selected while in reset")
            }
            (CS, false) => {
                (self.frame, self.rose_at) = (Some(Frame::default()), None);
                if self.registers.reading.clock_idle_low && self.levels[CP] {
                    self.clock_rises(bench);
                }
            }
            (CS, true) => self.deselect(bench),
            (CP, false) => self.clock_falls(bench),
            (CP, true) => {
                self.rose_at = Some(bench.now_ns);
                self.clock_rises(bench);
            }
            _ => {}
        }
    }

    fn output(&self, line: usize) -> Option<bool> {
        match line {
            DIO => self.frame.as_ref()?.output,
            KREQ => Some(self.registers.scanner.request() && self.levels[RESET]),
            _ => None,
        }
    }

    fn sample(&mut self, line: usize, bench: &mut Bench) {
        if line == DIO && self.output(DIO).is_some() && !self.levels[CP] {
            bench.require(
                "the wait for DI/O",
                self.changed_at[CP],
                self.registers.variant.switching().output_delay,
            );
        }
    }

    fn settle(&mut self, bench: &mut Bench) {
        let variant = self.registers.variant;
        let period_ns = variant.scan_ns() << u8::from(self.registers.control_bit(1, 5));
        self.registers.scanner.settle(variant, period_ns, bench.now_ns);
    }

    fn upset(&mut self, upset: Upset, bench: &mut Bench) {
        let registers = &mut self.registers;
        let flips = match upset {
            Upset::PowerLoss => 4000,
            Upset::Ram => bench.noise.usize(1..=16),
            _ => 0,
        };
        for _ in 0..flips {
            let row = &mut registers.ram[bench.noise.usize(..registers.variant.commons())];
            row[bench.noise.usize(..registers.variant.segments())].0 ^= true;
        }
        let mut noise = || bench.noise.u8(..);
        match upset {
            Upset::Settings => {
                (registers.control, registers.contrast) = ([noise(), noise() & 3], noise() & 15);
                (registers.ports, registers.pwm) =
                    ([(); 4].map(|()| Some(noise())), [noise(), noise(), noise()]);
            }
            Upset::Strobe if !registers.variant.is_ml9092() => {
                registers.scanner.next_row = usize::from(noise() % 5)
            }
            Upset::Reset => registers.reset(bench),
            Upset::PowerLoss => {
                self.frame = None;
                registers.control[0] = noise();
                registers.reset(bench);
            }
            _ => {}
        }
    }

    fn picture(&self) -> Picture {
        self.registers.picture()
    }

    fn face(&self, _: u64) -> Face {
        let picture = self.picture();
        let mut face =
            Face::grid(self.glass.0, self.glass.1, Tint::Amber, |x, y| picture.is_lit(x, y));
        if self.registers.variant.is_ml9092() {
            face.contrast = 0.4 + 0.04 * f32::from(self.registers.contrast);
        }
        face
    }
}
