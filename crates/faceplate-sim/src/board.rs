//! The wires between a host and a chip.

use std::cell::RefCell;
use std::fmt::Debug;
use std::rc::Rc;

use crate::bench::Bench;
use crate::face::Face;
use crate::picture::Picture;
use crate::trace::Trace;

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
    pub(crate) chip: C,
}

pub(crate) type SharedBoard = Rc<RefCell<Board<dyn Logic>>>;

impl<C: Logic> Board<C> {
    pub(crate) fn new(build: impl FnOnce(&mut Bench) -> C) -> Self {
        let mut bench = Bench::new();
        let chip = build(&mut bench);
        let host = chip.lines().iter().map(|&(_, level)| (level, Drive::Weak)).collect();
        Self { bench, operations_before_fault: None, pin_ns: 0, trace: None, host, chip }
    }
}

impl<C: Logic + ?Sized> Board<C> {
    pub(crate) fn set(&mut self, line: usize, high: bool, drive: Drive) {
        if std::mem::replace(&mut self.host[line], (high, drive)).0 != high {
            self.chip.edge(line, high, &mut self.bench);
            self.note_levels();
        }
    }

    fn level(&self, line: usize) -> bool {
        match self.host[line] {
            (false, Drive::OpenDrain) => false,
            (high, _) => self.chip.output(line).unwrap_or(high),
        }
    }

    pub(crate) fn read(&mut self, line: usize) -> bool {
        self.chip.sample(line, &mut self.bench);
        if self.host[line] == (false, Drive::OpenDrain) && self.chip.output(line) == Some(true) {
            self.bench.complain(format_args!(
                "the host holds {} low against the chip",
                self.chip.lines()[line].0
            ));
        }
        self.level(line)
    }

    pub(crate) fn wait(&mut self, ns: u64) {
        self.bench.now_ns += ns;
        self.chip.settle(&mut self.bench);
        self.note_levels();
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
