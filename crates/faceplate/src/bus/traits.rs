//! What every bus has, whichever chip it serves.

#![cfg_attr(feature = "async", expect(async_fn_in_trait, reason = "the traits are sealed"))]

use crate::sealed::Sealed;

/// Any of this crate's buses.
pub trait Bus: Sealed {
    /// The error of the `embedded-hal` device or pins underneath.
    type Error: core::fmt::Debug;
}

/// A bus built from blocking parts.
pub trait BlockingBus: Bus {
    #[doc(hidden)]
    fn pause(&mut self, ns: u32);
}

/// A bus built from `embedded-hal-async` parts.
#[cfg(feature = "async")]
pub trait AsyncBus: Bus {
    #[doc(hidden)]
    async fn pause(&mut self, ns: u32);
}

/// Declares a bus with a `delay` field of type `D` as blocking or async, whichever `D` is.
macro_rules! bus_with_delay {
    ([$($generics:tt)*] $bus:ty) => {
        impl<$($generics)*> crate::sealed::Sealed for $bus {}

        impl<$($generics)*> crate::bus::traits::BlockingBus for $bus
        where
            Self: crate::bus::traits::Bus,
            D: embedded_hal::delay::DelayNs,
        {
            fn pause(&mut self, ns: u32) {
                self.delay.delay_ns(ns);
            }
        }

        #[cfg(feature = "async")]
        impl<$($generics)*> crate::bus::traits::AsyncBus for $bus
        where
            Self: crate::bus::traits::Bus,
            D: embedded_hal_async::delay::DelayNs,
        {
            async fn pause(&mut self, ns: u32) {
                self.delay.delay_ns(ns).await;
            }
        }
    };
}
pub(super) use bus_with_delay;
