//! The part of the car stereo that knows the chip: what firmware would have for each board.

use embedded_graphics::prelude::*;
use faceplate::bitmap::{self, chip::HasKeys, chip::HasKnob};
use faceplate::bus::{self, SegmentBus, Spi};
use faceplate::character::Ml9040;
use faceplate::input::{KeyRequest, Keypad, Keys};
use faceplate::segment::{Ml9477, Ml9489, chip};
use faceplate::surface::{PixelSurface, Surface};
use faceplate::widgets::{Align, Label};
use faceplate::{Error, Sent, Wake};
use faceplate_sim::{BitmapModel, CharacterModel, Delay, Fault, Pin, SegmentModel, SpiDevice};
use faceplate_stereo::{Button, Fitted, Indicators, KEY_MAP, LOUDEST, Source, Stereo, pixel_font};

use crate::chip_name::ChipName;
use crate::rig::{Board, Probe};
use crate::{Result, head_unit, radio};

type Bitmap<C> = bitmap::Driver<C, Spi<SpiDevice, Delay>>;

/// Builds the board for a chip and initialises its driver.
pub fn build(name: ChipName) -> Result<(Box<dyn Board>, Box<dyn Probe>)> {
    use bitmap::chip::*;

    fn backlit<C: HasPwm + HasContrast>(display: &mut Bitmap<C>, shown: &Indicators) {
        display.set_pwm([shown.backlight, 0, 0]);
        display.set_contrast(shown.contrast);
    }

    match name {
        ChipName::Ml9090a01 => {
            Scanning::<Ml9090a01>::new(BitmapModel::ml9090a_01(), bitmap::Options::new()).start()
        }
        ChipName::Ml9090a02 => {
            Scanning::<Ml9090a02>::new(BitmapModel::ml9090a_02(), bitmap::Options::new()).start()
        }
        // The smallest glass that any of the bitmap chips drives.
        ChipName::Ml9092_01 => Scanning::<Ml9092_01>::new(
            BitmapModel::ml9092_01().with_glass_size(56, 8),
            bitmap::Options::new().commons::<8>(),
        )
        .with_knob(true, |display, shown| {
            display.set_doubler(true);
            backlit(display, shown);
        })
        .start(),
        ChipName::Ml9092_02 => {
            Scanning::<Ml9092_02>::new(BitmapModel::ml9092_02(), bitmap::Options::new())
                .with_knob(false, |display, shown| {
                    display.set_doubler(true);
                    display.set_contrast(shown.contrast);
                })
                .start()
        }
        ChipName::Ml9092_03 => {
            Scanning::<Ml9092_03>::new(BitmapModel::ml9092_03(), bitmap::Options::new())
                .with_knob(false, |display, shown| display.set_contrast(shown.contrast))
                .start()
        }
        ChipName::Ml9092_04 => {
            Scanning::<Ml9092_04>::new(BitmapModel::ml9092_04(), bitmap::Options::new())
                .with_knob(true, backlit)
                .start()
        }
        ChipName::Ml9489 | ChipName::Ml9489I2c => {
            let model = SegmentModel::ml9489(4, 1).with_glass(&head_unit::GLASS);
            let board = match name {
                ChipName::Ml9489 => head_unit_on(model.bus())?,
                _ => head_unit_on(bus::I2c::new(model.i2c(), model.delay()))?,
            };
            Ok((board, Box::new(model)))
        }
        ChipName::Ml9477 => {
            let model = SegmentModel::ml9477(4).with_glass(&radio::GLASS);
            let mut display = Ml9477::with_options(model.bus(), radio::OPTIONS);
            display.init()?;
            Ok((
                Plain::boxed(move |stereo, now| show_radio(&mut display, stereo, now)),
                Box::new(model),
            ))
        }
        ChipName::Ml9040 => {
            let model = CharacterModel::new(16, 2);
            let mut display = Ml9040::<_, 16, 2>::new(model.bus());
            display.init()?;
            Ok((
                Plain::boxed(move |stereo, now| {
                    Ok((stereo.draw(&mut display, now)?, display.flush()?))
                }),
                Box::new(model),
            ))
        }
    }
}

/// An ML9090A or ML9092, whose own scanner reads the keys.
struct Scanning<C: bitmap::chip::Chip> {
    model: BitmapModel,
    display: Bitmap<C>,
    request: KeyRequest<Pin>,
    fitted: Fitted,
    read_knob: Option<ReadKnob<C>>,
    drive_outputs: fn(&mut Bitmap<C>, &Indicators),
}

type ReadKnob<C> = fn(&mut Bitmap<C>) -> std::result::Result<bitmap::KnobCount, Error<Fault>>;

impl<C: HasKeys> Scanning<C> {
    fn new(model: BitmapModel, options: bitmap::Options<C>) -> Self {
        let (display, request) =
            (Bitmap::with_options(model.bus(), options), KeyRequest::new(model.key_request()));
        Self {
            model,
            display,
            request,
            fitted: Fitted::default(),
            read_knob: None,
            drive_outputs: |_, _| (),
        }
    }

