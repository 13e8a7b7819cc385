//! Turns writes into levels of a port expander's outputs. No I/O.

use heapless::Vec;

use super::contract::{CharacterWrite, Register, WriteKind};
use super::pins::BackpackPins;

/// Some I2C peripherals take no more in one write.
pub(super) const LONGEST_BATCH: usize = 32;
/// Longer waits end the batch and use the delay.
const MOST_PADDING: u32 = 3;
/// A change of RS, two nibbles of two edges each, and padding.
const LONGEST_WRITE: usize = 5 + MOST_PADDING as usize;

/// The next bytes for the expander.
pub(super) struct Batch {
    /// Whether the expander may have lost its own settings.
    pub(super) needs_set_up: bool,
    pub(super) levels: Vec<u8, LONGEST_BATCH>,
    pub(super) wait_ns: u32,
}

impl Batch {
    pub(super) const fn new() -> Self {
        Self { needs_set_up: false, levels: Vec::new(), wait_ns: 0 }
    }
}

// In this order the pins are aligned, and so are set without `memcpy`.
#[derive(Debug)]
#[repr(C)]
pub(super) struct Port {
    /// The least time between two changes of the outputs, or 0 if that is not known.
    pub(super) byte_ns: u32,
    pub(super) pins: BackpackPins,
    pub(super) lit: bool,
    /// If there are two controllers, whether the second is spoken to. The output of R/W is its E.
    pub(super) selected: Option<bool>,
    last: u8,
}

impl Port {
    pub(super) const fn new(pins: BackpackPins) -> Self {
        Self { pins, byte_ns: 0, lit: true, selected: None, last: 0xFF }
    }

    // Inlined, so that a clock that is a constant links no division.
    #[inline(always)]
    pub(super) const fn set_clock(&mut self, khz: u16, clocks_a_byte: u32) {
        self.byte_ns = clocks_a_byte * 1_000_000 / if khz == 0 { 1 } else { khz as u32 };
    }

    pub(super) fn write_ns(&self) -> u32 {
        4 * self.byte_ns
    }

    /// Fills `batch` anew, and returns whether there is anything in it.
    pub(super) fn fill(
        &mut self,
        batch: &mut Batch,
        writes: &mut impl Iterator<Item = CharacterWrite>,
    ) -> bool {
        batch.levels.clear();
        batch.needs_set_up = false;
        batch.wait_ns = 0;
        while batch.wait_ns == 0 && batch.levels.len() + LONGEST_WRITE <= LONGEST_BATCH {
            let Some(write) = writes.next() else { break };
            batch.wait_ns = self.encode(write, batch);
        }
        if self.last & self.pins.backlight != self.backlight() {
            self.put(self.last, batch);
        }
        !batch.levels.is_empty()
    }

    fn encode(&mut self, write: CharacterWrite, batch: &mut Batch) -> u32 {
        let BackpackPins { register_select, read_write, enable, .. } = self.pins;
        let register = if write.kind == WriteKind::Data { register_select } else { 0 };
        let strobe = if self.selected == Some(true) { read_write } else { enable };
        let nibbles = match write.kind {
            WriteKind::Rest | WriteKind::Call | WriteKind::LastCall => {
                // With R/W high, as at power-up, this edge writes nothing.
                let second_enable = if self.selected.is_some() { read_write } else { 0 };
                self.put(!(enable | second_enable), batch);
                batch.needs_set_up = true;
                return write.busy_ns;
            }
            WriteKind::Sync => 1,
            WriteKind::Probe
            | WriteKind::EndOfStartUp
            | WriteKind::Instruction
            | WriteKind::Data => 2,
        };
        if self.last & (register_select | read_write) != register {
            self.put(register, batch);
        }
        for nibble in [write.byte >> 4, write.byte].into_iter().take(nibbles) {
            let lines = self.pins.data.iter().enumerate();
            let levels =
                lines.fold(register, |sum, (bit, line)| sum | (line * (nibble >> bit & 1)));
            self.put(levels | strobe, batch);
            self.put(levels, batch);
        }
        // The next rise of E is itself one byte away.
        let mut wait_ns = write.busy_ns.saturating_sub(self.byte_ns);
        while (1..=MOST_PADDING * self.byte_ns).contains(&wait_ns) {
            self.put(self.last, batch);
            wait_ns = wait_ns.saturating_sub(self.byte_ns);
        }
        wait_ns
    }

    #[inline(never)]
    fn put(&mut self, levels: u8, batch: &mut Batch) {
        self.last = levels & !self.pins.backlight | self.backlight();
        // `fill` leaves room for the longest write.
        let _ = batch.levels.push(self.last);
    }

    fn backlight(&self) -> u8 {
        if self.lit == self.pins.backlight_active_low { 0 } else { self.pins.backlight }
    }

    /// Levels that let the chip drive the data lines: E low, then E high.
    pub(super) fn reading(&mut self, register: Register) -> [u8; 2] {
        let BackpackPins { register_select, enable, backlight, .. } = self.pins;
        let status = if register == Register::Status { register_select } else { 0 };
        self.last = !(backlight | enable | status) | self.backlight();
        [self.last, self.last | enable]
    }

    pub(super) fn shift_in(&self, byte: u8, [levels]: [u8; 1]) -> u8 {
        let lines = self.pins.data.iter().rev();
        lines.fold(byte, |byte, line| byte << 1 | u8::from(levels & line != 0))
    }
}
