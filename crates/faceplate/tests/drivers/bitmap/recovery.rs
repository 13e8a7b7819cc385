//! Errors at every byte, dropped futures, and a chip that is corrupted behind the driver's back.

use std::time::Duration;

use embassy_futures::{block_on, poll_once};
use embedded_graphics::prelude::*;
use faceplate::bitmap::{Driver, Ml9090a02, Ml9092_04, chip::Chip};
use faceplate::input::KeyRequest;
use faceplate_sim::{BitmapModel, Upset};

use super::for_each_variant;
use crate::drawing::scatter;
use crate::support::{UPSETS, drop_after, upset, wire, with_failure};

/// Cuts a flush short at each point in turn. `cut` returns whether the flush got to its end.
fn survives_every_cut(
    cut: impl Fn(
        &BitmapModel,
        &mut Ml9092_04<faceplate::bus::Spi<faceplate_sim::SpiDevice, faceplate_sim::Delay>>,
        usize,
    ) -> bool,
) {
    let start = || {
        let chip = BitmapModel::ml9092_04();
        let mut display = Ml9092_04::new(chip.bus());
        display.init().unwrap();
        scatter(&mut display, 1, 60);
        display.set_pwm([1, 2, 3]);
        display.set_contrast(4);
        (chip, display)
    };
    let (reference, mut display) = start();
    display.flush().unwrap();
    for point in 0.. {
        let (chip, mut display) = start();
        let finished = cut(&chip, &mut display, point);
        block_on(display.flush_async()).unwrap();
        assert_eq!(
            (chip.picture(), chip.settings()),
            (reference.picture(), reference.settings()),
            "cut at {point}"
        );
        if finished {
            return assert!(point > 40);
        }
    }
}

#[test]
fn an_error_at_any_byte_is_repaired() {
    survives_every_cut(|chip, display, byte| !with_failure(chip, byte as u64, || display.flush()));
}

#[test]
fn a_flush_dropped_at_any_await_is_repaired() {
    survives_every_cut(|_, display, polls| drop_after(polls, display.flush_async()));
}

#[test]
fn a_read_dropped_at_any_await_does_no_harm() {
    let chip = BitmapModel::ml9090a_02();
    let mut display = Ml9090a02::new(chip.bus());
    scatter(&mut display, 2, 3);
    display.init().unwrap();
    let picture = chip.picture();
    chip.set_key(3, 1, true);
    chip.wait(Duration::from_millis(50));
    for polls in 0..10 {
        drop_after(polls, display.read_keys_async());
        assert!(block_on(display.read_keys_async()).unwrap().is_down(3, 1));
        block_on(display.flush_async()).unwrap();
        assert_eq!(chip.picture(), picture);
    }
}

#[test]
fn async_sends_the_same_bytes() {
    let [blocking, asynchronous] = [false, true].map(|is_async| {
        let chip = BitmapModel::ml9092_04();
        let mut display = Ml9092_04::new(chip.bus());
        macro_rules! either {
            ($blocking:ident, $asynchronous:ident $(, $argument:expr)*) => {
                if is_async { block_on(display.$asynchronous($($argument),*)) } else { display.$blocking($($argument),*) }.unwrap()
            };
        }
        let lines = wire(&chip, || {
            either!(reset, reset_async, &mut chip.reset());
            either!(init, init_async);
            for seed in 0..20 {
                scatter(&mut display, seed, 1 + 12 * seed as u8);
                display.set_pwm([seed as u8 / 4; 3]);
                either!(flush, flush_async);
                either!(refresh, refresh_async);
            }
            either!(read_keys, read_keys_async);
            either!(read_knob, read_knob_async);
            either!(read_ram, read_ram_async, 3, &mut [0; 4]);
            either!(verify, verify_async)
        });
        chip.assert_no_complaints();
        lines
    });
    assert!(blocking.len() > 100);
    assert_eq!(blocking, asynchronous);
}

#[test]
fn kreq_can_be_awaited() {
    let chip = BitmapModel::ml9092_04();
    let mut request = KeyRequest::new(chip.key_request());
    let mut waiting = std::pin::pin!(request.wait());
    assert!((0..500).all(|_| poll_once(waiting.as_mut()).is_pending()));
    chip.turn(1);
    assert_eq!(poll_once(waiting), std::task::Poll::Ready(Ok(())));
}

fn heals<C: Chip, const LEAST: u8, const MIDDLE: u8>(model: fn() -> BitmapModel, upsets: u64) {
    let chip = model();
    let mut display = Driver::<C, _>::new(chip.bus());
    display.set_port_a(true);
    display.init().unwrap();
    let (calls, settings) = (display.size().height / 2, chip.settings());
    for seed in 0..upsets {
        if seed % 16 == 0 {
            scatter(&mut display, seed, 2 + seed as u8 / 2);
            // One more call, so that rounds start at every row.
            display.refresh().unwrap();
        }
        let picture = chip.picture();
        upset(&chip, seed);
        for _ in 0..calls {
            assert!(display.refresh().unwrap().bytes() <= 50);
        }
        assert_eq!((chip.picture(), &chip.settings()), (picture, &settings), "seed {seed}");
        chip.assert_no_complaints();
    }
}

#[test]
fn refresh_heals_the_ml9090a_in_nine_calls() {
    heals::<faceplate::bitmap::chip::Ml9090a02, 16, 17>(BitmapModel::ml9090a_02, UPSETS);
}

#[test]
fn refresh_heals_the_ml9092_in_five_calls() {
    heals::<faceplate::bitmap::chip::Ml9092_04, 8, 9>(BitmapModel::ml9092_04, UPSETS);
}

#[test]
fn refresh_heals_every_variant() {
    for_each_variant!(heals, 200);
}

#[test]
fn refresh_never_blanks_or_changes_a_sound_picture() {
    let chip = BitmapModel::ml9092_04();
    let mut display = Ml9092_04::new(chip.bus());
    scatter(&mut display, 3, 2);
    display.init().unwrap();
    let picture = chip.picture();
    for _ in 0..10 {
        let mut refresh = std::pin::pin!(display.refresh_async());
        while poll_once(refresh.as_mut()).is_pending() {
            assert_eq!(chip.picture(), picture);
        }
    }
}

fn verifies<C: Chip, const LEAST: u8, const MIDDLE: u8>(model: fn() -> BitmapModel) {
    let chip = model();
    let mut display = Driver::<C, _>::new(chip.bus());
    scatter(&mut display, 4, 2);
    // With no `init` before it, there is nothing to compare with, and all is written.
    display.verify().unwrap();
    let (picture, settings) = (chip.picture(), chip.settings());
    assert_eq!(display.verify(), Ok(0));
    for seed in 0..100 {
        chip.upset(Upset::Ram, seed);
        let flipped =
            std::iter::zip(chip.picture().to_string().bytes(), picture.to_string().bytes())
                .filter(|(a, b)| a != b)
                .count();
        chip.upset([Upset::Reset, Upset::Settings][seed as usize % 2], seed);
        assert_eq!(display.verify(), Ok(flipped));
        assert_eq!((&chip.picture(), &chip.settings()), (&picture, &settings));
    }
    chip.assert_no_complaints();
}

#[test]
fn verify_counts_and_repairs_flipped_dots() {
    for_each_variant!(verifies);
}
