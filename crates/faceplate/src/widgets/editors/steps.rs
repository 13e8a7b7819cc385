//! How a number moves in steps.

use crate::input::Turn;

/// The offsets from 0 to `span` that a knob passes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Steps {
    pub(super) span: u32,
    /// A size of 0 counts as 1.
    pub(super) size: u32,
    /// The most that one detent may add.
    pub(super) largest: u32,
}

impl Steps {
    /// Where a turn leads from `offset`.
    pub(super) fn turned(&self, offset: u32, turn: Turn, wraps: bool) -> u32 {
        let size = self.size.max(1);
        let last = self.span / size;
        let detents = u32::from(turn.steps().unsigned_abs());
        let mut distance = turn.distance(last);
        let Some(each) = distance.checked_div(detents) else { return offset };
        if each >= self.largest / size {
            distance = (self.largest / size).max(1) * detents;
        }

        // A value between two steps stays so, until it meets an end or runs round. The high end may lie
        // between two steps itself, and the way back from there begins with a short one.
        let is_backward = turn.steps() < 0;
        if wraps || is_backward && offset == self.span {
            distance -= u32::from(is_backward && !offset.is_multiple_of(size));
            return turn.moved_by(distance, offset / size, last, wraps) * size;
        }
        let room = if is_backward { offset } else { self.span - offset };
        let change = if distance > last { room } else { room.min(distance * size) };
        if is_backward { offset - change } else { offset + change }
    }
}
