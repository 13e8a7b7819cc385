//! Decodes what the key scanner and the encoder send.

use super::chip::Chip;
use crate::input::Keys;

pub(super) const READ_KNOB: u8 = 0xEA;
/// One step back, or a line that is stuck high. Reading clears the counter, so a second read tells.
pub(super) const ALL_ONES: u8 = 0xFF;

/// The steps that the ML9092's rotary encoder has counted since it was last read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct KnobCount(i8);

impl KnobCount {
    /// From -8 to 7. Clockwise is positive.
    pub const fn steps(self) -> i8 {
        self.0
    }

    /// The counter is at its limit, so steps may have been lost. Read within 12 ms of KREQ.
    pub const fn is_saturated(self) -> bool {
        matches!(self.0, -8 | 7)
    }

    /// Takes a reply, and the one after it if the first was [`ALL_ONES`], or else zero. In each,
    /// the top five bits all repeat the sign.
    pub(super) fn decode(replies: [u8; 2]) -> Option<Self> {
        let [first, second] = replies.map(u8::cast_signed);
        let is_count = |steps| matches!(steps, -8..=7);
        let is_sound = is_count(first) && is_count(second) && replies != [ALL_ONES; 2];
        is_sound.then(|| Self((first + second).max(-8)))
    }
}

/// Each byte names its row, because the ML9090A's row counter does not restart with a new frame.
pub(super) fn decode_keys<C: Chip>(reply: &[u8]) -> Option<Keys> {
    let mut row = reply.first()? >> 5;
    let mut keys = Keys::NONE;
    for byte in reply {
        let columns = byte & 0x1F;
        if byte >> 5 != row || row >= C::FACTS.key_rows || columns >> C::FACTS.key_columns != 0 {
            return None;
        }
        keys = keys.with_row(row, columns);
        row = if row + 1 == C::FACTS.key_rows { 0 } else { row + 1 };
    }
    Some(keys)
}
