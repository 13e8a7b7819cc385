//! How well a capture fits a setup.

use std::cmp::Ordering;

use faceplate::segment::Bit;
use faceplate_glass::{Description, command};
use faceplate_sim::Picture;

use crate::decode::setup::Reading;
use crate::glass::labels_on;

#[derive(Clone, Copy, Default)]
pub(crate) struct Score {
    pub(crate) transfers: u64,
    pub(crate) complaints: u64,
    /// What is legal but unlikely: characters that are not text, or bits that the glass lacks.
    pub(crate) nonsense: u64,
    /// Those of the complaints that are of a write to a busy ML9040.
    pub(crate) busy_writes: u64,
    pub(crate) first_transfer_ns: Option<u64>,
    /// When an ML9040's nibbles first showed to be out of step.
    pub(crate) first_slip_ns: Option<u64>,
}

impl Score {
    pub(crate) fn flaws(self) -> u64 {
        self.complaints + self.nonsense
    }

    pub(crate) fn in_step_until_ns(self) -> u64 {
        self.first_slip_ns.unwrap_or(u64::MAX)
    }

    /// Whether most of the traffic makes sense.
    pub(crate) fn is_sound(self) -> bool {
        2 * self.flaws() < self.transfers
    }
}

/// Whether a capture that scores so under the assumed reading and under `reading` favours that.
pub(crate) fn is_favoured(reading: Reading, assumed: Score, other: Score) -> Option<bool> {
    match assumed.complaints.cmp(&other.complaints) {
        // The model with the assumed reading takes a clock that idles at either level.
        Ordering::Equal if reading == Reading::ClockIdleLow => Some(true),
        // Some nonsense is to be expected while the glass is being written.
        Ordering::Equal
            if assumed.nonsense.abs_diff(other.nonsense) > assumed.nonsense.min(other.nonsense) =>
        {
            Some(other.nonsense < assumed.nonsense)
        }
        Ordering::Equal => None,
        order => Some(order.is_gt()),
    }
}

pub(crate) fn bits(picture: &Picture) -> impl Iterator<Item = Bit> {
    let commons = picture.height() as u8;
    (1..=picture.width() as u16)
        .flat_map(move |seg| (1..=commons).map(move |com| Bit::new(com, seg)))
}

pub(crate) fn is_lit(picture: &Picture, bit: Bit) -> bool {
    picture.is_lit(usize::from(bit.seg()) - 1, usize::from(bit.com()) - 1)
}

/// How many lit bits the glass lacks, and how many of its cells show no character.
pub(super) fn nonsense(glass: &Description, picture: &Picture) -> u64 {
    let labels = command::labels(glass);
    let stray =
        bits(picture).filter(|&bit| is_lit(picture, bit) && labels_on(bit, &labels).is_none());
    let texts = command::texts(glass, &|bit| is_lit(picture, bit));
    let unreadable = texts.iter().flat_map(|(_, text)| text.matches(char::REPLACEMENT_CHARACTER));
    (stray.count() + unreadable.count()) as u64
}
