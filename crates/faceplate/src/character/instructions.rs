//! The ML9040's instruction codes and execution times.

use crate::bus::{CharacterWrite, WriteKind};

pub(super) const CLEAR: u8 = 0x01;
pub(super) const HOME: u8 = 0x02;
pub(super) const ENTRY_INCREMENT: u8 = 0x06;
pub(super) const CONTROL: u8 = 0x08;
pub(super) const DISPLAY_ON: u8 = 0x04;
pub(super) const UNDERLINE: u8 = 0x02;
pub(super) const BLINK: u8 = 0x01;
pub(super) const CURSOR: u8 = UNDERLINE | BLINK;
/// With its two unused bits set, so that a chip out of step cannot echo it as address 40.
pub(super) const CURSOR_RIGHT: u8 = 0x17;
pub(super) const FUNCTION: u8 = 0x20;
pub(super) const EIGHT_BIT: u8 = 0x10;
pub(super) const TWO_LINES: u8 = 0x08;
pub(super) const TALL_FONT: u8 = 0x04;

/// What an HD44780 asks for at 3 V. The ML9040 asks for 15 ms at 250 kHz, so 30 ms at its slowest.
pub(super) const POWER_ON_MS: u16 = 40;
pub(super) const STATUS_NS: u32 = 1_000;
/// The waits after the first and the later function sets of the start-up sequence.
pub(super) const FIRST_SYNC_NS: u32 = 4_100_000;
pub(super) const SYNC_NS: u32 = 100_000;

pub(super) const fn rest(busy_ns: u32) -> CharacterWrite {
    CharacterWrite { kind: WriteKind::Rest, byte: 0, busy_ns }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Timing {
    pub(super) short_ns: u32,
    /// Clear and home.
    pub(super) long_ns: u32,
}

impl Timing {
    /// The datasheet's 40 µs and 1.64 ms are 10 and 410 cycles at 250 kHz.
    pub(super) const fn at_khz(khz: u16) -> Self {
        let cycle_ns = 1_000_000u32.div_ceil(khz as u32);
        Self { short_ns: 10 * cycle_ns, long_ns: 410 * cycle_ns }
    }

    pub(super) fn instruction(self, byte: u8) -> CharacterWrite {
        let busy_ns = if byte < 4 { self.long_ns } else { self.short_ns };
        CharacterWrite { kind: WriteKind::Instruction, byte, busy_ns }
    }

    pub(super) fn data(self, byte: u8) -> CharacterWrite {
        CharacterWrite { kind: WriteKind::Data, byte, busy_ns: self.short_ns }
    }
}
