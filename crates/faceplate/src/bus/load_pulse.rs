use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};

/// Makes the LOAD pin of an ML9489 or ML9477 serve as the chip select of an `SpiDevice`.
///
/// LOAD is no chip select: the latch is open while it is high, and the chip shifts in whatever
/// passes on the bus. This adapter keeps LOAD low and pulses it as a transaction ends, while the
/// device still holds the bus.
///
/// ```
/// use core::cell::RefCell;
/// use embedded_hal_bus::spi::RefCellDevice;
/// use faceplate::bus::{LoadPulse, Spi};
/// use faceplate::segment::Ml9477;
///
/// # let chip = faceplate_sim::SegmentModel::ml9477(4);
/// # let (spi, load, delay) = (chip.spi_bus(), chip.load(), chip.delay());
/// let shared = RefCell::new(spi);
/// let device = RefCellDevice::new_no_delay(&shared, LoadPulse::new(load, delay.clone()))?;
/// let mut display = Ml9477::new(Spi::new(device, delay));
/// display.init()?;
/// # chip.assert_no_complaints();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct LoadPulse<P, D> {
    pin: P,
    delay: D,
    pulse_ns: u32,
    selected: bool,
}

impl<P: OutputPin, D: DelayNs> LoadPulse<P, D> {
    /// Takes the LOAD pin and a blocking delay, which times the pulse.
    pub const fn new(pin: P, delay: D) -> Self {
        Self { pin, delay, pulse_ns: LOAD_NS, selected: false }
    }

    /// Stretches the pulse, and the rest before and after it, for long wires or a slow level
    /// shifter. None of them gets shorter than the 100 ns that the chips need.
    #[must_use]
    pub const fn with_pulse_ns(mut self, ns: u32) -> Self {
        self.pulse_ns = if ns > LOAD_NS { ns } else { LOAD_NS };
        self
    }

    /// Gives the parts back.
    pub fn release(self) -> (P, D) {
        (self.pin, self.delay)
    }
}

/// Clock to LOAD, the pulse itself, and LOAD to clock.
pub(super) const LOAD_NS: u32 = 100;

pub(super) fn pulse<P: OutputPin>(
    load: &mut P,
    delay: &mut impl DelayNs,
    ns: u32,
) -> Result<(), P::Error> {
    delay.delay_ns(ns);
    load.set_high()?;
    delay.delay_ns(ns);
    close_latch(load, delay, ns)
}

pub(super) fn close_latch<P: OutputPin>(
    load: &mut P,
    delay: &mut impl DelayNs,
    ns: u32,
) -> Result<(), P::Error> {
    load.set_low()?;
    delay.delay_ns(ns);
    Ok(())
}

impl<P: OutputPin, D> ErrorType for LoadPulse<P, D> {
    type Error = P::Error;
}

impl<P: OutputPin, D: DelayNs> OutputPin for LoadPulse<P, D> {
    fn set_low(&mut self) -> Result<(), P::Error> {
        self.selected = true;
        close_latch(&mut self.pin, &mut self.delay, self.pulse_ns)
    }

    fn set_high(&mut self) -> Result<(), P::Error> {
        // A device's constructor releases a chip select that it never took.
        match core::mem::take(&mut self.selected) {
            true => pulse(&mut self.pin, &mut self.delay, self.pulse_ns),
            false => self.pin.set_low(),
        }
    }
}
