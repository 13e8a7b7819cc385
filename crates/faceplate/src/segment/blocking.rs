//! The blocking loops over the protocol's transfers.

use embedded_hal::digital::OutputPin;

use super::chip::Chip;
use super::driver::Driver;
use crate::bus::{SegmentBus, pulse_reset};
use crate::error::Error;
use crate::flush::Sent;

impl<C: Chip, B: SegmentBus<C>> Driver<'_, C, B> {
    /// Pulses the reset pin. Follow it with [`init`](Self::init). A board that resets the chip at
    /// power-on needs only `init`.
    pub fn reset<P: OutputPin>(&mut self, pin: &mut P) -> Result<(), Error<P::Error>> {
        self.protocol.restart();
        pulse_reset(&mut self.bus, pin)
    }

    /// Writes every setting and line with the display off, then shows what has been drawn. It can
    /// be called again at any time.
    pub fn init(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.restart();
        self.flush()
    }

    /// Sends the commons that changed, of the chips that changed, and any changed setting.
    pub fn flush(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.begin()?;
        while let Some(command) = self.protocol.next_command(B::ADDRESSED) {
            let bytes = self.bus.command(command).map_err(Error::Bus)?;
            self.protocol.sent.count(bytes);
        }
        Ok(self.protocol.finish())
    }

    /// Flushes, and also rewrites the settings and one common of one chip, without blanking
    /// anything. Call it now and then: any corruption is gone after commons x chips calls.
    pub fn refresh(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.doubt_next_slice();
        self.flush()
    }
}
