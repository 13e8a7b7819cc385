/// What a flush sent, and what it could not show exactly.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Sent {
    // A whole word aligns the struct, which a Cortex-M0 would otherwise copy with `memcpy`.
    bytes: u32,
    pub(crate) approximated: u8,
    pub(crate) clipped: u8,
    /// A byte budget ran out before everything was sent.
    pub(crate) more_left: bool,
}

impl Sent {
    pub(crate) const NOTHING: Self =
        Self { bytes: 0, approximated: 0, clipped: 0, more_left: false };

    /// Bytes on the bus, with I2C addresses. For the ML9040: instruction and data writes.
    pub const fn bytes(self) -> usize {
        self.bytes as usize
    }

    /// Whether nothing is left to send. Only a `flush_at_most` can leave something for later.
    pub const fn is_complete(self) -> bool {
        !self.more_left
    }

    /// ML9040 cells that do not show what was asked: a plain spelling, a `?`, or the nearest there
    /// is because CGRAM is full.
    pub const fn approximated(self) -> usize {
        self.approximated as usize
    }

    /// Characters written to the ML9040 with `core::fmt::Write` since the last flush that fell
    /// outside the display. The count stops at 255.
    pub const fn clipped(self) -> usize {
        self.clipped as usize
    }

    pub(crate) fn count(&mut self, bytes: usize) {
        self.bytes = self.bytes.wrapping_add(bytes as u32);
    }
}
