//! A board whose chip scans the keys.

use faceplate::bitmap::{self, KnobCount, chip::HasKeys, chip::HasKnob};
use faceplate::bus::Spi;
use faceplate::input::{KeyRequest, Keypad, Keys};
use faceplate::{Error, Sent, Wake};
use faceplate_sim::{BitmapModel, Delay, Fault, Pin, SpiDevice};
use faceplate_stereo::{Button, Fitted, Indicators, KEY_MAP, Stereo, clock_font, pixel_font};

use crate::Result;
use crate::rig::{Board, Probe};

pub(super) type Bitmap<C> = bitmap::Driver<C, Spi<SpiDevice, Delay>>;

/// An ML9090A or ML9092, whose own scanner reads the keys.
pub(super) struct Scanning<C: bitmap::chip::Chip> {
    model: BitmapModel,
    display: Bitmap<C>,
    request: KeyRequest<Pin>,
    fitted: Fitted,
    read_with_knob: Option<ReadWithKnob<C>>,
    drive_outputs: fn(&mut Bitmap<C>, &Indicators),
}

type ReadWithKnob<C> = fn(&mut Bitmap<C>) -> std::result::Result<(Keys, KnobCount), Error<Fault>>;

impl<C: HasKeys> Scanning<C> {
    pub(super) fn new(model: BitmapModel, options: bitmap::Options<C>) -> Self {
        let (display, request) =
            (Bitmap::with_options(model.bus(), options), KeyRequest::new(model.key_request()));
        Self {
            model,
            display,
            request,
            fitted: Fitted::default(),
            read_with_knob: None,
            drive_outputs: |_, _| (),
        }
    }

    pub(super) fn with_knob(
        self,
        dimmer: bool,
        drive_outputs: fn(&mut Bitmap<C>, &Indicators),
    ) -> Self
    where
        C: HasKnob,
    {
        Self {
            fitted: Fitted { dimmer, contrast: true },
            read_with_knob: Some(Bitmap::read_keys_and_knob),
            drive_outputs,
            ..self
        }
    }

    pub(super) fn start(mut self) -> Result<(Box<dyn Board>, Box<dyn Probe>)> {
        self.display.init()?;
        let model = self.model.clone();
        Ok((Box::new(self), Box::new(model)))
    }
}

impl<C: HasKeys> Board for Scanning<C> {
    fn fitted(&self) -> Fitted {
        self.fitted
    }

    fn keypad(&self) -> Keypad<'static, Button> {
        Keypad::matrix(&KEY_MAP)
    }

    fn set_key(&mut self, row: u8, column: u8, down: bool) {
        self.model.set_key(row, column, down);
    }

    fn turn(&mut self, steps: i8) -> bool {
        self.read_with_knob.map(|_| self.model.turn(steps.into())).is_some()
    }

    /// A read before each refresh tells the driver when the faceplate has gone or come back.
    fn read_input(
        &mut self,
        keypad: &mut Keypad<'static, Button>,
        now: u32,
        refresh_due: bool,
    ) -> Result {
        let asked = self.request.is_due()?;
        if asked || refresh_due {
            let (keys, steps) = match self.read_with_knob {
                Some(read) => read(&mut self.display).map(|(keys, knob)| (keys, knob.steps()))?,
                None => (self.display.read_keys()?, 0),
            };
            // Unasked, no key is down, and an ML9090A may send noise that no later read corrects.
            keypad.scan(if asked { keys } else { Keys::NONE }, now)?;
            keypad.turn(steps, now)?;
        }
        Ok(keypad.tick(now)?)
    }

    fn refresh(&mut self) -> Result {
        self.display.refresh()?;
        Ok(())
    }

    fn show(&mut self, stereo: &mut Stereo, now: u32) -> Result<(Wake, Sent)> {
        let wake = stereo
            .draw(&mut self.display.surface(pixel_font()).with_big_font(clock_font()), now)?;
        (self.drive_outputs)(&mut self.display, &stereo.indicators());
        Ok((wake, self.display.flush()?))
    }

    fn backlight(&self) -> u8 {
        if self.fitted.dimmer { self.model.settings().pwm[0] } else { u8::MAX }
    }
}
