//! For QEMU only: sleeps past two wraps of the timer, and prints how far the clock and a delay are
//! off. SysTick is the reference, which the emulator has and a real nRF51 lacks.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use cortex_m::peripheral::syst::SystClkSource;
use cortex_m_semihosting::{debug, hprintln};
use embedded_hal::delay::DelayNs;
use microbit_stereo::Clock;
use nrf51_hal::pac;
use panic_halt as _;

const CYCLES_PER_US: u32 = 16;
/// The timer wraps after 4295 seconds.
const SECONDS: u32 = 9000;

#[cortex_m_rt::exception]
fn SysTick() {}

#[cortex_m_rt::entry]
fn main() -> ! {
    let board = pac::Peripherals::take().expect("this is the only taker");
    let mut reference = cortex_m::Peripherals::take().expect("this is the only taker").SYST;
    reference.set_clock_source(SystClkSource::Core);
    reference.set_reload(1_000_000 * CYCLES_PER_US - 1);
    reference.clear_current();
    reference.enable_interrupt();
    reference.enable_counter();
    let mut clock = &Clock::start(board.TIMER0);

    // Each wake is on a whole second, though QEMU may sleep through some.
    let (mut last_ms, mut worst_ms) = (0, 0);
    while last_ms < SECONDS * 1000 {
        while !reference.has_wrapped() {
            cortex_m::asm::wfi();
        }
        let now_ms = clock.now_ms();
        if !(999..60_000).contains(&now_ms.wrapping_sub(last_ms)) {
            hprintln!("a second after {} ms, the clock reads {}", last_ms, now_ms);
            debug::exit(debug::EXIT_FAILURE);
        }
        worst_ms = now_ms.abs_diff((now_ms + 500) / 1000 * 1000).max(worst_ms);
        last_ms = now_ms;
    }
    hprintln!("microbit_clock_error_ms {}", worst_ms);

    clock.delay_ms(1);
    let before = cortex_m::peripheral::SYST::get_current();
    clock.delay_ms(2);
    let us = (before - cortex_m::peripheral::SYST::get_current()) / CYCLES_PER_US;
    hprintln!("microbit_2ms_delay_us {}", us);
    debug::exit(if us >= 2000 { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    loop {
        cortex_m::asm::wfi();
    }
}
