//! A character module: one or two controllers, their glass, and perhaps a backpack or a port of its own.

use std::time::Duration;

use faceplate::fonts::Glyph;

use super::controller::Controller;
use super::expander::{Backpack, Expander};
use super::glitch::{Sight, Watch};
use super::own_port::{OwnPort, Ported};
use super::port::{E, Port};
use super::rom::CharacterRom;
use crate::bench::Bench;
use crate::board::{Chip, Logic, Upset};
use crate::face::{Face, Tint};
use crate::models::i2c_slave::Slave;
use crate::picture::Picture;

pub(super) const SCL: usize = 11;
pub(super) const SDA: usize = 12;
pub(super) const E2: usize = 13;
pub(super) const CLOCK: usize = 14;
pub(super) const DATA: usize = 15;
pub(super) const LATCH: usize = 16;

/// The ML9040: see [`CharacterModel`](crate::CharacterModel).
#[derive(Debug)]
pub struct CharacterChip {
    /// One for each controller. The second has the lower two rows.
    pub(super) ports: Vec<Port>,
    pub(super) expander: Option<Expander>,
    pub(super) own_port: Option<OwnPort>,
    pub(super) rom: CharacterRom,
    pub(super) columns: usize,
    pub(super) rows: usize,
    pub(super) split: bool,
    pub(super) backlight_active_low: bool,
    pub(super) cell_rows: usize,
    pub(super) watch: Option<Watch>,
    slave: Slave,
}

impl CharacterChip {
    pub(super) fn new(columns: usize, rows: usize, bench: &mut Bench) -> Self {
        let controllers = (columns * rows).div_ceil(80);
        Self {
            ports: (0..controllers).map(|_| Port::new(Controller::new(bench))).collect(),
            expander: None,
            own_port: None,
            rom: CharacterRom::default(),
            columns,
            rows,
            split: false,
            backlight_active_low: false,
            cell_rows: 8,
            watch: None,
            slave: Slave::default(),
        }
    }

    pub(super) fn controller(&self, row: usize) -> &Controller {
        &self.ports[row * self.ports.len() / self.rows].controller
    }

    /// The address that a cell shows, unless it is dark.
    fn address(&self, column: usize, row: usize) -> Option<u8> {
        let half = self.columns / 2;
        let (line, place) = match (self.split, self.ports.len()) {
            (true, _) => (column / half, column % half),
            (false, 1) => (row % 2, row / 2 * self.columns + column),
            (false, _) => (row % 2, column),
        };
        let controller = self.controller(row);
        controller.address_at(line, place).filter(|_| controller.is_lit())
    }

    pub(super) fn code(&self, column: usize, row: usize) -> u8 {
        self.address(column, row)
            .map_or(b' ', |address| self.controller(row).ddram[usize::from(address)])
    }

    /// Something of each cell, row by row.
    pub(super) fn each_cell<T>(&self, of: impl Fn(usize, usize) -> T) -> Vec<Vec<T>> {
        (0..self.rows)
            .map(|row| (0..self.columns).map(|column| of(column, row)).collect())
            .collect()
    }

    fn glyphs(&self) -> Vec<Vec<Glyph>> {
        self.each_cell(|column, row| self.controller(row).glyph(self.code(column, row), self.rom))
    }

    /// The cells with a cursor. Each controller can show one.
    pub(super) fn cursors(&self) -> Vec<(usize, usize)> {
        let rows = (0..self.rows).filter(|&row| self.controller(row).shows_cursor());
        rows.flat_map(|row| (0..self.columns).map(move |column| (column, row)))
            .filter(|&(column, row)| {
                self.address(column, row) == Some(self.controller(row).counter)
            })
            .collect()
    }

    pub(super) fn sight(&self) -> Sight {
        Sight { cells: self.glyphs(), cursors: self.cursors() }
    }

    pub(super) fn backlight(&self) -> bool {
        self.expander
            .as_ref()
            .is_none_or(|expander| expander.backlight_level() != self.backlight_active_low)
    }

