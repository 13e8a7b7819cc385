//! What the application wants the glass to show.

use super::chip::Outputs;
use super::glass::Bit;
use super::options::Options;
use crate::error::Error;

#[derive(Debug)]
pub(super) struct Frame<'g, C: Outputs> {
    pub(super) options: Options<'g, C>,
    pub(super) on: bool,
    pub(super) bits: C::Bits,
}

impl<'g, C: Outputs> Frame<'g, C> {
    pub(super) const fn new(options: Options<'g, C>) -> Self {
        Self { options, on: true, bits: C::BLANK }
    }

    /// The byte and the mask of a bit that is driven. [`Bit::NONE`] wraps round and so is not.
    #[inline(always)]
    fn place(&self, bit: Bit) -> Option<(usize, u8)> {
        let com = usize::from(bit.com()).wrapping_sub(1);
        let seg = usize::from(bit.seg()).wrapping_sub(1);
        (com < self.options.commons.into() && seg < C::SEGS.into()).then(|| C::place(com, seg))
    }

    pub(super) fn get(&self, bit: Bit) -> Option<bool> {
        let (byte, mask) = self.place(bit)?;
        Some(C::bytes(&self.bits).get(byte)? & mask != 0)
    }

    /// A bit that is not driven is left alone, and gives `None`.
    #[inline(always)]
    pub(super) fn set(&mut self, bit: Bit, lit: bool) -> Option<()> {
        let (byte, mask) = self.place(bit)?;
        let byte = C::bytes_mut(&mut self.bits).get_mut(byte)?;
        *byte = if lit { *byte | mask } else { *byte & !mask };
        Some(())
    }

    /// It stands apart so that its loop has all the registers.
    #[inline(never)]
    pub(super) fn set_each(&mut self, bits: &[Bit], lit: bool) {
        for &bit in bits {
            self.set(bit, lit);
        }
    }

    pub(super) fn set_all(&mut self, lit: bool) {
        match lit {
            true => C::light(&mut self.bits, self.options.commons),
            false => C::bytes_mut(&mut self.bits).fill(0),
        }
    }

    pub(super) fn check_glass<E>(&self) -> Result<(), Error<E>> {
        let last = self.options.glass.last_bit();
        let fits = last.com() <= self.options.commons && last.seg() <= C::SEGS;
        if fits { Ok(()) } else { Err(Error::GlassDoesNotFit) }
    }
}
