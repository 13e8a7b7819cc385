use core::marker::PhantomData;

use super::chip::Chip;
use super::mirror::{StampMirrored, stamp_mirrored};

/// How the glass is wired to an ML9090A or ML9092. The default is the whole chip, upright.
///
/// ```
/// use faceplate::bitmap::{Ml9090a02, Options, Orientation};
/// # use embedded_graphics::prelude::*;
/// # let bus = faceplate_sim::BitmapModel::ml9090a_02().bus();
///
/// let options = Options::new().commons::<16>().segments::<9, 72>().orientation(Orientation::Rotated180);
/// let display = Ml9090a02::with_options(bus, options);
/// assert_eq!(display.size(), Size::new(64, 16));
/// ```
///
/// A duty or a SEG that the chip lacks does not compile:
///
/// ```compile_fail,E0080
/// use faceplate::bitmap::{Options, chip};
/// let options = Options::<chip::Ml9090a02>::new().commons::<10>();
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Options<C> {
    pub(super) commons: u8,
    /// Counted from 0.
    pub(super) first_segment: u8,
    pub(super) width: u8,
    pub(super) orientation: Orientation,
    /// Where left and right are swapped. It is a pointer so that other programs do not link it.
    pub(super) mirror: Option<StampMirrored>,
    pub(super) lsb_first: bool,
    pub(super) may_wrap: bool,
    pub(super) floating_ports: bool,
    chip: PhantomData<C>,
}

/// How the picture lies on the glass, where SEG1 and COM1 meet at the top left.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Orientation {
    /// As wired.
    #[default]
    Upright,
    /// Left and right swapped.
    MirroredLeftRight,
    /// Top and bottom swapped.
    MirroredTopBottom,
    /// Both swapped.
    Rotated180,
}

impl Orientation {
    pub(super) const fn swaps_left_and_right(self) -> bool {
        matches!(self, Self::MirroredLeftRight | Self::Rotated180)
    }

    pub(super) const fn swaps_top_and_bottom(self) -> bool {
        matches!(self, Self::MirroredTopBottom | Self::Rotated180)
    }
}

/// How long one scan of the keys takes, at the typical oscillator frequency.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum KeyScanPeriod {
    /// 5 ms.
    Ms5,
    /// 10 ms.
    #[default]
    Ms10,
}

impl<C: Chip> Options<C> {
    /// All segments and commons, upright.
    pub const fn new() -> Self {
        Self {
            commons: C::FACTS.commons,
            first_segment: 0,
            width: C::FACTS.segments,
            orientation: Orientation::Upright,
            mirror: None,
            lsb_first: false,
            may_wrap: true,
            floating_ports: false,
            chip: PhantomData,
        }
    }

    /// The rows of the glass, which set the duty: 8, 9 or 10, or 16, 17 or 18 on the ML9090A-02.
    #[must_use]
    pub const fn commons<const N: u8>(mut self) -> Self {
        const {
            assert!(N <= C::FACTS.commons && N + 2 >= C::FACTS.commons, "the chip has no such duty")
        };
        self.commons = N;
        self
    }

    /// For glass that is narrower than the chip: the first and last SEG in use, counted from 1.
    #[must_use]
    pub const fn segments<const FIRST: u8, const LAST: u8>(mut self) -> Self {
        const {
            assert!(
                0 < FIRST && FIRST <= LAST && LAST <= C::FACTS.segments,
                "the chip has no such SEGs"
            )
        };
        self.first_segment = FIRST - 1;
        self.width = LAST - FIRST + 1;
        self
    }

    /// Mirrors or rotates the picture.
    #[must_use]
    pub const fn orientation(mut self, orientation: Orientation) -> Self {
        self.orientation = orientation;
        self.mirror = if orientation.swaps_left_and_right() { Some(stamp_mirrored) } else { None };
        self
    }

    /// Leaves each port of an ML9090A in high impedance until it is first set. Only a reset takes
    /// it back there. The ML9092 has [`set_ports_enabled`](super::Driver::set_ports_enabled)
    /// instead, and this does not compile for it.
    #[must_use]
    pub const fn floating_ports(mut self) -> Self {
        const { assert!(C::FACTS.port_enable == 0, "on the ML9092, use `set_ports_enabled`") };
        self.floating_ports = true;
        self
    }

    /// Sends and reads each byte from D0. D7 first is assumed; try this if the display stays blank.
    #[must_use]
    pub const fn lsb_first(mut self) -> Self {
        self.lsb_first = true;
        self
    }

    /// Never lets the address counter wrap at the foot of a column or at the last address. Both
    /// wraps are assumed; try this if the first picture is right and later ones are not. It costs
    /// more bytes, since every burst then goes along rows.
    #[must_use]
    pub const fn no_address_wrap(mut self) -> Self {
        self.may_wrap = false;
        self
    }
}

impl<C: Chip> Default for Options<C> {
    fn default() -> Self {
        Self::new()
    }
}
