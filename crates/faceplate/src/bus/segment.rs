//! What the ML9489 and ML9477 ask of a bus.

#![cfg_attr(feature = "async", expect(async_fn_in_trait, reason = "the traits are sealed"))]

#[cfg(feature = "async")]
use crate::bus::traits::AsyncBus;
use crate::bus::traits::BlockingBus;

/// A blocking bus for the segment chip `C`.
pub trait SegmentBus<C>: BlockingBus {
    #[doc(hidden)]
    const FRAMING: Framing = Framing::Serial;

    #[doc(hidden)]
    fn command(&mut self, command: SegmentCommand<'_>) -> Result<(), Self::Error>;
}

/// An async bus for the segment chip `C`.
#[cfg(feature = "async")]
pub trait AsyncSegmentBus<C>: AsyncBus {
    #[doc(hidden)]
    const FRAMING: Framing = Framing::Serial;

    #[doc(hidden)]
    async fn command(&mut self, command: SegmentCommand<'_>) -> Result<(), Self::Error>;
}

/// How commands travel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Framing {
    /// Every chip hears every command.
    Serial,
    /// A setting reaches only the ML9489s at one slave address.
    I2c,
}

impl Framing {
    /// The bytes on the wire, with an I2C address.
    pub(crate) fn bytes(self, command: &SegmentCommand<'_>) -> usize {
        match (self, command.line.len()) {
            (Self::Serial, line) => line + 1,
            (Self::I2c, 0) => 3,
            (Self::I2c, line) => line + 4,
        }
    }
}

/// One command for a segment chip, with the line of segments that goes with it.
#[derive(Clone, Copy, Debug)]
pub struct SegmentCommand<'a> {
    /// C7 to C0. The ML9477's six bits are C5 to C0.
    pub(crate) bits: u8,
    /// Six for the ML9477, eight for the ML9489.
    pub(crate) length: u8,
    /// SA0, which I2C moves into the slave address.
    pub(crate) bank: u8,
    /// SEG1 is bit 0 of the first byte. Empty for a setting.
    pub(crate) line: &'a [u8],
    /// Whether SEG1 goes first on a serial bus.
    pub(crate) seg1_first: bool,
}

impl SegmentCommand<'_> {
    /// The bytes of a three-wire frame, in time order and each for sending from its top bit:
    /// padding, the line from its last SEG, then the command from C0.
    pub(crate) fn serial<'b>(&self, buffer: &'b mut [u8; 21]) -> &'b [u8] {
        let frame = buffer.get_mut(..=self.line.len()).unwrap_or_default();
        let Some((command, segments)) = frame.split_last_mut() else { return &[] };
        *command = self.bits.reverse_bits();
        if self.seg1_first {
            segments.iter_mut().zip(self.line).for_each(|(slot, byte)| *slot = byte.reverse_bits());
        } else {
            segments.iter_mut().rev().zip(self.line).for_each(|(slot, byte)| *slot = *byte);
        }
        let padding = 8 - self.length;
        if padding > 0 {
            let mut previous = 0;
            for byte in &mut *frame {
                let pair = u16::from_be_bytes([previous, *byte]);
                previous = *byte;
                *byte = (pair >> padding) as u8;
            }
        }
        frame
    }
}
