use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};

use super::bitmap::{BitmapBus, BitmapReadBus};
use super::segment::{SegmentBus, SegmentCommand};
use super::traits::{Bus, bus_with_delay};

/// An SPI device, on a bus of its own or a shared one. Bytes go most significant bit first.
///
/// | Chip | Mode | Clock | The device's chip select |
/// |---|---|---|---|
/// | ML9090A | 3 | up to 1 MHz | CS |
/// | ML9092 | 3 | up to 2 MHz | CS |
/// | ML9489 | 0 or 3 | up to 1 MHz | a [`LoadPulse`](super::LoadPulse) on LOAD |
/// | ML9477 | 0 or 3 | 10 kHz to 2 MHz | a [`LoadPulse`](super::LoadPulse) on LOAD |
///
/// To read from an ML9090A or ML9092, connect MISO to DI/O directly and MOSI through a resistor.
#[derive(Debug)]
pub struct Spi<S, D> {
    device: S,
    delay: D,
}

/// Chip select must stay high for this long, and a fast MCU might not leave it so by itself.
const DESELECTED_NS: u32 = 200;

impl<S, D> Spi<S, D> {
    /// Takes an `SpiDevice` and a `DelayNs`, both blocking or both async.
    pub const fn new(device: S, delay: D) -> Self {
        Self { device, delay }
    }

    /// Gives the parts back.
    pub fn release(self) -> (S, D) {
        (self.device, self.delay)
    }
}

bus_with_delay!([S, D] Spi<S, D>);

impl<S: ErrorType, D> Bus for Spi<S, D> {
    type Error = S::Error;
}

/// An empty frame only moves chip select. Some HALs refuse a transfer of no bytes.
fn write_unless_empty<'o, 'b>(
    write: &'o mut [Operation<'b, u8>; 1],
) -> &'o mut [Operation<'b, u8>] {
    match write {
        [Operation::Write([])] => &mut [],
        _ => write,
    }
}

impl<S: SpiDevice, D: DelayNs> BitmapBus for Spi<S, D> {
    fn frame(&mut self, bytes: &[u8], _: u32) -> Result<(), S::Error> {
        self.delay.delay_ns(DESELECTED_NS);
        self.device.transaction(write_unless_empty(&mut [Operation::Write(bytes)]))
    }
}

impl<S: SpiDevice, D: DelayNs> BitmapReadBus for Spi<S, D> {
    fn query(&mut self, start: u8, reply: &mut [u8], _: u32) -> Result<(), S::Error> {
        self.delay.delay_ns(DESELECTED_NS);
        self.device.transaction(&mut [Operation::Write(&[start]), Operation::Read(reply)])
    }
}

impl<C, S: SpiDevice, D: DelayNs> SegmentBus<C> for Spi<S, D> {
    fn command(&mut self, command: SegmentCommand<'_>) -> Result<(), S::Error> {
        let mut buffer = [0; 21];
        let frame = command.serial(&mut buffer);
        self.device.write(frame)
    }
}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal_async::delay::DelayNs;
    use embedded_hal_async::spi::{Operation, SpiDevice};

    use super::{DESELECTED_NS, SegmentCommand, Spi, write_unless_empty};
    use crate::bus::{AsyncBitmapBus, AsyncSegmentBus};

    impl<S: SpiDevice, D: DelayNs> AsyncBitmapBus for Spi<S, D> {
        async fn frame(&mut self, bytes: &[u8]) -> Result<(), S::Error> {
            self.delay.delay_ns(DESELECTED_NS).await;
            self.device.transaction(write_unless_empty(&mut [Operation::Write(bytes)])).await
        }

        async fn query(&mut self, start: u8, reply: &mut [u8]) -> Result<(), S::Error> {
            self.delay.delay_ns(DESELECTED_NS).await;
            self.device.transaction(&mut [Operation::Write(&[start]), Operation::Read(reply)]).await
        }
    }

    impl<C, S: SpiDevice, D: DelayNs> AsyncSegmentBus<C> for Spi<S, D> {
        async fn command(&mut self, command: SegmentCommand<'_>) -> Result<(), S::Error> {
            let mut buffer = [0; 21];
            let frame = command.serial(&mut buffer);
            self.device.write(frame).await
        }
    }
}
