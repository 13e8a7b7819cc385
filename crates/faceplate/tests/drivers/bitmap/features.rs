//! Keys, knob, ports, settings and buses.

use std::cell::RefCell;
use std::time::Duration;

use embedded_graphics::prelude::*;
use embedded_hal::spi::SpiDevice;
use embedded_hal_bus::spi::RefCellDevice;
use faceplate::bitmap::{Driver, KeyScanPeriod, Options, chip::*};
use faceplate::bus::{Spi, ThreeWire};
use faceplate::input::{Event, KeyRequest, Keypad, Keys};
use faceplate::{Error, TestPattern};
use faceplate_sim::{BitmapModel, Upset};

use crate::support::wire;

const SCANS: Duration = Duration::from_millis(45);

fn started<C: Chip>(
    chip: &BitmapModel,
) -> Driver<C, Spi<faceplate_sim::SpiDevice, faceplate_sim::Delay>> {
    let mut display = Driver::new(chip.bus());
    TestPattern.draw(&mut display).unwrap();
    display.init().unwrap();
    display
}

fn reads_each_key<C: HasKeys>(chip: BitmapModel, rows: u8, columns: u8) {
    let mut on_spi = started::<C>(&chip);
    let mut on_pins =
        Driver::<C, _>::new(ThreeWire::new(chip.select(), chip.clock(), chip.data(), chip.delay()));
    for (row, column) in (0..rows).flat_map(|row| (0..columns).map(move |column| (row, column))) {
        for down in [true, false] {
            chip.set_key(row, column, down);
            chip.wait(SCANS);
            // The ML9090A's rows may then come in any rotation.
            chip.upset(Upset::Strobe, u64::from(row * 5 + column));
            let expected = Keys::NONE.with_row(row, u8::from(down) << column);
            assert_eq!((on_spi.read_keys(), on_pins.read_keys()), (Ok(expected), Ok(expected)));
        }
    }
    chip.assert_no_complaints();
}

#[test]
fn every_key_of_every_matrix_is_read_on_both_buses() {
    reads_each_key::<Ml9090a01>(BitmapModel::ml9090a_01(), 5, 5);
    reads_each_key::<Ml9090a02>(BitmapModel::ml9090a_02(), 5, 5);
    reads_each_key::<Ml9092_01>(BitmapModel::ml9092_01(), 5, 5);
    reads_each_key::<Ml9092_02>(BitmapModel::ml9092_02(), 6, 4);
    reads_each_key::<Ml9092_03>(BitmapModel::ml9092_03(), 6, 4);
    reads_each_key::<Ml9092_04>(BitmapModel::ml9092_04(), 5, 5);
}

#[test]
fn kreq_rises_after_two_scans_and_asks_for_three_reads_after_it_falls() {
    for (period, ms) in [(KeyScanPeriod::Ms5, 10), (KeyScanPeriod::Ms10, 20)] {
        let chip = BitmapModel::ml9092_02();
        let (mut display, mut request) =
            (started::<Ml9092_02>(&chip), KeyRequest::new(chip.key_request()));
        display.set_key_scan_period(period);
        display.flush().unwrap();
        chip.set_key(5, 3, true);
        chip.wait(Duration::from_millis(ms - 1));
        assert_eq!(request.is_due(), Ok(false));
        chip.wait(Duration::from_millis(2));
        assert_eq!(request.is_due(), Ok(true));
        chip.set_key(5, 3, false);
        chip.wait(SCANS);
        assert_eq!([(); 4].map(|()| request.is_due().unwrap()), [true, true, true, false]);
    }
}

#[test]
fn the_knob_counts_saturates_and_clears() {
    let chip = BitmapModel::ml9092_04();
    let mut display = started::<Ml9092_04>(&chip);
    for (steps, expected, saturated) in
        [(3, 3, false), (0, 0, false), (-7, -7, false), (20, 7, true), (-20, -8, true)]
    {
        chip.turn(steps);
        let count = display.read_knob().unwrap();
        assert_eq!((count.steps(), count.is_saturated()), (expected, saturated));
    }
    chip.assert_no_complaints();
}

