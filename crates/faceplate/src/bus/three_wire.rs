use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use super::bitmap::{BitmapBus, BitmapReadBus};
use super::load_pulse::{LOAD_NS, close_latch, pulse};
use super::segment::{SegmentBus, SegmentCommand};
use super::traits::{Bus, bus_with_delay};

/// A bit-banged serial bus, timed to the fastest clock that the chip allows.
///
/// `select` is CS on the ML9090A and ML9092, and LOAD on the ML9489 and ML9477.
///
/// To read keys, `data` must also be an `InputPin`, and must let go of the line when set high: an
/// open-drain pin with a pull-up. A plain output is enough for drawing.
///
/// ```
/// use faceplate::{bitmap::Ml9090a02, bus::ThreeWire};
///
/// # let chip = faceplate_sim::BitmapModel::ml9090a_02();
/// # let (cs, clock, data, delay) = (chip.select(), chip.clock(), chip.data(), chip.delay());
/// let mut display = Ml9090a02::new(ThreeWire::new(cs, clock, data, delay));
/// display.init()?;
/// assert!(display.read_keys()?.is_empty());
/// # chip.assert_no_complaints();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct ThreeWire<S, K, P, D> {
    select: S,
    clock: K,
    data: P,
    delay: D,
    least_half_period_ns: u32,
    clock_idles_low: bool,
}

impl<S, K, P, D> ThreeWire<S, K, P, D> {
    /// Takes three pins with one error type, and a blocking delay.
    pub const fn new(select: S, clock: K, data: P, delay: D) -> Self {
        Self { select, clock, data, delay, least_half_period_ns: 0, clock_idles_low: false }
    }

    /// Slows the clock, and chip select or LOAD with it, for long wires or a weak pull-up. It never
    /// makes them faster than the chip allows. The ML9477 needs at least 10 kHz: less than 50,000 here.
    #[must_use]
    pub const fn with_half_period_ns(mut self, ns: u32) -> Self {
        self.least_half_period_ns = ns;
        self
    }

    /// Rests the clock low, as SPI mode 0 does. High is assumed; try this if the display stays blank.
    #[must_use]
    pub const fn with_clock_idle_low(mut self) -> Self {
        self.clock_idles_low = true;
        self
    }

    /// Gives the parts back.
    pub fn release(self) -> (S, K, P, D) {
        (self.select, self.clock, self.data, self.delay)
    }
}

bus_with_delay!([S, K, P, D] ThreeWire<S, K, P, D>);

impl<S: ErrorType, K, P, D> Bus for ThreeWire<S, K, P, D> {
    type Error = S::Error;
}

/// The ML9090A's chip-select hold time, which is longer than half a clock of the ML9092.
const SELECT_NS: u32 = 290;
const SEGMENT_HALF_PERIOD_NS: u32 = 500;

impl<S, K, P, D> ThreeWire<S, K, P, D>
where
    S: OutputPin,
    K: OutputPin<Error = S::Error>,
    P: OutputPin<Error = S::Error>,
    D: DelayNs,
{
    /// One clock. `while_low` sets or samples the data pin and waits.
    fn cycle<T>(
        &mut self,
        half_period_ns: u32,
        while_low: impl FnOnce(&mut P, &mut D, u32) -> Result<T, S::Error>,
    ) -> Result<T, S::Error> {
        let half_period_ns = half_period_ns.max(self.least_half_period_ns);
        self.clock.set_low()?;
        let result = while_low(&mut self.data, &mut self.delay, half_period_ns)?;
        self.clock.set_high()?;
        self.delay.delay_ns(half_period_ns);
        Ok(result)
    }

    fn shift_out(&mut self, bytes: &[u8], half_period_ns: u32) -> Result<(), S::Error> {
        for byte in bytes {
            for bit in (0..8).rev() {
                self.cycle(half_period_ns, |data, delay, ns| {
                    data.set_state((byte >> bit & 1 != 0).into()).map(|()| delay.delay_ns(ns))
                })?;
            }
        }
        Ok(())
    }

    /// Starts from the idle levels, since a failed frame may have left any.
    fn open_frame(&mut self) -> Result<(), S::Error> {
        let select_ns = SELECT_NS.max(self.least_half_period_ns);
        self.delay.delay_ns(select_ns);
        self.select.set_high()?;
        self.clock.set_state((!self.clock_idles_low).into())?;
        self.delay.delay_ns(select_ns);
        self.select.set_low()?;
        self.delay.delay_ns(select_ns);
        Ok(())
    }

    /// The clock falls only after chip select has risen, or a read would start on another byte.
    fn close_frame(&mut self) -> Result<(), S::Error> {
        self.select.set_high()?;
        self.rest_clock()
    }

    /// After a whole byte, which leaves it high.
    fn rest_clock(&mut self) -> Result<(), S::Error> {
        if self.clock_idles_low { self.clock.set_low() } else { Ok(()) }
    }
}

impl<S, K, P, D> BitmapBus for ThreeWire<S, K, P, D>
where
    S: OutputPin,
    K: OutputPin<Error = S::Error>,
    P: OutputPin<Error = S::Error>,
    D: DelayNs,
{
    fn frame(&mut self, bytes: &[u8], half_period_ns: u32) -> Result<(), S::Error> {
        self.open_frame()?;
        self.shift_out(bytes, half_period_ns)?;
        self.close_frame()
    }
}

impl<S, K, P, D> BitmapReadBus for ThreeWire<S, K, P, D>
where
    S: OutputPin,
    K: OutputPin<Error = S::Error>,
    P: OutputPin<Error = S::Error> + InputPin,
    D: DelayNs,
{
    fn query(&mut self, start: u8, reply: &mut [u8], half_period_ns: u32) -> Result<(), S::Error> {
        self.open_frame()?;
        self.shift_out(&[start], half_period_ns)?;
        self.data.set_high()?;
        for byte in reply {
            for _ in 0..8 {
                let high = self.cycle(half_period_ns, |data, delay, ns| {
                    delay.delay_ns(ns);
                    data.is_high()
                })?;
                *byte = *byte << 1 | u8::from(high);
            }
        }
        self.close_frame()
    }
}

impl<C, S, K, P, D> SegmentBus<C> for ThreeWire<S, K, P, D>
where
    S: OutputPin,
    K: OutputPin<Error = S::Error>,
    P: OutputPin<Error = S::Error>,
    D: DelayNs,
{
    fn command(&mut self, command: SegmentCommand<'_>) -> Result<(), S::Error> {
        let mut buffer = [0; 21];
        let frame = command.serial(&mut buffer);
        let load_ns = LOAD_NS.max(self.least_half_period_ns);
        close_latch(&mut self.select, &mut self.delay, load_ns)?;
        self.shift_out(frame, SEGMENT_HALF_PERIOD_NS)?;
        self.rest_clock()?;
        pulse(&mut self.select, &mut self.delay, load_ns)
    }
}
