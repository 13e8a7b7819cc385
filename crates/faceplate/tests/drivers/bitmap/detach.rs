//! A faceplate that is pulled off and put back.

use std::task::Poll;
use std::time::Duration;

use embassy_futures::{block_on, poll_once};
use embedded_graphics::prelude::*;
use faceplate::bitmap::{Driver, Ml9092_01Ports, Ml9092_04, chip::*};
use faceplate::bus::ThreeWire;
use faceplate::{Error, TestPattern};
use faceplate_sim::{BitmapModel, Delay, Pin};

/// Its data line is pulled high when the chip is gone.
fn pins(chip: &BitmapModel) -> ThreeWire<Pin, Pin, Pin, Delay> {
    ThreeWire::new(chip.select(), chip.clock(), chip.data(), chip.delay())
}

fn comes_back<C: HasKeys>(chip: BitmapModel) {
    let mut display = Driver::<C, _>::new(chip.bus());
    TestPattern.draw(&mut display).unwrap();
    display.init().unwrap();
    let before = (chip.picture(), chip.settings());
    for flushes_meanwhile in [false, true] {
        chip.detach();
        assert_eq!(display.read_keys(), Err(Error::ImpossibleReply));
        if flushes_meanwhile {
            display.flush().unwrap();
        }
        chip.attach();
        if flushes_meanwhile {
            block_on(display.read_keys_async()).unwrap();
        }
        display.flush().unwrap();
        assert_eq!((chip.picture(), chip.settings()), before);
        display.read_keys().unwrap();
        display.flush().unwrap();
    }
    display.read_keys().unwrap();
    assert_eq!(display.flush().unwrap().bytes(), 0);
    chip.assert_no_complaints();
}

#[test]
fn an_impossible_reply_and_the_next_sound_one_both_bring_the_picture_back() {
    comes_back::<Ml9090a02>(BitmapModel::ml9090a_02());
    comes_back::<faceplate::bitmap::chip::Ml9092_04>(BitmapModel::ml9092_04());
}

#[test]
fn the_manuals_loop_brings_back_a_faceplate_that_needs_its_reset() {
    for capacitor_nf in [0, 125] {
        let chip = BitmapModel::ml9092_04().with_power_on(Duration::from_millis(10), capacitor_nf);
        let mut display = Ml9092_04::new(pins(&chip));
        TestPattern.draw(&mut display).unwrap();
        chip.detach();
        let mut answers = true;
        for round in 0..5 {
            if round == 3 {
                chip.attach();
            }
            if !answers && capacitor_nf == 0 {
                display.reset(&mut chip.reset()).unwrap();
            }
            answers = display.read_keys_and_knob().is_ok();
            display.refresh().unwrap();
            chip.wait(Duration::from_millis(250));
        }
        assert_eq!(display.verify(), Ok(0));
        assert!(chip.picture().is_lit(0, 0));
    }
}

#[test]
fn a_line_stuck_low_that_passes_for_a_knob_at_rest_hides_no_return() {
    let chip = BitmapModel::ml9092_04();
    let mut display = Ml9092_04::new(chip.bus());
    TestPattern.draw(&mut display).unwrap();
    chip.detach();
    assert!(display.read_keys().is_err() && display.read_knob().is_ok());
    display.flush().unwrap();
    chip.attach();
    display.read_keys().unwrap();
    display.flush().unwrap();
    assert!(chip.picture().is_lit(0, 0));
}

#[test]
fn a_line_stuck_high_is_no_step_back() {
    let chip = BitmapModel::ml9092_01_ports();
    let mut display = Ml9092_01Ports::new(pins(&chip));
    TestPattern.draw(&mut display).unwrap();
    display.init().unwrap();
    chip.turn(-1);
    assert_eq!(display.read_knob().unwrap().steps(), -1);
    chip.detach();
    assert_eq!(display.read_knob(), Err(Error::ImpossibleReply));
    display.flush().unwrap();
    chip.attach();
    assert_eq!(display.read_knob().unwrap().steps(), 0);
    display.flush().unwrap();
    assert!(chip.picture().is_lit(0, 0));
    chip.assert_no_complaints();

    let chip = BitmapModel::ml9092_04();
    chip.detach();
    assert_eq!(Ml9092_04::new(pins(&chip)).read_keys_and_knob(), Err(Error::ImpossibleReply));
}

#[test]
fn steps_count_only_if_the_faceplate_is_still_there_after_them() {
    for polls in 0.. {
        let chip = BitmapModel::ml9092_04();
        let mut display = Ml9092_04::new(chip.bus());
        chip.turn(3);
        let mut read = std::pin::pin!(display.read_keys_and_knob_async());
        let early = (0..polls).map(|_| poll_once(read.as_mut())).find(Poll::is_ready);
        if let Some(Poll::Ready(reply)) = early {
            assert_eq!(reply.unwrap().1.steps(), 3);
            return assert!(polls > 14);
        }
        chip.detach();
        assert_eq!(block_on(read).map_or(0, |(_, knob)| knob.steps()), 0, "after {polls} polls");
    }
}
