//! Flushes with a byte budget, and flushes that never get to their end.

use embassy_futures::block_on;
use faceplate::bus::{AsyncSegmentBus, I2c, SegmentBus};
use faceplate::segment::chip::{Chip, Ml9477, Ml9489};
use faceplate::segment::{Bit, Driver};
use faceplate_sim::SegmentModel;

use super::recovery::flip_some;
use crate::support::drop_after;

fn keeps_to_budgets<C: Chip>(
    chip: &SegmentModel,
    bus: impl SegmentBus<C> + AsyncSegmentBus<C>,
    longest_command: usize,
) {
    let (mut display, mut random) = (Driver::new(bus), fastrand::Rng::with_seed(1));
    let mut expected = flip_some(&mut display, 0);
    for seed in 0..600 {
        if random.u8(..4) == 0 {
            expected = flip_some(&mut display, seed);
        }
        let (budget, before) = (random.usize(..4 * longest_command), chip.bytes());
        let sent = match random.bool() {
            true => display.flush_at_most(budget),
            false => block_on(display.flush_at_most_async(budget)),
        }
        .unwrap();
        assert_eq!(sent.bytes() as u64, chip.bytes() - before);
        assert!(sent.bytes() <= budget.max(longest_command));
        if sent.is_complete() {
            assert_eq!(chip.picture(), expected);
            assert_eq!(display.flush().unwrap().bytes(), 0);
        } else {
            assert!(sent.bytes() > budget.saturating_sub(longest_command), "room was left");
            assert!(display.flush_at_most(0).unwrap().bytes() > 0, "nothing was left");
        }
    }
    chip.assert_no_complaints();
}

#[test]
fn pieces_keep_to_their_budget_and_end_in_the_right_picture() {
    let chip = SegmentModel::ml9477(4);
    keeps_to_budgets::<Ml9477>(&chip, chip.bus(), 5);
    let chip = SegmentModel::ml9489(4, 8);
    keeps_to_budgets::<Ml9489<8>>(&chip, chip.bus(), 21);
    let chip = SegmentModel::ml9489(4, 5);
    keeps_to_budgets::<Ml9489<5>>(&chip, I2c::new(chip.i2c(), chip.delay()), 24);
}

#[test]
fn a_common_that_changes_before_every_piece_starves_no_other() {
    let chip = SegmentModel::ml9477(4);
    let mut display = Driver::<Ml9477, _>::new(chip.bus());
    display.set_bit(Bit::new(4, 1), true).unwrap();
    // Four commons, and the display on.
    for piece in 0..5 {
        display.set_bit(Bit::new(1, 1), piece % 2 == 0).unwrap();
        display.flush_at_most(0).unwrap();
    }
    assert!(chip.picture().is_lit(0, 3));
    chip.assert_no_complaints();
}

#[test]
fn a_flush_that_is_always_dropped_early_still_gets_the_picture_there() {
    let chip = SegmentModel::ml9489(4, 2);
    let mut display = Driver::<Ml9489<2>, _>::new(chip.bus());
    let expected = flip_some(&mut display, 5);
    (0..9).for_each(|_| _ = drop_after(30, display.flush_async()));
    assert_eq!(chip.picture(), expected);

    let chip = SegmentModel::ml9489(4, 2);
    let mut display = Driver::<Ml9489<2>, _>::new(I2c::new(chip.i2c(), chip.delay()));
    let expected = flip_some(&mut display, 5);
    assert!((0..9).any(|_| drop_after(30, display.flush_async())));
    assert_eq!(chip.picture(), expected);
}
