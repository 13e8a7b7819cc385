//! What the ML9040 asks of a bus.

#![cfg_attr(feature = "async", expect(async_fn_in_trait, reason = "the traits are sealed"))]

#[cfg(feature = "async")]
use crate::bus::traits::AsyncBus;
use crate::bus::traits::BlockingBus;
use crate::error::Error;

/// How a bus is wired to an ML9040, whether it blocks or not.
pub trait Wiring {
    /// Whether only DB4 to DB7 are connected.
    const FOUR_BIT: bool;
    /// Whether R/W is connected.
    const CAN_READ: bool = false;
    /// How many enable lines there are.
    const CONTROLLERS: usize = 1;

    /// Chooses the enable line for what follows.
    fn select_controller(&mut self, _controller: usize) {}

    /// Roughly what a write takes on the wire.
    fn write_ns(&self) -> u32 {
        0
    }
}

/// A bus with an output for the backlight.
pub trait Backlight {
    /// It takes effect at the next write.
    fn set_backlight(&mut self, lit: bool);
}

/// A blocking bus that can write to an ML9040.
pub trait CharacterBus: BlockingBus + Wiring {
    /// Returns when the chip has carried out the last write.
    #[doc(hidden)]
    fn write(
        &mut self,
        writes: impl Iterator<Item = CharacterWrite>,
    ) -> Result<(), Error<Self::Error>>;

    /// Where the bus cannot read, every bit is high.
    #[doc(hidden)]
    fn read(&mut self, _register: Register, _busy_ns: u32) -> Result<u8, Error<Self::Error>> {
        Ok(NO_REPLY)
    }
}

/// A blocking bus that can also read from an ML9040.
pub trait CharacterReadBus: CharacterBus {}

/// An async bus that can write to an ML9040.
#[cfg(feature = "async")]
pub trait AsyncCharacterBus: AsyncBus + Wiring {
    #[doc(hidden)]
    async fn write(
        &mut self,
        writes: impl Iterator<Item = CharacterWrite>,
    ) -> Result<(), Error<Self::Error>>;

    #[doc(hidden)]
    async fn read(&mut self, _register: Register, _busy_ns: u32) -> Result<u8, Error<Self::Error>> {
        Ok(NO_REPLY)
    }
}

/// An async bus that can also read from an ML9040.
#[cfg(feature = "async")]
pub trait AsyncCharacterReadBus: AsyncCharacterBus {}

/// What a read gives when nothing drives the data lines.
pub(crate) const NO_REPLY: u8 = 0xFF;

/// What to read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    /// The busy flag and the address counter.
    Status,
    /// The byte of RAM at the address counter.
    Data,
}

/// One write to the ML9040, and the time that the chip needs after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CharacterWrite {
    pub(crate) kind: WriteKind,
    pub(crate) byte: u8,
    pub(crate) busy_ns: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WriteKind {
    /// No write: every E is brought low, in case a transfer was cut short or a backpack lost power.
    Rest,
    /// A rest for a module that may be in its power-on reset, which fails if the bus can tell that the
    /// module is not there.
    Call,
    /// The call by whose end that reset must be over.
    LastCall,
    /// A single strobe even on a 4-bit bus, after which the busy flag cannot be trusted.
    Sync,
    /// An instruction to a chip that may be out of step, so that the busy flag cannot be trusted.
    Probe,
    /// The function set that ends the start-up sequence, and is all of it for a chip that is in step.
    /// A module's own commands go before it.
    EndOfStartUp,
    Instruction,
    Data,
}
