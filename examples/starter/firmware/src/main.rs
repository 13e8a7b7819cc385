//! The starter on an STM32C011F6, with a 16 x 2 module on an I2C backpack, and a knob with a button.

#![no_std]
#![no_main]

mod clock;
mod knob;

use embassy_stm32::gpio::{Input, Pull};
use embassy_stm32::i2c::I2c;
use faceplate::{bus::Backpack, character::Ml9040};
use panic_halt as _;
use starter::Ui;

#[cortex_m_rt::entry]
fn main() -> ! {
    let board = embassy_stm32::init(Default::default());
    knob::connect(knob::Pins {
        a: Input::new(board.PA0, Pull::Up),
        b: Input::new(board.PA1, Pull::Up),
        button: Input::new(board.PA2, Pull::Up),
    });
    clock::start();

    let i2c = I2c::new_blocking(board.I2C1, board.PB6, board.PB7, Default::default());
    let bus = Backpack::new(i2c, 0x27, clock::Delay).with_clock_khz(100);
    let mut display = Ml9040::without_canvas(bus, starter::OPTIONS);
    // After an error the next flush starts the display anew, so there is nothing else to do about one.
    let _ = display.init();

    let mut ui = Ui::default();
    loop {
        let now = clock::now_ms();
        while let Some(command) = knob::next_command() {
            ui.handle(command, now);
        }
        ui.tick(now);
        let Ok(()) = ui.draw(&mut display, now);
        let _ = display.flush();
        cortex_m::asm::wfi();
    }
}

/// It comes every millisecond, also in the middle of a flush, and so the knob loses no detent.
#[cortex_m_rt::exception]
fn SysTick() {
    knob::sample(clock::advance());
}
