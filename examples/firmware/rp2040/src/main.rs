//! The car stereo on an RP2040 with Embassy: an ML9092-04 on async SPI, asleep until KREQ rises or
//! a widget wants to move.

#![no_std]
#![no_main]

use defmt_rtt as _;
use embassy_executor::Spawner;
use embassy_rp::gpio::{Input, Level, Output, Pull};
use embassy_rp::peripherals::{DMA_CH0, DMA_CH1};
use embassy_rp::{bind_interrupts, dma, spi};
use embassy_time::{Delay, Duration, Instant, Timer, with_timeout};
use embedded_hal_bus::spi::ExclusiveDevice;
use faceplate::Wake;
use faceplate::bitmap::Ml9092_04;
use faceplate::bus::Spi;
use faceplate::input::{KeyRequest, Keypad};
use faceplate_stereo::{Fitted, KEY_MAP, Stereo, clock_font, pixel_font};
use panic_halt as _;

const REFRESH_MS: u32 = 500;
/// While a key is down KREQ stays high, and the knob wants reading every 12 ms.
const LEAST_ROUND_MS: u64 = 4;

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>, dma::InterruptHandler<DMA_CH1>;
});

fn now() -> u32 {
    Instant::now().as_millis() as u32
}

/// The driver repairs the display at the next flush, so an error needs no more than a line.
fn logged<T>(result: Result<T, impl defmt::Format>) -> Option<T> {
    result.map_err(|error| defmt::warn!("{}", error)).ok()
}

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let board = embassy_rp::init(Default::default());
    let mut config = spi::Config::default();
    // What the resistor of 15 kilohms after MOSI allows.
    config.frequency = 300_000;
    config.polarity = spi::Polarity::IdleHigh;
    config.phase = spi::Phase::CaptureOnSecondTransition;
    let bus = spi::Spi::new(
        board.SPI0,
        board.PIN_18,
        board.PIN_19,
        board.PIN_16,
        board.DMA_CH0,
        board.DMA_CH1,
        Interrupts,
        config,
    );
    let Ok(device) = ExclusiveDevice::new(bus, Output::new(board.PIN_17, Level::High), Delay);
    let mut request = KeyRequest::new(Input::new(board.PIN_20, Pull::Down));
    let mut reset = Output::new(board.PIN_21, Level::Low);

    let mut display = Ml9092_04::new(Spi::new(device, Delay).with_select_delays());
    logged(display.reset_async(&mut reset).await);
    logged(display.init_async().await);
    defmt::info!("the stereo has started");

    let mut stereo = Stereo::new(Fitted { dimmer: true, contrast: true }, now());
    let mut keypad = Keypad::matrix(&KEY_MAP);
    let mut refreshed_at = now();
    let mut refresh_due = false;
    let mut answers = true;
    loop {
        let Ok(wake) =
            stereo.draw(&mut display.surface(pixel_font()).with_big_font(clock_font()), now());
        display.set_pwm([stereo.indicators().backlight, 0, 0]);
        display.set_contrast(stereo.indicators().contrast);
        if refresh_due {
            refreshed_at = now();
            logged(display.refresh_async().await);
        } else {
            logged(display.flush_async().await);
        }

        Timer::after_millis(LEAST_ROUND_MS).await;
        let sleep_ms =
            (wake | keypad.wake(now()) | Wake::after(REFRESH_MS)).ms().unwrap_or(REFRESH_MS);
        let asked =
            with_timeout(Duration::from_millis(sleep_ms.into()), request.wait()).await.is_ok();
        refresh_due = now().wrapping_sub(refreshed_at) >= REFRESH_MS;
        if refresh_due && !answers {
            // A faceplate that has been put back has had no reset yet.
            logged(display.reset_async(&mut reset).await);
        }
        // A read before each refresh tells the driver when the faceplate has gone or come back.
        if asked || refresh_due {
            let reply = logged(display.read_keys_and_knob_async().await);
            answers = reply.is_some();
            if let Some((keys, knob)) = reply {
                logged(keypad.scan(keys, now()));
                logged(keypad.turn(knob.steps(), now()));
            } else {
                keypad.cancel();
            }
        }
        logged(keypad.tick(now()));
        while let Some(event) = keypad.next_event() {
            stereo.handle(event, now());
        }
    }
}
