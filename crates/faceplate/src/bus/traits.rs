#![cfg_attr(feature = "async", expect(async_fn_in_trait, reason = "the traits are sealed"))]

use crate::error::Error;
use crate::sealed::Sealed;
use crate::transfer::{CharacterWrite, SegmentCommand};

/// Any of this crate's buses.
pub trait Bus: Sealed {
    /// The error of the `embedded-hal` device or pins underneath.
    type Error: core::fmt::Debug;

    /// Whether the ML9040 has only DB4 to DB7 connected.
    #[doc(hidden)]
    const FOUR_BIT: bool = false;

    /// Whether a setting reaches only the ML9489s at one slave address.
    #[doc(hidden)]
    const ADDRESSED: bool = false;

    /// Roughly what a write to the ML9040 takes on the wire.
    #[doc(hidden)]
    fn write_ns(&self) -> u32 {
        0
    }
}

/// A bus built from blocking parts.
pub trait BlockingBus: Bus {
    #[doc(hidden)]
    fn pause(&mut self, ns: u32);
}

/// A blocking bus that can write to an ML9090A or ML9092.
pub trait BitmapBus: BlockingBus {
    /// Sends one chip-select frame.
    #[doc(hidden)]
    fn frame(&mut self, bytes: &[u8], half_period_ns: u32) -> Result<(), Self::Error>;
}

/// A blocking bus that can also read from an ML9090A or ML9092.
pub trait BitmapReadBus: BitmapBus {
    #[doc(hidden)]
    fn query(
        &mut self,
        start: u8,
        reply: &mut [u8],
        half_period_ns: u32,
    ) -> Result<(), Self::Error>;
}

/// A blocking bus for the segment chip `C`.
pub trait SegmentBus<C>: BlockingBus {
    /// Returns the number of bytes on the wire.
    #[doc(hidden)]
    fn command(&mut self, command: SegmentCommand<'_>) -> Result<usize, Self::Error>;
}

/// A blocking bus that can write to an ML9040.
pub trait CharacterBus: BlockingBus {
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

/// A bus built from `embedded-hal-async` parts.
#[cfg(feature = "async")]
pub trait AsyncBus: Bus {
    #[doc(hidden)]
    async fn pause(&mut self, ns: u32);
}

/// An async bus for an ML9090A or ML9092.
#[cfg(feature = "async")]
pub trait AsyncBitmapBus: AsyncBus {
    #[doc(hidden)]
    async fn frame(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;
    #[doc(hidden)]
    async fn query(&mut self, start: u8, reply: &mut [u8]) -> Result<(), Self::Error>;
}

/// An async bus for the segment chip `C`.
#[cfg(feature = "async")]
pub trait AsyncSegmentBus<C>: AsyncBus {
    #[doc(hidden)]
    async fn command(&mut self, command: SegmentCommand<'_>) -> Result<usize, Self::Error>;
}

/// An async bus that can write to an ML9040.
#[cfg(feature = "async")]
pub trait AsyncCharacterBus: AsyncBus {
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

/// Declares a bus with a `delay` field of type `D` as blocking or async, whichever `D` is.
macro_rules! bus_with_delay {
    ([$($generics:tt)*] $bus:ty) => {
        impl<$($generics)*> crate::sealed::Sealed for $bus {}

        impl<$($generics)*> super::traits::BlockingBus for $bus
        where
            Self: super::traits::Bus,
            D: embedded_hal::delay::DelayNs,
        {
            fn pause(&mut self, ns: u32) {
                self.delay.delay_ns(ns);
            }
        }

        #[cfg(feature = "async")]
        impl<$($generics)*> super::traits::AsyncBus for $bus
        where
            Self: super::traits::Bus,
            D: embedded_hal_async::delay::DelayNs,
        {
            async fn pause(&mut self, ns: u32) {
                self.delay.delay_ns(ns).await;
            }
        }
    };
}
pub(super) use bus_with_delay;
