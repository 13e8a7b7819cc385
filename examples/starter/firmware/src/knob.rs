//! The knob and its button. An interrupt samples them, and their events wait for the main loop.

use core::cell::RefCell;

use critical_section::Mutex;
use embassy_stm32::gpio::Input;
use faceplate::input::{Command, Event, Keypad, Keys};
use rotary_encoder_embedded::{Direction, quadrature::QuadratureTableMode};

/// The changes of A and B from one detent to the next. If your knob needs two detents for a step, it is 2.
const CHANGES_PER_DETENT: u8 = 4;

/// Each is switched to ground. If the knob counts backwards, swap `a` and `b`.
pub struct Pins {
    pub a: Input<'static>,
    pub b: Input<'static>,
    pub button: Input<'static>,
}

struct Knob {
    pins: Pins,
    decoder: QuadratureTableMode,
    keypad: Keypad<'static, Command>,
}

static KNOB: Mutex<RefCell<Option<Knob>>> = Mutex::new(RefCell::new(None));

pub fn connect(pins: Pins) {
    let decoder = QuadratureTableMode::new(CHANGES_PER_DETENT);
    let knob = Knob { pins, decoder, keypad: Keypad::pins(&[Command::Select]) };
    critical_section::with(|section| KNOB.replace(section, Some(knob)));
}

/// Reads the pins. Call it every millisecond.
pub fn sample(now: u32) {
    with_knob(|knob| {
        let a = knob.pins.a.is_low();
        let b = knob.pins.b.is_low();
        let steps = match knob.decoder.update(a, b) {
            Direction::Clockwise => 1,
            Direction::Anticlockwise => -1,
            Direction::None => 0,
        };
        // At rest it counts anew, so that a missed change cannot put it out of step with the detents.
        if !a && !b {
            knob.decoder = QuadratureTableMode::new(CHANGES_PER_DETENT);
        }
        // What finds the queue full is kept, and queued when there is room.
        let _ = knob.keypad.turn(steps, now);
        let _ = knob.keypad.scan(Keys::from_pins([knob.pins.button.is_low()]), now);
    });
}

/// The oldest command that has not been taken. A click selects, and a long press goes back.
pub fn next_command() -> Option<Command> {
    loop {
        match with_knob(|knob| knob.keypad.next_event()).flatten()? {
            Event::Turn(turn) => return Some(Command::Turn(turn)),
            Event::Click(command) => return Some(command),
            Event::LongPress(_) => return Some(Command::Back),
            _ => {}
        }
    }
}

fn with_knob<T>(action: impl FnOnce(&mut Knob) -> T) -> Option<T> {
    critical_section::with(|section| KNOB.borrow_ref_mut(section).as_mut().map(action))
}
