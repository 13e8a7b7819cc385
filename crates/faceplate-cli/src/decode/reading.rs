//! The places where the drivers had to assume what a datasheet means, and what a capture says of them.

use std::cmp::Ordering;

use faceplate_sim::Transfer;

use super::bus::Bus;
use super::panel::Panel;
use super::rig::Score;
use super::words;
use crate::chip_name::ChipName;

/// A reading of a datasheet other than the assumed one.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Reading {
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
    pub(super) fn of(chip: ChipName, bus: Bus) -> &'static [Self] {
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

    pub(super) fn apply(self, panel: &Panel) {
        match (self, panel.clone()) {
            (Self::LsbFirst, Panel::Bitmap(model)) => drop(model.with_lsb_first()),
            (Self::ClockIdleLow, Panel::Bitmap(model)) => drop(model.with_clock_idle_low()),
            (Self::Ml9090aStartBytes, Panel::Bitmap(model)) => {
                drop(model.with_ml9090a_start_bytes())
            }
            (Self::NoWrapToStart, Panel::Bitmap(model)) => drop(model.with_no_wrap_to_start()),
            (Self::YWrapAtLastRamRow, Panel::Bitmap(model)) => {
                drop(model.with_y_wrap_at_last_ram_row())
            }
            (Self::Seg1First, Panel::Segment(model)) => drop(model.with_seg1_first()),
            (Self::CommandsC0First, Panel::Segment(model)) => drop(model.with_commands_c0_first()),
            (Self::HighestSegFirst, Panel::Segment(model)) => drop(model.with_highest_seg_first()),
            _ => unreachable!("`of` gives only a chip's own readings"),
        }
    }

    /// The subject, the assumed reading, this one, and the driver's setting for this one.
    fn words(self) -> [&'static str; 4] {
        match self {
            Self::LsbFirst => ["Bit order", "D7 first", "D0 first", "use Options::lsb_first"],
            Self::ClockIdleLow => [
                "Clock",
                "idling high",
                "idling low",
                "use SPI mode 0 or ThreeWire::with_clock_idle_low",
            ],
            Self::Ml9090aStartBytes => [
                "Start bytes",
                "the ML9092's own",
                "the ML9090A's",
                "the driver has no setting for that, so please report it",
            ],
            Self::NoWrapToStart => [
                "After the last address",
                "wrapping to the first",
                "leaving the RAM",
                "use Options::no_address_wrap",
            ],
            Self::YWrapAtLastRamRow => [
                "Y address",
                "wrapping at the duty's last row",
                "wrapping at the RAM's last row",
                "use Options::no_address_wrap",
            ],
            Self::Seg1First => {
                ["SEG order", "SEG32 first", "SEG1 first", "use Options::seg1_first"]
            }
            Self::CommandsC0First => {
                ["Command order", "C7 first", "C0 first", "use I2c::with_commands_c0_first"]
            }
            Self::HighestSegFirst => [
                "SEG order",
                "the lowest SEG of a byte first",
                "the highest SEG of a byte first",
                "use I2c::with_highest_seg_first",
            ],
        }
    }

    /// Whether a capture that scores so under the assumed reading and under this one favours this.
    pub(super) fn is_favoured(self, assumed: Score, other: Score) -> Option<bool> {
        match assumed.complaints.cmp(&other.complaints) {
            // The model with the assumed reading takes a clock that idles at either level.
            Ordering::Equal if self == Self::ClockIdleLow => Some(true),
            // Some nonsense is to be expected while the glass is being written.
            Ordering::Equal
                if assumed.nonsense.abs_diff(other.nonsense)
                    > assumed.nonsense.min(other.nonsense) =>
            {
                Some(other.nonsense < assumed.nonsense)
            }
            Ordering::Equal => None,
            order => Some(order.is_gt()),
        }
    }

    pub(super) fn verdict(self, assumed: Score, other: Score, has_glass: bool) -> String {
        let [subject, assumed_words, other_words, setting] = self.words();
        let (best, score, worse, advice) = match self.is_favoured(assumed, other) {
            Some(true) => (other_words, other, assumed, setting),
            Some(false) => (assumed_words, assumed, other, "keep the default setting"),
            None => {
                let hint = match self {
                    Self::Seg1First | Self::HighestSegFirst if !has_glass => {
                        "; with --glass it may"
                    }
                    Self::NoWrapToStart | Self::YWrapAtLastRamRow => {
                        "; Options::no_address_wrap is right either way"
                    }
                    _ => "",
                };
                return format!(
                    "{subject}: the capture cannot tell {assumed_words} (assumed) from {other_words}{hint}."
                );
            }
        };
        let finding = match (score.complaints, worse.complaints) {
            _ if self == Self::ClockIdleLow => format!("the capture has it {best}"),
            (few, many) if few == many => {
                format!("both are legal alike, but only {best} makes sense on this glass")
            }
            (0, _) => format!("only {best} makes the capture legal"),
            (few, many) => format!(
                "neither makes the capture legal, but {best} breaks rules {few} times against {many}"
            ),
        };
        format!("{subject}: {finding}; {advice}.")
    }
}

/// Whether a host's reads of keys and knob take a byte more than the reply, as a dummy would need.
#[derive(Default)]
pub(super) struct DummyByte {
    exact: u64,
    one_more: u64,
}

impl DummyByte {
    pub(super) fn see(&mut self, chip: ChipName, readings: &[Reading], transfer: &Transfer) {
        let Some((start, reply)) = words::frame(readings, transfer) else { return };
        let rows = if matches!(chip, ChipName::Ml9092_02 | ChipName::Ml9092_03) { 6 } else { 5 };
        let expected = match words::access(chip, readings, start) {
            Some(words::READ_KEYS) => rows,
            Some(words::READ_ENCODER) => 1,
            _ => return,
        };
        self.exact += u64::from(reply.len() == expected);
        self.one_more += u64::from(reply.len() == expected + 1);
    }

    pub(super) fn verdict(&self) -> &'static str {
        match (self.exact, self.one_more) {
            (1.., 0) => "Reads: the host takes no dummy byte, as assumed.",
            (0, 1..) => {
                "Reads: the host takes a byte more than the reply, which may be a dummy; the driver has no setting for that, so please report it."
            }
            _ => "Reads: the capture cannot tell whether they have a dummy byte (assumed not).",
        }
    }
}
