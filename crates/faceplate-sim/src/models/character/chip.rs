//! A character module: the controller, its glass, and perhaps a backpack.

use super::port::{DB0, E, Port, RS, RW};
use crate::bench::Bench;
use crate::board::{Chip, Logic, Upset};
use crate::face::{Face, Tint};
use crate::models::i2c_slave::{Device, Slave};
use crate::picture::Picture;

pub(super) const SCL: usize = 11;
pub(super) const SDA: usize = 12;

/// A PCF8574, and which of its outputs go to RS, R/W, E, the backlight and DB4 to DB7.
#[derive(Debug)]
pub(super) struct Expander {
    pub(super) address: u8,
    pub(super) wiring: [u8; 8],
    pub(super) outputs: u8,
}

impl Expander {
    pub(super) fn level(&self, signal: usize) -> bool {
        self.outputs >> self.wiring[signal] & 1 != 0
    }
}

/// The ML9040: see [`CharacterModel`](crate::CharacterModel).
#[derive(Debug)]
pub struct CharacterChip {
    pub(super) port: Port,
    pub(super) expander: Option<Expander>,
    pub(super) columns: usize,
    pub(super) rows: usize,
    pub(super) split: bool,
    pub(super) cell_rows: usize,
    slave: Slave,
}

struct Backpack<'a>(&'a mut Expander, &'a mut Port);

impl Device for Backpack<'_> {
    fn addressed(&mut self, address: u8, _: bool, _: &mut Bench) -> bool {
        address == self.0.address
    }

    /// All outputs change at once, so E comes first if it falls and last if it rises: either way
    /// the port sees no time between it and the others.
    fn receive(&mut self, byte: u8, bench: &mut Bench) {
        let Self(expander, port) = self;
        expander.outputs = byte;
        if !expander.level(2) {
            port.set(E, false, bench);
        }
        for (signal, line) in
            [(0, RS), (1, RW), (4, DB0 + 4), (5, DB0 + 5), (6, DB0 + 6), (7, DB0 + 7), (2, E)]
        {
            port.set(line, expander.level(signal), bench);
        }
    }

    fn transmit(&mut self, _: &mut Bench) -> u8 {
        let pulled_low = (4..8).filter(|&bit| self.1.output(DB0 + bit) == Some(false));
        pulled_low.fold(self.0.outputs, |levels, bit| levels & !(1 << self.0.wiring[bit]))
    }
}

impl CharacterChip {
    pub(super) fn new(port: Port, columns: usize, rows: usize) -> Self {
        Self {
            port,
            expander: None,
            columns,
            rows,
            split: false,
            cell_rows: 8,
            slave: Slave::default(),
        }
    }

    /// The address that a cell shows, unless it is dark.
    pub(super) fn address(&self, column: usize, row: usize) -> Option<u8> {
        let half = self.columns / 2;
        let (line, place) = match self.split {
            true => (column / half, column % half),
            false => (row % 2, row / 2 * self.columns + column),
        };
        let controller = &self.port.controller;
        controller.address_at(line, place).filter(|_| controller.display & 0b100 != 0)
    }

    pub(super) fn code(&self, column: usize, row: usize) -> u8 {
        self.address(column, row)
            .map_or(b' ', |address| self.port.controller.ddram[usize::from(address)])
    }

    pub(super) fn cursor_cell(&self) -> Option<(usize, usize)> {
        let controller = &self.port.controller;
        let mut cells =
            (0..self.rows).flat_map(|row| (0..self.columns).map(move |column| (column, row)));
        cells.find(|&(column, row)| {
            controller.shows_cursor() && self.address(column, row) == Some(controller.counter)
        })
    }

    pub(super) fn backlight(&self) -> bool {
        self.expander.as_ref().is_none_or(|expander| expander.level(3))
    }
}

impl Chip for CharacterChip {}

impl Logic for CharacterChip {
    #[rustfmt::skip]
    fn lines(&self) -> &'static [(&'static str, bool)] {
        &[
            ("RS", false), ("RW", false), ("E", false),
            ("DB0", true), ("DB1", true), ("DB2", true), ("DB3", true),
            ("DB4", true), ("DB5", true), ("DB6", true), ("DB7", true),
            ("SCL", true), ("SDA", true),
        ]
    }

    fn edge(&mut self, line: usize, high: bool, bench: &mut Bench) {
        match (line, &mut self.expander) {
            (SCL, Some(expander)) => {
                self.slave.scl(high, &mut Backpack(expander, &mut self.port), bench)
            }
            (SDA, Some(expander)) => {
                self.slave.sda(high, &mut Backpack(expander, &mut self.port), bench)
            }
            _ => self.port.set(line, high, bench),
        }
    }

    fn output(&self, line: usize) -> Option<bool> {
        if line == SDA { self.slave.output() } else { self.port.output(line) }
    }

    fn sample(&mut self, line: usize, bench: &mut Bench) {
        if line < SCL {
            self.port.sample(bench);
        }
    }

    fn upset(&mut self, upset: Upset, bench: &mut Bench) {
        let controller = &mut self.port.controller;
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
            }
            Upset::Strobe if controller.is_eight_bit() => {
                controller.instruction(bench.noise.u8(..), &mut Bench::new())
            }
            Upset::Strobe => self.port.half = self.port.half.xor(Some(bench.noise.u8(..))),
        }
        self.port.half = self.port.half.filter(|_| !self.port.controller.is_eight_bit());
    }

    fn picture(&self) -> Picture {
        Picture::from_fn(5 * self.columns, self.cell_rows * self.rows, |x, y| {
            let code = self.code(x / 5, y / self.cell_rows);
            self.port.controller.pattern(code, y % self.cell_rows) << (x % 5) & 16 != 0
        })
    }

    fn face(&self, now_ns: u64) -> Face {
        let (controller, picture, cursor) =
            (&self.port.controller, self.picture(), self.cursor_cell());
        let blink_ns =
            if controller.has_tall_font() { 563_200 } else { 409_600 } * 250_000 / controller.khz;
        let block = controller.display & 1 != 0 && (now_ns / blink_ns).is_multiple_of(2);
        let mut face =
            Face::new(6 * self.columns - 1, (self.cell_rows + 1) * self.rows - 1, Tint::Green);
        for (x, y) in (0..picture.height()).flat_map(|y| (0..picture.width()).map(move |x| (x, y)))
        {
            let (column, row) = (x / 5, y / self.cell_rows);
            let underline = controller.display & 2 != 0 && (y + 1) % self.cell_rows == 0;
            face.dot(
                x + column,
                y + row,
                picture.is_lit(x, y) || (cursor == Some((column, row)) && (block || underline)),
            );
        }
        face.backlight = self.backlight();
        face
    }
}
