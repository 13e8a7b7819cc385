//! A character module behind any port expander.

use embedded_hal::delay::DelayNs;

use super::contract::{Backlight, CharacterBus, CharacterWrite, Wiring};
use super::pins::BackpackPins;
use super::port::{Batch, Port};
use crate::bus::traits::{Bus, bus_with_delay};
use crate::error::Error;

/// The error of an [`Expander`], blocking or async.
pub trait ExpanderErrorType {
    /// Usually that of the bus underneath.
    type Error: core::fmt::Debug;
}

/// Eight outputs that change together. Implement it to drive a module through your own hardware.
///
/// ```
/// use embedded_hal::i2c::I2c;
/// use faceplate::bus::{BackpackPins, Expander, ExpanderBus, ExpanderErrorType};
/// use faceplate::character::Ml9040;
///
/// /// An expander at address 0x20, with its directions in register 0 and its outputs in register 10.
/// struct Board<I>(I);
///
/// impl<I: I2c> ExpanderErrorType for Board<I> {
///     type Error = I::Error;
/// }
///
/// impl<I: I2c> Expander for Board<I> {
///     fn set_up(&mut self) -> Result<(), I::Error> {
///         self.0.write(0x20, &[0, 0x00])
///     }
///
///     fn write(&mut self, levels: &[u8]) -> Result<(), I::Error> {
///         levels.iter().try_for_each(|&byte| self.0.write(0x20, &[10, byte]))
///     }
/// }
///
/// # let chip = faceplate_sim::CharacterModel::new(8, 1);
/// # let (i2c, delay) = (chip.mcp23008_backpack(0x20, 400), chip.delay());
/// let pins = BackpackPins::new::<1, 0, 2, 7, 3, 4, 5, 6>();
/// let mut display = Ml9040::<_, 8, 1>::new(ExpanderBus::new(Board(i2c), pins, delay));
/// display.print(0, 0, "FM 98.5");
/// display.init()?;
/// # assert_eq!(chip.text(), ["FM 98.5 "]);
/// # chip.assert_no_complaints();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Expander: ExpanderErrorType {
    /// Makes all eight pins outputs. It is called by `init`, by `refresh` and after an error, so it
    /// must not change outputs that are already set up.
    fn set_up(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Puts each byte on the outputs in turn, with bit 0 on P0, and at least 500 ns apart. There are
    /// at most 32.
    fn write(&mut self, levels: &[u8]) -> Result<(), Self::Error>;
}

/// An [`Expander`] on an async bus.
#[cfg(feature = "async")]
#[expect(async_fn_in_trait, reason = "as in embedded-hal-async")]
pub trait AsyncExpander: ExpanderErrorType {
    /// See [`Expander::set_up`].
    async fn set_up(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// See [`Expander::write`].
    async fn write(&mut self, levels: &[u8]) -> Result<(), Self::Error>;
}

/// A bus that writes to a character module through the port expander `X`, and never reads. It serves
/// one controller, or two after [`with_second_enable`](Self::with_second_enable).
///
/// [`mcp23008`](Self::mcp23008), [`hc595`](Self::hc595) and [`pcf8574`](Self::pcf8574) are ready
/// made, and [`new`](Self::new) takes any [`Expander`].
#[derive(Debug)]
pub struct ExpanderBus<X, D, const CONTROLLERS: usize = 1> {
    expander: X,
    delay: D,
    port: Port,
}

impl<X, D> ExpanderBus<X, D> {
    /// Takes an expander, its wiring, and a blocking or async delay.
    pub const fn new(expander: X, pins: BackpackPins, delay: D) -> Self {
        Self { expander, delay, port: Port::new(pins) }
    }

    /// For a 40 x 4 module with R/W grounded: the output that the pins name for R/W is the E of the
    /// lower two rows.
    ///
    /// ```
    /// use faceplate::{bus::ExpanderBus, character::Ml9040};
    ///
    /// # let chip = faceplate_sim::CharacterModel::new(40, 4);
    /// # let (i2c, delay) = (chip.backpack(0x27, 100), chip.delay());
    /// let bus = ExpanderBus::pcf8574(i2c, 0x27, delay).with_second_enable();
    /// let mut display = Ml9040::<_, 40, 4>::new(bus);
    /// display.print(0, 0, "top");
    /// display.init()?;
    /// # assert_eq!(chip.text()[0].trim_end(), "top");
    /// # chip.assert_no_complaints();
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_second_enable(self) -> ExpanderBus<X, D, 2> {
        let Self { expander, delay, mut port } = self;
        port.selected = Some(false);
        ExpanderBus { expander, delay, port }
    }
}

impl<X, D, const CONTROLLERS: usize> ExpanderBus<X, D, CONTROLLERS> {
    /// For a board that is wired otherwise.
    #[must_use]
    pub const fn with_pins(mut self, pins: BackpackPins) -> Self {
        self.port.pins = pins;
        self
    }

    /// The clock of the expander's bus, or an upper bound for it, given that a byte takes at least
    /// eight clocks. The bus itself then paces the characters, so that many go in one write.
    #[must_use]
    #[inline(always)]
    pub const fn with_clock_khz(mut self, khz: u16) -> Self {
        self.port.set_clock(khz, 8);
        self
    }

    /// Gives the parts back.
    pub fn release(self) -> (X, D) {
        (self.expander, self.delay)
    }
}

impl<X, D, const N: usize> Backlight for ExpanderBus<X, D, N> {
    fn set_backlight(&mut self, lit: bool) {
        self.port.lit = lit;
    }
}

bus_with_delay!([X, D, const N: usize] ExpanderBus<X, D, N>);

impl<X: ExpanderErrorType, D, const N: usize> Bus for ExpanderBus<X, D, N> {
    type Error = X::Error;
}

impl<X, D, const N: usize> Wiring for ExpanderBus<X, D, N> {
    const FOUR_BIT: bool = true;
    const CONTROLLERS: usize = N;

    fn select_controller(&mut self, controller: usize) {
        self.port.selected = self.port.selected.and(Some(controller > 0));
    }

    fn write_ns(&self) -> u32 {
        self.port.write_ns()
    }
}

impl<X: Expander, D: DelayNs, const N: usize> CharacterBus for ExpanderBus<X, D, N> {
    fn write(
        &mut self,
        mut writes: impl Iterator<Item = CharacterWrite>,
    ) -> Result<(), Error<X::Error>> {
        let mut batch = Batch::new();
        while self.port.fill(&mut batch, &mut writes) {
            if batch.needs_set_up {
                self.expander.set_up().map_err(Error::Bus)?;
            }
            self.expander.write(&batch.levels).map_err(Error::Bus)?;
            self.delay.delay_ns(batch.wait_ns);
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<X, D, const N: usize> super::contract::AsyncCharacterBus for ExpanderBus<X, D, N>
where
    X: AsyncExpander,
    D: embedded_hal_async::delay::DelayNs,
{
    async fn write(
        &mut self,
        mut writes: impl Iterator<Item = CharacterWrite>,
    ) -> Result<(), Error<X::Error>> {
        let mut batch = Batch::new();
        while self.port.fill(&mut batch, &mut writes) {
            if batch.needs_set_up {
                self.expander.set_up().await.map_err(Error::Bus)?;
            }
            self.expander.write(&batch.levels).await.map_err(Error::Bus)?;
            self.delay.delay_ns(batch.wait_ns).await;
        }
        Ok(())
    }
}
