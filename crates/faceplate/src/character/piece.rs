//! One call of `flush` or `flush_at_most`, and its budget.

use super::controller::{Controller, RESYNC_WRITES};
use crate::flush::Sent;

/// What a millisecond of waiting takes from a budget. A backpack makes a little fewer in that time.
const WRITES_IN_A_MILLISECOND: usize = 4;

pub(super) struct Piece {
    pub(super) sent: Sent,
    /// The writes that are left. A program that never sets a limit links nothing to keep one.
    budget: Option<usize>,
}

impl Piece {
    pub(super) fn new(budget: Option<usize>) -> Self {
        Self { sent: Sent::NOTHING, budget: budget.map(|writes| writes.max(1)) }
    }

    pub(super) fn writes_left(&self) -> usize {
        self.budget.unwrap_or(usize::MAX)
    }

    pub(super) fn count(&mut self, writes: usize) {
        self.sent.count(writes);
        self.spend(writes);
    }

    pub(super) fn count_a_millisecond(&mut self) {
        self.spend(WRITES_IN_A_MILLISECOND);
    }

    fn spend(&mut self, writes: usize) {
        self.budget = self.budget.map(|left| left.saturating_sub(writes));
    }

    pub(super) fn must_end_before(&self, controller: &Controller) -> bool {
        match self.writes_left() {
            0 => !controller.is_amid_resync(),
            1..RESYNC_WRITES => self.sent.bytes() > 0 && controller.is_before_resync(),
            _ => false,
        }
    }
}
