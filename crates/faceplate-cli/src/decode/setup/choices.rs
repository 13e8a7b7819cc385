//! All that must be chosen before a capture can be played.

use super::bus::{Bus, Hookup};
use super::reading::Reading;

/// The PCF8574's outputs to RS, R/W, E, the backlight and DB4 to DB7 on the two usual boards.
pub(crate) const WIRINGS: [[u8; 8]; 2] = [[0, 1, 2, 3, 4, 5, 6, 7], [6, 5, 4, 7, 0, 1, 2, 3]];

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
    /// A backpack's or a module's on I2C, or the first ML9489's.
    pub(crate) address: u8,
    pub(crate) wiring: [u8; 8],
    /// Whether a module with I2C of its own is sent the commands of an ST7032.
    pub(crate) is_st7032: bool,
    /// The ML9489s in the cascade.
    pub(crate) chips: u8,
    /// Whether an ML9092-01 is strapped for ports C and D, and not for keys.
    pub(crate) has_ports: bool,
    /// A bitmap chip's INC and WLS, in their places in control register 1.
    pub(crate) address_mode: u8,
    pub(crate) start: Start,
    /// Whether an ML9040 loses what comes while it is busy, or is fast enough to take it.
    pub(crate) loses_while_busy: bool,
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

    /// The Arduino hd44780 library says so of the boards with the second usual wiring.
    pub(crate) fn is_backlight_active_low(&self) -> bool {
        self.hookup.bus == Bus::Pcf8574 && self.wiring == WIRINGS[1]
    }

    /// `labels` has the name of each bit of the samples.
    pub(crate) fn describe(&self, labels: &[String]) -> String {
        let place = match self.hookup.bus {
            Bus::Pcf8574 => format!(
                " at {:#04X}, wired {}",
                self.address,
                self.wiring.map(|output| output.to_string()).concat()
            ),
            Bus::Module if self.is_st7032 => format!(" at {:#04X}, an ST7032", self.address),
            Bus::Mcp23008 | Bus::Module => format!(" at {:#04X}", self.address),
            _ if self.chips > 1 || self.address > 0 => {
                format!(", {} chip(s) from address {}", self.chips, self.address)
            }
            _ => String::new(),
        };
        let blank = "the glass is taken to be on and blank";
        let start = match self.start {
            Start::PowerOn => "the capture starts before the chip is set up".into(),
            Start::Running { cut_off: cut_off @ 1.. } => format!(
                "the capture starts in mid-traffic, so its first {cut_off} transfer(s) are left out and {blank}"
            ),
            _ => format!("{blank} when the capture starts"),
        };
        let how = match self.hookup.looseness {
            Hookup::UNNAMED.. => ", guessed from what the channels do",
            _ => "",
        };
        format!("{} bus{place} ({}{how}); {start}", self.hookup.bus, self.hookup.describe(labels))
    }
}
