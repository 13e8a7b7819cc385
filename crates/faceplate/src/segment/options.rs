use core::marker::PhantomData;

use super::chip::{Ml9477, Ml9489, Outputs};
use super::glass::Glass;

/// How a segment controller is strapped, and its glass. The default is 1/4 duty and no glass.
///
/// A duty that the chip lacks does not compile:
///
/// ```compile_fail,E0080
/// use faceplate::segment::{Options, chip};
/// let options = Options::<chip::Ml9477>::new().commons::<2>();
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Options<'g, C> {
    pub(super) glass: &'g Glass<'g>,
    pub(super) commons: u8,
    pub(super) first_address: u8,
    pub(super) seg1_first: bool,
    chip: PhantomData<C>,
}

/// The ML9489's frame rate on its internal oscillator.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum FrameRate {
    /// 130 Hz.
    #[default]
    Hz130,
    /// 150 Hz.
    Hz150,
    /// 170 Hz.
    Hz170,
    /// 190 Hz.
    Hz190,
}

impl<'g, C: Outputs> Options<'g, C> {
    /// 1/4 duty and no glass.
    pub const fn new() -> Self {
        Self {
            glass: &Glass::EMPTY,
            commons: 4,
            first_address: 0,
            seg1_first: false,
            chip: PhantomData,
        }
    }

    /// The glass, which becomes the canvas for embedded-graphics. The driver keeps only a reference.
    #[must_use]
    pub const fn glass(mut self, glass: &'g Glass<'g>) -> Self {
        self.glass = glass;
        self
    }

    /// The duty that the pins select: 1 (static) to 4 on the ML9489, 3 or 4 on the ML9477,
    /// and 1 to 8 on another controller.
    #[must_use]
    pub const fn commons<const N: u8>(mut self) -> Self {
        const { assert!(*C::DUTIES.start() <= N && N <= *C::DUTIES.end(), "the chip has no such duty") };
        self.commons = N;
        self
    }
}

impl<const CHIPS: usize> Options<'_, Ml9489<CHIPS>> {
    /// The address on SA0, A1 and A0 of the first chip, if it is not 0. The others follow it.
    #[must_use]
    pub const fn first_address<const ADDRESS: u8>(mut self) -> Self {
        const { assert!(ADDRESS as usize + CHIPS <= 8, "addresses end at 7") };
        self.first_address = ADDRESS;
        self
    }
}

impl Options<'_, Ml9477> {
    /// Sends SEG1 first. SEG32 first is assumed; try this if SEG32 lights in place of SEG1.
    #[must_use]
    pub const fn seg1_first(mut self) -> Self {
        self.seg1_first = true;
        self
    }
}

impl<C: Outputs> Default for Options<'_, C> {
    fn default() -> Self {
        Self::new()
    }
}
