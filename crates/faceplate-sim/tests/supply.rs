//! Power-on, and a faceplate that is pulled off, against raw traffic.

use std::time::Duration;

use embedded_graphics::prelude::*;
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::i2c::I2c;
use embedded_hal::spi::{Operation, SpiDevice};
use faceplate::segment::Bit;
use faceplate_sim::{BitmapModel, Fault, GlassModel, Preview, SegmentModel};

const MS: Duration = Duration::from_millis(1);

/// Whether port A can be set, and what the model says to that.
fn hears(chip: &BitmapModel) -> (bool, String) {
    for frame in [[0xC4, 1], [0xC8, 0x04]] {
        chip.wait(MS / 100);
        chip.spi().write(&frame).unwrap();
    }
    let complaint = chip.take_complaints().first().map(ToString::to_string);
    (chip.settings().ports[0] == Some(1), complaint.unwrap_or_default())
}

#[test]
fn the_suggested_capacitor_holds_reset_low_long_after_the_supply_is_up() {
    // The rise of 10 ms, and then 178 ms or 59 ms.
    for (chip, low_ms) in [(BitmapModel::ml9090a_02(), 187), (BitmapModel::ml9092_02(), 69)] {
        let chip = chip.with_power_on(10 * MS, 125);
        chip.wait(low_ms * MS);
        let (heard, complaint) = hears(&chip);
        assert!(!heard && complaint.contains("RESET is still low"), "{complaint}");
        chip.wait(MS);
        assert_eq!(hears(&chip), (true, String::new()));
    }
}

#[test]
fn without_enough_capacitance_the_pulse_must_outlast_the_rise() {
    for (capacitor_nf, pulse_ms) in [(0, 0), (0, 9), (124, 0), (0, 10), (124, 10)] {
        let chip = BitmapModel::ml9092_02().with_power_on(10 * MS, capacitor_nf);
        chip.reset().set_low().unwrap();
        chip.wait(pulse_ms * MS);
        chip.reset().set_high().unwrap();
        chip.wait(500 * MS);
        let (heard, complaint) = hears(&chip);
        assert_eq!((heard, complaint.contains("took to rise")), (pulse_ms == 10, pulse_ms < 10));
    }
}

#[test]
fn a_detached_chip_hears_and_drives_nothing_and_comes_back_reset() {
    let chip = BitmapModel::ml9092_02();
    assert!(hears(&chip).0);
    chip.turn(1);
    assert!(chip.key_request().is_high().unwrap());
    chip.detach();
    chip.turn(1);
    assert_eq!(hears(&chip), (false, String::new()));
    assert!(!chip.is_attached() && chip.key_request().is_low().unwrap());
    chip.attach();
    assert!(chip.key_request().is_low().unwrap());
    assert_eq!(hears(&chip), (true, String::new()));
    chip.attach();
    assert_eq!(chip.settings().ports[0], Some(1));

    let chip = SegmentModel::ml9489(4, 1);
    chip.detach();
    assert_eq!(chip.i2c().write(0x32, &[0, 0xA0]), Err(Fault::NoAcknowledge));
    chip.attach();
    assert_eq!(chip.i2c().write(0x32, &[0, 0xA0]), Ok(()));
}

#[test]
fn the_ml9090as_first_two_reads_after_kreq_falls_are_noise() {
    for (chip, start, noisy) in [
        (BitmapModel::ml9090a_02(), 0xD0, [true, true, false]),
        (BitmapModel::ml9092_04(), 0xE0, [false; 3]),
    ] {
        chip.set_key(1, 1, true);
        // A key may be held for years without the model scanning all that time.
        chip.wait(Duration::from_secs(100_000_000));
        chip.set_key(1, 1, false);
        while chip.key_request().is_high().unwrap() {
            chip.wait(MS);
        }
        let has_keys = [(); 3].map(|()| {
            let mut rows = [0; 5];
            chip.wait(MS);
            let mut read = [Operation::Write(&[start]), Operation::Read(&mut rows)];
            chip.spi().transaction(&mut read).unwrap();
            rows != [0x00, 0x20, 0x40, 0x60, 0x80]
        });
        assert_eq!(has_keys, noisy);
    }
}

#[test]
fn the_preview_goes_dark_while_the_faceplate_is_off() {
    let glass = GlassModel::bare(40, 8);
    let mut preview = Preview::png("unused.png", &glass);
    let mut brightness = || {
        let image = preview.image();
        image.bounding_box().points().map(|at| u64::from(image.get_pixel(at).b())).sum::<u64>()
    };
    let unlit = brightness();
    glass.set_bit(Bit::new(8, 40), true);
    let lit = brightness();
    glass.detach();
    assert!(brightness() < unlit && unlit < lit);
    glass.attach();
    assert!(brightness() > lit, "the RAM is noise");
    glass.assert_no_complaints();
    glass.set_bit(Bit::new(1, 41), true);
    assert!(glass.take_complaints()[0].to_string().contains("no COM1 SEG41"));
}
