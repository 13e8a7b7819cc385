use super::command::Turn;

/// Eight steps a second is a hand that reads along. A held key repeats a little faster.
const READING_MS: u32 = 125;

/// Speeds up turns that keep coming fast, as from a held key, which has no acceleration of its own.
#[derive(Clone, Copy)]
pub(crate) struct Pace {
    /// The fast steps in a row, with the sign of their direction.
    run: i16,
}

impl Pace {
    pub(crate) const RESTING: Self = Self { run: 0 };

    /// `turn`, which came `gap_ms` after the last command, with its acceleration. From the eighth
    /// fast step on, that doubles with every four, up to 32.
    pub(crate) fn hasten(&mut self, turn: Turn, gap_ms: u32) -> Turn {
        let steps = turn.steps();
        if gap_ms >= READING_MS * u32::from(steps.unsigned_abs()) || (steps < 0) != (self.run < 0) {
            self.run = steps.signum();
        } else if gap_ms > 0 {
            // Turns with the same time were queued, and say nothing of their speed.
            self.run = self.run.saturating_add(steps);
        }
        turn.at_least(1 << (self.run.unsigned_abs() / 4).saturating_sub(1).min(5))
    }
}
