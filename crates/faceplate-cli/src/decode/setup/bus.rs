//! The buses of each chip, and their lines.

use std::fmt;

use clap::ValueEnum;

use crate::chip_name::ChipName;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(crate) enum Bus {
    /// The three wires of a bitmap or segment chip
    Serial,
    /// The ML9489's own
    I2c,
    /// The ML9040's own, with 4 or 8 bits
    Parallel,
    /// The common I2C backpack
    Pcf8574,
    /// Adafruit's backpack on I2C
    Mcp23008,
    /// Adafruit's backpack on SPI
    #[value(name = "74hc595")]
    Hc595,
}

impl fmt::Display for Bus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.to_possible_value().ok_or(fmt::Error)?.get_name())
    }
}

/// Lines by the models' names for them: those that a bus needs, and groups that it may have.
pub(crate) type Lines = (&'static [&'static str], &'static [&'static [&'static str]]);

impl Bus {
    pub(crate) fn of(chip: ChipName) -> &'static [Self] {
        match chip {
            ChipName::Ml9040 => &[Self::Parallel, Self::Pcf8574, Self::Mcp23008, Self::Hc595],
            ChipName::Ml9489 => &[Self::Serial, Self::I2c],
            ChipName::Ml9489I2c => &[Self::I2c],
            _ => &[Self::Serial],
        }
    }

    pub(crate) fn lines(self, chip: ChipName) -> Lines {
        match (self, chip) {
            (Self::Serial, ChipName::Ml9477 | ChipName::Ml9489) => {
                (&["LOAD", "CLOCK", "DATA"], &[&["RESET"]])
            }
            (Self::Serial, _) => (&["CS", "CP", "DIO"], &[&["RESET"]]),
            (Self::I2c, _) => (&["SCL", "SDA"], &[&["RESET"]]),
            (Self::Pcf8574 | Self::Mcp23008, _) => (&["SCL", "SDA"], &[]),
            (Self::Hc595, _) => (&["LATCH", "CLOCK", "DATA"], &[]),
            (Self::Parallel, _) => (
                &["RS", "E", "DB4", "DB5", "DB6", "DB7"],
                &[&["RW"], &["E2"], &["DB0", "DB1", "DB2", "DB3"]],
            ),
        }
    }
}

/// A bus for which a capture has the channels.
#[derive(Clone)]
pub(crate) struct Hookup {
    pub(crate) bus: Bus,
    /// Each line, and its bit in the samples.
    pub(crate) lines: Vec<(&'static str, usize)>,
}

impl Hookup {
    /// The line whose rise ends a transfer, if there is one.
    pub(crate) fn frame_end(&self) -> Option<usize> {
        self.bit_of("CS").or(self.bit_of("LOAD")).or(self.bit_of("LATCH"))
    }

    /// The place of a line among this bus's own.
    pub(crate) fn bit_of(&self, line: &str) -> Option<usize> {
        self.lines.iter().position(|(name, _)| *name == line)
    }
}
