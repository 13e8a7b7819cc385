//! The two ways of resetting a serial chip: by a pin, or by a capacitor.

use embedded_hal::digital::OutputPin;

use super::traits;
use crate::error::Error;

/// At power-on the pulse must outlast the supply's rise, which is this in the datasheets' example.
const PULSE_NS: u32 = 10_000_000;
/// From RESET rising to the first instruction.
pub(crate) const AFTER_RESET_NS: u32 = 10_000;

/// How long each nanofarad on RESET keeps a chip waiting, with the pull-up at its weakest: 4 uA at
/// 3 V. That is 1.9 time constants, the slowest supply that the capacitor covers, and a fifth more
/// for its tolerance.
pub(crate) const CHARGE_NS_PER_NF: u32 = 1_800_000;

/// Lets RESET go if the pulse is cut short.
struct Held<'p, P: OutputPin>(Option<&'p mut P>);

impl<'p, P: OutputPin> Held<'p, P> {
    fn low(pin: &'p mut P) -> Result<Self, Error<P::Error>> {
        let outcome = pin.set_low();
        let held = Self(Some(pin));
        outcome.map(|()| held).map_err(Error::Bus)
    }

    fn release(&mut self) -> Result<(), Error<P::Error>> {
        self.0.take().map_or(Ok(()), |pin| pin.set_high().map_err(Error::Bus))
    }
}

impl<P: OutputPin> Drop for Held<'_, P> {
    fn drop(&mut self) {
        // Either an error is on its way already, or nobody is left to tell.
        let _ = self.release();
    }
}

pub(crate) fn pulse_reset<P: OutputPin>(
    bus: &mut impl traits::BlockingBus,
    pin: &mut P,
) -> Result<(), Error<P::Error>> {
    let mut held = Held::low(pin)?;
    bus.pause(PULSE_NS);
    held.release()?;
    bus.pause(AFTER_RESET_NS);
    Ok(())
}

#[cfg(feature = "async")]
pub(crate) async fn pulse_reset_async<P: OutputPin>(
    bus: &mut impl traits::AsyncBus,
    pin: &mut P,
) -> Result<(), Error<P::Error>> {
    let mut held = Held::low(pin)?;
    bus.pause(PULSE_NS).await;
    held.release()?;
    bus.pause(AFTER_RESET_NS).await;
    Ok(())
}
