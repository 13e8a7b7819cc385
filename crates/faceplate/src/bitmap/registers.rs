//! The wanted value of each register, and which of them the chip has yet to be told.

use crate::bus::AFTER_RESET_NS;

/// In the order of sending: port values before PE, control register 1 before an address, and the
/// display on only after its RAM.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Register {
    /// Not a register: an empty frame, which ends one that was cut short with chip select low.
    Deselect,
    /// Control register 2 with the display off, whatever is wanted in the end.
    Blank,
    Pwm0,
    Pwm1,
    Pwm2,
    PortA,
    PortB,
    PortC,
    PortD,
    Contrast,
    Control1,
    X,
    Y,
    Control2,
}

const START_BYTES: [u8; 14] =
    [0, 0xC9, 0xCC, 0xCD, 0xCE, 0xC4, 0xC5, 0xC6, 0xC7, 0xCB, 0xC8, 0xC2, 0xC3, 0xC9];

impl Register {
    pub(crate) const fn bit(self) -> u16 {
        1 << self as u8
    }
}

pub(crate) const COMMON: u16 =
    Register::PortA.bit() | Register::Control1.bit() | Register::Control2.bit();
pub(crate) const PWM: u16 = Register::Pwm0.bit() | Register::Pwm1.bit() | Register::Pwm2.bit();
const DESELECT: u16 = Register::Deselect.bit();
const FIRST_PWM: u16 = Register::Pwm0.bit();
pub(crate) const BEFORE_RAM: u16 = Register::Control2.bit() - 1;
pub(crate) const BEFORE_KEYS: u16 = DESELECT;
pub(crate) const ALL: u16 = u16::MAX;

// Control register 1.
pub(crate) const SLOW_KEY_SCAN: u8 = 0x20;
pub(crate) const FLIP_COMMONS: u8 = 0x10;
pub(crate) const DOUBLER: u8 = 0x08;
// Control register 2.
pub(crate) const STANDBY: u8 = 0x02;
pub(crate) const DISPLAY_ON: u8 = 0x01;

pub(crate) const FULL_CONTRAST: u8 = 15;

/// The driver has no clock, so it makes the gap between two batches of PWM writes by waiting.
const PWM_GAP_NS: u32 = 5_000_000;

#[derive(Debug)]
pub(crate) struct Registers {
    values: [u8; 14],
    pending: u16,
    /// The ML9090A's ports that stay in high impedance, because they are never written.
    floating: u16,
}

/// One register's frame.
pub(crate) struct RegisterWrite {
    /// What must pass before it.
    pub(crate) wait_ns: u32,
    pub(crate) bytes: [u8; 2],
}

impl RegisterWrite {
    pub(crate) fn frame(&self) -> &[u8] {
        if matches!(self.bytes, [0, _]) { &[] } else { &self.bytes }
    }
}

impl Registers {
    #[expect(clippy::indexing_slicing, reason = "every register has a value")]
    pub(crate) const fn new(control1: u8, floating_ports: bool) -> Self {
        let mut values = [0; 14];
        values[Register::Contrast as usize] = FULL_CONTRAST;
        values[Register::Control1 as usize] = control1;
        values[Register::Control2 as usize] = DISPLAY_ON;
        let ports = Register::PortA.bit() | Register::PortB.bit();
        Self { values, pending: 0, floating: if floating_ports { ports } else { 0 } }
    }

    pub(crate) fn drive_port(&mut self, port: Register, levels: u8) {
        self.floating &= !port.bit();
        self.set(port, levels);
    }

    pub(crate) fn get(&self, register: Register) -> u8 {
        self.values.get(register as usize).copied().unwrap_or(0)
    }

    pub(crate) fn set(&mut self, register: Register, value: u8) {
        if let Some(held) = self.values.get_mut(register as usize).filter(|held| **held != value) {
            *held = value;
            self.pending |= register.bit();
        }
    }

    pub(crate) fn set_flag(&mut self, register: Register, flag: u8, on: bool) {
        self.set(register, self.get(register) & !flag | if on { flag } else { 0 });
    }

    pub(crate) fn resend(&mut self, registers: u16) {
        self.pending |= registers;
    }

    pub(crate) fn is_pending(&self, registers: u16) -> bool {
        self.pending & registers != 0
    }

    /// Takes the first pending register out of those in `among`.
    pub(crate) fn take(&mut self, among: u16) -> Option<RegisterWrite> {
        let due = self.pending & among & !self.floating;
        if due == 0 {
            return None;
        }
        let index = (0..u16::BITS as usize).find(|index| due >> index & 1 != 0)?;
        self.pending &= !(1 << index);
        let wait_ns = match 1 << index {
            // What was cut short may have been a reset.
            DESELECT => AFTER_RESET_NS,
            // PWM registers are only ever pending all three together.
            FIRST_PWM => PWM_GAP_NS,
            _ => 0,
        };
        Some(RegisterWrite { wait_ns, bytes: [*START_BYTES.get(index)?, *self.values.get(index)?] })
    }
}
