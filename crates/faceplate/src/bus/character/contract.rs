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

    /// Roughly what a write takes on the wire.
    fn write_ns(&self) -> u32 {
        0
    }
}

/// A blocking bus that can write to an ML9040.
pub trait CharacterBus: BlockingBus + Wiring {
    /// Returns when the chip has carried out the last write.
    #[doc(hidden)]
    fn write(
        &mut self,
        writes: impl Iterator<Item = CharacterWrite>,
    ) -> Result<(), Error<Self::Error>>;
}

/// A blocking bus that can also read from an ML9040.
pub trait CharacterReadBus: CharacterBus {
    #[doc(hidden)]
    fn read(&mut self, busy_ns: u32) -> Result<u8, Error<Self::Error>>;
}

/// An async bus that can write to an ML9040.
#[cfg(feature = "async")]
pub trait AsyncCharacterBus: AsyncBus + Wiring {
    #[doc(hidden)]
    async fn write(
        &mut self,
        writes: impl Iterator<Item = CharacterWrite>,
    ) -> Result<(), Error<Self::Error>>;
}

/// An async bus that can also read from an ML9040.
#[cfg(feature = "async")]
pub trait AsyncCharacterReadBus: AsyncCharacterBus {
    #[doc(hidden)]
    async fn read(&mut self, busy_ns: u32) -> Result<u8, Error<Self::Error>>;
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
    /// No write: E is brought low, in case a transfer was cut short.
    Rest,
    /// A single strobe even on a 4-bit bus, after which the busy flag cannot be trusted.
    Sync,
    Instruction,
    Data,
}
