use std::ops::RangeInclusive;

/// The controller that a glass is wired to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Chip {
    /// One ML9477.
    Ml9477,
    /// So many ML9489s in a cascade.
    Ml9489(u8),
    /// A controller of your own, with so many SEGs.
    Other(u16),
    /// An LC75823, or a copy such as the PT6523.
    Lc75823,
}

impl Chip {
    pub(crate) const MOST_SEGMENTS: u16 = 1280;

    /// The number of its SEG outputs.
    pub fn segments(self) -> u16 {
        match self {
            Self::Ml9477 => 32,
            Self::Ml9489(chips) => 160 * u16::from(chips),
            Self::Other(segments) => segments,
            Self::Lc75823 => 52,
        }
    }

    pub(crate) fn commons(self) -> RangeInclusive<u8> {
        match self {
            Self::Ml9477 => 3..=4,
            Self::Ml9489(_) => 1..=4,
            Self::Other(_) => 1..=8,
            Self::Lc75823 => 3..=3,
        }
    }

    /// Its duties, for a message.
    pub(crate) fn drives(self) -> String {
        match self.commons().into_inner() {
            (fewest, most) if fewest == most => format!("this chip drives {most} commons"),
            (fewest, most) => format!("this chip drives {fewest} to {most} commons"),
        }
    }
}
