//! The chips as types.

use core::ops::RangeInclusive;

use crate::sealed::Sealed;

/// The COM and SEG outputs of any segment controller: a [`Chip`] or an [`Other`]. Sealed.
///
/// Use it as the bound of code that only draws.
pub trait Outputs: Sealed + Copy + core::fmt::Debug + 'static {
    /// One bit for each crossing, in the order that suits the controller.
    #[doc(hidden)]
    type Bits: Copy + core::fmt::Debug;
    #[doc(hidden)]
    const BLANK: Self::Bits;
    #[doc(hidden)]
    const SEGS: u16;
    #[doc(hidden)]
    const DUTIES: RangeInclusive<u8>;

    #[doc(hidden)]
    fn bytes(bits: &Self::Bits) -> &[u8];
    #[doc(hidden)]
    fn bytes_mut(bits: &mut Self::Bits) -> &mut [u8];

    /// The byte and the mask of a crossing, both counted from 0. By default each common is one run
    /// of bytes, with SEG1 in bit 0 of the first.
    #[doc(hidden)]
    fn place(com: usize, seg: usize) -> (usize, u8) {
        (com * usize::from(Self::SEGS / 8) + seg / 8, 1 << (seg % 8))
    }

    /// Lights the first `commons` commons, and leaves the others alone.
    #[doc(hidden)]
    fn light(bits: &mut Self::Bits, commons: u8) {
        let driven = usize::from(commons) * usize::from(Self::SEGS / 8);
        Self::bytes_mut(bits).iter_mut().take(driven).for_each(|byte| *byte = 0xFF);
    }
}

/// The ML9477, or a cascade of ML9489s. Sealed.
pub trait Chip: Outputs {
    #[doc(hidden)]
    const FACTS: Facts;
}

mod facts {
    /// All that the shared engine needs to know of a chip.
    #[derive(Clone, Copy, Debug)]
    pub struct Facts {
        pub(crate) chips: u8,
        /// One common of one chip, which is the least that can be sent.
        pub(crate) line_bytes: usize,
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

impl Outputs for Ml9477 {
    type Bits = [u8; 16];
    const BLANK: Self::Bits = [0; 16];
    const SEGS: u16 = 32;
    const DUTIES: RangeInclusive<u8> = 3..=4;

    fn bytes(bits: &Self::Bits) -> &[u8] {
        bits
    }

    fn bytes_mut(bits: &mut Self::Bits) -> &mut [u8] {
        bits
    }
}

impl Chip for Ml9477 {
    const FACTS: Facts = Facts {
        chips: 1,
        line_bytes: 4,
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

impl<const CHIPS: usize> Outputs for Ml9489<CHIPS> {
    type Bits = [[u8; 80]; CHIPS];
    const BLANK: Self::Bits = [[0; 80]; CHIPS];
    const SEGS: u16 = {
        assert!(matches!(CHIPS, 1..=8), "a cascade has one to eight chips");
        160 * CHIPS as u16
    };
    const DUTIES: RangeInclusive<u8> = 1..=4;

    fn bytes(bits: &Self::Bits) -> &[u8] {
        bits.as_flattened()
    }

    fn bytes_mut(bits: &mut Self::Bits) -> &mut [u8] {
        bits.as_flattened_mut()
    }
}

impl<const CHIPS: usize> Chip for Ml9489<CHIPS> {
    const FACTS: Facts = Facts {
        chips: (Self::SEGS / 160) as u8,
        line_bytes: 20,
        command_bits: 8,
        // SA1 is always 1.
        write_line: 0b1110_0000,
        display_off: 0b1010_0000,
        display_on: 0b1011_0000,
        frame_rate: Some(0b0100_0000),
    };
}

/// A [`Controller`](super::Controller) of your own, with `SEGS` segment lines and up to eight
/// commons. None, or more than 1280, does not compile. The driver takes two bytes for each SEG.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Other<const SEGS: usize>;

impl<const SEGS: usize> Sealed for Other<SEGS> {}

/// A byte is a SEG, with COM1 in bit 0.
impl<const SEGS: usize> Outputs for Other<SEGS> {
    type Bits = [u8; SEGS];
    const BLANK: Self::Bits = [0; SEGS];
    const SEGS: u16 = {
        assert!(matches!(SEGS, 1..=1280), "a controller has 1 to 1280 SEGs");
        SEGS as u16
    };
    const DUTIES: RangeInclusive<u8> = 1..=8;

    fn bytes(bits: &Self::Bits) -> &[u8] {
        bits
    }

    fn bytes_mut(bits: &mut Self::Bits) -> &mut [u8] {
        bits
    }

    fn place(com: usize, seg: usize) -> (usize, u8) {
        (seg, 1 << (com % 8))
    }

    fn light(bits: &mut Self::Bits, commons: u8) {
        bits.fill(u8::MAX >> (8 - commons));
    }
}
