//! What a menu and a browser keep beside their place: the idle timer, the knob's pace, and what moves.

use super::pair::Moment;
use super::place::{BACK, Cursor};
use crate::input::{Command, Pace, Turn};
use crate::time::{Wake, elapsed_ms};

pub(super) struct View {
    pub(super) input_at: u32,
    /// When the page was first drawn after the last input.
    drawn_at: Option<u32>,
    timeout_ms: u32,
    /// A pointer, so that a program with no time-out does not link it.
    timeout: fn(&Self, u32) -> Wake,
    timer_runs: bool,
    pub(super) value_first: bool,
    /// Whether the page has just been opened, so that a single row shows its title.
    pub(super) is_new: bool,
    pub(super) wraps: bool,
    pub(super) accelerates: bool,
    pace: Pace,
}

impl View {
    pub(super) const NEW: Self = Self {
        input_at: 0,
        drawn_at: None,
        timeout_ms: 0,
        timeout: |_, _| Wake::NEVER,
        timer_runs: false,
        value_first: false,
        is_new: false,
        wraps: false,
        accelerates: true,
        pace: Pace::RESTING,
    };

    /// Starts the scrolling and the turns anew.
    pub(super) fn restart(&mut self) {
        (self.drawn_at, self.value_first) = (None, false);
    }

    pub(super) fn moment(&mut self, now: u32) -> Moment {
        Moment {
            ms: elapsed_ms(*self.drawn_at.get_or_insert(now), now),
            value_first: self.value_first,
        }
    }

    pub(super) fn open(&mut self, now: u32) {
        (self.input_at, self.timer_runs, self.is_new) = (now, true, true);
        self.restart();
    }

    /// Stops the timer, and takes the focus off the Back row, so that the page does not open on it.
    pub(super) fn close(&mut self, cursor: &mut Cursor) {
        self.timer_runs = false;
        self.restart();
        if cursor.focus == BACK {
            cursor.focus = 0;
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

    pub(super) const fn time_out_after(&mut self, ms: u32) {
        self.timeout_ms = ms;
        self.timeout = |view, now| match view.timer_runs {
            true => Wake::until(view.input_at, view.timeout_ms, now),
            false => Wake::NEVER,
        };
    }

    pub(super) fn timeout(&self, now: u32) -> Wake {
        (self.timeout)(self, now)
    }
}
