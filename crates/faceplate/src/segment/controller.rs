//! Segment controllers that the user brings.

#![cfg_attr(feature = "async", expect(async_fn_in_trait, reason = "firmware has one thread"))]

use super::chip::Other;
use super::driver::Driver;
use super::glass::Bit;
use super::link::Link;
use crate::error::Error;

/// Any segment controller, or an MCU's own LCD driver, behind a [`Driver`] for [`Other`].
///
/// ```
/// use faceplate::segment::{Bit, Changes, Controller, Driver, chip::Other};
///
/// /// A peripheral with a register for each of four commons.
/// struct Lcd([u32; 4]);
///
/// impl Controller for Lcd {
///     type Error = core::convert::Infallible;
///
///     fn write(&mut self, changes: Changes<'_>) -> Result<(), Self::Error> {
///         for (bit, lit) in changes.bits() {
///             let (register, seg) = (&mut self.0[usize::from(bit.com()) - 1], bit.seg() - 1);
///             *register = *register & !(1 << seg) | u32::from(lit) << seg;
///         }
///         Ok(())
///     }
/// }
///
/// let mut display = Driver::<Other<32>, _>::new(Lcd([0xBAD; 4]));
/// display.set_bit(Bit::new(2, 5), true)?;
/// display.init()?;
/// assert_eq!(display.release().0, [0, 0b1_0000, 0, 0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Controller {
    /// What [`Error::Bus`] will carry.
    type Error;

    /// Sends the changes. It is not called when there are none. After an error, the next call is
    /// handed [everything](Changes::is_everything).
    fn write(&mut self, changes: Changes<'_>) -> Result<(), Self::Error>;
}

/// A [`Controller`] on an async bus.
#[cfg(feature = "async")]
pub trait AsyncController {
    /// What [`Error::Bus`] will carry.
    type Error;

    /// As [`Controller::write`]. A future that is dropped counts as an error.
    async fn write(&mut self, changes: Changes<'_>) -> Result<(), Self::Error>;
}

/// What a [`Controller`] must be told, and the whole picture for one that takes no less.
///
/// While the display is [set off](Driver::set_display_on), every bit is unlit.
#[derive(Clone, Copy, Debug)]
pub struct Changes<'a> {
    /// A byte for each SEG, with COM1 in bit 0.
    wanted: &'a [u8],
    /// `None` if it is not known.
    held: Option<&'a [u8]>,
    /// Masks of commons: those of the duty, and those that may be lit.
    driven: u8,
    shown: u8,
}

impl<'a> Changes<'a> {
    /// Whether nothing is known of the controller: at `init`, at `refresh` and after an error.
    /// Every bit then counts as changed, and it is the time to send settings such as the duty.
    pub const fn is_everything(self) -> bool {
        self.held.is_none()
    }

    /// False while the display is set off, for a controller that has a bit to say so.
    pub const fn is_display_on(self) -> bool {
        self.shown != 0
    }

    /// Each SEG on which a bit changed, counted from 1 and in rising order, with all its commons.
    /// COM1 is bit 0.
    pub fn segs(self) -> impl Iterator<Item = (u16, u8)> + use<'a> {
        self.changed_segs().map(|(seg, lit, _)| (seg, lit))
    }

    /// Each bit that changed, and whether it is now lit: down the commons of SEG1, then of SEG2.
    pub fn bits(self) -> impl Iterator<Item = (Bit, bool)> + use<'a> {
        self.changed_segs().flat_map(|(seg, lit, changed)| {
            let commons = (0..8).filter(move |com| changed >> com & 1 != 0);
            commons.map(move |com| (Bit::new(com + 1, seg), lit >> com & 1 != 0))
        })
    }

    /// Whether any bit, changed or not, is to be lit. One that is not driven is not.
    pub fn is_lit(self, bit: Bit) -> bool {
        let commons = self.wanted.get(usize::from(bit.seg()).wrapping_sub(1));
        let shifted = commons
            .and_then(|lit| (lit & self.shown).checked_shr(u32::from(bit.com()).wrapping_sub(1)));
        shifted.is_some_and(|lit| lit & 1 != 0)
    }

    /// The SEG, its lit commons and its changed ones.
    fn changed_segs(self) -> impl Iterator<Item = (u16, u8, u8)> + use<'a> {
        self.wanted.iter().enumerate().filter_map(move |(index, wanted)| {
            let lit = wanted & self.shown;
            let held = self.held.and_then(|held| held.get(index));
            let changed = held.map_or(self.driven, |held| held ^ lit);
            (changed != 0).then_some((index as u16 + 1, lit, changed))
        })
    }
}

impl<const SEGS: usize, B> Driver<'_, Other<SEGS>, B> {
    /// The controller, for whatever else it does, such as contrast or keys.
    pub fn controller_mut(&mut self) -> &mut B {
        &mut self.bus
    }

    /// The controller with what it must be told, if anything. The shadow is void until `finish`.
    fn begin(&mut self) -> Option<(&mut B, Changes<'_>)> {
        let driven = u8::MAX >> (8 - self.frame.options.commons);
        let changes = Changes {
            wanted: &self.frame.bits,
            held: (!self.shadow.void).then_some(&self.shadow.bits),
            driven,
            shown: if self.frame.on { driven } else { 0 },
        };
        changes.segs().next()?;
        self.shadow.void = true;
        Some((&mut self.bus, changes))
    }

    fn finish(&mut self) {
        self.shadow.bits = if self.frame.on { self.frame.bits } else { [0; SEGS] };
        self.shadow.void = false;
    }
}

impl<const SEGS: usize, B: Controller> Link<Other<SEGS>> for B {
    type Report = ();
    type Error = B::Error;

    fn send(driver: &mut Driver<'_, Other<SEGS>, B>) -> Result<(), Error<B::Error>> {
        driver.frame.check_glass()?;
        if let Some((controller, changes)) = driver.begin() {
            controller.write(changes).map_err(Error::Bus)?;
            driver.finish();
        }
        Ok(())
    }

    fn doubt(driver: &mut Driver<'_, Other<SEGS>, B>) {
        driver.shadow.void = true;
    }
}

#[cfg(feature = "async")]
impl<const SEGS: usize, B: AsyncController> super::link::AsyncLink<Other<SEGS>> for B {
    type Report = ();
    type Error = B::Error;

    async fn send(driver: &mut Driver<'_, Other<SEGS>, B>) -> Result<(), Error<B::Error>> {
        driver.frame.check_glass()?;
        if let Some((controller, changes)) = driver.begin() {
            controller.write(changes).await.map_err(Error::Bus)?;
            driver.finish();
        }
        Ok(())
    }

    fn doubt(driver: &mut Driver<'_, Other<SEGS>, B>) {
        driver.shadow.void = true;
    }
}
