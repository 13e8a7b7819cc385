//! All that must be chosen before a capture can be played.

use super::bus::{Bus, Hookup};
use super::reading::Reading;

/// The state of the chip when the capture begins.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Start {
    /// An ML9040 that has yet to be set up.
    PowerOn,
    /// An ML9040 that runs on 8 bits.
    EightBits,
    /// Any other chip that runs, with so many transfers of which the capture lacks the start or
    /// what led up to them.
    Running { cut_off: u8 },
}

#[derive(Clone)]
pub(crate) struct Setup {
    pub(crate) hookup: Hookup,
    /// A backpack's on I2C, or the first ML9489's.
    pub(crate) address: u8,
    pub(crate) wiring: [u8; 8],
    /// The ML9489s in the cascade.
    pub(crate) chips: u8,
    /// Whether an ML9092-01 is strapped for ports C and D, and not for keys.
    pub(crate) has_ports: bool,
    /// A bitmap chip's INC and WLS, in their places in control register 1.
    pub(crate) address_mode: u8,
    pub(crate) start: Start,
    /// Those that are not as assumed.
    pub(crate) readings: Vec<Reading>,
}

impl Setup {
    pub(crate) fn toggled(&self, reading: Reading) -> Self {
        let mut readings = self.readings.clone();
        if readings.extract_if(.., |other| *other == reading).count() == 0 {
            readings.push(reading);
        }
        Self { readings, ..self.clone() }
    }

    /// `channels` are the places among `names` of the samples' bits.
    pub(crate) fn describe(&self, names: &[String], channels: &[usize]) -> String {
        let lines = self
            .hookup
            .lines
            .iter()
            .map(|&(line, bit)| format!("{line}={}", names[channels[bit]].escape_debug()));
        let place = match self.hookup.bus {
            Bus::Pcf8574 => format!(
                " at {:#04X}, wired {}",
                self.address,
                self.wiring.map(|output| output.to_string()).concat()
            ),
            Bus::Mcp23008 => format!(" at {:#04X}", self.address),
            _ if self.chips > 1 || self.address > 0 => {
                format!(", {} chip(s) from address {}", self.chips, self.address)
            }
            _ => String::new(),
        };
        let start = match self.start {
            Start::PowerOn => "the capture starts before the chip is set up",
            Start::Running { cut_off: 1.. } => {
                "the capture starts in mid-traffic, so its first bytes are left out and the glass is taken to be on and blank"
            }
            _ => "the glass is taken to be on and blank when the capture starts",
        };
        format!("{} bus{place} ({}); {start}", self.hookup.bus, lines.collect::<Vec<_>>().join(" "))
    }
}