#[test]
fn a_bit_banged_clock_can_be_slowed_but_not_hurried() {
    let time_of_a_key_read = |half_period_ns| {
        let chip = BitmapModel::ml9090a_02();
        let bus = ThreeWire::new(chip.select(), chip.clock(), chip.data(), chip.delay());
        let mut display = Driver::<Ml9090a02, _>::new(bus.with_half_period_ns(half_period_ns));
        display.init().unwrap();
        let before = chip.now();
        display.read_keys().unwrap();
        chip.assert_no_complaints();
        (chip.now() - before).as_micros()
    };
    // A start byte and five rows are 48 clocks, and chip select takes three half periods.
    assert_eq!([1, 500, 5000].map(time_of_a_key_read), [48, 49, 495]);
}

#[test]
fn a_board_with_no_read_path_draws_and_reads_no_keys() {
    let (chip, unconnected) = (BitmapModel::ml9090a_02(), BitmapModel::ml9090a_02());
    let mut display = Driver::<Ml9090a02, _>::new(ThreeWire::new(
        chip.select(),
        chip.clock(),
        unconnected.data(),
        chip.delay(),
    ));
    assert_eq!(display.read_keys(), Err(Error::ImpossibleReply));

    struct OutputOnly(faceplate_sim::Pin);
    impl embedded_hal::digital::ErrorType for OutputOnly {
        type Error = faceplate_sim::Fault;
    }
    impl embedded_hal::digital::OutputPin for OutputOnly {
        fn set_low(&mut self) -> Result<(), Self::Error> {
            self.0.set_low()
        }
        fn set_high(&mut self) -> Result<(), Self::Error> {
            self.0.set_high()
        }
    }
    let chip = BitmapModel::ml9090a_02();
    let mut display = Driver::<Ml9090a02, _>::new(ThreeWire::new(
        chip.select(),
        chip.clock(),
        OutputOnly(chip.data()),
        chip.delay(),
    ));
    TestPattern.draw(&mut display).unwrap();
    display.init().unwrap();
    assert!(chip.picture().is_lit(79, 17));
    chip.assert_no_complaints();
}

#[test]
fn ports_follow_their_settings() {
    let chip = BitmapModel::ml9090a_01();
    let mut display = started::<Ml9090a01>(&chip);
    display.set_port_a(true);
    display.set_port_b(0xA5);
    assert_eq!(wire(&chip, || display.flush()), ["spi C4 01", "spi C5 A5"]);
    assert_eq!(chip.settings().ports, [Some(1), Some(0xA5), None, None]);

    let chip = BitmapModel::ml9092_01_ports();
    let mut display = started::<Ml9092_01Ports>(&chip);
    display.set_port_c(0b10011);
    display.set_port_d(0b01100);
    display.flush().unwrap();
    assert_eq!(chip.settings().ports, [Some(0), Some(0), Some(0b10011), Some(0b01100)]);
    display.set_ports_enabled(false);
    display.flush().unwrap();
    assert_eq!(chip.settings().ports, [None; 4]);
    chip.assert_no_complaints();
}

#[test]
fn the_ml9090as_ports_can_float_until_each_is_set() {
    let chip = BitmapModel::ml9090a_01();
    let options = Options::<Ml9090a01>::new().floating_ports();
    let mut display = Driver::with_options(chip.bus(), options);
    display.init().unwrap();
    display.refresh().unwrap();
    display.verify().unwrap();
    assert_eq!(chip.settings().ports, [None; 4]);
    display.set_port_b(0);
    display.flush().unwrap();
    assert_eq!(chip.settings().ports, [None, Some(0), None, None]);
    display.set_port_a(true);
    display.flush().unwrap();
    chip.upset(Upset::Reset, 0);
    display.refresh().unwrap();
    assert_eq!(chip.settings().ports, [Some(1), Some(0), None, None]);
}

#[test]
fn the_ml9090as_unstable_reads_make_no_event() {
    const NAMES: [[u8; 5]; 5] = [[0; 5], [0, 0, 1, 0, 0], [0; 5], [0; 5], [0; 5]];
    let mut unstable_reads = 0;
    for round_ms in 1..=12 {
        let chip = BitmapModel::ml9090a_02();
        let mut display = started::<Ml9090a02>(&chip);
        let mut request = KeyRequest::new(chip.key_request());
        let mut keypad = Keypad::matrix(&NAMES).with_diodes();
        for down in [true, false] {
            chip.set_key(1, 2, down);
            for _ in 0..150 / round_ms {
                chip.wait(Duration::from_millis(round_ms));
                if request.is_due().unwrap() {
                    let keys = display.read_keys().unwrap();
                    unstable_reads +=
                        usize::from(!keys.is_empty() && keys != Keys::NONE.with_row(1, 4));
                    keypad.scan(keys, chip.now_ms()).unwrap();
                }
                keypad.tick(chip.now_ms()).unwrap();
            }
        }
        let events: Vec<_> = std::iter::from_fn(|| keypad.next_event()).collect();
        assert_eq!(events, [Event::Press(1), Event::Click(1), Event::Release(1)], "{round_ms} ms");
    }
    assert!(unstable_reads >= 12);
}