    fn deeds(&self) -> u64 {
        self.ports.iter().map(|port| port.controller.deeds).sum()
    }

    fn set(&mut self, line: usize, high: bool, bench: &mut Bench) {
        let Self { ports, expander, own_port, slave, .. } = self;
        match (line, expander) {
            (E, _) => ports[0].set(E, high, bench),
            (E2, _) => ports.iter_mut().skip(1).for_each(|port| port.set(E, high, bench)),
            (..SCL, _) => ports.iter_mut().for_each(|port| port.set(line, high, bench)),
            (_, None) => match (line, own_port) {
                (SCL, Some(port)) => {
                    slave.scl(high, &mut Ported(port, &mut ports[0].controller), bench)
                }
                (SDA, Some(port)) => {
                    slave.sda(high, &mut Ported(port, &mut ports[0].controller), bench)
                }
                _ => {}
            },
            (_, Some(expander)) => {
                let mut backpack = Backpack { expander, ports };
                match line {
                    SCL => slave.scl(high, &mut backpack, bench),
                    SDA => slave.sda(high, &mut backpack, bench),
                    DATA => backpack.set_data(high),
                    CLOCK if high => backpack.shift(),
                    LATCH if high => backpack.latch(bench),
                    _ => {}
                }
            }
        }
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
            ("SCL", true), ("SDA", true), ("E2", false),
            ("CLOCK", true), ("DATA", true), ("LATCH", true),
        ]
    }

    fn edge(&mut self, line: usize, high: bool, bench: &mut Bench) {
        let deeds = self.deeds();
        self.set(line, high, bench);
        // Function sets are no deeds, so the start-up sequence's change of lines goes unseen.
        if self.deeds() != deeds
            && let Some(mut watch) = self.watch.take()
        {
            watch.see(&self.sight(), Duration::from_nanos(bench.now_ns));
            self.watch = Some(watch);
        }
    }

    fn output(&self, line: usize) -> Option<bool> {
        match line {
            SDA => self.slave.output(),
            _ => self.ports.iter().find_map(|port| port.output(line)),
        }
    }

    fn sample(&mut self, line: usize, bench: &mut Bench) {
        if line < SCL {
            self.ports.iter().for_each(|port| port.sample(bench));
        }
    }

    fn upset(&mut self, upset: Upset, bench: &mut Bench) {
        self.ports.iter_mut().for_each(|port| port.upset(upset, bench));
        if let (Upset::PowerLoss, Some(expander)) = (upset, &mut self.expander) {
            expander.power_up(bench.noise.u8(..), &mut self.ports);
        }
    }

    fn picture(&self) -> Picture {
        let glyphs = self.glyphs();
        Picture::from_fn(5 * self.columns, self.cell_rows * self.rows, |x, y| {
            glyphs[y / self.cell_rows][x / 5].dot((x % 5) as u8, (y % self.cell_rows) as u8)
        })
    }

    fn face(&self, now_ns: u64) -> Face {
        let (first, picture, cursors) = (self.controller(0), self.picture(), self.cursors());
        let blink_ns = if first.has_tall_font() { 563_200 } else { 409_600 } * 250_000 / first.khz;
        let mut face =
            Face::new(6 * self.columns - 1, (self.cell_rows + 1) * self.rows - 1, Tint::Green);
        for (x, y) in (0..picture.height()).flat_map(|y| (0..picture.width()).map(move |x| (x, y)))
        {
            let (column, row) = (x / 5, y / self.cell_rows);
            let display = self.controller(row).display;
            let block = display & 1 != 0 && (now_ns / blink_ns).is_multiple_of(2);
            let underline = display & 2 != 0 && (y + 1) % self.cell_rows == 0;
            let cursor = cursors.contains(&(column, row)) && (block || underline);
            face.dot(x + column, y + row, picture.is_lit(x, y) || cursor);
        }
        face.backlight = self.backlight();
        face
    }
}
