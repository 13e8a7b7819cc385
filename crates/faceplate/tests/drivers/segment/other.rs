//! A controller that the crate knows nothing of.

use embassy_futures::block_on;
use embedded_graphics::{prelude::*, primitives::Rectangle};
use embedded_hal::i2c::{ErrorKind, I2c};
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use faceplate::input::Command;
use faceplate::segment::chip::Other;
use faceplate::segment::*;
use faceplate::surface::Surface;
use faceplate::widgets::Label;
use faceplate::{Error, glass};
use faceplate_sim::{GlassModel, Upset};

use super::recovery::flip_some;
use crate::support::{art, drop_after};

/// A made-up chip with a register for each SEG, from 0, and a mode register.
struct MadeUp<I>(I);

const ADDRESS: u8 = 0x3E;
const EIGHT_COMMONS_ON: [u8; 2] = [0xF0, 0x81];

impl<I: I2c> Controller for MadeUp<I> {
    type Error = I::Error;

    fn write(&mut self, changes: Changes<'_>) -> Result<(), I::Error> {
        for (seg, commons) in changes.segs() {
            self.0.write(ADDRESS, &[seg as u8 - 1, commons])?;
        }
        if changes.is_everything() {
            self.0.write(ADDRESS, &EIGHT_COMMONS_ON)?;
        }
        Ok(())
    }
}

/// A digit down the commons of one SEG, with its point on COM8.
macro_rules! digit {
    ($seg:expr, $($com:expr),*) => {
        Cell::new(
            &CellKind::SEVEN,
            Rectangle::new(Point::new(8 * $seg - 8, 0), Size::new(5, 9)),
            &[$(Bit::new($com, $seg)),*],
        )
        .with_point(Bit::new(8, $seg))
    };
}

const NUMBER: Field = Field::new(&[digit!(1, 1, 2, 3, 4, 5, 6, 7), digit!(2, 1, 2, 3, 4, 5, 6, 7)]);
const GLASS: Glass = glass!(Size::new(16, 9), &[Part::Field(NUMBER)]);
const OPTIONS: Options<Other<3>> = Options::new().commons::<8>().glass(&GLASS);

#[test]
fn a_controller_is_handed_what_changed_and_everything_after_an_error() {
    let write = |bytes: [u8; 2]| Transaction::write(ADDRESS, bytes.into());
    let all = |ones| [[0, 0x86], [1, ones], [2, 0], EIGHT_COMMONS_ON].map(write);
    let failure = write([1, 0x66]).with_error(ErrorKind::Bus);
    let script = [&all(0x07)[..], &[write([1, 0x7F]), failure], &all(0x66)].concat();
    let mut display = Driver::with_options(MadeUp(Mock::new(&script)), OPTIONS);

    display.print(&NUMBER, "1.7");
    display.init().unwrap();
    for _ in 0..2 {
        let mut field = display.field(&NUMBER);
        let area = field.area();
        Label::new("1.8").draw(&mut field, area).unwrap();
        display.flush().unwrap();
    }
    display.print(&NUMBER, "1.4");
    assert_eq!(display.flush(), Err(Error::Bus(ErrorKind::Bus)));
    display.flush().unwrap();
    display.controller_mut().0.done();
}

/// Checks each way of reading the changes against the glass as it stands, and passes them on.
struct Checked(GlassModel);

impl Controller for Checked {
    type Error = faceplate_sim::Fault;

    fn write(&mut self, changes: Changes<'_>) -> Result<(), Self::Error> {
        let shown = self.0.picture();
        let every = (1..=45).flat_map(|seg| (1..=6).map(move |com| Bit::new(com, seg)));
        let was_lit = |bit: Bit| shown.is_lit(bit.seg() as usize - 1, bit.com() as usize - 1);
        let differing: Vec<_> = every
            .map(|bit| (bit, changes.is_lit(bit)))
            .filter(|&(bit, lit)| changes.is_everything() || lit != was_lit(bit))
            .collect();
        assert!(!differing.is_empty());
        assert_eq!(changes.bits().collect::<Vec<_>>(), differing);
        for outside in [Bit::NONE, Bit::new(7, 1), Bit::new(200, 1), Bit::new(1, 46)] {
            assert!(!changes.is_lit(outside));
        }
        Controller::write(&mut self.0, changes)
    }
}

#[test]
fn exactly_the_changed_bits_are_handed_over_whatever_fails() {
    let glass = GlassModel::bare(45, 6);
    let options = Options::<Other<45>>::new().commons::<6>();
    let mut display = Driver::with_options(Checked(glass.clone()), options);
    for seed in 0..300 {
        if seed % 50 == 0 {
            display.set_all_bits(seed % 100 == 0);
        }
        let (expected, on) = (flip_some(&mut display, seed), seed % 7 != 0);
        display.set_display_on(on);
        glass.fail_after(seed % 20);
        assert_eq!(display.flush().is_ok(), glass.cancel_failure());
        if seed % 11 == 0 {
            glass.upset(Upset::PowerLoss, seed);
            display.refresh().unwrap();
        }
        display.flush().unwrap();
        match on {
            true => assert_eq!(glass.picture(), expected),
            false => assert!(!glass.picture().to_string().contains('#')),
        }
    }
}

#[test]
fn a_dropped_flush_is_repaired() {
    for polls in 0..3 {
        let glass = GlassModel::bare(3, 8);
        let mut display = Driver::with_options(glass.clone(), OPTIONS);
        block_on(display.init_async()).unwrap();
        let blank = glass.picture();
        display.print(&NUMBER, "88");
        assert!(!drop_after(polls, display.flush_async()));
        display.print(&NUMBER, "");
        block_on(display.flush_async()).unwrap();
        assert_eq!(glass.picture(), blank);
    }
}

#[test]
fn the_walker_reaches_the_eighth_common() {
    let glass = GlassModel::bare(3, 8);
    let (mut display, mut walker) = (Driver::with_options(glass.clone(), OPTIONS), Walker::new());
    walker.handle(Command::PREVIOUS);
    assert_eq!(walker.draw(&mut display), Some(Bit::new(8, 3)));
    display.flush().unwrap();
    assert_eq!(glass.picture(), art(&["...", "...", "...", "...", "...", "...", "...", "..#"]));
}

#[test]
fn a_glass_that_needs_more_than_the_controller_has_is_refused() {
    let glass = GlassModel::bare(3, 8);
    let too_few_commons = Driver::with_options(glass.clone(), OPTIONS.commons::<7>()).init();
    let one_seg = Options::<Other<1>>::new().commons::<8>().glass(&GLASS);
    let too_few_segs = Driver::with_options(glass, one_seg).init();
    assert_eq!([too_few_commons, too_few_segs], [Err(Error::GlassDoesNotFit); 2]);
}
