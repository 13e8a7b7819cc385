//! The wires between a host and a chip.

mod supply;

use std::cell::RefCell;
use std::fmt::Debug;
use std::rc::Rc;

use crate::bench::Bench;
use crate::face::Face;
use crate::picture::Picture;
use crate::trace::Trace;
pub(crate) use supply::ResetCircuit;
use supply::{Start, Supply};

/// A family of chips that a [`Model`](crate::Model) can stand for. Sealed.
pub trait Chip: Logic {}

/// What cranking or static can do to a chip while the MCU runs on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Upset {
    /// The chip resets itself.
    Reset,
    /// It resets, and its RAM is noise.
    PowerLoss,
    /// Some bits of RAM flip.
    Ram,
    /// Its settings take random values.
    Settings,
    /// A spike on a strobe: the ML9040 loses nibble order, a segment chip latches a random
    /// command, and a key scanner's row counter slips.
    Strobe,
}

impl Upset {
    /// Every kind, to choose from in a test.
    pub const ALL: &[Self] =
        &[Self::Reset, Self::PowerLoss, Self::Ram, Self::Settings, Self::Strobe];
}

pub trait Logic: Debug + 'static {
    /// The name of each line, and the level at which it rests.
    fn lines(&self) -> &'static [(&'static str, bool)];
    /// The host has changed a line.
    fn edge(&mut self, line: usize, high: bool, bench: &mut Bench);
    /// The level that the chip drives on a line, if it does.
    fn output(&self, line: usize) -> Option<bool>;
    /// The host is about to read a line.
    fn sample(&mut self, _line: usize, _bench: &mut Bench) {}
    /// Time has passed.
    fn settle(&mut self, _bench: &mut Bench) {}
    fn upset(&mut self, upset: Upset, bench: &mut Bench);
    fn picture(&self) -> Picture;
    fn face(&self, now_ns: u64) -> Face;
}

/// How firmly the host sets a line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Drive {
    /// A low wins over the chip; a high is only the pull-up.
    OpenDrain,
    /// Through a resistor: the chip wins.
    Weak,
}

#[derive(Debug)]
pub(crate) struct Board<C: ?Sized> {
    pub(crate) bench: Bench,
    /// Bus operations that will succeed before one fails.
    pub(crate) operations_before_fault: Option<u64>,
    pub(crate) pin_ns: u64,
    pub(crate) trace: Option<Trace>,
    host: Vec<(bool, Drive)>,
    /// The levels as the chip last saw them.
    heard: Vec<bool>,
    supply: Supply,
    reset_circuit: Option<ResetCircuit>,
    /// The host cannot know when a faceplate comes back, so what it then does too early is no fault.
    was_detached: bool,
    pub(crate) chip: C,
}

pub(crate) type SharedBoard = Rc<RefCell<Board<dyn Logic>>>;

impl<C: Logic> Board<C> {
    pub(crate) fn new(build: impl FnOnce(&mut Bench) -> C) -> Self {
        let mut bench = Bench::new();
        let chip = build(&mut bench);
        Self {
            bench,
            operations_before_fault: None,
            pin_ns: 0,
            trace: None,
            host: chip.lines().iter().map(|&(_, level)| (level, Drive::Weak)).collect(),
            heard: chip.lines().iter().map(|&(_, level)| level).collect(),
            supply: Supply::Up,
            reset_circuit: None,
            was_detached: false,
            chip,
        }
    }
}

impl<C: Logic + ?Sized> Board<C> {
    pub(crate) fn set(&mut self, line: usize, high: bool, drive: Drive) {
        if std::mem::replace(&mut self.host[line], (high, drive)).0 == high {
            return;
        }
        match &mut self.supply {
            Supply::Up => self.tell_chip(line, high),
            Supply::Starting(start) if line == start.circuit.reset_line => {
                start.host_sets_reset(high, self.bench.now_ns);
                self.wait(0);
            }
            Supply::Starting(start) if line == start.circuit.strobe_line && !self.was_detached => {
                if high != self.chip.lines()[line].1 {
                    self.bench.complain(start.why_deaf());
                }
            }
            Supply::Starting(_) | Supply::Off => {}
        }
        self.note_levels();
    }

