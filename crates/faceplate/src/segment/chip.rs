//! The chips as types.

use crate::sealed::Sealed;

/// The ML9477, or a cascade of ML9489s. Sealed.
pub trait Chip: Sealed + Copy + core::fmt::Debug + 'static {
    /// One common of one chip. SEG1 is bit 0 of the first byte.
    #[doc(hidden)]
    type Line: AsRef<[u8]> + AsMut<[u8]> + PartialEq;
    /// The four lines of each chip.
    #[doc(hidden)]
    type Latches: AsRef<[[Self::Line; 4]]> + AsMut<[[Self::Line; 4]]> + Copy + core::fmt::Debug;
    #[doc(hidden)]
    const BLANK: Self::Latches;
    #[doc(hidden)]
    const FACTS: Facts;
}

mod facts {
    /// All that the shared engine needs to know of a chip.
    #[derive(Clone, Copy, Debug)]
    pub struct Facts {
        pub(crate) chips: u8,
        pub(crate) segments: u16,
        pub(crate) fewest_commons: u8,
        pub(crate) command_bits: u8,
        /// With the chip's address from bit 2 and the common in the low two bits.
        pub(crate) write_line: u8,
        pub(crate) display_off: u8,
        pub(crate) display_on: u8,
        /// With the rate from bit 4.
        pub(crate) frame_rate: Option<u8>,
    }
}
use facts::Facts;

/// The ML9477.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Ml9477;

impl Sealed for Ml9477 {}

impl Chip for Ml9477 {
    type Line = [u8; 4];
    type Latches = [[Self::Line; 4]; 1];
    const BLANK: Self::Latches = [[[0; 4]; 4]];
    const FACTS: Facts = Facts {
        chips: 1,
        segments: 32,
        fewest_commons: 3,
        command_bits: 6,
        write_line: 0b00_1000,
        display_off: 0b10_1000,
        display_on: 0b10_1100,
        frame_rate: None,
    };
}

/// `CHIPS` ML9489s at consecutive addresses. None, or more than eight, does not compile.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Ml9489<const CHIPS: usize = 1>;

impl<const CHIPS: usize> Sealed for Ml9489<CHIPS> {}

impl<const CHIPS: usize> Chip for Ml9489<CHIPS> {
    type Line = [u8; 20];
    type Latches = [[Self::Line; 4]; CHIPS];
    const BLANK: Self::Latches = [[[0; 20]; 4]; CHIPS];
    const FACTS: Facts = {
        assert!(matches!(CHIPS, 1..=8), "a cascade has one to eight chips");
        Facts {
            chips: CHIPS as u8,
            segments: 160,
            fewest_commons: 1,
            command_bits: 8,
            // SA1 is always 1.
            write_line: 0b1110_0000,
            display_off: 0b1010_0000,
            display_on: 0b1011_0000,
            frame_rate: Some(0b0100_0000),
        }
    };
}
