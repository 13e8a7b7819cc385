//! The planner against a search of all single-mode plans.

use embedded_graphics::image::GetPixel;
use embedded_graphics::prelude::*;
use faceplate::bitmap::{Driver, chip::Chip};
use faceplate_sim::{BitmapModel, Transfer};

use super::{duties, for_each_variant};

/// Tries every way of opening or bridging the gaps between changed words. With too many for that,
/// it decides each gap alone, and tries each as the one that must be opened.
fn cheapest(places: &[usize], ring: usize) -> usize {
    let gaps: Vec<usize> = (0..places.len())
        .map(|at| (places[(at + 1) % places.len()] + ring - places[at] - 1) % ring)
        .collect();
    let cost = |opened: &dyn Fn(usize) -> bool| {
        places.len()
            + (0..gaps.len()).map(|at| if opened(at) { 5 } else { gaps[at] }).sum::<usize>()
    };
    let costs = match places.len() {
        ..=10 => (1..1usize << gaps.len()).map(|choice| cost(&|at| choice >> at & 1 != 0)).min(),
        _ => (0..gaps.len()).map(|forced| cost(&|at| at == forced || gaps[at] > 5)).min(),
    };
    costs.unwrap()
}

fn plans_are_optimal<C: Chip, const LEAST: u8, const MIDDLE: u8>(
    model: fn() -> BitmapModel,
    most_dots: usize,
    frames: usize,
) {
    let mut random = fastrand::Rng::with_seed(most_dots as u64);
    for options in duties::<C, LEAST, MIDDLE>() {
        let chip = model();
        let mut display = Driver::with_options(chip.bus(), options);
        display.init().unwrap();
        chip.record_transfers();
        let (width, height, mut mode) =
            (display.size().width as usize, display.size().height as usize, 0x80);
        for _ in 0..frames {
            // A patch that may lie across the edges, where bursts run on.
            let (left, top, across, down) = (
                random.usize(..width),
                random.usize(..height),
                random.usize(1..=width),
                random.usize(1..=height),
            );
            let (across, down) = if random.u8(..3) == 0 { (width, height) } else { (across, down) };
            let mut dots: Vec<_> = (0..random.usize(1..=most_dots))
                .map(|_| {
                    ((left + random.usize(..across)) % width, (top + random.usize(..down)) % height)
                })
                .collect();
            dots.sort_unstable();
            dots.dedup();
            for &(x, y) in &dots {
                let at = Point::new(x as i32, y as i32);
                Pixel(at, display.pixel(at).unwrap().invert()).draw(&mut display).unwrap();
            }
            let best = [0x00, 0x40, 0x80, 0xC0].map(|candidate: u8| {
                let bits = if candidate & 0x40 == 0 { 8 } else { 6 };
                let columns = width.div_ceil(bits);
                let place = |&(x, y): &(usize, usize)| {
                    if candidate & 0x80 == 0 {
                        x / bits * height + y
                    } else {
                        y * columns + x / bits
                    }
                };
                let places: std::collections::BTreeSet<usize> = dots.iter().map(place).collect();
                cheapest(&Vec::from_iter(places), columns * height)
                    + if candidate == mode { 0 } else { 2 }
            });
            assert_eq!(
                Some(&display.flush().unwrap().bytes()),
                best.iter().min(),
                "{dots:?} on {width} x {height}"
            );
            for transfer in chip.take_transfers() {
                if let Transfer::Spi(bytes) = transfer
                    && let [0xC8, control] = bytes[..]
                {
                    mode = control & 0xC0;
                }
            }
            let picture = chip.picture();
            assert!(
                display.bounding_box().points().all(|at| display.pixel(at)
                    == Some(picture.is_lit(at.x as usize, at.y as usize).into()))
            );
        }
        chip.assert_no_complaints();
    }
}

#[test]
fn small_changes_cost_what_brute_force_finds() {
    for_each_variant!(plans_are_optimal, 10, 300);
}

#[test]
fn dense_changes_cost_the_least_too() {
    for_each_variant!(plans_are_optimal, 400, 150);
}
