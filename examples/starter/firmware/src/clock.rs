//! Time: an interrupt every millisecond, their count, and short delays.

use core::sync::atomic::{AtomicU32, Ordering::Relaxed};

use cortex_m::peripheral::syst::SystClkSource;
use embedded_hal::delay::DelayNs;

/// The core's clock, as the HAL sets it by default.
const CORE_MHZ: u32 = 12;

static NOW_MS: AtomicU32 = AtomicU32::new(0);

/// Starts the `SysTick` interrupt.
pub fn start() {
    let mut timer = cortex_m::Peripherals::take().expect("nothing else takes them").SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(1000 * CORE_MHZ - 1);
    timer.clear_current();
    timer.enable_interrupt();
    timer.enable_counter();
}

pub fn now_ms() -> u32 {
    NOW_MS.load(Relaxed)
}

/// Counts a millisecond, and returns the new time. Only the interrupt calls it.
pub fn advance() -> u32 {
    let now = now_ms().wrapping_add(1);
    NOW_MS.store(now, Relaxed);
    now
}

pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        cortex_m::asm::delay(ns.div_ceil(1000 / CORE_MHZ));
    }
}
