//! A character module with a port of its own, which takes whole bytes.

use embedded_hal::delay::DelayNs;

use super::contract::{CharacterBus, CharacterWrite, Wiring, WriteKind};
use crate::bus::traits::{Bus, bus_with_delay};
use crate::error::Error;

/// The error of a [`Module`], blocking or async.
pub trait ModuleErrorType {
    /// Usually that of the bus underneath.
    type Error: core::fmt::Debug;
}

/// A module that has the HD44780's instructions behind a port of its own. Implement it for one that
/// [`ModuleBus::i2c`] does not serve. The driver waits after each byte, as its options say.
///
/// ```
/// use embedded_hal::{delay::DelayNs, i2c::I2c};
/// use faceplate::bus::{Module, ModuleBus, ModuleErrorType};
/// use faceplate::character::Ml9040;
///
/// /// An ST7032 whose contrast, from 0 to 63, is a setting.
/// struct Panel<I> {
///     i2c: I,
///     contrast: u8,
/// }
///
/// impl<I: I2c> ModuleErrorType for Panel<I> {
///     type Error = I::Error;
/// }
///
/// impl<I: I2c> Module for Panel<I> {
///     fn instruction(&mut self, byte: u8) -> Result<(), I::Error> {
///         self.i2c.write(0x3E, &[0x00, byte])
///     }
///
///     fn data(&mut self, byte: u8) -> Result<(), I::Error> {
///         self.i2c.write(0x3E, &[0x40, byte])
///     }
///
///     fn start_up(&mut self, delay: &mut impl DelayNs) -> Result<(), I::Error> {
///         for byte in [0x39, 0x14, 0x70 | self.contrast & 15, 0x54 | self.contrast >> 4, 0x6C] {
///             self.instruction(byte)?;
///             delay.delay_us(50);
///         }
///         Ok(())
///     }
/// }
///
/// # let chip = faceplate_sim::CharacterModel::new(8, 2);
/// # let (i2c, delay) = (chip.st7032_port(0x3E, 400), chip.delay());
/// let mut display = Ml9040::<_, 8, 2>::new(ModuleBus::new(Panel { i2c, contrast: 35 }, delay));
/// display.init()?;
/// display.module_mut().contrast = 40;
/// display.refresh()?;
/// # assert_eq!(chip.contrast(), Some(40));
/// # chip.assert_no_complaints();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub trait Module: ModuleErrorType {
    /// Writes a byte to the instruction register. Function sets ask for eight data lines.
    fn instruction(&mut self, byte: u8) -> Result<(), Self::Error>;

    /// Writes a byte to the data register.
    fn data(&mut self, byte: u8) -> Result<(), Self::Error>;

    /// Sends the module's own commands, such as its contrast, and waits until it has carried them out.
    ///
    /// It is called by `init`, by `refresh` and after an error, so it must not clear or blank the
    /// picture. The driver's function set follows at once, and ends an extended instruction set.
    fn start_up(&mut self, _delay: &mut impl DelayNs) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// A [`Module`] on an async bus.
#[cfg(feature = "async")]
#[expect(async_fn_in_trait, reason = "as in embedded-hal-async")]
pub trait AsyncModule: ModuleErrorType {
    /// See [`Module::instruction`].
    async fn instruction(&mut self, byte: u8) -> Result<(), Self::Error>;

    /// See [`Module::data`].
    async fn data(&mut self, byte: u8) -> Result<(), Self::Error>;

    /// See [`Module::start_up`].
    async fn start_up(
        &mut self,
        _delay: &mut impl embedded_hal_async::delay::DelayNs,
    ) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// A bus that writes to the module `M` through its own port, and never reads.
///
/// [`i2c`](Self::i2c) is ready made, and [`new`](Self::new) takes any [`Module`].
#[derive(Debug)]
pub struct ModuleBus<M, D> {
    pub(crate) module: M,
    delay: D,
    pub(super) transfer_us: u16,
}

impl<M, D> ModuleBus<M, D> {
    /// Takes a module and a blocking or async delay.
    pub const fn new(module: M, delay: D) -> Self {
        Self { module, delay, transfer_us: 0 }
    }

    /// Roughly how long the port takes for one instruction or character. The driver judges by it
    /// whether to clear the display or to write blanks, and waits no less for it.
    ///
    /// [`new`](Self::new) starts with 0. [`i2c`](Self::i2c) starts with the 70 µs of a 400 kHz clock;
    /// at 100 kHz it is 280 µs.
    #[must_use]
    pub const fn with_transfer_us(mut self, us: u16) -> Self {
        self.transfer_us = us;
        self
    }

    /// Gives the parts back.
    pub fn release(self) -> (M, D) {
        (self.module, self.delay)
    }
}

bus_with_delay!([M, D] ModuleBus<M, D>);

impl<M: ModuleErrorType, D> Bus for ModuleBus<M, D> {
    type Error = M::Error;
}

impl<M, D> Wiring for ModuleBus<M, D> {
    const FOUR_BIT: bool = false;

    fn write_ns(&self) -> u32 {
        1000 * u32::from(self.transfer_us)
    }
}

/// The entry mode that the driver always uses. It does no harm whether the module heeds it or not.
const CALL: u8 = 0x06;

/// What a write comes to for a module.
enum Step {
    Nothing,
    Instruction(u8),
    Data(u8),
}

impl Step {
    fn of(write: CharacterWrite) -> Self {
        match write.kind {
            WriteKind::Rest => Self::Nothing,
            WriteKind::Call | WriteKind::LastCall => Self::Instruction(CALL),
            WriteKind::Sync
            | WriteKind::Probe
            | WriteKind::EndOfStartUp
            | WriteKind::Instruction => Self::Instruction(write.byte),
            WriteKind::Data => Self::Data(write.byte),
        }
    }
}

impl<M: Module, D: DelayNs> CharacterBus for ModuleBus<M, D> {
    fn write(
        &mut self,
        writes: impl Iterator<Item = CharacterWrite>,
    ) -> Result<(), Error<M::Error>> {
        for write in writes {
            if write.kind == WriteKind::EndOfStartUp {
                self.module.start_up(&mut self.delay).map_err(Error::Bus)?;
            }
            match Step::of(write) {
                Step::Nothing => {}
                Step::Instruction(byte) => self.module.instruction(byte).map_err(Error::Bus)?,
                Step::Data(byte) => self.module.data(byte).map_err(Error::Bus)?,
            }
            self.delay.delay_ns(write.busy_ns);
        }
        Ok(())
    }
}

#[cfg(feature = "async")]
impl<M, D> super::contract::AsyncCharacterBus for ModuleBus<M, D>
where
    M: AsyncModule,
    D: embedded_hal_async::delay::DelayNs,
{
    async fn write(
        &mut self,
        writes: impl Iterator<Item = CharacterWrite>,
    ) -> Result<(), Error<M::Error>> {
        for write in writes {
            if write.kind == WriteKind::EndOfStartUp {
                self.module.start_up(&mut self.delay).await.map_err(Error::Bus)?;
            }
            match Step::of(write) {
                Step::Nothing => {}
                Step::Instruction(byte) => {
                    self.module.instruction(byte).await.map_err(Error::Bus)?
                }
                Step::Data(byte) => self.module.data(byte).await.map_err(Error::Bus)?,
            }
            self.delay.delay_ns(write.busy_ns).await;
        }
        Ok(())
    }
}
