//! Each symptom of the manual's bring-up table, caused and then cured. A capacitor on RESET and a
//! missing read path have tests of their own.

use std::time::Duration;

use embedded_graphics::image::GetPixel;
use embedded_graphics::prelude::*;
use faceplate::TestPattern;
use faceplate::bitmap::{Driver, Options, Orientation, chip::*};
use faceplate::bus::{BitmapBus, ThreeWire};
use faceplate::input::Keypad;
use faceplate_sim::{BitmapModel, Picture, Upset};

use super::{duties, for_each_variant};
use crate::drawing::scatter;
use crate::support::art;

const NORMAL: Options<Ml9090a02> = Options::new();

fn start<C: Chip, B: BitmapBus>(bus: B, options: Options<C>) -> Driver<C, B> {
    let mut display = Driver::with_options(bus, options);
    TestPattern.draw(&mut display).unwrap();
    display.init().unwrap();
    display
}

fn pattern(options: Options<Ml9090a02>) -> Picture {
    let chip = BitmapModel::ml9090a_02();
    start(chip.bus(), options);
    chip.picture()
}

/// The picture on glass whose dot at (x, y) is wired to another SEG and COM.
fn wired(picture: &Picture, to: impl Fn(usize, usize) -> (usize, usize)) -> Picture {
    Picture::from_fn(80, 18, |x, y| picture.is_lit(to(x, y).0, to(x, y).1))
}

fn is_blank(chip: &BitmapModel) -> bool {
    !chip.picture().to_string().contains('#')
}

#[test]
fn blank_from_the_bit_order() {
    let chip = BitmapModel::ml9090a_02().with_lsb_first();
    start(chip.bus(), NORMAL);
    assert!(is_blank(&chip));
    assert_eq!(start(chip.bus(), NORMAL.lsb_first()).verify(), Ok(0));
    assert_eq!(chip.picture(), pattern(NORMAL));
}

#[test]
fn blank_from_the_clocks_idle_level() {
    let chip = BitmapModel::ml9090a_02().with_clock_idle_low();
    let pins = || ThreeWire::new(chip.select(), chip.clock(), chip.data(), chip.delay());
    start(pins(), NORMAL);
    assert!(is_blank(&chip));
    chip.take_complaints();
    let mut display = start(pins().with_clock_idle_low(), NORMAL);
    assert_eq!(display.verify(), Ok(0));
    assert!(display.read_keys().unwrap().is_empty());
    assert_eq!(chip.picture(), pattern(NORMAL));
    chip.assert_no_complaints();
}

#[test]
fn noise_from_the_other_start_bytes() {
    let chip = BitmapModel::ml9092_02().with_ml9090a_start_bytes();
    let mut display = start(chip.bus(), Options::<Ml9092_02>::new());
    assert!((250..350).contains(&chip.picture().to_string().matches('#').count()));
    assert!(display.read_keys().is_err());
}

#[test]
fn the_f_in_another_corner_is_the_orientation() {
    for (cure, across, down) in [
        (Orientation::MirroredLeftRight, true, false),
        (Orientation::MirroredTopBottom, false, true),
        (Orientation::Rotated180, true, true),
    ] {
        let glass = |x, y| (if across { 79 - x } else { x }, if down { 17 - y } else { y });
        let the_f = |picture: Picture| picture.cropped(0, 0, 8, 8);
        assert_ne!(the_f(wired(&pattern(NORMAL), glass)), the_f(pattern(NORMAL)));
        assert_eq!(wired(&pattern(NORMAL.orientation(cure)), glass), pattern(NORMAL));
    }
}

#[test]
fn reversed_groups_of_eight_mirror_the_f_in_place_and_move_the_border() {
    let reversed = |options| wired(&pattern(options), |x, y| (x ^ 7, y));
    let expected = art(&[
        "########################",
        ".......#................",
        "..####.#.......#.......#",
        ".....#.#......##......##",
        "...###.#.....###.....###",
        ".....#.#....####....####",
    ]);
    assert_eq!(reversed(NORMAL).cropped(0, 0, 24, 6), expected);
    assert_ne!(reversed(NORMAL.orientation(Orientation::MirroredLeftRight)), pattern(NORMAL));
}

#[test]
fn smaller_glass_lacks_a_border() {
    let has_bottom = |picture: Picture| (0..80).all(|x| picture.is_lit(x, 15));
    assert!(!has_bottom(pattern(NORMAL)) && has_bottom(pattern(NORMAL.commons::<16>())));
    let has_side = |picture: Picture| (0..18).all(|y| picture.is_lit(63, y));
    assert!(!has_side(pattern(NORMAL)) && has_side(pattern(NORMAL.segments::<1, 64>())));
}

/// Whether the first picture and a hundred later ones are right.
fn stays_right<C: Chip>(chip: BitmapModel, options: Options<C>) -> (bool, bool) {
    let is_right = |display: &Driver<C, _>| {
        let picture = chip.picture();
        let shown = |at: Point| picture.is_lit(at.x as usize, at.y as usize).into();
        display.bounding_box().points().all(|at| display.pixel(at) == Some(shown(at)))
    };
    let mut display = start(chip.bus(), options);
    let first = is_right(&display);
    let later = (0..100).all(|seed| {
        scatter(&mut display, seed, 2 + 2 * seed as u8);
        display.flush().unwrap();
        is_right(&display) && chip.take_complaints().is_empty()
    });
    (first, later)
}

fn wraps<C: Chip, const LEAST: u8, const MIDDLE: u8>(model: fn() -> BitmapModel) {
    let [fewest_rows, ..] = duties::<C, LEAST, MIDDLE>();
    for reading in [BitmapModel::with_no_wrap_to_start, BitmapModel::with_y_wrap_at_last_ram_row] {
        assert_eq!(stays_right(reading(model()), fewest_rows), (true, false));
        for options in duties::<C, LEAST, MIDDLE>() {
            assert_eq!(stays_right(reading(model()), options.no_address_wrap()), (true, true));
        }
    }
}

#[test]
fn later_pictures_go_wrong_where_the_counter_wraps_otherwise() {
    for_each_variant!(wraps);
}

#[test]
fn three_keys_are_ignored_without_diodes() {
    let chip = BitmapModel::ml9090a_02();
    let mut display = start(chip.bus(), NORMAL);
    [(0, 0), (0, 1), (1, 0)].into_iter().for_each(|(row, column)| chip.set_key(row, column, true));
    chip.wait(Duration::from_millis(50));
    let mut keypad = Keypad::matrix(&[[0, 1], [2, 3]]);
    for now in [0, 100] {
        keypad.scan(display.read_keys().unwrap(), now).unwrap();
    }
    assert_eq!(keypad.next_event(), None);
}

#[test]
fn the_picture_decays_until_it_is_refreshed() {
    let chip = BitmapModel::ml9090a_02();
    let mut display = start(chip.bus(), NORMAL);
    chip.upset(Upset::Ram, 1);
    display.flush().unwrap();
    assert_ne!(chip.picture(), pattern(NORMAL));
    (0..9).for_each(|_| _ = display.refresh().unwrap());
    assert_eq!(chip.picture(), pattern(NORMAL));
}