#[test]
fn pwm_changes_keep_their_distance_and_no_other_flush_waits() {
    let chip = BitmapModel::ml9092_04();
    let mut display = started::<Ml9092_04>(&chip);
    for width in [10, 20, 30] {
        display.set_pwm([width, 0, 255]);
        display.flush().unwrap();
        assert_eq!((chip.settings().pwm, chip.settings().ports[1]), ([width, 0, 255], Some(0b101)));
    }
    let before = chip.now();
    display.set_pwm([30, 0, 255]);
    display.set_contrast(200);
    display.set_contrast(9);
    assert_eq!(wire(&chip, || display.flush()), ["spi CB 09"]);
    assert!(chip.now() - before < Duration::from_millis(1));
    chip.assert_no_complaints();
}

#[test]
fn off_and_standby_blank_the_glass_and_keep_the_picture() {
    let chip = BitmapModel::ml9092_03();
    let mut display = started::<Ml9092_03>(&chip);
    let picture = chip.picture();
    for (on, standby) in [(false, false), (true, true), (true, false)] {
        display.set_display_on(on);
        display.set_standby(standby);
        assert_eq!(display.flush().unwrap().bytes(), 2);
        assert_eq!(chip.picture() == picture, on && !standby);
    }
    chip.assert_no_complaints();
}

#[test]
fn ram_reads_back_and_runs_on_into_the_next_row() {
    let chip = BitmapModel::ml9092_02();
    let (mut display, mut bytes) = (started::<Ml9092_02>(&chip), [0; 9]);
    display.read_ram(2, &mut bytes).unwrap();
    assert_eq!(bytes, [0xBC, 0x80, 0x80, 0x80, 0x80, 0x80, 0x80, 0x90, 0xA0]);
    assert_eq!(display.read_ram(10, &mut bytes), Err(Error::OutOfRange));
    assert_eq!(display.read_ram(0, &mut []), Ok(()));
    assert_eq!(display.flush().unwrap().bytes(), 0);
    chip.assert_no_complaints();
}

#[test]
fn reset_and_init_can_come_again_and_release_returns_the_bus() {
    let chip = BitmapModel::ml9092_01();
    let mut display = started::<Ml9092_01>(&chip);
    let before = (chip.picture(), chip.settings());
    display.reset(&mut chip.reset()).unwrap();
    assert!(!chip.settings().display_on);
    display.init().unwrap();
    display.init().unwrap();
    assert_eq!((chip.picture(), chip.settings()), before);
    chip.wait(Duration::from_micros(1));
    display.release().release().0.write(&[0xC4, 1]).unwrap();
    assert_eq!(chip.settings().ports[0], Some(1));
    chip.assert_no_complaints();
}

#[test]
fn another_device_can_share_the_bus() {
    let (chip, other_chip) = (BitmapModel::ml9090a_02(), BitmapModel::ml9090a_02());
    let bus = RefCell::new(chip.spi_bus());
    let mut other = RefCellDevice::new_no_delay(&bus, other_chip.select()).unwrap();
    let mut display = Driver::<Ml9090a02, _>::new(Spi::new(
        RefCellDevice::new_no_delay(&bus, chip.select()).unwrap(),
        chip.delay(),
    ));
    // `embedded-hal-bus` puts no time between chip select and the first clock; a real MCU does.
    let chip = chip.with_pin_time(Duration::from_nanos(60));
    display.init().unwrap();
    other.write(&[0xC9, 0x00, 0xE1, 0xFF]).unwrap();
    TestPattern.draw(&mut display).unwrap();
    display.flush().unwrap();
    other.write(&[0xC9, 0x00]).unwrap();
    assert!(chip.picture().is_lit(0, 0) && !chip.picture().is_lit(1, 1));
    chip.assert_no_complaints();
}
