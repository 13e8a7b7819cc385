//! The async loops over the protocol's transfers.

use embedded_hal::digital::OutputPin;

use super::chip::Chip;
use super::driver::Driver;
use super::link::AsyncLink;
use crate::bus::{AsyncSegmentBus, CHARGE_NS_PER_NF, pulse_reset_async};
use crate::error::Error;
use crate::flush::Sent;

impl<C: Chip, B: AsyncSegmentBus<C>> Driver<'_, C, B> {
    /// [`reset`](Self::reset) for an async bus. If it is dropped, the pin goes high again and the
    /// next flush writes everything; at power-on, call it again for a whole pulse.
    pub async fn reset_async<P: OutputPin>(&mut self, pin: &mut P) -> Result<(), Error<P::Error>> {
        self.shadow.restart();
        pulse_reset_async(&mut self.bus, pin).await
    }

    /// [`wait_for_reset`](Self::wait_for_reset) for an async bus.
    pub async fn wait_for_reset_async(&mut self, capacitor_nf: u16) {
        self.shadow.restart();
        for _ in 0..capacitor_nf {
            self.bus.pause(CHARGE_NS_PER_NF).await;
        }
    }

    /// [`flush_at_most`](Self::flush_at_most) for an async bus.
    pub async fn flush_at_most_async(&mut self, bytes: usize) -> Result<Sent, Error<B::Error>> {
        let mut flush = self.shadow.begin(&self.frame, B::FRAMING, bytes)?;
        while let Some(command) = flush.next_command() {
            flush.record(self.bus.command(command).await)?;
        }
        Ok(flush.sent)
    }
}

impl<C: Chip, B: AsyncSegmentBus<C>> AsyncLink<C> for B {
    type Report = Sent;
    type Error = B::Error;

    async fn send(driver: &mut Driver<'_, C, B>) -> Result<Sent, Error<B::Error>> {
        driver.flush_at_most_async(usize::MAX).await
    }

    fn doubt(driver: &mut Driver<'_, C, B>) {
        driver.shadow.doubt_next_slice(driver.frame.options.commons);
    }
}
