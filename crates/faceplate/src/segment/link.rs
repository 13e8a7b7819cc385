//! The methods that the chips and other controllers share by name. Each is defined once, since
//! `Driver::flush(&mut display)` is ambiguous if two `impl` blocks have a `flush`.

#![cfg_attr(feature = "async", expect(async_fn_in_trait, reason = "the traits are sealed"))]

use super::chip::Outputs;
use super::driver::Driver;
use crate::error::Error;

/// A chip's blocking bus, or a `Controller`.
pub trait Link<C: Outputs>: Sized {
    type Report;
    type Error;

    fn send(driver: &mut Driver<'_, C, Self>) -> Result<Self::Report, Error<Self::Error>>;
    fn doubt(driver: &mut Driver<'_, C, Self>);
}

/// A chip's async bus, or an `AsyncController`.
#[cfg(feature = "async")]
pub trait AsyncLink<C: Outputs>: Sized {
    type Report;
    type Error;

    async fn send(driver: &mut Driver<'_, C, Self>) -> Result<Self::Report, Error<Self::Error>>;
    fn doubt(driver: &mut Driver<'_, C, Self>);
}

/// For a chip on a [`SegmentBus`](crate::bus::SegmentBus), these return what was
/// [`Sent`](crate::Sent). For a [`Controller`](super::Controller) they return `()`.
impl<C: Outputs, B: Link<C>> Driver<'_, C, B> {
    /// Writes every setting and line with the display off, then shows what has been drawn. A
    /// controller is handed [everything](super::Changes::is_everything). It can be called again at
    /// any time.
    pub fn init(&mut self) -> Result<B::Report, Error<B::Error>> {
        self.shadow.restart();
        self.flush()
    }

    /// Sends the commons that changed, of the chips that changed, and any changed setting. A
    /// controller is handed the bits that changed, if any did.
    pub fn flush(&mut self) -> Result<B::Report, Error<B::Error>> {
        B::send(self)
    }

    /// Flushes, and also rewrites the settings and one common of one chip, without blanking
    /// anything. Call it now and then: any corruption is gone after commons x chips calls. A
    /// controller is handed everything at each call.
    pub fn refresh(&mut self) -> Result<B::Report, Error<B::Error>> {
        B::doubt(self);
        self.flush()
    }
}

#[cfg(feature = "async")]
impl<C: Outputs, B: AsyncLink<C>> Driver<'_, C, B> {
    /// [`init`](Self::init) for an async bus or an [`AsyncController`](super::AsyncController).
    pub async fn init_async(&mut self) -> Result<B::Report, Error<B::Error>> {
        self.shadow.restart();
        self.flush_async().await
    }

    /// [`flush`](Self::flush) for either. Dropping it part-way is safe: the next flush goes on where
    /// this one stopped, and then repairs whatever the cut may have spoilt. A controller is then
    /// handed everything.
    pub async fn flush_async(&mut self) -> Result<B::Report, Error<B::Error>> {
        B::send(self).await
    }

    /// [`refresh`](Self::refresh) for either.
    pub async fn refresh_async(&mut self) -> Result<B::Report, Error<B::Error>> {
        B::doubt(self);
        self.flush_async().await
    }
}
