//! A simulated display with the small choice of font, for the phone to draw on.

use std::convert::Infallible;

use embedded_graphics::prelude::*;
use faceplate::bitmap::{self, chip::*};
use faceplate::bus::I2c;
use faceplate::character::{self, Ml9040};
use faceplate::fonts::ROM_A01;
use faceplate::segment::{Ml9477, Ml9489};
use faceplate::surface::{PixelSurface, Surface};
use faceplate::text::{ProportionalFont, Subset};
use faceplate::{glyphs, subset};
use faceplate_sim::{BitmapModel, CharacterModel, SegmentModel};

use crate::chip_name::ChipName;
use crate::rig::Probe;
use crate::{Result, head_unit, radio};

const FONT: Subset = subset!(ProportionalFont, "ü");

type Draw<'a> = &'a mut dyn FnMut(&mut dyn Surface<Error = Infallible>);
type Show = Box<dyn FnMut(Draw<'_>) -> Result>;

/// A chip model with its driver.
pub struct Panel {
    /// The chip model.
    pub probe: Box<dyn Probe>,
    show: Show,
}

/// A panel on `$model`, whose `$display` lends `$surface`.
macro_rules! panel {
    ($model:ident, $display:ident = $driver:expr, $surface:expr) => {{
        let mut $display = $driver;
        $display.init()?;
        let show = move |draw: Draw<'_>| {
            draw($surface);
            Ok($display.flush().map(drop)?)
        };
        Ok(Panel { probe: Box::new($model), show: Box::new(show) })
    }};
}

impl Panel {
    /// Builds the panel for a chip and initialises its driver.
    pub fn new(chip: ChipName) -> Result<Self> {
        match chip {
            ChipName::Ml9090a01 => Self::bitmap::<Ml9090a01>(BitmapModel::ml9090a_01()),
            ChipName::Ml9090a02 => Self::bitmap::<Ml9090a02>(BitmapModel::ml9090a_02()),
            ChipName::Ml9092_01 => Self::bitmap::<Ml9092_01>(BitmapModel::ml9092_01()),
            ChipName::Ml9092_02 => Self::bitmap::<Ml9092_02>(BitmapModel::ml9092_02()),
            ChipName::Ml9092_03 => Self::bitmap::<Ml9092_03>(BitmapModel::ml9092_03()),
            ChipName::Ml9092_04 => Self::bitmap::<Ml9092_04>(BitmapModel::ml9092_04()),
            ChipName::Ml9489 => {
                let model = SegmentModel::ml9489(4, 1).with_glass(&head_unit::GLASS);
                panel!(
                    model,
                    display = Ml9489::with_options(model.bus(), head_unit::OPTIONS),
                    &mut PixelSurface::new(&mut display.cropped(&head_unit::TEXT.area()), FONT)
                )
            }
            ChipName::Ml9489I2c => {
                let model = SegmentModel::ml9489(4, 1).with_glass(&head_unit::GLASS);
                panel!(
                    model,
                    display = Ml9489::with_options(
                        I2c::new(model.i2c(), model.delay()),
                        head_unit::OPTIONS
                    ),
                    &mut PixelSurface::new(&mut display.cropped(&head_unit::TEXT.area()), FONT)
                )
            }
            ChipName::Ml9477 => {
                let model = SegmentModel::ml9477(4).with_glass(&radio::GLASS);
                panel!(
                    model,
                    display = Ml9477::with_options(model.bus(), radio::OPTIONS),
                    &mut display.field(&radio::TEXT)
                )
            }
            ChipName::Ml9040 => {
                const OPTIONS: character::Options<16, 2> =
                    character::Options::rom_and_glyphs(&ROM_A01, &glyphs!("ü"));
                let model = CharacterModel::new(16, 2);
                panel!(
                    model,
                    display = Ml9040::<_, 16, 2>::with_options(model.bus(), OPTIONS),
                    &mut display
                )
            }
        }
    }

    fn bitmap<C: Chip + 'static>(model: BitmapModel) -> Result<Self> {
        panel!(
            model,
            display = bitmap::Driver::<C, _>::new(model.bus()),
            &mut display.surface(FONT)
        )
    }

    /// Lets `draw` draw, and flushes. It fails at any complaint of the model.
    pub fn show(&mut self, mut draw: impl FnMut(&mut dyn Surface<Error = Infallible>)) -> Result {
        (self.show)(&mut draw)?;
        match self.probe.take_complaints().first() {
            Some(complaint) => Err(format!("the model complains {complaint}").into()),
            None => Ok(()),
        }
    }
}
