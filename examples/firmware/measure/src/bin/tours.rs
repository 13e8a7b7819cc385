//! What a whole frame of the car stereo's tour costs on each chip: drawing and flush together.

#![no_std]
#![no_main]

use core::convert::Infallible;
use core::hint::black_box;

use cortex_m_semihosting::hprintln;
use faceplate::Wake;
use faceplate::bitmap::{self, Ml9090a02, Ml9092_04};
use faceplate::bus::BitmapBus;
use faceplate::character::Ml9040;
use faceplate::embedded_graphics::prelude::*;
use faceplate::input::{Keypad, Keys};
use faceplate::segment::{Ml9477, Ml9489};
use faceplate::surface::PixelSurface;
use faceplate_stereo::tour::{self, Cue};
use faceplate_stereo::{Fitted, KEY_MAP, Stereo, clock_font, pixel_font};
use measure::scenes::{finish, instructions, start};
use measure::{PARALLEL, SPI, head_unit, radio};

/// Runs the firmware's main loop, and counts each call of `frame`.
#[inline(never)]
fn play(chip: &str, frame: &mut dyn FnMut(&mut Stereo, u32) -> Wake) {
    let fitted = Fitted { dimmer: true, contrast: true };
    let (mut stereo, mut keypad) = (Stereo::new(fitted, 0), Keypad::matrix(&KEY_MAP).with_diodes());
    let (mut keys, mut steps, mut due_at) = (Keys::NONE, 0, 0);
    let (mut frames, mut total, mut worst) = (0, 0, 0);
    let Ok(()) = tour::play::<Infallible>(fitted, |cue| {
        match cue {
            Cue::Key(button, down) => {
                let place = KEY_MAP.as_flattened().iter().position(|&key| key == button).unwrap();
                keys = Keys::NONE.with_row(place as u8 / 4, u8::from(down) << (place % 4));
            }
            Cue::Knob(turn) => steps = turn,
            Cue::Screen(_) => {}
            Cue::Tick(now) => {
                keypad.scan(keys, now).and(keypad.turn(core::mem::take(&mut steps), now)).unwrap();
                while let Some(event) = keypad.next_event() {
                    stereo.handle(event, now);
                    due_at = now;
                }
                if now >= due_at {
                    let mut wake = Wake::NEVER;
                    let cost = instructions(&mut || wake = frame(&mut stereo, now));
                    due_at = now.saturating_add(wake.ms().unwrap_or(u32::MAX));
                    (frames, total, worst) = (frames + 1, total + cost, worst.max(cost));
                }
            }
        }
        Ok(true)
    });
    hprintln!("{}_mean_frame {}", chip, total / frames);
    hprintln!("{}_worst_frame {}", chip, worst);
}

fn on_bitmap(chip: &str, mut display: bitmap::Driver<impl bitmap::chip::Chip, impl BitmapBus>) {
    let display = black_box(&mut display);
    display.init().unwrap();
    play(chip, &mut |stereo, now| {
        let Ok(wake) =
            stereo.draw(&mut display.surface(pixel_font()).with_big_font(clock_font()), now);
        display.flush().map(|_| wake).unwrap()
    });
}

#[cortex_m_rt::entry]
fn main() -> ! {
    start();
    on_bitmap("ml9090a", Ml9090a02::new(SPI));
    on_bitmap("ml9092", Ml9092_04::new(SPI));

    let mut display = Ml9489::with_options(SPI, head_unit::OPTIONS);
    display.init().unwrap();
    play("ml9489", &mut |stereo, now| {
        let mut dots = display.cropped(&head_unit::TEXT.area());
        let Ok(wake) = stereo.draw(&mut PixelSurface::new(&mut dots, pixel_font()), now);
        display.flush().map(|_| wake).unwrap()
    });

    let mut display = Ml9477::with_options(SPI, radio::OPTIONS);
    display.init().unwrap();
    play("ml9477", &mut |stereo, now| {
        let Ok(wake) = stereo.draw(&mut display.field(&radio::TEXT), now);
        display.flush().map(|_| wake).unwrap()
    });

    let mut display = Ml9040::<_, 16, 2>::new(PARALLEL);
    display.init().unwrap();
    play("ml9040", &mut |stereo, now| {
        let Ok(wake) = stereo.draw(&mut display, now);
        display.flush().map(|_| wake).unwrap()
    });
    finish()
}
