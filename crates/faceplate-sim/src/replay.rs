//! Plays sampled levels into a model's pins.

use std::time::Duration;

use crate::board::{Chip, Drive, SharedBoard};
use crate::model::Model;

/// How long the lines are taken to have stood at their first levels: longer than any rule asks.
const REST_NS: u64 = 1_000_000_000;

/// Plays a logic analyser's samples into a model, in place of a driver.
///
/// The model then complains only of times that are too short whatever happened between two
/// samples. Lines that change in one sample change in the order that their bus asks for.
///
/// ```
/// use std::time::Duration;
/// use faceplate_sim::{CharacterModel, Replay, Transfer};
///
/// let chip = CharacterModel::new(16, 2);
/// chip.record_transfers();
/// let lines = ["E", "RS", "DB7"];
/// let mut replay = Replay::new(&chip, &lines, Duration::from_micros(5)).unwrap();
/// // RS and DB7 change in the same samples as E, so their setup and hold cannot be judged.
/// for (sample, levels) in [(0, 0b100), (1, 0b011), (2, 0b100)] {
///     replay.sample(Duration::from_micros(5 * sample), levels);
/// }
/// assert_eq!(chip.take_transfers(), [Transfer::Data(0x7F)]);
/// chip.assert_no_complaints();
/// ```
#[derive(Debug)]
pub struct Replay {
    board: SharedBoard,
    /// Every edge that a line can make, in the order in which those of one sample are made.
    edges: Vec<Edge>,
    /// The time and levels of the last sample.
    last: Option<(Duration, u32)>,
}

#[derive(Debug)]
struct Edge {
    name: &'static str,
    line: usize,
    /// The line's bit in a sample.
    mask: u32,
    high: bool,
}

/// A strobe ends before data changes, data stands before a clock takes it, and a frame ends last.
fn rank(edge: &Edge) -> u8 {
    match (edge.name, edge.high) {
        ("RESET", true) => 0,
        ("CS" | "LOAD" | "LATCH" | "E" | "E2", false) => 1,
        ("CP" | "CLOCK" | "SCL", false) => 2,
        ("CP" | "CLOCK" | "SCL" | "E" | "E2", true) => 4,
        ("CS" | "LOAD" | "LATCH", true) | ("RESET", false) => 5,
        _ => 3,
    }
}

impl Replay {
    /// Takes up to 32 lines, named as in [`Model::write_vcd`]'s files, and the time between two
    /// samples. Other lines stay as they are. Returns `None` if the chip lacks one of the lines.
    pub fn new<C: Chip>(model: &Model<C>, lines: &[&str], resolution: Duration) -> Option<Self> {
        let (known, mut edges) = (model.chip().lines(), Vec::new());
        for (name, bit) in lines.iter().zip(0..) {
            let line = known.iter().position(|(known, _)| known == name)?;
            let (name, mask) = (known[line].0, 1u32.checked_shl(bit)?);
            edges.extend([false, true].map(|high| Edge { name, line, mask, high }));
        }
        edges.sort_by_key(rank);
        let bench = &mut model.board().bench;
        bench.replay_doubt_ns = Some((resolution.as_nanos() as u64).saturating_sub(1));
        (bench.takes_when_busy, bench.has_real_acknowledges) = (true, false);
        Some(Self { board: model.shared(), edges, last: None })
    }

    /// Has an ML9040 lose what comes while it is busy, as its datasheet says. Otherwise it complains
    /// and takes it, as a faster module would.
    #[must_use]
    pub fn with_loss_while_busy(self) -> Self {
        self.board.borrow_mut().bench.takes_when_busy = false;
        self
    }

    /// Has an I2C model hear a message only as far as the samples show it acknowledged.
    #[must_use]
    pub fn with_real_acknowledges(self) -> Self {
        self.board.borrow_mut().bench.has_real_acknowledges = true;
        self
    }

    /// Lets the time since the last sample pass, and sets the lines: the first to bit 0 of
    /// `levels`, and so on. Samples that change nothing may be left out.
    pub fn sample(&mut self, time: Duration, levels: u32) {
        let Some((last_time, last_levels)) = self.last.replace((time, levels)) else {
            return self.start(levels);
        };
        self.board.borrow_mut().wait(time.saturating_sub(last_time).as_nanos() as u64);
        self.change(levels ^ last_levels, levels);
    }

    fn change(&self, changed: u32, levels: u32) {
        let mut board = self.board.borrow_mut();
        for edge in &self.edges {
            if changed & edge.mask != 0 && (levels & edge.mask != 0) == edge.high {
                board.set(edge.line, edge.high, Drive::Weak);
            }
        }
    }

    /// The first levels are no edges of the capture, so nothing is said of them.
    fn start(&self, levels: u32) {
        let complaints = std::mem::take(&mut self.board.borrow_mut().bench.complaints);
        // With SCL high, a fall of SDA would start an I2C message.
        let scl = self.edges.iter().find(|edge| edge.name == "SCL").map_or(0, |edge| edge.mask);
        self.change(u32::MAX, levels & !scl);
        self.change(scl, levels);
        let mut board = self.board.borrow_mut();
        board.wait(REST_NS);
        board.bench.complaints = complaints;
    }
}
