//! The documented ways to start, on a supply that takes time to rise.

use std::time::Duration;

use embassy_futures::block_on;
use embedded_graphics::prelude::*;
use embedded_hal::digital::InputPin;
use faceplate::{TestPattern, bitmap, segment};
use faceplate_sim::{BitmapModel, SegmentModel};

use crate::support::{drop_after, with_failure};

/// Runs `$test` with each serial chip's model, and its driver with a picture to show.
macro_rules! on_each_chip {
    (|$chip:ident, $display:ident| $test:block) => {
        on_each_chip!(
            $chip,
            $display,
            $test,
            BitmapModel::ml9090a_02(),
            bitmap::Ml9090a02<_>,
            pattern
        );
        on_each_chip!(
            $chip,
            $display,
            $test,
            BitmapModel::ml9092_04(),
            bitmap::Ml9092_04<_>,
            pattern
        );
        on_each_chip!($chip, $display, $test, SegmentModel::ml9477(4), segment::Ml9477<_>, all_lit);
        on_each_chip!(
            $chip,
            $display,
            $test,
            SegmentModel::ml9489(4, 1),
            segment::Ml9489<_>,
            all_lit
        );
    };
    ($chip:ident, $display:ident, $test:block, $model:expr, $driver:ty, $draw:ident) => {{
        let $chip = $model;
        let mut $display = <$driver>::new($chip.bus());
        $draw(&mut $display);
        $test
    }};
}

fn pattern<C: bitmap::chip::Chip, B>(display: &mut bitmap::Driver<C, B>) {
    let Ok(()) = TestPattern.draw(display);
}

fn all_lit<C: segment::chip::Chip, B>(display: &mut segment::Driver<'_, C, B>) {
    display.set_all_bits(true);
}

const RISE: Duration = Duration::from_millis(10);

#[test]
fn init_alone_is_lost_with_a_capacitor_and_with_none() {
    for capacitor_nf in [0, 125] {
        on_each_chip!(|chip, display| {
            let chip = chip.with_power_on(RISE, capacitor_nf);
            display.init().unwrap();
            chip.wait(Duration::from_secs(1));
            display.flush().unwrap();
            assert!(!chip.picture().is_lit(0, 0));
            assert!(chip.take_complaints()[0].to_string().contains("RESET"));
        });
    }
}

#[test]
fn a_board_with_a_capacitor_waits_for_it() {
    for (rise_ms, capacitor_nf) in [(0, 1), (1, 100), (10, 125), (80, 1000)] {
        for is_async in [false, true] {
            on_each_chip!(|chip, display| {
                // The capacitor is a fifth over its value.
                let rise = Duration::from_millis(rise_ms);
                let chip = chip.with_power_on(rise, capacitor_nf + capacitor_nf / 5);
                match is_async {
                    true => block_on(display.wait_for_reset_async(capacitor_nf)),
                    false => display.wait_for_reset(capacitor_nf),
                }
                display.init().unwrap();
                chip.assert_no_complaints();
                assert!(chip.picture().is_lit(0, 0));
            });
        }
    }
}

#[test]
fn a_board_with_a_reset_pin_outlasts_the_rise() {
    for is_async in [false, true] {
        on_each_chip!(|chip, display| {
            let chip = chip.with_power_on(RISE, 0);
            match is_async {
                true => block_on(display.reset_async(&mut chip.reset())),
                false => display.reset(&mut chip.reset()),
            }
            .unwrap();
            display.init().unwrap();
            chip.assert_no_complaints();
            assert!(chip.picture().is_lit(0, 0));
        });
    }
}

#[test]
fn a_reset_that_is_cut_short_lets_go_and_is_repaired() {
    on_each_chip!(|chip, display| {
        display.init().unwrap();
        let picture = chip.picture();
        for cut in 0..4 {
            match cut {
                0 => assert!(with_failure(&chip, 0, || display.reset(&mut chip.reset()))),
                _ => _ = drop_after(cut, display.reset_async(&mut chip.reset())),
            }
            assert!(chip.reset().is_high().unwrap());
            // The pulse may have been too short.
            chip.take_complaints();
            display.flush().unwrap();
            chip.assert_no_complaints();
            assert_eq!(chip.picture(), picture);
        }
    });
}
