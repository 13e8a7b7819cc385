//! Hardware that does nothing, in ways that the optimiser cannot see through.

#![no_std]

#[cfg(target_arch = "arm")]
mod probe;
#[cfg(target_arch = "arm")]
pub mod sample_menu;
#[cfg(target_arch = "arm")]
pub mod scenes;

use core::hint::black_box;

use embedded_hal::{delay, digital, i2c, spi};
use faceplate::bus::{Parallel, Spi};
use faceplate::embedded_graphics::{pixelcolor::BinaryColor, prelude::*};

pub mod radio {
    include!(concat!(env!("OUT_DIR"), "/radio.rs"));
}

pub mod head_unit {
    include!(concat!(env!("OUT_DIR"), "/head_unit.rs"));
}

/// A pin, SPI device, I2C bus or delay. For all that the compiler knows, it may fail.
#[derive(Clone, Copy)]
pub struct Null;

pub const SPI: Spi<Null, Null> = Spi::new(Null, Null);
pub const PARALLEL: Parallel<Null, Null, Null, Null, 4> =
    Parallel::new(Null, Null, [Null; 4], Null);

#[derive(Debug)]
pub struct Failure;

fn attempt<T>(operation: T) -> Result<(), Failure> {
    black_box(operation);
    black_box(Ok(()))
}

/// Keeps a program that has done its work from being optimised away.
pub fn halt<T>(outcome: T) -> ! {
    black_box(outcome);
    loop {
        #[cfg(target_arch = "arm")]
        cortex_m::asm::wfi();
    }
}

/// Draws a pixel that could be anywhere.
pub fn draw_a_pixel<D: DrawTarget<Color = BinaryColor>>(display: &mut D) {
    black_box(black_box(Pixel(Point::zero(), BinaryColor::On)).draw(display).is_ok());
}

/// Every panic ends here, so a program without this symbol has no panic path.
#[inline(never)]
fn a_panic_path_is_linked() -> ! {
    loop {
        #[cfg(target_arch = "arm")]
        cortex_m::asm::bkpt();
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    a_panic_path_is_linked()
}

impl digital::Error for Failure {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl spi::Error for Failure {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for Failure {
    fn kind(&self) -> i2c::ErrorKind {
        i2c::ErrorKind::Other
    }
}

impl delay::DelayNs for Null {
    fn delay_ns(&mut self, ns: u32) {
        black_box(ns);
    }
}

impl digital::ErrorType for Null {
    type Error = Failure;
}

impl digital::OutputPin for Null {
    fn set_low(&mut self) -> Result<(), Failure> {
        attempt(false)
    }

    fn set_high(&mut self) -> Result<(), Failure> {
        attempt(true)
    }
}

impl digital::StatefulOutputPin for Null {
    fn is_set_high(&mut self) -> Result<bool, Failure> {
        black_box(Ok(false))
    }

    fn is_set_low(&mut self) -> Result<bool, Failure> {
        black_box(Ok(true))
    }
}

impl digital::InputPin for Null {
    fn is_high(&mut self) -> Result<bool, Failure> {
        black_box(Ok(false))
    }

    fn is_low(&mut self) -> Result<bool, Failure> {
        black_box(Ok(true))
    }
}

impl spi::ErrorType for Null {
    type Error = Failure;
}

impl spi::SpiDevice for Null {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Failure> {
        attempt(operations)
    }
}

impl i2c::ErrorType for Null {
    type Error = Failure;
}

impl i2c::I2c for Null {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Failure> {
        attempt((address, operations))
    }
}

impl embedded_hal_02::digital::v2::OutputPin for Null {
    type Error = Failure;

    fn set_low(&mut self) -> Result<(), Failure> {
        attempt(false)
    }

    fn set_high(&mut self) -> Result<(), Failure> {
        attempt(true)
    }
}

impl embedded_hal_02::blocking::delay::DelayUs<u16> for Null {
    fn delay_us(&mut self, us: u16) {
        black_box(us);
    }
}

impl embedded_hal_02::blocking::delay::DelayMs<u8> for Null {
    fn delay_ms(&mut self, ms: u8) {
        black_box(ms);
    }
}
