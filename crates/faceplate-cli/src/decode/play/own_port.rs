//! Whether an I2C device is written to as a module with a port of its own is.
//!
//! A write is control bytes and the bytes that they announce. Many OLEDs are written to likewise, so
//! the address and the instructions count too.

use super::start_up::FIRST_STROBES;

/// That of the AiP31068 and the ST7032.
const USUAL_ADDRESS: u8 = 0x3E;
const ONE_BYTE: u8 = 0x80;
const DATA: u8 = 0x40;

#[derive(Clone, Default)]
pub(crate) struct OwnPort {
    /// The control byte that holds for the next byte, unless that is one itself.
    control: Option<u8>,
    controls: u64,
    wrong_controls: u64,
    /// The instructions before the first data.
    opening: Vec<u8>,
    has_data: bool,
    is_extended: bool,
    /// Whether it was sent a contrast or a voltage in the extended instruction set.
    pub(crate) is_st7032: bool,
}

impl OwnPort {
    pub(super) fn begin_message(&mut self) {
        self.control = None;
    }

    pub(super) fn receive(&mut self, byte: u8) {
        let Some(control) = self.control else {
            self.control = Some(byte);
            self.controls += 1;
            self.wrong_controls += u64::from(byte & !(ONE_BYTE | DATA) != 0);
            return;
        };
        self.control = self.control.filter(|_| control & ONE_BYTE == 0);
        if control & DATA != 0 {
            self.has_data = true;
            return;
        }
        match byte {
            0x20..0x40 => self.is_extended = byte & 1 != 0,
            0x50..0x80 => self.is_st7032 |= self.is_extended,
            _ => {}
        }
        if !self.has_data && self.opening.len() < FIRST_STROBES {
            self.opening.push(byte);
        }
    }

    /// Whether it was sent something after control bytes, of which hardly any was wrong.
    pub(super) fn is_well_formed(&self) -> bool {
        (self.has_data || !self.opening.is_empty()) && 16 * self.wrong_controls < self.controls
    }

    /// At another address it must be started with two lines. The US2066 and its like choose further
    /// instructions with bit 1 of the function set.
    pub(super) fn is_a_display(&self, address: u8) -> bool {
        let is_foreign = self.opening.iter().any(|code| code & 0xE2 == 0x22);
        let has_two_lines = matches!(self.opening.first(), Some(0x28 | 0x29 | 0x38 | 0x39));
        self.is_well_formed()
            && !is_foreign
            && (address == USUAL_ADDRESS || (has_two_lines && self.is_started()))
    }

    /// A change of an ST7032's contrast has function sets too, and may come before a clear.
    pub(crate) fn is_started(&self) -> bool {
        let sets_up = |code: &u8| match code {
            0x01 => !self.is_st7032,
            0x04..0x10 => true,
            0x60..0x70 => self.is_st7032,
            _ => false,
        };
        self.opening.iter().any(|code| code >> 5 == 1) && self.opening.iter().any(sets_up)
    }
}
