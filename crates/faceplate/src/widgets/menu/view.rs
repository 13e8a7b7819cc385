//! What a menu and a browser keep beside their place: the idle timer, the knob's pace, and what moves.

use super::place::{BACK, Cursor};
use super::rows::{Role, Rows};
use crate::input::{Command, Pace, Turn};
use crate::time::{Wake, elapsed_ms};
use crate::widgets::scroll::Scroll;

/// What moves on the focused row.
#[derive(Clone, Copy)]
pub(super) struct Animation {
    pub(super) scroll: Scroll,
    /// Where a label and its value take turns, whose turn it is. A value that has just changed comes
    /// first.
    pub(super) shows_value: bool,
}

impl Animation {
    pub(super) const fn starting(shows_value: bool) -> Self {
        Self { scroll: Scroll::START, shows_value }
    }
}

pub(super) struct View {
    pub(super) animation: Animation,
    pub(super) input_at: u32,
    /// Whether the page has just been opened, so that a single row shows its title.
    pub(super) is_new: bool,
    pub(super) timeout_ms: Option<u32>,
    pub(super) timer_runs: bool,
    pub(super) wraps: bool,
    pub(super) accelerates: bool,
    pace: Pace,
}

impl View {
    pub(super) const NEW: Self = Self {
        animation: Animation::starting(false),
        input_at: 0,
        is_new: false,
        timeout_ms: None,
        timer_runs: false,
        wraps: false,
        accelerates: true,
        pace: Pace::RESTING,
    };

    pub(super) fn open(&mut self, now: u32) {
        (self.input_at, self.timer_runs, self.is_new) = (now, true, true);
        self.animation = Animation::starting(false);
    }

    /// Stops the timer, and takes the focus off the Back row, so that the page does not open on it.
    pub(super) fn close(&mut self, cursor: &mut Cursor) {
        self.timer_runs = false;
        self.animation = Animation::starting(false);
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

    pub(super) fn timeout(&self, now: u32) -> Wake {
        let timeout_ms = self.timeout_ms.filter(|_| self.timer_runs);
        timeout_ms.map_or(Wake::NEVER, |ms| Wake::until(self.input_at, ms, now))
    }

    /// The entry that `push` leads to from `focus`.
    pub(super) fn moved_focus(&self, focus: usize, rows: &Rows<'_>, push: Turn) -> usize {
        let Some((place, count)) = rows.position(focus, Role::Focusable) else { return focus };
        // A host's list may be longer than a `u32` counts. The knob reaches that much of it.
        let narrow = |place: usize| u32::try_from(place).unwrap_or(u32::MAX);
        let place = push.moved(narrow(place), narrow(count - 1), self.wraps);
        rows.index_at(place as usize, Role::Focusable)
    }
}
