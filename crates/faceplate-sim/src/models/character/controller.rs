//! The instructions and memories of the ML9040, a byte at a time.

use std::time::Duration;

use faceplate::fonts::Glyph;

use super::rom::CharacterRom;
use super::st7032::St7032;
use crate::bench::{Bench, Transfer};

/// The times of a clone, where they do not follow from the oscillator.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct OwnTimes {
    pub(super) write: Option<Duration>,
    pub(super) clear: Option<Duration>,
    pub(super) power_on: Option<Duration>,
}

#[derive(Debug)]
pub(super) struct Controller {
    pub(super) khz: u64,
    pub(super) own_times: OwnTimes,
    pub(super) st7032: Option<St7032>,
    /// By address, so with a hole between the lines.
    pub(super) ddram: [u8; 128],
    pub(super) cgram: [u8; 64],
    /// How many glyphs of eight rows the CGRAM really has.
    pub(super) cgram_slots: u8,
    pub(super) counter: u8,
    pub(super) in_cgram: bool,
    /// How far the display is shifted left.
    pub(super) shift: usize,
    // The low bits of the three mode instructions.
    pub(super) entry: u8,
    pub(super) display: u8,
    pub(super) function: u8,
    /// Whether the data register holds the byte at the counter.
    readable: bool,
    pub(super) busy_until_ns: u64,
    /// How many accesses and instructions it has carried out, not counting function sets.
    pub(super) deeds: u64,
}

/// Complains of an access to a busy chip, and tells whether it counts all the same.
pub(super) fn carries_on(complaint: &str, bench: &mut Bench) -> bool {
    bench.complain(complaint);
    bench.takes_when_busy
}

impl Controller {
    pub(super) fn new(bench: &mut Bench) -> Self {
        let mut controller = Self {
            khz: 250,
            own_times: OwnTimes::default(),
            st7032: None,
            ddram: [0; 128],
            cgram: [0; 64],
            cgram_slots: 8,
            counter: 0,
            in_cgram: false,
            shift: 0,
            entry: 0,
            display: 0,
            function: 0,
            readable: false,
            busy_until_ns: 0,
            deeds: 0,
        };
        controller.reset(bench);
        // The built-in reset clears the RAM only if the supply rises as it should.
        controller.scramble(bench);
        controller
    }

    pub(super) fn scramble(&mut self, bench: &mut Bench) {
        bench.noise.fill(&mut self.ddram);
        bench.noise.fill(&mut self.cgram);
    }

    pub(super) fn reset(&mut self, bench: &Bench) {
        self.clear();
        self.st7032 = self.st7032.map(|_| St7032::default());
        (self.entry, self.display, self.function) = (0b10, 0, 0b1_0000);
        self.stay_busy(self.own_times.power_on, 15_000 * self.khz.max(250) / 250, bench);
    }

    fn clear(&mut self) {
        self.ddram.fill(0x20);
        self.entry |= 0b10;
        self.home();
    }

    fn home(&mut self) {
        (self.counter, self.in_cgram, self.shift) = (0, false, 0);
    }

    fn stay_busy(&mut self, own: Option<Duration>, us_at_250_khz: u64, bench: &Bench) {
        let ns = own.map_or(us_at_250_khz * 250_000 / self.khz, |time| {
            time.as_nanos().try_into().unwrap_or(u64::MAX)
        });
        self.busy_until_ns = bench.now_ns.saturating_add(ns);
    }

    pub(super) fn is_busy(&self, bench: &Bench) -> bool {
        bench.now_ns + bench.doubt_ns() < self.busy_until_ns
    }

    /// Complains of a write to a busy chip, and tells whether it counts.
    pub(super) fn takes_a_write(&self, bench: &mut Bench) -> bool {
        !self.is_busy(bench) || carries_on("a write came while the chip was busy", bench)
    }

    pub(super) fn is_lit(&self) -> bool {
        self.display & 0b100 != 0 && self.st7032.is_none_or(|own| own.contrast().is_some())
    }

    pub(super) fn is_in_icons(&self) -> bool {
        self.st7032.is_some_and(|own| own.in_icons)
    }

    pub(super) fn is_eight_bit(&self) -> bool {
        self.function & 0b1_0000 != 0
    }

    pub(super) fn has_two_lines(&self) -> bool {
        self.function & 0b1000 != 0
    }

    pub(super) fn has_tall_font(&self) -> bool {
        self.function & 0b1100 == 0b0100
    }

    pub(super) fn shows_cursor(&self) -> bool {
        self.display & 0b100 != 0 && self.display & 0b11 != 0
    }

    /// The address shown at a place of a line, if that line is driven.
    pub(super) fn address_at(&self, line: usize, place: usize) -> Option<u8> {
        match (self.has_two_lines(), line) {
            (true, _) => Some((0x40 * line + (place + self.shift) % 40) as u8),
            (false, 0) => Some(((place + self.shift) % 80) as u8),
            (false, _) => None,
        }
    }

