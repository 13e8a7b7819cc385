//! The car stereo on a BBC micro:bit v1, with an ML9090A-02 on five pins of the edge connector.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use embedded_hal::delay::DelayNs;
use faceplate::Wake;
use faceplate::bitmap::Ml9090a02;
use faceplate::bus::ThreeWire;
use faceplate::input::{KeyRequest, Keypad};
use faceplate::surface::PixelSurface;
use faceplate_stereo::{Fitted, KEY_MAP, Stereo, pixel_font};
use nrf51_hal::gpio::{Level, OpenDrainConfig, p0};
use nrf51_hal::{Timer, pac};
use panic_halt as _;

const REFRESH_MS: u32 = 250;

/// Waits by counting cycles of the 16 MHz core. A timer would take longer to start than most of
/// these waits last.
struct Cycles;

impl DelayNs for Cycles {
    fn delay_ns(&mut self, ns: u32) {
        cortex_m::asm::delay(ns / 32 + 1);
    }
}

/// Makes wrapping milliseconds of a timer's wrapping microseconds.
struct Clock {
    timer: Timer<pac::TIMER0>,
    counted_us: u32,
    now_ms: u32,
}

impl Clock {
    fn now(&mut self) -> u32 {
        let ms = self.timer.read().wrapping_sub(self.counted_us) / 1000;
        self.counted_us = self.counted_us.wrapping_add(ms * 1000);
        self.now_ms = self.now_ms.wrapping_add(ms);
        self.now_ms
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let board = pac::Peripherals::take().expect("this is the only taker");
    let pins = p0::Parts::new(board.GPIO);
    let select = pins.p0_16.into_push_pull_output(Level::High).degrade();
    let clock = pins.p0_23.into_push_pull_output(Level::High).degrade();
    let data = pins
        .p0_21
        .into_open_drain_input_output(OpenDrainConfig::Standard0Disconnect1, Level::High)
        .degrade();
    let mut reset = pins.p0_18.into_push_pull_output(Level::High).degrade();
    let mut request = KeyRequest::new(pins.p0_22.into_pulldown_input().degrade());

    let mut time = Clock { timer: Timer::new(board.TIMER0), counted_us: 0, now_ms: 0 };
    time.timer.start(u32::MAX);

    // These pins cannot fail, and a flush repairs whatever an earlier one left undone.
    let mut display = Ml9090a02::new(ThreeWire::new(select, clock, data, Cycles));
    let _ = display.reset(&mut reset);
    let _ = display.init();

    let (mut stereo, mut keypad) = (Stereo::new(Fitted::default(), 0), Keypad::matrix(&KEY_MAP));
    let (mut drawn_at, mut wake, mut refreshed_at) = (0, Wake::after(0), 0);
    loop {
        let now = time.now();
        // A disturbed read is skipped. The queue is emptied in each round, and a key that finds it
        // full is reported in the next.
        let _ = match request.is_due().is_ok_and(|due| due).then(|| display.read_keys()) {
            Some(Ok(keys)) => keypad.scan(keys, now),
            _ => keypad.tick(now),
        };
        while let Some(event) = keypad.next_event() {
            stereo.handle(event, now);
            wake = Wake::after(0);
        }
        if wake.ms().is_some_and(|ms| now.wrapping_sub(drawn_at) >= ms) {
            Ok(wake) = stereo.draw(&mut PixelSurface::new(&mut display, pixel_font()), now);
            drawn_at = now;
            let _ = display.flush();
        }
        if now.wrapping_sub(refreshed_at) >= REFRESH_MS {
            refreshed_at = now;
            let _ = display.refresh();
        }
        Cycles.delay_ns(2_000_000);
    }
}
