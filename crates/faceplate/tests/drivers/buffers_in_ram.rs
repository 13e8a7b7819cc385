//! Some HALs send by a DMA that cannot read flash, so no bus may hand them a constant.

use embassy_futures::block_on;
use embedded_hal::{i2c, spi};
use faceplate::bitmap::Ml9092_04;
use faceplate::bus::{AsyncCharacterBus, Backpack, CharacterBus, ExpanderBus, I2c, ModuleBus, Spi};
use faceplate::character::Ml9040;
use faceplate::segment::{Ml9477, Ml9489};
use faceplate_sim::{BitmapModel, CharacterModel, Fault, SegmentModel};

/// Refuses to send what is not on the stack, where these tests keep their drivers.
struct Dma<T>(T);

fn check(bytes: &[u8]) -> Result<(), Fault> {
    let here = 0u8;
    let distance = bytes.as_ptr().addr().abs_diff((&raw const here).addr());
    if distance < 1 << 18 { Ok(()) } else { Err(Fault::Injected) }
}

fn check_i2c(operations: &[i2c::Operation<'_>]) -> Result<(), Fault> {
    operations.iter().try_for_each(|operation| match operation {
        i2c::Operation::Write(bytes) => check(bytes),
        i2c::Operation::Read(_) => Ok(()),
    })
}

fn check_spi(operations: &[spi::Operation<'_, u8>]) -> Result<(), Fault> {
    operations.iter().try_for_each(|operation| match operation {
        spi::Operation::Write(bytes) | spi::Operation::Transfer(_, bytes) => check(bytes),
        _ => Ok(()),
    })
}

impl i2c::ErrorType for Dma<faceplate_sim::I2c> {
    type Error = Fault;
}

impl i2c::I2c for Dma<faceplate_sim::I2c> {
    fn transaction(&mut self, address: u8, list: &mut [i2c::Operation<'_>]) -> Result<(), Fault> {
        check_i2c(list).and_then(|()| self.0.transaction(address, list))
    }
}

impl embedded_hal_async::i2c::I2c for Dma<faceplate_sim::I2c> {
    async fn transaction(
        &mut self,
        address: u8,
        list: &mut [i2c::Operation<'_>],
    ) -> Result<(), Fault> {
        i2c::I2c::transaction(self, address, list)
    }
}

impl spi::ErrorType for Dma<faceplate_sim::SpiDevice> {
    type Error = Fault;
}

impl spi::SpiDevice for Dma<faceplate_sim::SpiDevice> {
    fn transaction(&mut self, list: &mut [spi::Operation<'_, u8>]) -> Result<(), Fault> {
        check_spi(list).and_then(|()| self.0.transaction(list))
    }
}

impl embedded_hal_async::spi::SpiDevice for Dma<faceplate_sim::SpiDevice> {
    async fn transaction(&mut self, list: &mut [spi::Operation<'_, u8>]) -> Result<(), Fault> {
        spi::SpiDevice::transaction(self, list)
    }
}

#[test]
fn the_check_tells_a_constant_from_a_variable() {
    let variable = [5, 32];
    assert_eq!([check(&[5, 32]), check(&variable)], [Err(Fault::Injected), Ok(())]);
}

/// Starts and heals a display, blocking and async, also after an error.
macro_rules! exercise {
    ($chip:expr, $display:expr) => {
        $display.init().unwrap();
        block_on($display.init_async()).unwrap();
        $chip.fail_after(1);
        assert!($display.refresh().is_err());
        $display.refresh().unwrap();
        $chip.fail_after(1);
        assert!(block_on($display.refresh_async()).is_err());
        block_on($display.refresh_async()).unwrap();
    };
}

#[test]
fn every_bus_of_a_character_module_sends_from_ram() {
    fn test<B: CharacterBus + AsyncCharacterBus>(bus: fn(&CharacterModel) -> B) {
        let chip = CharacterModel::new(16, 2);
        let mut display = Ml9040::<_, 16, 2>::new(bus(&chip));
        display.print(0, 0, "Łódź");
        exercise!(chip, display);
    }
    test(|chip| Backpack::new(Dma(chip.backpack(0x27, 400)), 0x27, chip.delay()));
    test(|chip| ExpanderBus::pcf8574(Dma(chip.backpack(0x27, 400)), 0x27, chip.delay()));
    test(|chip| ExpanderBus::mcp23008(Dma(chip.mcp23008_backpack(0x20, 400)), 0x20, chip.delay()));
    test(|chip| ExpanderBus::hc595(Dma(chip.hc595_backpack(1000)), chip.delay()));
    test(|chip| {
        ModuleBus::i2c(Dma(chip.st7032_port(0x3E, 400)), 0x3E, chip.delay())
            .with_start_up([0x39, 0x6C])
    });
}

#[test]
fn every_bus_of_the_serial_chips_sends_from_ram() {
    let chip = BitmapModel::ml9092_04();
    let mut display = Ml9092_04::new(Spi::new(Dma(chip.spi()), chip.delay()));
    exercise!(chip, display);
    display.read_keys_and_knob().unwrap();
    display.verify().unwrap();
    block_on(display.read_keys_and_knob_async()).unwrap();
    block_on(display.verify_async()).unwrap();

    let chip = SegmentModel::ml9489(4, 1);
    let mut display = Ml9489::new(I2c::new(Dma(chip.i2c()), chip.delay()));
    exercise!(chip, display);
    let mut display = Ml9489::new(Spi::new(Dma(chip.spi()), chip.delay()));
    exercise!(chip, display);

    let chip = SegmentModel::ml9477(4);
    let mut display = Ml9477::new(Spi::new(Dma(chip.spi()), chip.delay()));
    exercise!(chip, display);
}
