//! The async loops over the protocol's transfers.

use embedded_hal::digital::OutputPin;

use super::chip::Chip;
use super::driver::Driver;
use crate::bus::{AsyncSegmentBus, pulse_reset_async};
use crate::error::Error;
use crate::flush::Sent;

impl<C: Chip, B: AsyncSegmentBus<C>> Driver<'_, C, B> {
    /// [`reset`](Self::reset) for an async bus.
    pub async fn reset_async<P: OutputPin>(&mut self, pin: &mut P) -> Result<(), Error<P::Error>> {
        self.protocol.restart();
        pulse_reset_async(&mut self.bus, pin).await
    }

    /// [`init`](Self::init) for an async bus.
    pub async fn init_async(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.restart();
        self.flush_async().await
    }

    /// [`flush`](Self::flush) for an async bus. Dropping it part-way is safe: the next flush
    /// repairs whatever it left undone.
    pub async fn flush_async(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.begin()?;
        while let Some(command) = self.protocol.next_command(B::ADDRESSED) {
            let bytes = self.bus.command(command).await.map_err(Error::Bus)?;
            self.protocol.sent.count(bytes);
        }
        Ok(self.protocol.finish())
    }

    /// [`refresh`](Self::refresh) for an async bus.
    pub async fn refresh_async(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.doubt_next_slice();
        self.flush_async().await
    }
}
