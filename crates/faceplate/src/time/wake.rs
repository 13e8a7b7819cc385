use core::ops::{BitOr, BitOrAssign};

use super::elapsed_ms;

/// When something next needs attention, so that firmware can sleep until then or until input.
///
/// `a | b` is the sooner of the two.
///
/// ```
/// use faceplate::Wake;
///
/// assert_eq!((Wake::after(40) | Wake::NEVER | Wake::after(500)).ms(), Some(40));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Wake(u32);

impl Wake {
    /// Nothing will change by itself.
    pub const NEVER: Self = Self(u32::MAX);

    /// In `ms` milliseconds from the time that was passed in.
    pub const fn after(ms: u32) -> Self {
        Self(ms)
    }

    /// The milliseconds to wait, if there is anything to wait for.
    pub const fn ms(self) -> Option<u32> {
        if self.0 == Self::NEVER.0 { None } else { Some(self.0) }
    }

    /// When `period` will have passed from `since`, on a clock that wraps.
    pub(crate) const fn until(since: u32, period: u32, now: u32) -> Self {
        Self(period.saturating_sub(elapsed_ms(since, now)))
    }

    /// Itself, unless the time has come.
    pub(crate) const fn pending(self) -> Option<Self> {
        if self.0 == 0 { None } else { Some(self) }
    }
}

impl BitOr for Wake {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }
}

impl BitOrAssign for Wake {
    fn bitor_assign(&mut self, other: Self) {
        *self = *self | other;
    }
}
