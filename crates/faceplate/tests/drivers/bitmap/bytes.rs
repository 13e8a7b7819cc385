//! Byte vectors worked out from the datasheets.

use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_hal_mock::eh1::delay::NoopDelay;
use embedded_hal_mock::eh1::spi::{Mock, Transaction};
use faceplate::bitmap::{Ml9090a02, Ml9092_01, Options};
use faceplate::bus::Spi;
use faceplate_sim::BitmapModel;

use crate::support::wire;

/// What it costs to light these rectangles on a blank ML9090A-02.
fn cost_of(rectangles: &[(i32, i32, u32, u32)]) -> Vec<String> {
    let chip = BitmapModel::ml9090a_02();
    let mut display = Ml9090a02::new(chip.bus());
    display.init().unwrap();
    for &(x, y, width, height) in rectangles {
        display
            .fill_solid(&Rectangle::new(Point::new(x, y), Size::new(width, height)), On)
            .unwrap();
    }
    let (bytes, mut sent) = (chip.bytes(), 0);
    let lines = wire(&chip, || sent = display.flush().unwrap().bytes());
    assert_eq!(sent as u64, chip.bytes() - bytes);
    lines
}

#[test]
fn init_writes_everything_with_the_display_off() {
    let chip = BitmapModel::ml9090a_02();
    let ram = format!("spi E1{}", " 00".repeat(180));
    let lines = wire(&chip, || Ml9090a02::new(chip.bus()).init().unwrap());
    assert_eq!(
        lines,
        ["spi C9 00", "spi C4 00", "spi C8 A2", "spi C2 00", "spi C3 00", &ram, "spi C9 01"]
    );
}

#[test]
fn init_of_an_ml9092_sets_the_ports_before_it_enables_them() {
    let chip = BitmapModel::ml9092_01();
    let mut display = Ml9092_01::with_options(chip.bus(), Options::new().commons::<8>());
    display.set_pwm([0x80, 0, 0xFF]);
    display.set_doubler(true);
    let lines = wire(&chip, || display.init().unwrap()).join(",").replace("spi ", "");
    assert_eq!(
        lines,
        format!(
            "C9 00,CC 80,CD 00,CE FF,C4 00,C5 05,CB 0F,C8 AC,C2 00,C3 00,C1{},C9 01",
            " 00".repeat(56)
        )
    );
}

#[test]
fn an_unchanged_frame_sends_nothing() {
    assert_eq!(cost_of(&[]), [""; 0]);
}

#[test]
fn one_dot_is_an_address_and_a_word() {
    assert_eq!(cost_of(&[(27, 17, 1, 1)]), ["spi C2 03", "spi C3 11", "spi E1 10"]);
}

#[test]
fn a_gap_of_five_is_bridged_and_one_of_six_is_not() {
    assert_eq!(
        cost_of(&[(0, 0, 1, 1), (48, 0, 1, 1)]),
        ["spi C2 00", "spi C3 00", "spi E1 80 00 00 00 00 00 80"]
    );
    assert_eq!(cost_of(&[(0, 0, 1, 1), (56, 0, 1, 1)]).len(), 6);
}

#[test]
fn a_tall_change_goes_down_its_column() {
    assert_eq!(
        cost_of(&[(8, 2, 1, 4)]),
        ["spi C8 22", "spi C2 01", "spi C3 02", "spi E1 80 80 80 80"]
    );
}

#[test]
fn a_change_across_two_bytes_uses_six_bit_words() {
    assert_eq!(
        cost_of(&[(6, 0, 6, 4)]),
        ["spi C8 62", "spi C2 01", "spi C3 00", "spi E1 3F 3F 3F 3F"]
    );
}

#[test]
fn a_burst_runs_on_from_the_last_address_to_the_first() {
    assert_eq!(
        cost_of(&[(79, 17, 1, 1), (0, 0, 1, 1)]),
        ["spi C2 09", "spi C3 11", "spi E1 01 80"]
    );
}

#[test]
fn the_frame_that_the_planners_comment_works_through() {
    let chip = BitmapModel::ml9092_01();
    let mut display = Ml9092_01::with_options(chip.bus(), Options::new().commons::<8>());
    display.init().unwrap();
    for y in [1, 2, 5] {
        display.fill_solid(&Rectangle::new(Point::new(6, y), Size::new(6, 1)), On).unwrap();
    }
    assert_eq!(
        wire(&chip, || display.flush()),
        ["spi C8 64", "spi C2 01", "spi C3 01", "spi C1 3F 3F 00 00 3F"]
    );
}

#[test]
fn lsb_first_reverses_every_byte_both_ways() {
    let frame = |operations: Vec<Transaction<u8>>| {
        [vec![Transaction::transaction_start()], operations, vec![Transaction::transaction_end()]]
            .concat()
    };
    let keys = Transaction::read_vec([0x01u8, 0x20, 0x40, 0x60, 0x80].map(u8::reverse_bits).into());
    let mut spi =
        Mock::new(&[frame(vec![]), frame(vec![Transaction::write_vec(vec![0x0B]), keys])].concat());
    let mut display =
        Ml9090a02::with_options(Spi::new(spi.clone(), NoopDelay), Options::new().lsb_first());
    assert!(display.read_keys().unwrap().is_down(0, 0));
    spi.done();

    let chip = BitmapModel::ml9090a_02();
    let lines =
        wire(&chip, || Ml9090a02::with_options(chip.bus(), Options::new().lsb_first()).init());
    assert_eq!([&lines[2], &lines[5][..6], &lines[6]], ["spi 13 45", "spi 87", "spi 93 80"]);
}
