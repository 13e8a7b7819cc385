//! How a number moves in steps.

use core::num::{NonZeroU16, NonZeroU32};

use crate::input::Turn;

/// The offsets from 0 to `span` that a knob passes.
#[derive(Clone, Copy, Debug)]
pub(super) struct Steps {
    pub(super) span: u32,
    pub(super) size: NonZeroU32,
    /// The most steps that one detent may make.
    pub(super) most: Option<NonZeroU16>,
}

impl Steps {
    /// Where a turn leads from `offset`.
    pub(super) fn turned(&self, offset: u32, turn: Turn, wraps: bool) -> u32 {
        if turn.steps() == 0 {
            return offset;
        }
        let last = self.span / self.size;
        let mut distance = turn.distance(last);
        if let Some(most) = self.most {
            distance = distance.min(u32::from(most.get()) * u32::from(turn.steps().unsigned_abs()));
        }

        // A value between two steps stays so, until it meets an end or runs round. The high end may lie
        // between two steps itself, and the way back from there begins with a short one.
        let is_backward = turn.steps() < 0;
        if wraps || is_backward && offset == self.span {
            distance -= u32::from(is_backward && offset % self.size > 0);
            return turn.moved_by(distance, offset / self.size, last, wraps) * self.size.get();
        }
        let room = if is_backward { offset } else { self.span - offset };
        let change = if distance > last { room } else { room.min(distance * self.size.get()) };
        if is_backward { offset - change } else { offset + change }
    }
}
