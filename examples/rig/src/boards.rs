//! The part of the car stereo that knows the chip: what firmware would have for each board.

mod plain;
mod scanning;

use embedded_graphics::prelude::*;
use faceplate::bitmap;
use faceplate::bus::{self, SegmentBus};
use faceplate::character::Ml9040;
use faceplate::segment::{self, Ml9477, Ml9489, chip};
use faceplate::surface::{PixelSurface, Surface};
use faceplate::widgets::{Align, Label};
use faceplate::{Sent, Wake};
use faceplate_sim::{BitmapModel, CharacterModel, Fault, SegmentModel};
use faceplate_stereo::{Indicators, LOUDEST, Source, Stereo, pixel_font};
use plain::{Plain, Screen, Show};
use scanning::{Bitmap, Scanning};

use crate::chip_name::ChipName;
use crate::rig::{Board, Probe};
use crate::{Result, head_unit, radio};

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
            let i2c = bus::I2c::new(model.i2c(), model.delay());
            let options = head_unit::OPTIONS;
            match name {
                ChipName::Ml9489 => {
                    Plain::start(model.clone(), glass(model.bus(), options, show_head_unit))
                }
                _ => Plain::start(model, glass(i2c, options, show_head_unit)),
            }
        }
        ChipName::Ml9477 => {
            let model = SegmentModel::ml9477(4).with_glass(&radio::GLASS);
            Plain::start(model.clone(), glass(model.bus(), radio::OPTIONS, show_radio))
        }
        ChipName::Ml9040 => {
            let model = CharacterModel::new(16, 2);
            let screen = Screen {
                display: Ml9040::<_, 16, 2>::new(model.bus()),
                init: |display| display.init(),
                refresh: |display| display.refresh(),
                show: |display, stereo, now| Ok((stereo.draw(display, now)?, display.flush()?)),
            };
            Plain::start(model, screen)
        }
    }
}

fn glass<C: chip::Chip, B: SegmentBus<C, Error = Fault>>(
    bus: B,
    options: segment::Options<'static, C>,
    show: Show<segment::Driver<'static, C, B>>,
) -> Screen<segment::Driver<'static, C, B>> {
    let display = segment::Driver::with_options(bus, options);
    Screen { display, init: |display| display.init(), refresh: |display| display.refresh(), show }
}

fn show_radio(
    display: &mut Ml9477<'_, impl SegmentBus<chip::Ml9477, Error = Fault>>,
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

fn show_head_unit(
    display: &mut Ml9489<'_, impl SegmentBus<chip::Ml9489, Error = Fault>>,
    stereo: &mut Stereo,
    now: u32,
) -> Result<(Wake, Sent)> {
    use head_unit::*;
    let wake = stereo
        .draw(&mut PixelSurface::new(&mut display.cropped(&TEXT.area()), pixel_font()), now)?;
    let shown = stereo.indicators();
    for (icon, lit) in [AERIAL, FM, STEREO, PLAY, USB, LOUD, EQ].iter().zip(legends(&shown)) {
        display.set_icon(icon, lit);
    }
    display.set_icon(&VOL, true);
    display.set_meter(&VOLUME, shown.volume.into(), LOUDEST.into());
    for (meter, level) in
        [BAND_1, BAND_2, BAND_3, BAND_4, BAND_5].iter().zip(stereo.levels().into_iter().step_by(3))
    {
        display.set_meter(meter, level.into(), 220);
    }
    let (mut clock, (hours, minutes)) = (display.field(&CLOCK), shown.time);
    let area = clock.area();
    Label::new(&format!("{hours:2}:{minutes:02}")).aligned(Align::Right).draw(&mut clock, area)?;
    Ok((wake | Wake::after(100), display.flush()?))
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