    fn with_knob(self, dimmer: bool, drive_outputs: fn(&mut Bitmap<C>, &Indicators)) -> Self
    where
        C: HasKnob,
    {
        Self {
            fitted: Fitted { dimmer, contrast: true },
            read_knob: Some(Bitmap::read_knob),
            drive_outputs,
            ..self
        }
    }

    fn start(mut self) -> Result<(Box<dyn Board>, Box<dyn Probe>)> {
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
        self.read_knob.map(|_| self.model.turn(steps.into())).is_some()
    }

    fn read_input(&mut self, keypad: &mut Keypad<'static, Button>, now: u32) -> Result {
        if self.request.is_due()? {
            keypad.scan(self.display.read_keys()?, now)?;
            if let Some(read_knob) = self.read_knob {
                keypad.turn(read_knob(&mut self.display)?.steps(), now)?;
            }
        }
        Ok(keypad.tick(now)?)
    }

    fn show(&mut self, stereo: &mut Stereo, now: u32) -> Result<(Wake, Sent)> {
        let wake = stereo.draw(&mut PixelSurface::new(&mut self.display, pixel_font()), now)?;
        (self.drive_outputs)(&mut self.display, &stereo.indicators());
        Ok((wake, self.display.flush()?))
    }

    fn backlight(&self) -> u8 {
        if self.fitted.dimmer { self.model.settings().pwm[0] } else { u8::MAX }
    }
}

/// A chip without a key scanner: the keys and the knob are on the MCU's own pins.
struct Plain<F> {
    show: F,
    pins: [bool; 16],
    steps: i8,
}

impl<F: FnMut(&mut Stereo, u32) -> Result<(Wake, Sent)> + 'static> Plain<F> {
    fn boxed(show: F) -> Box<dyn Board> {
        Box::new(Self { show, pins: [false; 16], steps: 0 })
    }
}

impl<F: FnMut(&mut Stereo, u32) -> Result<(Wake, Sent)>> Board for Plain<F> {
    fn keypad(&self) -> Keypad<'static, Button> {
        Keypad::pins::<16>(KEY_MAP.as_flattened().try_into().expect("four rows of four"))
    }

    fn set_key(&mut self, row: u8, column: u8, down: bool) {
        self.pins[usize::from(4 * row + column)] = down;
    }

    fn turn(&mut self, steps: i8) -> bool {
        self.steps = self.steps.saturating_add(steps);
        true
    }

    fn read_input(&mut self, keypad: &mut Keypad<'static, Button>, now: u32) -> Result {
        keypad.scan(Keys::from_pins(self.pins), now)?;
        Ok(keypad.turn(std::mem::take(&mut self.steps), now)?)
    }

    fn show(&mut self, stereo: &mut Stereo, now: u32) -> Result<(Wake, Sent)> {
        (self.show)(stereo, now)
    }
}

fn show_radio(
    display: &mut Ml9477<'_, Spi<SpiDevice, Delay>>,
    stereo: &mut Stereo,
    now: u32,
) -> Result<(Wake, Sent)> {
    use radio::*;
    let wake = stereo.draw(&mut display.field(&TEXT), now)?;
    let shown = stereo.indicators();
    for (icon, lit) in [AERIAL, FM, STEREO, PLAY, USB, LOUD, EQ].iter().zip(legends(&shown)) {
        display.set_icon(icon, lit);
    }
    display.set_icon(&MENU, shown.in_menu);
    display.set_meter(&SIGNAL, shown.signal.into(), 60);
    Ok((wake, display.flush()?))
}

fn head_unit_on<B: SegmentBus<chip::Ml9489, Error = Fault> + 'static>(
    bus: B,
) -> Result<Box<dyn Board>> {
    use head_unit::*;
    let mut display = Ml9489::with_options(bus, OPTIONS);
    display.init()?;
    Ok(Plain::boxed(move |stereo, now| {
        let wake = stereo
            .draw(&mut PixelSurface::new(&mut display.cropped(&TEXT.area()), pixel_font()), now)?;
        let shown = stereo.indicators();
        for (icon, lit) in [AERIAL, FM, STEREO, PLAY, USB, LOUD, EQ].iter().zip(legends(&shown)) {
            display.set_icon(icon, lit);
        }
        display.set_icon(&VOL, true);
        display.set_meter(&VOLUME, shown.volume.into(), LOUDEST.into());
        for (meter, level) in [BAND_1, BAND_2, BAND_3, BAND_4, BAND_5]
            .iter()
            .zip(stereo.levels().into_iter().step_by(3))
        {
            display.set_meter(meter, level.into(), 220);
        }
        let (mut clock, (hours, minutes)) = (display.field(&CLOCK), shown.time);
        let area = clock.area();
        Label::new(&format!("{hours:2}:{minutes:02}"))
            .aligned(Align::Right)
            .draw(&mut clock, area)?;
        Ok((wake | Wake::after(100), display.flush()?))
    }))
}

/// The legends that both glasses have: aerial, FM, ST, play, USB, LOUD and EQ.
fn legends(shown: &Indicators) -> [bool; 7] {
    let tuner = shown.source == Source::Tuner;
    [
        shown.signal > 0,
        tuner,
        shown.signal > 40,
        shown.playing,
        !tuner,
        shown.loudness,
        shown.equaliser,
    ]
}
