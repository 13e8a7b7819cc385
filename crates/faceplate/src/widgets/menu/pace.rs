use crate::input::Turn;
use crate::time::elapsed_ms;

/// A held key repeats faster than this, and a hand that counts detents is slower.
const LONGEST_GAP_MS: u32 = 160;
const DOUBLING_MS: u32 = 400;
/// A narrower range is crossed soon enough at a held key's own pace.
const WIDE: u32 = 256;

/// Notices turns that keep coming, as from a held key, which has no acceleration of its own.
#[derive(Clone, Copy)]
pub(super) struct Pace {
    direction: i8,
    first_at: u32,
    last_at: u32,
}

impl Pace {
    pub(super) const RESTING: Self = Self { direction: 0, first_at: 0, last_at: 0 };

    pub(super) fn note(&mut self, turn: Turn, now: u32) -> Push {
        let direction = turn.steps().signum() as i8;
        if direction != self.direction || elapsed_ms(self.last_at, now) > LONGEST_GAP_MS {
            self.first_at = now;
        }
        (self.direction, self.last_at) = (direction, now);
        Push { turn, lasted_ms: elapsed_ms(self.first_at, now) }
    }
}

/// A turn, and how long turns like it have kept coming.
#[derive(Clone, Copy)]
pub(super) struct Push {
    turn: Turn,
    lasted_ms: u32,
}

impl Push {
    pub(super) const fn once(turn: Turn) -> Self {
        Self { turn, lasted_ms: 0 }
    }

    /// How many of the places from 0 to `last` it passes, and whether backward.
    pub(super) fn distance(self, last: u32) -> (u32, bool) {
        let doublings = (2..=6).filter(|&periods| self.lasted_ms >= periods * DOUBLING_MS).count();
        let turn = if last >= WIDE { self.turn.at_least(1 << doublings) } else { self.turn };
        turn.distance(last)
    }

    /// The place that it leads to from `place`, among those from 0 to `last`.
    pub(super) fn moved(self, place: u32, last: u32, wraps: bool) -> u32 {
        let (distance, backward) = self.distance(last);
        match (wraps, backward) {
            (false, true) => place.saturating_sub(distance),
            (false, false) => place.saturating_add(distance).min(last),
            (true, _) => round_the_ring(place, distance, backward, last),
        }
    }
}

fn round_the_ring(place: u32, distance: u32, backward: bool, last: u32) -> u32 {
    // The count is 0 for a ring of every `u32`, which wraps by itself.
    let count = last.wrapping_add(1);
    let distance = distance.checked_rem(count).unwrap_or(distance);
    let back = if backward { distance } else { count.wrapping_sub(distance) };
    place.checked_sub(back).unwrap_or_else(|| place.wrapping_add(count).wrapping_sub(back))
}
