use embedded_graphics::image::GetPixel;
use embedded_graphics::prelude::*;
use faceplate::TestPattern;
use faceplate::bitmap::{Driver, Ml9090a02, Options, Orientation, chip::Chip};
use faceplate::bus::{BitmapBus, ThreeWire};
use faceplate_sim::{BitmapModel, Fault, Picture};
use proptest::prelude::*;

use super::{duties, for_each_variant};
use crate::drawing::{Mark, blank, marks};
use crate::support::{art, seeded, with_failure};

type Frame = (Vec<Mark>, Vec<u64>);

/// `place` tells which dot of the drawing a dot of the chip shows.
fn play<C: Chip>(
    chip: &BitmapModel,
    mut display: Driver<C, impl BitmapBus<Error = Fault>>,
    frames: &[Frame],
    place: impl Fn(usize, usize) -> (usize, usize),
) {
    let mut drawn = blank(display.size());
    for (marks, failures) in frames {
        for mark in marks {
            mark.draw(&mut display);
            drawn = mark.applied_to(&drawn);
        }
        let mut failed = false;
        for &after in failures.iter() {
            failed |= with_failure(chip, after, || display.flush());
        }
        display.flush().unwrap();
        if failed {
            // Closing a frame that was cut short is the one thing that the chip may mind.
            assert!(
                chip.take_complaints()
                    .iter()
                    .all(|complaint| complaint.to_string().contains("CS rose"))
            );
        }
        let shown = chip.picture();
        let expected = |x, y| drawn.is_lit(place(x, y).0, place(x, y).1);
        assert_eq!(shown, Picture::from_fn(shown.width(), drawn.height(), expected));
        assert_eq!(display.flush().unwrap().bytes(), 0);
        chip.assert_no_complaints();
    }
    let read_back = |x, y| display.pixel(Point::new(x as i32, y as i32)).unwrap().is_on();
    assert_eq!(Picture::from_fn(drawn.width(), drawn.height(), read_back), drawn);
    assert_eq!(
        display.pixel(Point::new(-1, 0)).or(display.pixel(Point::new(0, drawn.height() as i32))),
        None
    );
}

fn shows_what_was_drawn<C: Chip, const LEAST: u8, const MIDDLE: u8>(model: fn() -> BitmapModel) {
    use Orientation::*;
    let orientations = [
        (Upright, false, false),
        (MirroredLeftRight, true, false),
        (MirroredTopBottom, false, true),
        (Rotated180, true, true),
    ];
    for (options, (orientation, mirror_x, mirror_y)) in duties::<C, LEAST, MIDDLE>()
        .into_iter()
        .flat_map(|duty| orientations.map(|each| (duty, each)))
    {
        let failures = prop::collection::vec(prop_oneof![0..30u64, 0..250u64, 0..6000u64], 0..3);
        let frames = prop::collection::vec((marks(Size::new(80, 18)), failures), 1..5);
        proptest!(seeded(16), |(frames in frames, narrow: bool, bit_banged: bool)| {
            let (chip, options) = (model(), if narrow { options.segments::<4, 50>() } else { options }.orientation(orientation));
            let display = Driver::with_options(chip.bus(), options);
            let (first, Size { width, height }) = (if narrow { 3 } else { 0 }, display.size());
            let flip = |flip, at: usize, size: u32| if flip { (size as usize - 1).wrapping_sub(at) } else { at };
            let place = |x: usize, y| (flip(mirror_x, x.wrapping_sub(first), width), flip(mirror_y, y, height));
            let wires = ThreeWire::new(chip.select(), chip.clock(), chip.data(), chip.delay());
            match bit_banged {
                true => play(&chip, Driver::with_options(wires, options), &frames, place),
                false => play(&chip, display, &frames, place),
            }
        });
    }
}

#[test]
fn every_variant_duty_and_orientation_shows_what_was_drawn_whatever_fails() {
    for_each_variant!(shows_what_was_drawn);
}

#[test]
fn the_test_pattern_shows_orientation_and_bit_order() {
    let chip = BitmapModel::ml9090a_02();
    let mut display =
        Ml9090a02::with_options(chip.bus(), Options::new().commons::<16>().segments::<1, 26>());
    TestPattern.draw(&mut display).unwrap();
    display.init().unwrap();
    let expected = art(&[
        "##########################..",
        "#........................#..",
        "#.####..#.......#........#..",
        "#.#.....##......##.......#..",
        "#.###...###.....###......#..",
        "#.#.....####....####.....#..",
        "#.......#####...#####....#..",
    ]);
    assert_eq!(chip.picture().cropped(0, 0, 28, 7), expected);
    assert!((0..26).all(|x| chip.picture().is_lit(x, 15)));
}
