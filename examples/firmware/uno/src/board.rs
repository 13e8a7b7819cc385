//! As much of the Uno's ATmega328P as the menu needs: its pins and a timer. With a HAL, use its pins
//! and its delay in place of these.

use core::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};

/// The address of an I/O register.
#[derive(Clone, Copy)]
struct Register(u8);

const PINB: Register = Register(0x23);
const PINC: Register = Register(0x26);
const PIND: Register = Register(0x29);
const TCCR1B: Register = Register(0x81);
const TCNT1L: Register = Register(0x84);
const TCNT1H: Register = Register(0x85);

impl Register {
    fn read(self) -> u8 {
        // SAFETY: only this module names registers, and no interrupt is on.
        unsafe { (usize::from(self.0) as *const u8).read_volatile() }
    }

    fn set_bits(self, bits: u8, high: bool) {
        let value = if high { self.read() | bits } else { self.read() & !bits };
        // SAFETY: as in `read`.
        unsafe { (usize::from(self.0) as *mut u8).write_volatile(value) }
    }
}

/// A pin, by its number on the board: 0 to 13, or 14 to 19 for A0 to A5.
pub struct Pin {
    /// The port's inputs. Its directions and its outputs are the next two registers.
    inputs: Register,
    bit: u8,
}

impl Pin {
    #[inline(always)]
    pub fn output(number: u8) -> Self {
        let pin = Self::numbered(number);
        Register(pin.inputs.0 + 1).set_bits(pin.bit, true);
        pin
    }

    #[inline(always)]
    pub fn pulled_up(number: u8) -> Self {
        let pin = Self::numbered(number);
        pin.drive(true);
        pin
    }

    pub fn is_low(&self) -> bool {
        self.inputs.read() & self.bit == 0
    }

    #[inline(always)]
    fn numbered(number: u8) -> Self {
        let (inputs, first) = match number {
            0..8 => (PIND, 0),
            8..14 => (PINB, 8),
            _ => (PINC, 14),
        };
        Self { inputs, bit: 1 << (number - first) }
    }

    fn drive(&self, high: bool) {
        Register(self.inputs.0 + 2).set_bits(self.bit, high);
    }
}

impl ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.drive(false);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.drive(true);
        Ok(())
    }
}

/// Timer 1, which counts the 16 MHz clock divided by 64.
#[derive(Clone, Copy)]
pub struct Timer(());

const TICK_NS: u32 = 4_000;
const TICKS_IN_A_MILLISECOND: u16 = 250;

impl Timer {
    pub fn start() -> Self {
        TCCR1B.set_bits(0b011, true);
        Self(())
    }

    fn ticks(self) -> u16 {
        // Reading the low byte latches the high one.
        u16::from_le_bytes([TCNT1L.read(), TCNT1H.read()])
    }
}

impl DelayNs for Timer {
    fn delay_ns(&mut self, ns: u32) {
        // The first tick may come at once.
        let (mut left_ns, mut counted) = (ns.saturating_add(TICK_NS), self.ticks());
        while left_ns > 0 {
            if self.ticks() != counted {
                (left_ns, counted) = (left_ns.saturating_sub(TICK_NS), counted.wrapping_add(1));
            }
        }
    }
}

/// Milliseconds since the start. Ask at least every 262 ms, when the timer wraps.
pub struct Clock {
    timer: Timer,
    counted: u16,
    ms: u32,
}

impl Clock {
    pub fn new(timer: Timer) -> Self {
        Self { timer, counted: timer.ticks(), ms: 0 }
    }

    pub fn now(&mut self) -> u32 {
        while self.timer.ticks().wrapping_sub(self.counted) >= TICKS_IN_A_MILLISECOND {
            self.counted = self.counted.wrapping_add(TICKS_IN_A_MILLISECOND);
            self.ms = self.ms.wrapping_add(1);
        }
        self.ms
    }
}
