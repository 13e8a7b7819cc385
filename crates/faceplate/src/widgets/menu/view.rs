//! What a menu and a browser keep beside their place: the idle timer, the knob's pace, and what moves.

use super::line::{Moment, Side};
use super::place::{Cursor, Focus};
use crate::input::{Command, Pace, Turn};
use crate::time::{Wake, elapsed_ms};

pub(super) struct View {
    /// When the page was first drawn after the last input.
    drawn_at: Option<u32>,
    pub(super) first_side: Side,
    pub(super) input_at: u32,
    /// From the last input.
    pub(super) time_allowed: Wake,
    timer_runs: bool,
    /// Whether the page has just been opened, so that a single row shows its title.
    pub(super) is_new: bool,
    /// Whether the open pages and the open item were shown and enabled when a menu last saw the settings.
    pub(super) is_usable: bool,
    pub(super) wraps: bool,
    pub(super) accelerates: bool,
    pace: Pace,
}

impl View {
    pub(super) const fn new() -> Self {
        Self {
            drawn_at: None,
            first_side: Side::Label,
            input_at: 0,
            time_allowed: Wake::NEVER,
            timer_runs: false,
            is_new: false,
            is_usable: false,
            wraps: false,
            accelerates: true,
            pace: Pace::RESTING,
        }
    }

    /// Starts the scrolling and the turns anew.
    pub(super) fn restart(&mut self) {
        self.drawn_at = None;
        self.first_side = Side::Label;
    }

    pub(super) fn moment(&mut self, now: u32) -> Moment {
        Moment { ms: elapsed_ms(*self.drawn_at.get_or_insert(now), now), first: self.first_side }
    }

    pub(super) fn open(&mut self, now: u32) {
        self.input_at = now;
        self.timer_runs = true;
        self.is_new = true;
        self.restart();
    }

    /// Stops the timer, and takes the focus off the Back row, so that the page does not open on it.
    pub(super) fn close(&mut self, cursor: &mut Cursor) {
        self.timer_runs = false;
        self.restart();
        if cursor.focus == Focus::BackRow {
            cursor.focus = Focus::Entry(0);
        }
    }

    /// Notes a command, and returns how far it turns.
    pub(super) fn note(&mut self, command: Command, now: u32) -> Turn {
        let turn = if let Command::Turn(turn) = command { turn } else { Turn::new(0) };
        let hastened = self.pace.hasten(turn, elapsed_ms(self.input_at, now));
        self.open(now);
        self.is_new = false;
        if self.accelerates { hastened } else { Turn::new(turn.steps()) }
    }

    pub(super) fn timeout(&self, now: u32) -> Wake {
        let ms = self.time_allowed.ms().filter(|_| self.timer_runs);
        ms.map_or(Wake::NEVER, |ms| Wake::until(self.input_at, ms, now))
    }
}
