//! One model, playing a capture under one setup, and keeping its score.

use std::time::Duration;

use faceplate_sim::{Complaint, Replay, Transfer};

use super::job::Job;
use super::panel::{Panel, with_model};
use super::score::{Score, nonsense};
use crate::capture::Sample;
use crate::decode::setup::{Bus, Setup, Start};

/// A segment glass is taken to be complete when the bus has rested so long.
const REST_NS: u64 = 2_000_000;

/// What came of a sample.
#[derive(Default)]
pub(crate) struct Events {
    pub(crate) transfers: Vec<Transfer>,
    pub(crate) complaints: Vec<Complaint>,
}

impl Events {
    pub(crate) fn is_empty(&self) -> bool {
        self.transfers.is_empty() && self.complaints.is_empty()
    }
}

pub(crate) fn is_busy_write(complaint: &Complaint) -> bool {
    complaint.message().starts_with("a write came while the chip was busy")
}

pub(crate) fn is_nibble_slip(complaint: &Complaint) -> bool {
    complaint.message().starts_with("RS or R/W differs between the two nibbles")
}

/// The ML9040's lines among the levels of its parallel bus.
struct Masks {
    enable: u32,
    read: u32,
    data: u32,
}

pub(crate) struct Rig<'a> {
    job: Job<'a>,
    pub(crate) setup: Setup,
    pub(crate) panel: Panel,
    replay: Replay,
    masks: Masks,
    /// The levels of the bus's own lines.
    pub(crate) levels: Option<u32>,
    /// The transfers that are still to be left out, because the capture has only their end.
    cut_off: u8,
    has_rested: bool,
    /// Whether E has been high since before the capture, as it is while an MCU's pins come up.
    is_in_stray_strobe: bool,
    /// The time of the last transfer, until the glass has been looked at.
    written_at: Option<u64>,
    score: Score,
}

impl<'a> Rig<'a> {
    pub(crate) fn is_backlit(&self) -> bool {
        if let Panel::Character(model) = &self.panel { model.backlight() } else { true }
    }

    pub(crate) fn new(job: Job<'a>, setup: Setup) -> Self {
        let panel = Panel::new(job, &setup);
        let lines: Vec<&str> = setup.hookup.lines.iter().map(|line| line.0).collect();
        let replay = with_model!(&panel, model => Replay::new(model, &lines, job.resolution));
        let mut replay = replay.expect("a bus has only lines of its chip");
        if setup.loses_while_busy {
            replay = replay.with_loss_while_busy();
        }
        // An ML9489 acknowledges on a pin of its own, and hears as well if that is left open.
        if setup.hookup.bus != Bus::I2c {
            replay = replay.with_real_acknowledges();
        }
        let cut_off = if let Start::Running { cut_off } = setup.start { cut_off } else { 0 };
        let mask = |wanted: fn(&str) -> bool| {
            lines.iter().zip(0..).map(|(line, bit)| u32::from(wanted(line)) << bit).sum()
        };
        let masks = Masks {
            enable: mask(|line| line == "E"),
            read: mask(|line| line == "RW"),
            data: mask(|line| line.starts_with("DB")),
        };
        Self {
            job,
            setup,
            panel,
            replay,
            masks,
            levels: None,
            cut_off,
            has_rested: false,
            is_in_stray_strobe: true,
            written_at: None,
            score: Score::default(),
        }
    }

    pub(crate) fn play(&mut self, Sample { ns, levels }: Sample) -> Events {
        let lines = self.setup.hookup.lines.iter().zip(0..);
        let mut levels = lines.map(|(&(_, from), to)| ((levels >> from & 1) as u32) << to).sum();
        if let Some(before) = self.levels.filter(|_| levels & self.masks.read != 0) {
            // What the chip puts on the data lines is none of the host's doing.
            levels = levels & !self.masks.data | before & self.masks.data;
        }
        let before = self.levels.replace(levels);
        if before == Some(levels) || !self.may_begin(before, levels) {
            return Events::default();
        }
        if self.written_at.is_some_and(|written| ns - written >= REST_NS) {
            self.look_at_glass();
        }
        self.replay.sample(Duration::from_nanos(ns), levels);
        let mut events = with_model!(&self.panel, model => {
            Events { transfers: model.take_transfers(), complaints: model.take_complaints() }
        });
        if self.is_in_stray_strobe {
            events.complaints.clear();
            self.is_in_stray_strobe = levels & self.masks.enable != 0;
        }
        // The ML9040 must be given the half byte, to keep its nibbles in step. It goes to the last
        // address, which is not where the host had left the counter.
        if self.score.transfers == 0 && self.setup.start == (Start::Running { cut_off: 1 }) {
            let is_made_up = |complaint: &Complaint| {
                complaint.message().starts_with("address 68")
                    || (self.cut_off > 0 && is_nibble_slip(complaint))
            };
            events.complaints.retain(|complaint| !is_made_up(complaint));
        }
        if self.cut_off > 0 && !events.transfers.is_empty() {
            self.cut_off -= 1;
            events.transfers.clear();
        }
        for transfer in &events.transfers {
            self.written_at = Some(ns);
            self.score.transfers += 1;
            self.score.first_transfer_ns.get_or_insert(ns);
            self.score.nonsense += u64::from(matches!(transfer, Transfer::Data(0x80..)));
        }
        for complaint in &events.complaints {
            self.score.complaints += 1;
            self.score.busy_writes += u64::from(is_busy_write(complaint));
            if is_nibble_slip(complaint) {
                self.score.first_slip_ns.get_or_insert(ns);
            }
        }
        events
    }

    /// A serial chip hears nothing until a frame that is under way has ended, and then until those
    /// that are cut off have.
    fn may_begin(&mut self, before: Option<u32>, levels: u32) -> bool {
        let hookup = &self.setup.hookup;
        let is_serial = hookup.bus == Bus::Serial;
        let is_waiting = !self.has_rested || (is_serial && self.cut_off > 0);
        let Some(end) = hookup.frame_end().filter(|_| is_waiting) else { return true };
        let is_at_rest = |levels: u32| (levels >> end & 1 != 0) != hookup.bit_of("LOAD").is_some();
        if self.has_rested && is_at_rest(levels) && before.is_some_and(|before| !is_at_rest(before))
        {
            self.cut_off -= 1;
        }
        self.has_rested |= is_at_rest(levels);
        self.has_rested && !(is_serial && self.cut_off > 0)
    }

    fn look_at_glass(&mut self) {
        if let (Some(_), Some(glass), Panel::Segment(model)) =
            (self.written_at.take(), self.job.glass, &self.panel)
        {
            self.score.nonsense += nonsense(glass, &model.picture());
        }
    }

    pub(crate) fn finish(&mut self) -> Score {
        self.look_at_glass();
        self.score
    }
}
