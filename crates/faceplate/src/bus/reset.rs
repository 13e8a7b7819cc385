use embedded_hal::digital::OutputPin;

use super::traits;
use crate::error::Error;

/// The longest that any of the chips asks for, both for the pulse and after it.
const RESET_NS: u32 = 10_000;

pub(crate) fn pulse_reset<P: OutputPin>(
    bus: &mut impl traits::BlockingBus,
    pin: &mut P,
) -> Result<(), Error<P::Error>> {
    for level in [false, true] {
        pin.set_state(level.into()).map_err(Error::Bus)?;
        bus.pause(RESET_NS);
    }
    Ok(())
}

#[cfg(feature = "async")]
pub(crate) async fn pulse_reset_async<P: OutputPin>(
    bus: &mut impl traits::AsyncBus,
    pin: &mut P,
) -> Result<(), Error<P::Error>> {
    for level in [false, true] {
        pin.set_state(level.into()).map_err(Error::Bus)?;
        bus.pause(RESET_NS).await;
    }
    Ok(())
}
