//! The car stereo on a BBC micro:bit v1, with an ML9090A-02 on five pins of the edge connector.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use embedded_hal::delay::DelayNs;
use faceplate::Wake;
use faceplate::bitmap::Ml9090a02;
use faceplate::bus::ThreeWire;
use faceplate::input::{KeyRequest, Keypad, Keys};
use faceplate_stereo::{Fitted, KEY_MAP, Stereo, clock_font, pixel_font};
use microbit_stereo::Clock;
use nrf51_hal::gpio::{Level, OpenDrainConfig, p0};
use nrf51_hal::pac;
use panic_halt as _;

const REFRESH_MS: u32 = 250;
/// What the pull-up of 8.2 kilohms on DI/O allows.
const HALF_PERIOD_NS: u32 = 1000;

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
    let mut reset = pins.p0_18.into_push_pull_output(Level::Low).degrade();
    let mut request = KeyRequest::new(pins.p0_22.into_pulldown_input().degrade());

    let mut time = &Clock::start(board.TIMER0);

    // These pins cannot fail, and a flush repairs whatever an earlier one left undone.
    let mut display = Ml9090a02::new(
        ThreeWire::new(select, clock, data, time).with_half_period_ns(HALF_PERIOD_NS),
    );
    let _ = display.reset(&mut reset);
    let _ = display.init();

    let mut stereo = Stereo::new(Fitted::default(), 0);
    let mut keypad = Keypad::matrix(&KEY_MAP);
    let (mut drawn_at, mut refreshed_at) = (0, 0);
    let mut wake = Wake::after(0);
    let mut answers = true;
    loop {
        let now = time.now_ms();
        let refresh_due = now.wrapping_sub(refreshed_at) >= REFRESH_MS;
        if refresh_due && !answers {
            // A faceplate that has been put back has had no reset yet.
            let _ = display.reset(&mut reset);
        }
        // A read before each refresh tells the driver when the faceplate has gone or come back.
        // The queue is emptied in each round, and a key that finds it full is reported in the next.
        let Ok(asked) = request.is_due();
        if asked || refresh_due {
            let reply = display.read_keys();
            answers = reply.is_ok();
            match reply {
                // Unasked, no key is down, and the chip may send noise that no later read corrects.
                Ok(keys) => _ = keypad.scan(if asked { keys } else { Keys::NONE }, now),
                Err(_) => keypad.cancel(),
            }
        }
        let _ = keypad.tick(now);
        while let Some(event) = keypad.next_event() {
            stereo.handle(event, now);
            wake = Wake::after(0);
        }
        if wake.ms().is_some_and(|ms| now.wrapping_sub(drawn_at) >= ms) {
            Ok(wake) =
                stereo.draw(&mut display.surface(pixel_font()).with_big_font(clock_font()), now);
            drawn_at = now;
            let _ = display.flush();
        }
        if refresh_due {
            refreshed_at = now;
            let _ = display.refresh();
        }
        time.delay_ms(2);
    }
}
