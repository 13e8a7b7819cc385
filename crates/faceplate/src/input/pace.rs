use super::command::Turn;

/// Eight steps a second is a hand that reads along. A held key repeats a little faster.
const READING_MS: u32 = 125;

/// Speeds up turns that keep coming fast, as from a held key, which has no acceleration of its own.
#[derive(Clone, Copy)]
pub(crate) struct Pace {
    /// The fast steps in a row, and their direction.
    run: u8,
    is_backward: bool,
}

impl Pace {
    pub(crate) const RESTING: Self = Self { run: 0, is_backward: false };

    /// `turn`, which came `gap_ms` after the last command, with its acceleration. From the eighth
    /// fast step on, that doubles with every four, up to 32.
    pub(crate) fn hasten(&mut self, turn: Turn, gap_ms: u32) -> Turn {
        let steps = u32::from(turn.steps().unsigned_abs());
        let is_backward = turn.steps() < 0;
        if gap_ms >= READING_MS * steps || is_backward != self.is_backward {
            *self = Self { run: (steps > 0).into(), is_backward };
        } else if gap_ms > 0 {
            // Turns with the same time were queued, and say nothing of their speed.
            self.run = (u32::from(self.run) + steps).min(24) as u8;
        }
        turn.at_least(steps << (self.run / 4).saturating_sub(1))
    }
}
