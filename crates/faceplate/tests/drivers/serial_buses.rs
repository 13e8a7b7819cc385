//! The timing of chip select and LOAD.

use embassy_futures::block_on;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use embedded_hal_bus::spi::ExclusiveDevice;
use faceplate::bitmap::{self, chip::HasKeys};
use faceplate::bus::{LoadPulse, Spi, ThreeWire};
use faceplate::segment::Ml9477;
use faceplate_sim::{BitmapModel, Chip, Fault, Model, Pin, SegmentModel};

fn keeps_select_times<C: HasKeys>(model: fn() -> BitmapModel) {
    for select_delays in [false, true] {
        let chip = model();
        let device =
            ExclusiveDevice::new(chip.spi_bus().on_a_fast_mcu(), chip.select(), chip.delay());
        let bus = Spi::new(device.unwrap(), chip.delay());
        let mut display =
            bitmap::Driver::<C, _>::new(if select_delays { bus.with_select_delays() } else { bus });
        display.init().unwrap();
        display.read_keys().unwrap();
        block_on(display.init_async()).unwrap();
        block_on(display.read_keys_async()).unwrap();
        let complaints = format!("{:?}", chip.take_complaints());
        match select_delays {
            true => assert_eq!(complaints, "[]"),
            false => assert!(complaints.contains("CS setup") && complaints.contains("CS hold")),
        }
    }
}

#[test]
fn a_standard_device_on_a_fast_mcu_keeps_chip_selects_times_once_it_is_asked_to() {
    keeps_select_times::<bitmap::chip::Ml9090a02>(BitmapModel::ml9090a_02);
    keeps_select_times::<bitmap::chip::Ml9092_02>(BitmapModel::ml9092_02);
}

/// A pin that notes when it changes.
struct Timed<C> {
    chip: Model<C>,
    pin: Pin,
    changes_ns: Vec<u128>,
}

impl<C: Chip> Timed<C> {
    fn new(chip: &Model<C>, pin: Pin) -> Self {
        Self { chip: chip.clone(), pin, changes_ns: Vec::new() }
    }

    fn set(&mut self, high: bool) -> Result<(), Fault> {
        if self.pin.is_high()? != high {
            self.changes_ns.push(self.chip.now().as_nanos());
        }
        self.pin.set_state(high.into())
    }
}

impl<C> ErrorType for Timed<C> {
    type Error = Fault;
}

impl<C: Chip> OutputPin for Timed<C> {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.set(false)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.set(true)
    }
}

fn least_time_between_edges<C>(pins: &[Timed<C>]) -> u128 {
    let mut edges: Vec<_> = pins.iter().flat_map(|pin| &pin.changes_ns).collect();
    edges.sort();
    edges.windows(2).map(|pair| pair[1] - pair[0]).min().unwrap()
}

#[test]
fn a_slowed_clock_slows_chip_select_and_load() {
    let chip = BitmapModel::ml9092_02();
    let mut pins = [chip.select(), chip.clock()].map(|pin| Timed::new(&chip, pin));
    let [select, clock] = &mut pins;
    let bus = ThreeWire::new(select, clock, chip.data(), chip.delay()).with_half_period_ns(20_000);
    bitmap::Ml9092_02::new(bus).verify().unwrap();
    assert_eq!(least_time_between_edges(&pins), 20_000);

    let chip = SegmentModel::ml9477(4);
    let mut pins = [chip.load(), chip.clock()].map(|pin| Timed::new(&chip, pin));
    let [load, clock] = &mut pins;
    let bus = ThreeWire::new(load, clock, chip.data(), chip.delay()).with_half_period_ns(20_000);
    Ml9477::new(bus).init().unwrap();
    assert_eq!(least_time_between_edges(&pins), 20_000);
    chip.assert_no_complaints();
}

#[test]
fn a_load_pulse_can_be_stretched_but_not_hurried() {
    for (asked, expected) in [(1, 100), (5000, 5000)] {
        let chip = SegmentModel::ml9477(4);
        let mut load = Timed::new(&chip, chip.load());
        let select = LoadPulse::new(&mut load, chip.delay()).with_pulse_ns(asked);
        let device = ExclusiveDevice::new_no_delay(chip.spi_bus().on_a_fast_mcu(), select).unwrap();
        Ml9477::new(Spi::new(device, chip.delay())).init().unwrap();
        assert_eq!(least_time_between_edges(&[load]), expected);
        chip.assert_no_complaints();
    }
}

#[test]
fn a_clock_that_idles_low_rests_low_on_a_segment_chip_too() {
    let chip = SegmentModel::ml9477(4);
    let bus = ThreeWire::new(chip.load(), chip.clock(), chip.data(), chip.delay());
    let mut display = Ml9477::new(bus.with_clock_idle_low());
    display.set_all_bits(true);
    display.init().unwrap();
    assert!(chip.clock().is_low().unwrap() && !chip.picture().to_string().contains('.'));
    chip.assert_no_complaints();
}
