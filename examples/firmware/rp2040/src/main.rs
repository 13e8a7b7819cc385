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
use faceplate::surface::PixelSurface;
use faceplate_stereo::{Fitted, KEY_MAP, Stereo, pixel_font};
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
    config.frequency = 1_000_000;
    (config.polarity, config.phase) =
        (spi::Polarity::IdleHigh, spi::Phase::CaptureOnSecondTransition);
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
    let mut reset = Output::new(board.PIN_21, Level::High);

    let mut display = Ml9092_04::new(Spi::new(device, Delay));
    logged(display.reset_async(&mut reset).await);
    logged(display.init_async().await);

    let mut stereo = Stereo::new(Fitted { dimmer: true, contrast: true }, now());
    let (mut keypad, mut refreshed_at) = (Keypad::matrix(&KEY_MAP), now());
    loop {
        let Ok(wake) = stereo.draw(&mut PixelSurface::new(&mut display, pixel_font()), now());
        display.set_pwm([stereo.indicators().backlight, 0, 0]);
        display.set_contrast(stereo.indicators().contrast);
        if now().wrapping_sub(refreshed_at) >= REFRESH_MS {
            refreshed_at = now();
            logged(display.refresh_async().await);
        } else {
            logged(display.flush_async().await);
        }

        Timer::after_millis(LEAST_ROUND_MS).await;
        let sleep_ms =
            (wake | keypad.wake(now()) | Wake::after(REFRESH_MS)).ms().unwrap_or(REFRESH_MS);
        if with_timeout(Duration::from_millis(sleep_ms.into()), request.wait()).await.is_ok() {
            if let Some(keys) = logged(display.read_keys_async().await) {
                logged(keypad.scan(keys, now()));
            }
            if let Some(count) = logged(display.read_knob_async().await) {
                logged(keypad.turn(count.steps(), now()));
            }
        }
        logged(keypad.tick(now()));
        while let Some(event) = keypad.next_event() {
            stereo.handle(event, now());
        }
    }
}
