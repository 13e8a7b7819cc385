//! Each symptom of the manual's bring-up table, caused and then cured. RESET and a glass that does
//! not fit have tests of their own.

use std::cell::RefCell;

use embedded_hal::spi::SpiDevice;
use embedded_hal_bus::spi::RefCellDevice;
use faceplate::Error;
use faceplate::bus::{I2c, SegmentBus, Spi};
use faceplate::segment::chip::{Chip, Ml9477, Ml9489};
use faceplate::segment::{Bit, Driver, Options};
use faceplate_sim::{Delay, Fault, SegmentModel};

const FIRST: Bit = Bit::new(1, 1);
const ML9477: Options<Ml9477> = Options::new();
const ML9489: Options<Ml9489> = Options::new();

fn lit(chip: &SegmentModel) -> Vec<Bit> {
    let picture = chip.picture();
    let all = (0..picture.height()).flat_map(|y| (0..picture.width()).map(move |x| (x, y)));
    let lit = all.filter(|&(x, y)| picture.is_lit(x, y));
    lit.map(|(x, y)| Bit::new(y as u8 + 1, x as u16 + 1)).collect()
}

/// What lights at the walk's first step.
fn first_step<C: Chip>(
    chip: &SegmentModel,
    bus: impl SegmentBus<C>,
    options: Options<C>,
) -> Vec<Bit> {
    let mut display = Driver::with_options(bus, options);
    display.set_bit(FIRST, true).unwrap();
    display.init().unwrap();
    lit(chip)
}

fn i2c(chip: &SegmentModel) -> I2c<faceplate_sim::I2c, Delay> {
    I2c::new(chip.i2c(), chip.delay())
}

#[test]
fn noise_from_another_address() {
    let chip = SegmentModel::ml9489(4, 1).with_first_address(2);
    assert!(first_step(&chip, chip.bus(), ML9489).len() > 200);
    assert!(first_step(&chip, i2c(&chip), ML9489).len() > 200);
    assert_eq!(first_step(&chip, chip.bus(), ML9489.first_address::<2>()), [FIRST]);
}

#[test]
fn blank_on_i2c_from_the_order_of_a_commands_bits() {
    let chip = SegmentModel::ml9489(4, 1).with_commands_c0_first();
    assert_eq!(first_step(&chip, i2c(&chip), ML9489), []);
    assert_eq!(first_step(&chip, i2c(&chip).with_commands_c0_first(), ML9489), [FIRST]);
}

#[test]
fn no_acknowledge_from_sa0() {
    let chip = SegmentModel::ml9489(4, 1).with_first_address(4);
    let outcome = Driver::with_options(i2c(&chip), ML9489).init();
    assert_eq!(outcome, Err(Error::Bus(Fault::NoAcknowledge)));
    assert_eq!(first_step(&chip, i2c(&chip), ML9489.first_address::<4>()), [FIRST]);
}

#[test]
fn the_walk_starts_elsewhere_from_the_order_of_the_segs() {
    let chip = SegmentModel::ml9477(4).with_seg1_first();
    assert_eq!(first_step(&chip, chip.bus(), ML9477), [Bit::new(1, 32)]);
    assert_eq!(first_step(&chip, chip.bus(), ML9477.seg1_first()), [FIRST]);

    let chip = SegmentModel::ml9489(4, 1).with_highest_seg_first();
    assert_eq!(first_step(&chip, i2c(&chip), ML9489), [Bit::new(1, 8)]);
    assert_eq!(first_step(&chip, i2c(&chip).with_highest_seg_first(), ML9489), [FIRST]);
}

#[test]
fn one_common_is_noise_or_dark_from_the_duty() {
    let chip = SegmentModel::ml9477(4);
    let noise = first_step(&chip, chip.bus(), ML9477.commons::<3>());
    assert!(noise.len() > 8 && noise[1..].iter().all(|bit| bit.com() == 4));

    let chip = SegmentModel::ml9477(3);
    let mut display = Driver::with_options(chip.bus(), ML9477);
    display.set_all_bits(true);
    display.init().unwrap();
    assert_eq!(lit(&chip).last(), Some(&Bit::new(3, 32)));
}

#[test]
fn load_as_an_ordinary_chip_select_works_until_another_device_talks() {
    let (chip, elsewhere) = (SegmentModel::ml9477(4), SegmentModel::ml9477(4));
    let bus = RefCell::new(chip.spi_bus());
    let mut other = RefCellDevice::new_no_delay(&bus, elsewhere.data()).unwrap();
    let device = RefCellDevice::new_no_delay(&bus, chip.load()).unwrap();
    let mut display = Driver::with_options(Spi::new(device, chip.delay()), ML9477);
    display.init().unwrap();
    display.set_bit(FIRST, true).unwrap();
    display.flush().unwrap();
    assert_eq!(lit(&chip), [FIRST]);
    other.write(&[0x5A; 5]).unwrap();
    assert_eq!(lit(&chip).len(), 16);
}
