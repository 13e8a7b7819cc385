use core::fmt;

use super::command::Turn;

/// What happened on a [`Keypad`](super::Keypad) whose keys are named by `K`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Event<K> {
    /// A key went down.
    Press(K),
    /// A key has been down for the long-press time.
    LongPress(K),
    /// A key is still down, another repeat time later.
    Repeat(K),
    /// A key came up before its long press. Its [`Release`](Self::Release) follows.
    Click(K),
    /// A key came up.
    Release(K),
    /// The knob moved.
    Turn(Turn),
}

/// The event queue is full. Knob steps and held keys are reported when there is room again, but a
/// key that goes down and up before then is missed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct QueueFull;

impl fmt::Display for QueueFull {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the queue of key events is full")
    }
}

impl core::error::Error for QueueFull {}