    /// Whether `code` shows a glyph of the CGRAM, and none of the ROM.
    pub(super) fn is_own_code(&self, code: u8) -> bool {
        code < if self.cgram_slots == 8 { 16 } else { self.cgram_slots }
    }

    /// The dots of `code`.
    pub(super) fn glyph(&self, code: u8, rom: CharacterRom) -> Glyph {
        let (rows, slot) = if self.has_tall_font() { (11, code & 6) } else { (8, code & 7) };
        let row = |y| self.cgram[usize::from(slot << 3 | y)];
        match self.is_own_code(code) {
            true => (0..rows).fold(Glyph::BLANK, |glyph, y| glyph.with_row(y, row(y))),
            false => rom.glyph(code).top(rows),
        }
    }

    /// Where an HD44780 goes on from an address outside the display RAM. The ML9040's datasheet
    /// does not say.
    fn nearest_address(&self, forward: bool) -> u8 {
        match (self.has_two_lines(), self.counter) {
            _ if self.in_cgram => self.counter,
            (true, 0x28..0x40) if forward => 0x40,
            (true, 0x28..0x40) => 0x27,
            (true, 0x68..) | (false, 0x50..) if forward => 0x00,
            (true, 0x68..) => 0x67,
            (false, 0x50..) => 0x4F,
            (_, inside) => inside,
        }
    }

    fn step_counter(&mut self, forward: bool) {
        let at = self.nearest_address(forward);
        self.counter = match (self.in_cgram, self.has_two_lines(), forward, at) {
            (true, ..) => (at + if forward { 1 } else { 63 }) % 64,
            (_, false, ..) => (at + if forward { 1 } else { 79 }) % 80,
            (_, true, true, 0x27) => 0x40,
            (_, true, true, _) => at + 1,
            (_, true, false, _) => at.wrapping_sub(1) & 0x7F,
        };
    }

    fn shift_display(&mut self, left: bool) {
        self.shift = (self.shift + if left { 1 } else { 79 }) % 80;
    }

    pub(super) fn instruction(&mut self, code: u8, bench: &mut Bench) {
        bench.log(Transfer::Instruction(code));
        self.deeds += u64::from(code >> 5 != 1);
        match code {
            1..=3 => self.stay_busy(self.own_times.clear, 1640, bench),
            _ => self.stay_busy(self.own_times.write, 40, bench),
        }
        if self.st7032.as_mut().is_some_and(|own| own.takes(code, bench)) {
            return;
        }
        self.readable = code >= 0x40 || (code >> 4 == 1 && !self.in_cgram);
        match code.checked_ilog2() {
            None => bench.complain("00 is no instruction"),
            Some(0) => self.clear(),
            Some(1) => self.home(),
            Some(2) => self.entry = code & 0b11,
            Some(3) => self.display = code & 0b111,
            Some(4) if code & 0b1000 != 0 => self.shift_display(code & 0b100 == 0),
            Some(4) => self.step_counter(code & 0b100 != 0),
            Some(5) => self.function = code & 0b1_1100,
            Some(6) => (self.counter, self.in_cgram) = (code & 0x3F, true),
            Some(_) => (self.counter, self.in_cgram) = (code & 0x7F, false),
        }
        if self.in_cgram && self.shows_cursor() && matches!(code, 0x08..=0x0F | 0x40..=0x7F) {
            bench.complain("the cursor is shown while the address counter points into CGRAM");
        }
    }

    /// Returns the byte at the counter, replaces it if there is a `new` one, and counts on.
    pub(super) fn access(&mut self, new: Option<u8>, bench: &mut Bench) -> u8 {
        self.stay_busy(self.own_times.write, 40, bench);
        self.deeds += 1;
        if self.is_in_icons() {
            new.into_iter().for_each(|byte| bench.log(Transfer::Data(byte)));
            return 0;
        }
        let forward = self.entry & 0b10 != 0;
        let address = self.nearest_address(forward);
        if address != self.counter {
            bench.complain(format_args!("address {:02X} is outside the display RAM", self.counter));
        }
        if self.in_cgram && address / 8 >= self.cgram_slots {
            bench.complain(format_args!("this controller has no CGRAM slot {}", address / 8));
        }
        let memory = if self.in_cgram { &mut self.cgram[..] } else { &mut self.ddram[..] };
        let byte = &mut memory[usize::from(address)];
        let mut held = std::mem::replace(byte, new.unwrap_or(*byte));
        match new {
            Some(new) => {
                bench.log(Transfer::Data(new));
                if self.entry & 1 != 0 && !self.in_cgram {
                    self.shift_display(forward);
                }
            }
            None if !self.readable => {
                bench.complain("RAM is read without setting the address first");
                held = bench.noise.u8(..);
            }
            None => {}
        }
        self.readable &= new.is_none();
        self.step_counter(forward);
        held
    }
}
