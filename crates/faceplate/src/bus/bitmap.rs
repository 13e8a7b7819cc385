//! What the ML9090A and ML9092 ask of a bus.

#![cfg_attr(feature = "async", expect(async_fn_in_trait, reason = "the traits are sealed"))]

#[cfg(feature = "async")]
use crate::bus::traits::AsyncBus;
use crate::bus::traits::BlockingBus;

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

/// An async bus for an ML9090A or ML9092.
#[cfg(feature = "async")]
pub trait AsyncBitmapBus: AsyncBus {
    #[doc(hidden)]
    async fn frame(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;
    #[doc(hidden)]
    async fn query(&mut self, start: u8, reply: &mut [u8]) -> Result<(), Self::Error>;
}
