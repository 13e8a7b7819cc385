/// What the user asks of a widget.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Command {
    /// Move the focus, or change the value being edited.
    Turn(Turn),
    /// Open, run or confirm.
    Select,
    /// Leave or cancel.
    Back,
}

impl Command {
    /// One step forward, for a key.
    pub const NEXT: Self = Self::Turn(Turn::new(1));
    /// One step backward, for a key.
    pub const PREVIOUS: Self = Self::Turn(Turn::new(-1));
}

/// A movement of the knob. Clockwise is positive.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Turn {
    steps: i16,
    accelerated: i16,
}

impl Turn {
    /// Steps without acceleration.
    pub const fn new(steps: i16) -> Self {
        Self { steps, accelerated: steps }
    }

    /// The detents that the knob passed.
    pub const fn steps(self) -> i16 {
        self.steps
    }

    /// The steps, times up to 16 if the knob turned fast. For long lists and wide ranges.
    pub const fn accelerated(self) -> i16 {
        self.accelerated
    }

    pub(super) const fn times(self, factor: i16) -> Self {
        Self { accelerated: self.steps.saturating_mul(factor), ..self }
    }

    pub(super) const fn plus(self, other: Self) -> Self {
        Self {
            steps: self.steps.saturating_add(other.steps),
            accelerated: self.accelerated.saturating_add(other.accelerated),
        }
    }
}
