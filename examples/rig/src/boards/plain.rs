//! A board whose chip has no key scanner.

use faceplate::input::{Keypad, Keys};
use faceplate::{Error, Sent, Wake};
use faceplate_sim::{Chip, Fault, Model};
use faceplate_stereo::{Button, KEY_MAP, Stereo};

use crate::Result;
use crate::rig::{Board, Probe};

/// Draws and flushes.
pub(super) type Show<D> = fn(&mut D, &mut Stereo, u32) -> Result<(Wake, Sent)>;
type Call<D> = fn(&mut D) -> std::result::Result<Sent, Error<Fault>>;

/// A driver, and how to call it.
pub(super) struct Screen<D> {
    pub(super) display: D,
    pub(super) init: Call<D>,
    pub(super) refresh: Call<D>,
    pub(super) show: Show<D>,
}

/// The keys and the knob are on the MCU's own pins. So is a contact that tells whether the faceplate
/// is on, because the chip cannot be asked.
pub(super) struct Plain<C, D> {
    model: Model<C>,
    screen: Screen<D>,
    pins: [bool; 16],
    steps: i8,
    was_off: bool,
}

impl<C: Chip, D: 'static> Plain<C, D> {
    pub(super) fn start(
        model: Model<C>,
        mut screen: Screen<D>,
    ) -> Result<(Box<dyn Board>, Box<dyn Probe>)> {
        (screen.init)(&mut screen.display)?;
        let probe = Box::new(model.clone());
        Ok((Box::new(Self { model, screen, pins: [false; 16], steps: 0, was_off: false }), probe))
    }
}

impl<C: Chip, D> Board for Plain<C, D> {
    fn keypad(&self) -> Keypad<'static, Button> {
        Keypad::pins::<16>(KEY_MAP.as_flattened().try_into().expect("four rows of four"))
    }

    fn set_key(&mut self, row: u8, column: u8, down: bool) {
        self.pins[usize::from(4 * row + column)] = down;
    }

    fn turn(&mut self, steps: i8) -> bool {
        if self.model.is_attached() {
            self.steps = self.steps.saturating_add(steps);
        }
        true
    }

    fn read_input(&mut self, keypad: &mut Keypad<'static, Button>, now: u32, _: bool) -> Result {
        if !self.model.is_attached() {
            self.was_off = true;
            self.steps = 0;
            return Err("the faceplate is off".into());
        }
        if std::mem::take(&mut self.was_off) {
            (self.screen.init)(&mut self.screen.display)?;
        }
        keypad.scan(Keys::from_pins(self.pins), now)?;
        Ok(keypad.turn(std::mem::take(&mut self.steps), now)?)
    }

    fn refresh(&mut self) -> Result {
        (self.screen.refresh)(&mut self.screen.display)?;
        Ok(())
    }

    fn show(&mut self, stereo: &mut Stereo, now: u32) -> Result<(Wake, Sent)> {
        (self.screen.show)(&mut self.screen.display, stereo, now)
    }
}
