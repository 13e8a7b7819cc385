//! Byte vectors worked out from the datasheets.

use embedded_hal_mock::eh1::delay::NoopDelay;
use faceplate::Error;
use faceplate::bus::I2c;
use faceplate::segment::{Bit, FrameRate, Ml9477, Ml9489, Ml9489Cascade, Options};
use faceplate_sim::{Fault, SegmentModel};

use crate::support::wire;

#[test]
fn the_ml9477_starts_blank_and_sends_one_common() {
    let chip = SegmentModel::ml9477(3);
    let mut display = Ml9477::with_options(chip.bus(), Options::new().commons::<3>());
    assert_eq!(
        wire(&chip, || display.init()),
        ["load 05", "load 00 00 00 00 04", "load 00 00 00 00 24", "load 00 00 00 00 14", "load 0D"]
    );
    display.set_bit(Bit::new(2, 1), true).unwrap();
    assert_eq!(wire(&chip, || display.flush()), ["load 00 00 00 00 64"]);
    display.set_bit(Bit::new(1, 32), true).unwrap();
    display.set_display_on(false);
    assert_eq!(wire(&chip, || display.flush()), ["load 20 00 00 00 04", "load 05"]);
    assert_eq!(display.flush().unwrap().bytes(), 0);
    for bit in [Bit::new(4, 1), Bit::new(1, 33), Bit::new(0, 1), Bit::NONE] {
        assert!(display.set_bit(bit, true).is_err());
    }
    chip.assert_no_complaints();
}

#[test]
fn the_ml9477_can_send_seg1_first() {
    let chip = SegmentModel::ml9477(4);
    let mut display = Ml9477::with_options(chip.bus(), Options::new().seg1_first());
    display.init().unwrap();
    display.set_bit(Bit::new(1, 1), true).unwrap();
    assert_eq!(wire(&chip, || display.flush()), ["load 20 00 00 00 04"]);
}

#[test]
fn a_cascade_sends_only_the_chip_that_changed() {
    let chip = SegmentModel::ml9489(4, 6);
    let mut display = Ml9489Cascade::<_, 6>::new(chip.bus());
    display.init().unwrap();
    // SEG160 and SEG2 of chip 5, on COM3: the command is 1111 0110, sent from C0.
    display.set_bit(Bit::new(3, 960), true).unwrap();
    display.set_bit(Bit::new(3, 802), true).unwrap();
    assert_eq!(wire(&chip, || display.flush()), [format!("load 80{} 02 6F", " 00".repeat(18))]);
    for (rate, byte, hz) in [
        (FrameRate::Hz150, "0A", 150),
        (FrameRate::Hz170, "06", 170),
        (FrameRate::Hz190, "0E", 190),
        (FrameRate::Hz130, "02", 130),
    ] {
        display.set_frame_rate(rate);
        assert_eq!(wire(&chip, || display.flush()), [format!("load {byte}")]);
        assert_eq!(chip.frame_rates_hz(), [hz; 6]);
    }
    chip.assert_no_complaints();
}

#[test]
fn i2c_sends_settings_to_both_slave_addresses() {
    let chip = SegmentModel::ml9489(4, 2).with_first_address(3);
    let mut display = Ml9489Cascade::<_, 2>::with_options(
        I2c::new(chip.i2c(), chip.delay()),
        Options::new().first_address::<3>(),
    );
    display.init().unwrap();
    display.set_bit(Bit::new(2, 161), true).unwrap();
    display.set_bit(Bit::new(2, 320), true).unwrap();
    display.set_frame_rate(FrameRate::Hz190);
    let line = format!("i2c 33 80 F1 40 01{} 80", " 00".repeat(18));
    assert_eq!(
        wire(&chip, || assert_eq!(display.flush().unwrap().bytes(), 30)),
        ["i2c 32 00 70", "i2c 33 00 70", &line]
    );
    chip.assert_no_complaints();
}

#[test]
fn the_assumed_i2c_bit_orders_are_settings() {
    let chip = SegmentModel::ml9489(1, 1);
    let bus = I2c::new(chip.i2c(), NoopDelay).with_commands_c0_first().with_highest_seg_first();
    let mut display = Ml9489::with_options(bus, Options::new().commons::<1>());
    display.set_bit(Bit::new(1, 1), true).unwrap();
    assert_eq!(
        wire(&chip, || display.init())[2..],
        [format!("i2c 32 80 07 40{} 01", " 00".repeat(19)), "i2c 32 00 0D".into()]
    );
}

#[test]
fn a_missing_acknowledge_is_returned() {
    let chip = SegmentModel::ml9489(4, 4);
    let mut display = Ml9489Cascade::<_, 5>::new(I2c::new(chip.i2c(), chip.delay()));
    assert_eq!(display.init(), Err(Error::Bus(Fault::NoAcknowledge)));
}
