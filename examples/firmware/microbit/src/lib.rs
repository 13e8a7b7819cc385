//! The micro:bit's sense of time, which its programs share.

#![no_std]
#![forbid(unsafe_code)]

use core::cell::Cell;

use embedded_hal::delay::DelayNs;
use nrf51_hal::pac::TIMER0;
use nrf51_hal::timer::{Instance, Timer};

/// Wrapping milliseconds and delays, from one timer that counts microseconds.
pub struct Clock {
    timer: TIMER0,
    counted_us: Cell<u32>,
    now_ms: Cell<u32>,
}

impl Clock {
    /// Starts at zero. The timer runs free, and so wraps every 71.6 minutes.
    pub fn start(timer: TIMER0) -> Self {
        let mut timer = Timer::periodic(timer);
        timer.start(u32::MAX);
        // The HAL has only timers that stop or clear themselves at their end.
        let timer = timer.free();
        timer.shorts.reset();
        Self { timer, counted_us: Cell::new(0), now_ms: Cell::new(0) }
    }

    /// The time. Ask at least once an hour.
    pub fn now_ms(&self) -> u32 {
        let ms = self.us_since(self.counted_us.get()) / 1000;
        self.counted_us.set(self.counted_us.get().wrapping_add(ms * 1000));
        self.now_ms.set(self.now_ms.get().wrapping_add(ms));
        self.now_ms.get()
    }

    fn us_since(&self, reading: u32) -> u32 {
        self.timer.read_counter().wrapping_sub(reading)
    }
}

/// Reading the timer takes longer than most waits below this last.
const SHORTEST_TIMED_NS: u32 = 5000;

impl DelayNs for &Clock {
    fn delay_ns(&mut self, ns: u32) {
        if ns < SHORTEST_TIMED_NS {
            // The argument counts rounds of a loop, not cycles. At 16 MHz a round is 250 ns.
            cortex_m::asm::delay(ns / 256 + 1);
        } else {
            let start = self.timer.read_counter();
            while self.us_since(start) <= ns.div_ceil(1000) {}
        }
    }
}
