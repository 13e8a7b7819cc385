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
/// For those two, see also [`with_select_delays`](Self::with_select_delays).
#[derive(Debug)]
pub struct Spi<S, D> {
    device: S,
    delay: D,
    select_delays: bool,
}

/// Chip select must stay high for this long, and a fast MCU might not leave it so by itself.
const DESELECTED_NS: u32 = 200;
/// The ML9090A's times, which are the longer.
const SELECT_SETUP: Operation<'_, u8> = Operation::DelayNs(60);
const SELECT_HOLD: Operation<'_, u8> = Operation::DelayNs(290);

impl<S, D> Spi<S, D> {
    /// Takes an `SpiDevice` and a `DelayNs`, both blocking or both async.
    pub const fn new(device: S, delay: D) -> Self {
        Self { device, delay, select_delays: false }
    }

    /// Has the device wait after it selects an ML9090A or ML9092, and before it lets go: 60 and
    /// 290 ns. Use it unless the device keeps those times itself; on a fast MCU, those of
    /// `embedded-hal-bus` and Embassy do not.
    ///
    /// The device must have a delay of its own: one made by `new_no_delay` panics when asked to wait.
    ///
    /// ```
    /// use embedded_hal_bus::spi::ExclusiveDevice;
    /// use faceplate::{bitmap::Ml9090a02, bus::Spi};
    ///
    /// # let chip = faceplate_sim::BitmapModel::ml9090a_02();
    /// # let (spi, cs, delay) = (chip.spi_bus().on_a_fast_mcu(), chip.select(), chip.delay());
    /// let device = ExclusiveDevice::new(spi, cs, delay.clone())?;
    /// let mut display = Ml9090a02::new(Spi::new(device, delay).with_select_delays());
    /// display.init()?;
    /// # chip.assert_no_complaints();
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub const fn with_select_delays(mut self) -> Self {
        self.select_delays = true;
        self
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

/// Takes a transfer between its two delays, and gives what the device is to do.
fn needed<'o, 'b>(
    timed: &'o mut [Operation<'b, u8>],
    select_delays: bool,
) -> &'o mut [Operation<'b, u8>] {
    match (timed, select_delays) {
        // An empty frame only moves chip select. Some HALs refuse a transfer of no bytes.
        ([_, Operation::Write([]), hold], true) => core::slice::from_mut(hold),
        ([_, Operation::Write([]), _], false) => &mut [],
        ([_, transfer @ .., _], false) => transfer,
        (timed, _) => timed,
    }
}

impl<S: SpiDevice, D: DelayNs> BitmapBus for Spi<S, D> {
    fn frame(&mut self, bytes: &[u8], _: u32) -> Result<(), S::Error> {
        self.delay.delay_ns(DESELECTED_NS);
        let mut timed = [SELECT_SETUP, Operation::Write(bytes), SELECT_HOLD];
        self.device.transaction(needed(&mut timed, self.select_delays))
    }
}

impl<S: SpiDevice, D: DelayNs> BitmapReadBus for Spi<S, D> {
    fn query(&mut self, start: u8, reply: &mut [u8], _: u32) -> Result<(), S::Error> {
        self.delay.delay_ns(DESELECTED_NS);
        let mut timed =
            [SELECT_SETUP, Operation::Write(&[start]), Operation::Read(reply), SELECT_HOLD];
        self.device.transaction(needed(&mut timed, self.select_delays))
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

    use super::{DESELECTED_NS, SELECT_HOLD, SELECT_SETUP, SegmentCommand, Spi, needed};
    use crate::bus::{AsyncBitmapBus, AsyncSegmentBus};

    impl<S: SpiDevice, D: DelayNs> AsyncBitmapBus for Spi<S, D> {
        async fn frame(&mut self, bytes: &[u8]) -> Result<(), S::Error> {
            self.delay.delay_ns(DESELECTED_NS).await;
            let mut timed = [SELECT_SETUP, Operation::Write(bytes), SELECT_HOLD];
            self.device.transaction(needed(&mut timed, self.select_delays)).await
        }

        async fn query(&mut self, start: u8, reply: &mut [u8]) -> Result<(), S::Error> {
            self.delay.delay_ns(DESELECTED_NS).await;
            let mut timed =
                [SELECT_SETUP, Operation::Write(&[start]), Operation::Read(reply), SELECT_HOLD];
            self.device.transaction(needed(&mut timed, self.select_delays)).await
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
