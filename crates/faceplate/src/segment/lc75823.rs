//! The Sanyo LC75823, also sold as the PT6523 and SC75823: 52 SEGs on three commons.
//!
//! It is a [`Controller`] like one of your own, and the pattern for its relatives. It has not been
//! run on real silicon: the manual names the public drivers that its facts come from.
//!
//! ```
//! use faceplate::segment::lc75823::{self, Lc75823, Pins};
//! use faceplate::segment::{Bit, Driver};
//! # use embedded_hal::{delay::DelayNs, digital::OutputPin};
//!
//! # fn light<P: OutputPin>(ce: P, cl: P, di: P, delay: impl DelayNs)
//! # -> Result<(), faceplate::Error<lc75823::Error<P::Error, P::Error>>> {
//! let chip = Lc75823::new(Pins::new(cl, di), ce, delay).with_third_bias();
//! let mut display = Driver::with_options(chip, lc75823::OPTIONS);
//! display.set_bit(Bit::new(2, 17), true)?;
//! display.init()
//! # }
//! ```

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};
use embedded_hal::spi::SpiBus;

use super::chip::Other;
use super::{Bit, Changes, Controller, Driver, Options};

const SEGS: u16 = 52;
const COMMONS: u8 = 3;
/// 41H from its lowest bit. Bytes here go out from their highest.
const ADDRESS: [u8; 1] = [0x41_u8.reverse_bits()];
/// DR, SC and BU, which follow D156 in the last byte.
const THIRD_BIAS: u8 = 0b1000;
const DISPLAY_OFF: u8 = 0b0100;
const STANDBY: u8 = 0b0010;

/// The chip's SEGs and duty, with no glass. A layout with `chip = "lc75823"` has its own `OPTIONS`.
pub const OPTIONS: Options<'static, Other<{ SEGS as usize }>> = Options::new().commons::<COMMONS>();

/// The chip, with CL and DI on the wires `W`, and CE on the pin `E`. It is blocking or async, as
/// its wires and delay are. Every flush that changes anything sends all 21 bytes.
///
/// Its INH pin blanks the glass while low. Tie it high, or raise it after `init` to hide the noise
/// of power-on.
#[derive(Debug)]
pub struct Lc75823<W, E, D> {
    wires: W,
    enable: E,
    delay: D,
    half_period_ns: u32,
    third_bias: bool,
    standby: bool,
}

/// CL and DI as two plain outputs.
#[derive(Debug)]
pub struct Pins<K, P> {
    clock: K,
    data: P,
}

/// Why a frame was not sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<W, E> {
    /// The SPI bus, CL or DI failed.
    Wires(W),
    /// CE failed.
    Enable(E),
    /// The driver's options have a COM4 or a SEG53, which the chip lacks. Use [`OPTIONS`].
    TooManyOutputs,
}

impl<K, P> Pins<K, P> {
    /// Takes CL and DI, which have one error type.
    pub const fn new(clock: K, data: P) -> Self {
        Self { clock, data }
    }

    /// Gives the pins back.
    pub fn release(self) -> (K, P) {
        (self.clock, self.data)
    }
}

impl<W, E, D> Lc75823<W, E, D> {
    /// Takes [`Pins`], or an `SpiBus` in mode 0 with the most significant bit first; CE; and a
    /// delay. An `SpiDevice` will not do, since CE rises in the middle of a frame.
    pub const fn new(wires: W, enable: E, delay: D) -> Self {
        Self { wires, enable, delay, half_period_ns: 2000, third_bias: false, standby: false }
    }

    /// Drives the glass at 1/3 bias in place of 1/2. Try it if unlit segments show faintly.
    #[must_use]
    pub const fn with_third_bias(mut self) -> Self {
        self.third_bias = true;
        self
    }

    /// Sets the wait on each side of an edge of CE, and of CL on [`Pins`]. It starts at 2000.
    #[must_use]
    pub const fn with_half_period_ns(mut self, ns: u32) -> Self {
        self.half_period_ns = ns;
        self
    }

    /// Gives the parts back.
    pub fn release(self) -> (W, E, D) {
        (self.wires, self.enable, self.delay)
    }

    /// D1 to D156, which run down the commons of each SEG, and then the settings.
    fn data<A, B>(&self, changes: Changes<'_>) -> Result<[u8; 20], Error<A, B>> {
        if changes.bits().any(|(bit, _)| bit.com() > COMMONS || bit.seg() > SEGS) {
            return Err(Error::TooManyOutputs);
        }
        let mut data = [0; 20];
        for seg in 0..SEGS {
            for com in 0..COMMONS {
                let index = usize::from(seg) * usize::from(COMMONS) + usize::from(com);
                if let Some(byte) = data.get_mut(index / 8) {
                    *byte |=
                        u8::from(changes.is_lit(Bit::new(com + 1, seg + 1))) << (7 - index % 8);
                }
            }
        }
        data[19] |= if self.third_bias { THIRD_BIAS } else { 0 };
        data[19] |= if changes.is_display_on() { 0 } else { DISPLAY_OFF };
        data[19] |= if self.standby { STANDBY } else { 0 };
        Ok(data)
    }
}

