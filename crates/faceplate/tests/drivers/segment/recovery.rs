//! Every duty, bus and cascade, with errors, dropped futures and corruption.

use std::cell::RefCell;

use embassy_futures::block_on;
use embedded_hal::spi::SpiDevice;
use embedded_hal_bus::spi::RefCellDevice;
use faceplate::bus::{AsyncSegmentBus, I2c, LoadPulse, SegmentBus, Spi, ThreeWire};
use faceplate::segment::chip::{Chip, Ml9477, Ml9489, Outputs};
use faceplate::segment::{Bit, Driver, FrameRate, Options};
use faceplate_sim::{Picture, SegmentModel};
use proptest::prelude::*;

use crate::support::{UPSETS, drop_after, seeded, upset, wire};

/// Flips a few bits, and returns what the glass must then show.
pub fn flip_some<C: Outputs, B>(display: &mut Driver<'_, C, B>, seed: u64) -> Picture {
    let (mut random, last) = (fastrand::Rng::with_seed(seed), display.last_bit());
    for _ in 0..random.usize(..12) {
        let bit = Bit::new(random.u8(1..=last.com()), random.u16(1..=last.seg()));
        display.set_bit(bit, !display.bit(bit).unwrap()).unwrap();
    }
    Picture::from_fn(last.seg().into(), last.com().into(), |x, y| {
        display.bit(Bit::new(y as u8 + 1, x as u16 + 1)).unwrap()
    })
}

type Frame = (u64, Option<u64>);

fn play<C: Chip>(
    chip: &SegmentModel,
    mut display: Driver<'_, C, impl SegmentBus<C>>,
    frames: &[Frame],
    mut between: impl FnMut(),
) {
    display.init().unwrap();
    for &(seed, failure) in frames {
        let (before, expected) = (chip.picture(), flip_some(&mut display, seed));
        between();
        failure.inspect(|&after| chip.fail_after(after));
        let result = display.flush();
        assert_eq!(result.is_err(), failure.is_some() && !chip.cancel_failure());
        if let Ok(sent) = result {
            let width = expected.width().min(160);
            let lines =
                (0..expected.width()).step_by(width).flat_map(|x| (0..4).map(move |y| (x, y)));
            let changed = lines
                .filter(|&(x, y)| {
                    before.cropped(x, y, width, 1) != expected.cropped(x, y, width, 1)
                })
                .count();
            assert!([5, 21, 24].map(|line| line * changed).contains(&sent.bytes()));
        } else {
            between();
            chip.take_complaints();
            display.flush().unwrap();
        }
        assert_eq!(chip.picture(), expected);
        assert!(chip.frame_rates_hz().iter().all(|&hz| hz == 130));
        chip.assert_no_complaints();
    }
}

fn frames() -> impl Strategy<Value = Vec<Frame>> {
    prop::collection::vec((any::<u64>(), prop::option::of(prop_oneof![0..60u64, 0..1500u64])), 1..6)
}

fn on_serial_buses<C: Chip>(model: impl Fn() -> SegmentModel, options: Options<'_, C>) {
    proptest!(seeded(6), |(frames in frames())| {
        let chip = model();
        play(&chip, Driver::with_options(ThreeWire::new(chip.load(), chip.clock(), chip.data(), chip.delay()), options), &frames, || ());

        // Another device talks between flushes, in bytes that would switch the display off.
        let (chip, elsewhere) = (model(), model());
        let bus = RefCell::new(chip.spi_bus());
        let mut other = RefCellDevice::new_no_delay(&bus, elsewhere.data()).unwrap();
        let device = RefCellDevice::new_no_delay(&bus, LoadPulse::new(chip.load(), chip.delay())).unwrap();
        play(&chip, Driver::with_options(Spi::new(device, chip.delay()), options), &frames, || other.write(&[0xFF, 0x05, 0x05]).unwrap());
    });
}

fn cascade<const CHIPS: usize>() {
    let all = Options::<Ml9489<CHIPS>>::new();
    for (options, commons) in
        [all.commons::<1>(), all.commons::<2>(), all.commons::<3>(), all].into_iter().zip(1..)
    {
        let model = || SegmentModel::ml9489(commons, CHIPS as u8);
        on_serial_buses(model, options);
        proptest!(seeded(6), |(frames in frames())| {
            let chip = model();
            play(&chip, Driver::with_options(I2c::new(chip.i2c(), chip.delay()), options), &frames, || ());
        });
    }
}

