//! What a capture says of the assumed readings.

use faceplate_sim::Transfer;

use super::words;
use crate::chip_name::ChipName;
use crate::decode::play::{Score, is_favoured};
use crate::decode::setup::Reading;

/// The subject, the assumed reading, this one, and the driver's setting for this one.
fn wording(reading: Reading) -> [&'static str; 4] {
    match reading {
        Reading::LsbFirst => ["Bit order", "D7 first", "D0 first", "use Options::lsb_first"],
        Reading::ClockIdleLow => [
            "Clock",
            "idling high",
            "idling low",
            "use SPI mode 0 or ThreeWire::with_clock_idle_low",
        ],
        Reading::Ml9090aStartBytes => [
            "Start bytes",
            "the ML9092's own",
            "the ML9090A's",
            "the driver has no setting for that, so please report it",
        ],
        Reading::NoWrapToStart => [
            "After the last address",
            "wrapping to the first",
            "leaving the RAM",
            "use Options::no_address_wrap",
        ],
        Reading::YWrapAtLastRamRow => [
            "Y address",
            "wrapping at the duty's last row",
            "wrapping at the RAM's last row",
            "use Options::no_address_wrap",
        ],
        Reading::Seg1First => ["SEG order", "SEG32 first", "SEG1 first", "use Options::seg1_first"],
        Reading::CommandsC0First => {
            ["Command order", "C7 first", "C0 first", "use I2c::with_commands_c0_first"]
        }
        Reading::HighestSegFirst => [
            "SEG order",
            "the lowest SEG of a byte first",
            "the highest SEG of a byte first",
            "use I2c::with_highest_seg_first",
        ],
    }
}

pub(crate) fn verdict(reading: Reading, assumed: Score, other: Score, has_glass: bool) -> String {
    let [subject, assumed_words, other_words, setting] = wording(reading);
    let (best, score, worse, advice) = match is_favoured(reading, assumed, other) {
        Some(true) => (other_words, other, assumed, setting),
        Some(false) => (assumed_words, assumed, other, "keep the default setting"),
        None => {
            let hint = match reading {
                Reading::Seg1First | Reading::HighestSegFirst if !has_glass => {
                    "; with --glass it may"
                }
                Reading::NoWrapToStart | Reading::YWrapAtLastRamRow => {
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
        _ if reading == Reading::ClockIdleLow => format!("the capture has it {best}"),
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

/// Whether a host's reads of keys and knob take a byte more than the reply, as a dummy would need.
#[derive(Default)]
pub(crate) struct DummyByte {
    exact: u64,
    one_more: u64,
}

impl DummyByte {
    pub(crate) fn see(&mut self, chip: ChipName, readings: &[Reading], transfer: &Transfer) {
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

    pub(crate) fn verdict(&self) -> &'static str {
        match (self.exact, self.one_more) {
            (1.., 0) => "Reads: the host takes no dummy byte, as assumed.",
            (0, 1..) => {
                "Reads: the host takes a byte more than the reply, which may be a dummy; the driver has no setting for that, so please report it."
            }
            _ => "Reads: the capture cannot tell whether they have a dummy byte (assumed not).",
        }
    }
}