impl<const N: usize, W, E, D> Driver<'_, Other<N>, Lc75823<W, E, D>> {
    /// Stops the chip's oscillator and blanks the glass, or wakes it, at the next flush.
    pub fn set_standby(&mut self, standby: bool) {
        // No bit changes, so the driver must be told that there is something to send.
        self.shadow.void |= self.bus.standby != standby;
        self.bus.standby = standby;
    }
}

/// The level of CE for each part of a frame. The chip takes the data as CE falls again.
fn parts(data: &[u8]) -> [(PinState, &[u8]); 2] {
    [(PinState::Low, &ADDRESS), (PinState::High, data)]
}

/// CL and DI for each half period. The chip samples as CL rises, and CL rests low.
fn levels(bytes: &[u8]) -> impl Iterator<Item = (bool, bool)> {
    (0..=16 * bytes.len()).map(|half| {
        let bit = half / 2;
        (half % 2 == 1, bytes.get(bit / 8).is_some_and(|byte| byte << (bit % 8) & 0x80 != 0))
    })
}

impl<K: OutputPin, P: OutputPin<Error = K::Error>> Pins<K, P> {
    fn set(&mut self, (clock, data): (bool, bool)) -> Result<(), K::Error> {
        self.clock.set_state(clock.into())?;
        self.data.set_state(data.into())
    }
}

impl<K, P, E, D> Controller for Lc75823<Pins<K, P>, E, D>
where
    K: OutputPin,
    P: OutputPin<Error = K::Error>,
    E: OutputPin,
    D: DelayNs,
{
    type Error = Error<K::Error, E::Error>;

    fn write(&mut self, changes: Changes<'_>) -> Result<(), Self::Error> {
        for (enable, bytes) in parts(&self.data(changes)?) {
            self.enable.set_state(enable).map_err(Error::Enable)?;
            for levels in levels(bytes) {
                self.wires.set(levels).map_err(Error::Wires)?;
                self.delay.delay_ns(self.half_period_ns);
            }
        }
        self.enable.set_low().map_err(Error::Enable)
    }
}

impl<S: SpiBus, E: OutputPin, D: DelayNs> Controller for Lc75823<S, E, D> {
    type Error = Error<S::Error, E::Error>;

    fn write(&mut self, changes: Changes<'_>) -> Result<(), Self::Error> {
        for (enable, bytes) in parts(&self.data(changes)?) {
            self.enable.set_state(enable).map_err(Error::Enable)?;
            self.delay.delay_ns(self.half_period_ns);
            self.wires.write(bytes).map_err(Error::Wires)?;
            self.wires.flush().map_err(Error::Wires)?;
            self.delay.delay_ns(self.half_period_ns);
        }
        self.enable.set_low().map_err(Error::Enable)
    }
}

#[cfg(feature = "async")]
mod asynchronous {
    use embedded_hal_async::{delay::DelayNs, spi::SpiBus};

    use super::{Changes, Error, Lc75823, OutputPin, Pins, levels, parts};
    use crate::segment::AsyncController;

    impl<K, P, E, D> AsyncController for Lc75823<Pins<K, P>, E, D>
    where
        K: OutputPin,
        P: OutputPin<Error = K::Error>,
        E: OutputPin,
        D: DelayNs,
    {
        type Error = Error<K::Error, E::Error>;

        async fn write(&mut self, changes: Changes<'_>) -> Result<(), Self::Error> {
            for (enable, bytes) in parts(&self.data(changes)?) {
                self.enable.set_state(enable).map_err(Error::Enable)?;
                for levels in levels(bytes) {
                    self.wires.set(levels).map_err(Error::Wires)?;
                    self.delay.delay_ns(self.half_period_ns).await;
                }
            }
            self.enable.set_low().map_err(Error::Enable)
        }
    }

    impl<S: SpiBus, E: OutputPin, D: DelayNs> AsyncController for Lc75823<S, E, D> {
        type Error = Error<S::Error, E::Error>;

        async fn write(&mut self, changes: Changes<'_>) -> Result<(), Self::Error> {
            for (enable, bytes) in parts(&self.data(changes)?) {
                self.enable.set_state(enable).map_err(Error::Enable)?;
                self.delay.delay_ns(self.half_period_ns).await;
                self.wires.write(bytes).await.map_err(Error::Wires)?;
                self.wires.flush().await.map_err(Error::Wires)?;
                self.delay.delay_ns(self.half_period_ns).await;
            }
            self.enable.set_low().map_err(Error::Enable)
        }
    }
}
