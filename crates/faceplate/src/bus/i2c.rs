use embedded_hal::i2c::ErrorType;

use super::traits::{Bus, bus_with_delay};
use crate::bus::SegmentCommand;

/// The ML9489's I2C interface, at up to 400 kHz. It answers at `0x32` and, with SA0 high, `0x33`.
///
/// The chip acknowledges on its own pin, SDAACK, which must be joined to SDA.
#[derive(Debug)]
pub struct I2c<I, D> {
    pub(crate) i2c: I,
    delay: D,
    commands_c0_first: bool,
    highest_seg_first: bool,
}

const ADDRESS: u8 = 0x32;
const LAST_CONTROL_COMMAND: u8 = 0x00;
const ONE_COMMAND: u8 = 0x80;
const LAST_CONTROL_DATA: u8 = 0x40;

impl<I, D> I2c<I, D> {
    /// Takes an I2C bus and a `DelayNs`, both blocking or both async.
    pub const fn new(i2c: I, delay: D) -> Self {
        Self { i2c, delay, commands_c0_first: false, highest_seg_first: false }
    }

    /// Sends commands from C0. They are assumed to go from C7; try this if the display stays off.
    #[must_use]
    pub const fn with_commands_c0_first(mut self) -> Self {
        self.commands_c0_first = true;
        self
    }

    /// Sends the highest SEG of each byte first. The lowest is assumed; try this if SEG1 lights
    /// in place of SEG8.
    #[must_use]
    pub const fn with_highest_seg_first(mut self) -> Self {
        self.highest_seg_first = true;
        self
    }

    /// Gives the parts back.
    pub fn release(self) -> (I, D) {
        (self.i2c, self.delay)
    }

    /// The slave address and the bytes after it.
    pub(crate) fn encode<'b>(
        &self,
        command: SegmentCommand<'_>,
        buffer: &'b mut [u8; 23],
    ) -> (u8, &'b [u8]) {
        let reversed_if = |reverse, byte: u8| if reverse { byte.reverse_bits() } else { byte };
        let [control, bits, data_control, data @ ..] = buffer;
        *bits = reversed_if(self.commands_c0_first, command.bits);
        *data_control = LAST_CONTROL_DATA;
        for (slot, &segments) in data.iter_mut().zip(command.line.iter().rev()) {
            *slot = reversed_if(!self.highest_seg_first, segments);
        }
        *control = if command.line.is_empty() { LAST_CONTROL_COMMAND } else { ONE_COMMAND };
        let length = if command.line.is_empty() { 2 } else { 23 };
        (ADDRESS + command.bank, buffer.get(..length).unwrap_or_default())
    }
}

bus_with_delay!([I, D] I2c<I, D>);

impl<I: ErrorType, D> Bus for I2c<I, D> {
    type Error = I::Error;
}
