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
    /// Confirm the value that is being edited, whichever of its parts the knob is on. It suits a long
    /// press, and does nothing elsewhere.
    Confirm,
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

    /// How many of the positions from 0 to `last` it passes.
    ///
    /// Below 64 positions acceleration does not count. From 1024 on it grows with the range, so that
    /// a fast knob crosses any range in about as many detents. A step never passes more than a
    /// sixteenth of the range.
    pub(crate) fn distance(self, last: u32) -> u32 {
        let steps = self.steps.unsigned_abs();
        let accelerated = self.accelerated.unsigned_abs();
        if last < 64 {
            return steps.into();
        }
        let doublings = (1..=5).take_while(|doublings| steps <= accelerated >> doublings).count();
        let excess = (10..32).take_while(|bits| last >> bits > 0).count();
        let shift = doublings * excess / 4;
        let most = (last / 16 * u32::from(steps.min(16))).max(steps.into());
        if u32::from(accelerated) > most >> shift { most } else { u32::from(accelerated) << shift }
    }

    /// The position that it leads to from `position`, among those from 0 to `last`.
    pub(crate) fn moved(self, position: u32, last: u32, wraps: bool) -> u32 {
        self.moved_by(self.distance(last), position, last, wraps)
    }

    /// As [`moved`](Self::moved), for a caller that has limited the distance.
    #[inline(never)]
    pub(crate) fn moved_by(self, distance: u32, position: u32, last: u32, wraps: bool) -> u32 {
        let is_backward = self.steps < 0;
        let position = position.min(last);
        // Seen from the other end, a move forward is one backward.
        let from = if is_backward { position } else { last - position };
        let to = match distance.checked_sub(from) {
            None => from - distance,
            Some(beyond @ 1..) if wraps => last - (beyond - 1) % last.saturating_add(1),
            Some(_) => 0,
        };
        if is_backward { to } else { last - to }
    }

    /// This turn, accelerated to at least so many steps.
    pub(super) fn at_least(self, steps: u32) -> Self {
        let size = steps.max(self.accelerated.unsigned_abs().into()).min(i16::MAX as u32) as i16;
        Self { accelerated: if self.steps < 0 { -size } else { size }, ..self }
    }

    pub(super) const fn times(self, factor: i16) -> Self {
        Self { accelerated: self.steps.saturating_mul(factor), ..self }
    }

    /// Both turns as one. Unless they go the same way at the same speed, that is their bare steps.
    pub(super) fn plus(self, other: Self) -> Self {
        let steps = self.steps.saturating_add(other.steps);
        let accelerated = self.accelerated.saturating_add(other.accelerated);
        if self.is_like(other) { Self { steps, accelerated } } else { Self::new(steps) }
    }

    /// Whether both go the same way at the same speed, so that they end where their sum does.
    pub(super) fn is_like(self, other: Self) -> bool {
        // Their factors, cross-multiplied, with the sign of their direction.
        let product = |a: Self, b: Self| i32::from(a.accelerated) * i32::from(b.steps).abs();
        product(self, other) == product(other, self)
    }
}
