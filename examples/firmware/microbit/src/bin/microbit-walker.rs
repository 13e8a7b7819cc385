//! Maps unknown glass on an ML9477, ML9489 or LC75823: lights one bit at a time, and names it on
//! the BBC micro:bit's USB serial port, at 115,200 baud.

#![no_std]
#![no_main]
#![forbid(unsafe_code)]

use core::fmt::Write;

use embedded_hal::digital::{InputPin, OutputPin};
use embedded_io::{Read, ReadReady};
use faceplate::bus::{SegmentBus, ThreeWire};
use faceplate::input::{Command, Event, Keypad, Keys};
use faceplate::segment::chip::{Chip, Ml9477, Ml9489, Outputs};
use faceplate::segment::lc75823::{self, Lc75823};
use faceplate::segment::{Driver, Options, Walker};
use microbit_stereo::Clock;
use nrf51_hal::gpio::{Input, Level, Pin, PullUp, p0};
use nrf51_hal::pac;
use nrf51_hal::uart::{Baudrate, Parity, Pins, Uart};
use panic_halt as _;

const MENU: &str = "\r
Which chip, and how many commons do its pins select?\r
  ML9489: 1, 2, 3 or 4\r
  ML9477: t for three, or f for four\r
  LC75823 or PT6523: l at 1/2 bias, or m at 1/3\r
";
const HELP: &str = "n, Space or button B: next.  p or A: previous.  a: all.  q: another chip.\r\n";
const BUTTONS: [Command; 2] = [Command::PREVIOUS, Command::NEXT];
const REFRESH_MS: u32 = 100;

/// The serial port and the buttons.
struct Console<'c> {
    port: Uart<pac::UART0>,
    buttons: [Pin<Input<PullUp>>; 2],
    keypad: Keypad<'static, Command>,
    clock: &'c Clock,
}

impl Console<'_> {
    fn typed(&mut self) -> Option<u8> {
        let mut byte = [0];
        let Ok(ready) = self.port.read_ready();
        (ready && matches!(self.port.read(&mut byte), Ok(1))).then(|| byte[0].to_ascii_lowercase())
    }

    fn pressed(&mut self) -> Option<Command> {
        let down = self.buttons.each_mut().map(|button| button.is_low() == Ok(true));
        // A press that finds the queue full is reported in a later round.
        let _ = self.keypad.scan(Keys::from_pins(down), self.clock.now_ms());
        match self.keypad.next_event()? {
            Event::Press(command) | Event::Repeat(command) => Some(command),
            _ => None,
        }
    }

    fn reset_and_walk<C: Chip>(
        &mut self,
        bus: impl SegmentBus<C>,
        options: Options<C>,
        reset: &mut impl OutputPin,
    ) {
        let mut display = Driver::with_options(bus, options);
        let _ = display.reset(reset);
        self.walk(display, |display| _ = display.refresh());
    }

    /// Walks until the user asks for another chip. Neither these pins nor the port can fail.
    fn walk<C: Outputs, B>(&mut self, mut display: Driver<C, B>, refresh: fn(&mut Driver<C, B>)) {
        let _ = self.port.write_str(HELP);
        let mut walker = Walker::new();
        loop {
            let _ = match walker.draw(&mut display) {
                Some(bit) => write!(self.port, "{bit}\r\n"),
                None => self.port.write_str("all\r\n"),
            };
            refresh(&mut display);
            // Test leads slip, so the picture is rewritten while it stands.
            let mut refreshed_at = self.clock.now_ms();
            let command = loop {
                match self.typed() {
                    Some(b'n' | b' ') => break Command::NEXT,
                    Some(b'p') => break Command::PREVIOUS,
                    Some(b'a') => break Command::Back,
                    Some(b'q') => return,
                    _ => {}
                }
                if let Some(command) = self.pressed() {
                    break command;
                }
                if self.clock.now_ms().wrapping_sub(refreshed_at) >= REFRESH_MS {
                    refreshed_at = self.clock.now_ms();
                    refresh(&mut display);
                }
            };
            walker.handle(command);
        }
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let board = pac::Peripherals::take().expect("this is the only taker");
    let pins = p0::Parts::new(board.GPIO);
    let mut load = pins.p0_16.into_push_pull_output(Level::Low).degrade();
    let mut shift = pins.p0_23.into_push_pull_output(Level::High).degrade();
    let mut data = pins.p0_21.into_push_pull_output(Level::High).degrade();
    let mut reset = pins.p0_18.into_push_pull_output(Level::Low).degrade();
    let usb = Pins {
        txd: pins.p0_24.into_push_pull_output(Level::High).degrade(),
        rxd: pins.p0_25.into_floating_input().degrade(),
        cts: None,
        rts: None,
    };
    // The HAL gets the transmitter going with a byte that it writes before enabling it, which QEMU
    // drops. The second time the port is enabled.
    let (uart, usb) = Uart::new(board.UART0, usb, Parity::EXCLUDED, Baudrate::BAUD115200).free();
    let clock = &Clock::start(board.TIMER0);
    let mut console = Console {
        port: Uart::new(uart, usb, Parity::EXCLUDED, Baudrate::BAUD115200),
        buttons: [
            pins.p0_17.into_pullup_input().degrade(),
            pins.p0_26.into_pullup_input().degrade(),
        ],
        keypad: Keypad::pins(&BUTTONS),
        clock,
    };

    let ml9489 = Options::<Ml9489>::new();
    let ml9477 = Options::<Ml9477>::new();
    loop {
        let _ = console.port.write_str(MENU);
        let bus = ThreeWire::new(&mut load, &mut shift, &mut data, clock).with_half_period_ns(2000);
        let choice = loop {
            if let Some(byte) = console.typed() {
                break byte;
            }
        };
        match choice {
            b'1' => console.reset_and_walk(bus, ml9489.commons::<1>(), &mut reset),
            b'2' => console.reset_and_walk(bus, ml9489.commons::<2>(), &mut reset),
            b'3' => console.reset_and_walk(bus, ml9489.commons::<3>(), &mut reset),
            b'4' => console.reset_and_walk(bus, ml9489, &mut reset),
            b't' => console.reset_and_walk(bus, ml9477.commons::<3>(), &mut reset),
            b'f' => console.reset_and_walk(bus, ml9477, &mut reset),
            b'l' | b'm' => {
                let chip =
                    Lc75823::new(lc75823::Pins::new(&mut shift, &mut data), &mut load, clock);
                let chip = if choice == b'm' { chip.with_third_bias() } else { chip };
                // This pin is the chip's INH.
                let _ = reset.set_high();
                let display = Driver::with_options(chip, lc75823::OPTIONS);
                console.walk(display, |display| _ = display.refresh());
            }
            _ => {}
        }
    }
}