#[test]
fn the_ml9477_shows_what_was_set_whatever_fails() {
    on_serial_buses(|| SegmentModel::ml9477(3), Options::<Ml9477>::new().commons::<3>());
    on_serial_buses(|| SegmentModel::ml9477(4), Options::<Ml9477>::new());
}

#[test]
fn every_cascade_and_duty_of_the_ml9489_shows_what_was_set_whatever_fails() {
    [
        cascade::<1>,
        cascade::<2>,
        cascade::<3>,
        cascade::<4>,
        cascade::<5>,
        cascade::<6>,
        cascade::<7>,
        cascade::<8>,
    ]
    .into_iter()
    .for_each(|test| test());
}

fn async_matches_and_survives_drops<C: Chip, B>(
    model: fn() -> SegmentModel,
    bus: fn(&SegmentModel) -> B,
) where
    B: SegmentBus<C> + AsyncSegmentBus<C>,
{
    let (chips, mut lines) = ([model(), model()], Vec::new());
    for (chip, is_async) in chips.iter().zip([false, true]) {
        let mut display = Driver::new(bus(chip));
        lines.push(wire(chip, || {
            if is_async {
                block_on(display.reset_async(&mut chip.reset()))
            } else {
                display.reset(&mut chip.reset())
            }
            .unwrap();
            if is_async { block_on(display.init_async()) } else { display.init() }.unwrap();
            for seed in 0..9 {
                flip_some(&mut display, seed);
                if is_async { block_on(display.refresh_async()) } else { display.refresh() }
                    .unwrap();
            }
        }));
        chip.assert_no_complaints();
    }
    assert_eq!(lines[0], lines[1]);

    for polls in 0.. {
        let chip = model();
        let mut display = Driver::new(bus(&chip));
        display.init().unwrap();
        let expected = flip_some(&mut display, 5);
        let finished = drop_after(polls, display.flush_async());
        block_on(display.flush_async()).unwrap();
        assert_eq!(chip.picture(), expected, "dropped after {polls} polls");
        if finished {
            return assert!(polls > 5);
        }
    }
}

#[test]
fn async_sends_the_same_bytes_and_can_be_dropped_at_any_await() {
    async_matches_and_survives_drops::<Ml9477, _>(|| SegmentModel::ml9477(4), SegmentModel::bus);
    async_matches_and_survives_drops::<Ml9489<5>, _>(
        || SegmentModel::ml9489(4, 5),
        SegmentModel::bus,
    );
    async_matches_and_survives_drops::<Ml9489<5>, _>(
        || SegmentModel::ml9489(4, 5),
        |chip| I2c::new(chip.i2c(), chip.delay()),
    );
}

fn heals<C: Chip>(
    chip: &SegmentModel,
    mut display: Driver<'_, C, impl SegmentBus<C>>,
    calls: usize,
    upsets: u64,
) {
    display.init().unwrap();
    let rates = chip.frame_rates_hz();
    for seed in 0..upsets {
        let expected = flip_some(&mut display, seed);
        display.refresh().unwrap();
        assert_eq!(chip.picture(), expected);
        upset(chip, seed);
        (0..calls).for_each(|_| assert!(display.refresh().unwrap().bytes() <= 36));
        assert_eq!((chip.picture(), &chip.frame_rates_hz()), (expected, &rates), "seed {seed}");
        chip.assert_no_complaints();
    }
}

#[test]
fn refresh_heals_the_ml9477_in_four_calls() {
    let chip = SegmentModel::ml9477(4);
    heals(&chip, Driver::<Ml9477, _>::new(chip.bus()), 4, UPSETS);
}

#[test]
fn refresh_heals_the_ml9489_in_a_call_for_each_line() {
    let chip = SegmentModel::ml9489(4, 1);
    let mut display = Driver::<Ml9489, _>::new(chip.bus());
    display.set_frame_rate(FrameRate::Hz170);
    heals(&chip, display, 4, UPSETS);

    let chip = SegmentModel::ml9489(3, 5);
    heals(
        &chip,
        Driver::<Ml9489<5>, _>::with_options(
            I2c::new(chip.i2c(), chip.delay()),
            Options::new().commons::<3>(),
        ),
        15,
        100,
    );
}
