//! Only the ML9489 has I2C.

use embedded_hal::delay::DelayNs;

use super::chip::Ml9489;
use crate::bus::{Framing, I2c, SegmentBus, SegmentCommand};

impl<const CHIPS: usize, I: embedded_hal::i2c::I2c, D: DelayNs> SegmentBus<Ml9489<CHIPS>>
    for I2c<I, D>
{
    const FRAMING: Framing = Framing::I2c;

    fn command(&mut self, command: SegmentCommand<'_>) -> Result<(), I::Error> {
        let mut buffer = [0; 23];
        let (address, bytes) = self.encode(command, &mut buffer);
        self.i2c.write(address, bytes)
    }
}

#[cfg(feature = "async")]
impl<const CHIPS: usize, I, D> crate::bus::AsyncSegmentBus<Ml9489<CHIPS>> for I2c<I, D>
where
    I: embedded_hal_async::i2c::I2c,
    D: embedded_hal_async::delay::DelayNs,
{
    const FRAMING: Framing = Framing::I2c;

    async fn command(&mut self, command: SegmentCommand<'_>) -> Result<(), I::Error> {
        let mut buffer = [0; 23];
        let (address, bytes) = self.encode(command, &mut buffer);
        self.i2c.write(address, bytes).await
    }
}