    fn tell_chip(&mut self, line: usize, high: bool) {
        if std::mem::replace(&mut self.heard[line], high) != high {
            self.chip.edge(line, high, &mut self.bench);
        }
    }

    fn is_up(&self) -> bool {
        matches!(self.supply, Supply::Up)
    }

    fn output(&self, line: usize) -> Option<bool> {
        self.chip.output(line).filter(|_| self.is_up())
    }

    fn level(&self, line: usize) -> bool {
        match self.host[line] {
            (false, Drive::OpenDrain) => false,
            (high, _) => self.output(line).unwrap_or(high),
        }
    }

    pub(crate) fn read(&mut self, line: usize) -> bool {
        if self.is_up() {
            self.chip.sample(line, &mut self.bench);
        }
        if self.host[line] == (false, Drive::OpenDrain) && self.output(line) == Some(true) {
            self.bench.complain(format_args!(
                "the host holds {} low against the chip",
                self.chip.lines()[line].0
            ));
        }
        self.level(line)
    }

    pub(crate) fn wait(&mut self, ns: u64) {
        let until = self.bench.now_ns + ns;
        if let Supply::Starting(start) = self.supply
            && let Some(at) = start.ends_at().filter(|&at| at <= until)
        {
            self.bench.now_ns = self.bench.now_ns.max(at);
            self.come_up();
        }
        self.bench.now_ns = until;
        if self.is_up() {
            self.chip.settle(&mut self.bench);
        }
        self.note_levels();
    }

    pub(crate) fn wait_until(&mut self, at_ns: u64) {
        if at_ns > self.bench.now_ns {
            self.wait(at_ns - self.bench.now_ns);
        }
    }

    pub(crate) fn power_on_with(&mut self, circuit: ResetCircuit) {
        self.reset_circuit = Some(circuit);
        self.power_on();
    }

    fn power_on(&mut self) {
        let Some(circuit) = self.reset_circuit else { return self.come_up() };
        let host_high = self.host[circuit.reset_line].0;
        self.supply = Supply::Starting(Start::new(circuit, host_high, self.bench.now_ns));
    }

    /// The chip finds the lines as they stand. The edges that bring it there never happened, so
    /// nothing is said of them.
    fn come_up(&mut self) {
        let complaints = self.bench.complaints.len();
        if let Some(circuit) = self.reset_circuit {
            self.tell_chip(circuit.reset_line, false);
        }
        (0..self.host.len()).for_each(|line| self.tell_chip(line, self.host[line].0));
        if self.was_detached {
            self.chip.upset(Upset::PowerLoss, &mut self.bench);
        }
        self.bench.complaints.truncate(complaints);
        self.supply = Supply::Up;
    }

    pub(crate) fn is_attached(&self) -> bool {
        !matches!(self.supply, Supply::Off)
    }

    pub(crate) fn detach(&mut self) {
        (self.supply, self.was_detached) = (Supply::Off, true);
        self.chip.upset(Upset::PowerLoss, &mut self.bench);
        self.note_levels();
    }

    pub(crate) fn attach(&mut self) {
        if !self.is_attached() {
            self.power_on();
            self.wait(0);
        }
    }

    pub(crate) fn picture(&self) -> Picture {
        let picture = self.chip.picture();
        match self.is_up() {
            true => picture,
            false => Picture::from_fn(picture.width(), picture.height(), |_, _| false),
        }
    }

    pub(crate) fn face(&self) -> Face {
        let mut face = self.chip.face(self.bench.now_ns);
        face.backlight &= self.is_attached();
        face.figures.iter_mut().for_each(|(_, lit)| *lit &= self.is_up());
        face
    }

    pub(crate) fn note_levels(&mut self) {
        if let Some(mut trace) = self.trace.take() {
            let levels = (0..self.host.len()).map(|line| u32::from(self.level(line)) << line).sum();
            trace.note(self.bench.now_ns, levels);
            self.trace = Some(trace);
        }
    }

    /// Counts a bus operation, and tells whether it is the one that must fail.
    pub(crate) fn operation_fails(&mut self) -> bool {
        let left = self.operations_before_fault;
        self.operations_before_fault = left.and_then(|left| left.checked_sub(1));
        left == Some(0)
    }
}
