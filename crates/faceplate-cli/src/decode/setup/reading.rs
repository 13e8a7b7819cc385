//! The places where the drivers had to assume what a datasheet means.

use super::bus::Bus;
use crate::chip_name::ChipName;

/// A reading of a datasheet other than the assumed one.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reading {
    LsbFirst,
    ClockIdleLow,
    Ml9090aStartBytes,
    NoWrapToStart,
    YWrapAtLastRamRow,
    Seg1First,
    CommandsC0First,
    HighestSegFirst,
}

impl Reading {
    /// Those that matter most to the rest come first.
    pub(crate) fn of(chip: ChipName, bus: Bus) -> &'static [Self] {
        use Reading::*;
        match (chip, bus) {
            (ChipName::Ml9040, _) | (ChipName::Ml9489, Bus::Serial) => &[],
            (ChipName::Ml9477, _) => &[Seg1First],
            (ChipName::Ml9489 | ChipName::Ml9489I2c, _) => &[CommandsC0First, HighestSegFirst],
            (ChipName::Ml9090a01 | ChipName::Ml9090a02, _) => {
                &[LsbFirst, ClockIdleLow, NoWrapToStart, YWrapAtLastRamRow]
            }
            _ => &[LsbFirst, Ml9090aStartBytes, ClockIdleLow, NoWrapToStart, YWrapAtLastRamRow],
        }
    }
}
