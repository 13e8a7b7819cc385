//! A method can be named by its path, whichever chip or bus the driver has.

use embassy_futures::block_on;
use faceplate::bus::{Backpack, ExpanderBus, SegmentBus};
use faceplate::character::Ml9040;
use faceplate::segment::chip::{Chip, Other};
use faceplate::segment::{Bit, Controller, Driver, Ml9477};
use faceplate::{Error, Sent};
use faceplate_sim::{CharacterModel, GlassModel, SegmentModel};

#[test]
fn a_segment_chip_tells_what_it_sent() {
    fn flush<C: Chip, B: SegmentBus<C>>(it: &mut Driver<C, B>) -> Result<Sent, Error<B::Error>> {
        Driver::flush(it)
    }
    let mut display = Ml9477::new(SegmentModel::ml9477(4).bus());
    assert_eq!(Driver::init(&mut display).unwrap().bytes(), 22);
    display.set_bit(Bit::new(1, 1), true).unwrap();
    assert_eq!(flush(&mut display).unwrap().bytes(), 5);
    assert_eq!(Driver::refresh(&mut display).unwrap().bytes(), 6);

    let chip = SegmentModel::ml9477(4);
    let mut display = Ml9477::new(faceplate::bus::Spi::new(chip.spi(), chip.delay()));
    assert_eq!(block_on(Driver::init_async(&mut display)).unwrap().bytes(), 22);
    assert_eq!(block_on(Driver::flush_async(&mut display)).unwrap().bytes(), 0);
    assert_eq!(block_on(Driver::refresh_async(&mut display)).unwrap().bytes(), 6);
}

#[test]
fn another_controller_tells_nothing() {
    fn flush<const N: usize, B: Controller>(
        it: &mut Driver<Other<N>, B>,
    ) -> Result<(), Error<B::Error>> {
        it.flush()
    }
    let glass = GlassModel::bare(2, 4);
    let mut display = Driver::<Other<2>, _>::new(glass.clone());
    let Ok(()) = Driver::<Other<2>, _>::init(&mut display) else { panic!() };
    display.set_bit(Bit::new(1, 2), true).unwrap();
    flush(&mut display).unwrap();
    assert_eq!(glass.picture().to_string(), ".#\n..\n..\n..\n");
}

#[test]
fn either_bus_with_a_backlight_switches_it() {
    let chips = [(); 2].map(|()| CharacterModel::new(8, 1));
    let [first, second] = &chips;
    let bus = Backpack::new(first.backpack(0x27, 400), 0x27, first.delay());
    let mut display = Ml9040::<_, 8, 1>::new(bus);
    Ml9040::set_backlight(&mut display, false);
    display.init().unwrap();
    let bus = ExpanderBus::pcf8574(second.backpack(0x27, 400), 0x27, second.delay());
    let mut display = Ml9040::<_, 8, 1>::new(bus);
    Ml9040::set_backlight(&mut display, false);
    display.init().unwrap();
    assert_eq!(chips.map(|chip| chip.backlight()), [false; 2]);
}
