//! Decodes what the key scanner and the encoder send.

use super::chip::Chip;
use crate::input::Keys;

pub(super) const READ_KNOB: u8 = 0xEA;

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

    /// The top five bits all repeat the sign.
    pub(super) fn decode([byte]: [u8; 1]) -> Option<Self> {
        Some(Self(byte.cast_signed())).filter(|count| (-8..=7).contains(&count.0))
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
