//! How a number moves in steps, so that turning back always returns.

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
    /// Where a turn leads from `offset`. Editing began at `original`, which may lie between two steps.
    pub(super) fn turned(self, offset: u32, original: u32, turn: Turn, wraps: bool) -> u32 {
        let size = self.size.max(1);
        let last = self.span / size;
        let detents = u32::from(turn.steps().unsigned_abs());
        let most = (self.largest / size).max(1);
        let mut distance = turn.distance(last);
        match distance.checked_div(detents) {
            None => return offset,
            Some(each) if each >= most => distance = most * detents,
            Some(_) => {}
        }

        if wraps {
            // With steps of 5 from an original of 7, the ring is 0, 5, 7, 10, 15.
            let is_between = !original.is_multiple_of(size);
            let place = offset / size + u32::from(is_between && offset >= original);
            let to = turn.moved_by(distance, place, last + u32::from(is_between), true);
            let below = if is_between { original / size } else { last };
            return match to.saturating_sub(below) {
                0 => to * size,
                1 => original,
                _ => (to - 1) * size,
            };
        }

        // With steps of 5 from an original of 7, the way is 0, 2, 7, 12, 15: only those at the ends are short.
        let is_backward = turn.steps() < 0;
        let gap = offset.abs_diff(original) % size;
        let first = if gap > 0 && is_backward == (offset > original) { gap } else { size - gap };
        let others = distance - 1;
        let change = if others > last { u32::MAX } else { first.saturating_add(others * size) };
        if is_backward {
            offset.saturating_sub(change)
        } else {
            offset + change.min(self.span - offset)
        }
    }
}
