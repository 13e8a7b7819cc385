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
    /// A module's own I2C: Grove, AiP31068 or ST7032
    Module,
}

impl fmt::Display for Bus {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.to_possible_value().ok_or(fmt::Error)?.get_name())
    }
}

pub(crate) const HIGH_DATA: [&str; 4] = ["DB4", "DB5", "DB6", "DB7"];
pub(crate) const LOW_DATA: [&str; 4] = ["DB0", "DB1", "DB2", "DB3"];

/// Lines by the models' names for them: those that a bus needs, and those that it may have.
type Lines = (&'static [&'static str], &'static [&'static str]);

impl Bus {
    pub(crate) fn of(chip: ChipName) -> &'static [Self] {
        match chip {
            ChipName::Ml9040 => {
                &[Self::Parallel, Self::Pcf8574, Self::Mcp23008, Self::Hc595, Self::Module]
            }
            ChipName::Ml9489 => &[Self::Serial, Self::I2c],
            ChipName::Ml9489I2c => &[Self::I2c],
            _ => &[Self::Serial],
        }
    }

    pub(crate) fn is_i2c(self) -> bool {
        matches!(self, Self::I2c | Self::Pcf8574 | Self::Mcp23008 | Self::Module)
    }

    pub(crate) fn lines(self, chip: ChipName) -> Lines {
        match (self, chip) {
            (Self::Serial, ChipName::Ml9477 | ChipName::Ml9489) => {
                (&["LOAD", "CLOCK", "DATA"], &["RESET"])
            }
            (Self::Serial, _) => (&["CS", "CP", "DIO"], &["RESET"]),
            (Self::I2c, _) => (&["SCL", "SDA"], &["RESET"]),
            (Self::Pcf8574 | Self::Mcp23008 | Self::Module, _) => (&["SCL", "SDA"], &[]),
            (Self::Hc595, _) => (&["LATCH", "CLOCK", "DATA"], &[]),
            (Self::Parallel, _) => (
                &["RS", "E", "DB4", "DB5", "DB6", "DB7"],
                &["RW", "E2", "DB0", "DB1", "DB2", "DB3"],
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
    /// The bits of the lines that `--channel` gave.
    pub(crate) given: u64,
    /// How loosely the channels' names fit their lines, or `UNNAMED` or more if they do not.
    pub(crate) looseness: usize,
}

impl Hookup {
    pub(crate) const UNNAMED: usize = 1000;

    /// The bit of a line in the samples.
    pub(crate) fn channel(&self, line: &str) -> Option<usize> {
        self.bit_of(line).map(|at| self.lines[at].1)
    }

    /// The bits of all its lines in the samples.
    pub(crate) fn channels(&self) -> u64 {
        self.lines.iter().fold(0, |bits, (_, bit)| bits | 1 << bit)
    }

    /// The bits of SCL and SDA in the samples.
    pub(crate) fn i2c(&self) -> Option<[usize; 2]> {
        Some([self.channel("SCL")?, self.channel("SDA")?])
    }

    /// Each line and its channel, as `--channel` takes them. `labels` has the name of each bit.
    pub(crate) fn describe(&self, labels: &[String]) -> String {
        let lines = self.lines.iter().map(|&(line, bit)| format!("{line}={}", labels[bit]));
        lines.collect::<Vec<_>>().join(" ")
    }

    /// The line whose rise ends a transfer, if there is one.
    pub(crate) fn frame_end(&self) -> Option<usize> {
        self.bit_of("CS").or(self.bit_of("LOAD")).or(self.bit_of("LATCH"))
    }

    /// The place of a line among this bus's own.
    pub(crate) fn bit_of(&self, line: &str) -> Option<usize> {
        self.lines.iter().position(|(name, _)| *name == line)
    }
}
