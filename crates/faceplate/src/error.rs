use core::fmt;

/// Why talking to a chip failed. `E` is the error of the bus or pin.
///
/// After any of these the driver takes nothing about the chip for granted, and the next flush
/// rewrites whatever may have been touched.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<E> {
    /// The bus's own error, which includes a missing I2C acknowledge.
    Bus(E),
    /// The ML9040's busy flag did not clear.
    BusyTimeout,
    /// A read gave bits that the chip cannot send: the faceplate is off, or the read path is missing
    /// or disturbed.
    ImpossibleReply,
    /// A read asked for a row that the display does not have. Nothing was sent.
    OutOfRange,
    /// The glass uses a COM or SEG that this chip, cascade or duty does not drive. Nothing was sent.
    GlassDoesNotFit,
}

impl<E: fmt::Debug> fmt::Display for Error<E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Bus(error) => return write!(f, "the bus failed: {error:?}"),
            Self::BusyTimeout => "the busy flag did not clear",
            Self::ImpossibleReply => "the chip's reply is impossible; check the read path",
            Self::OutOfRange => return OutOfRange.fmt(f),
            Self::GlassDoesNotFit => "the glass uses a COM or SEG that the chip and duty lack",
        })
    }
}

impl<E: fmt::Debug> core::error::Error for Error<E> {}

impl<E> From<OutOfRange> for Error<E> {
    fn from(_: OutOfRange) -> Self {
        Self::OutOfRange
    }
}

/// A row, column, slot or segment that the display does not have. Nothing was changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct OutOfRange;

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the display has no such row, column, slot or segment")
    }
}

impl core::error::Error for OutOfRange {}
