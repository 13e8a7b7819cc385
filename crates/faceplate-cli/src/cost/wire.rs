//! Plays an animation through a real driver, and prints what reached the model.

use std::io::Write;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use faceplate::bus::{I2c, SegmentBus};
use faceplate::character::{self, Ml9040};
use faceplate::fonts::{Glyph, Rom};
use faceplate::segment::{self, Bit, chip::Ml9477, chip::Ml9489};
use faceplate::{Sent, bitmap};
use faceplate_sim::{BitmapModel, CharacterModel, Chip, Fault, Model, Picture, SegmentModel};

use super::animation::Animation;
use crate::Result;
use crate::chip_name::ChipName;

/// Pictures are shown dot for dot on any mask ROM, so only the two shapes that all share are used.
static ANY_MASK: Rom =
    Rom::new(&[(0x20, &[(' ', Glyph::BLANK)]), (0xFF, &[('█', Glyph::new([31; 11]))])]);

/// Writes the trace to `out`.
pub fn play(chip: ChipName, animation: &Animation, out: &mut dyn Write) -> Result {
    use bitmap::chip::*;
    let frames = match (animation, chip) {
        (Animation::Pictures(frames), _) => frames,
        (Animation::Screens(screens), ChipName::Ml9040) => return text(screens, out),
        (Animation::Screens(_), _) => {
            return Err(format!("the {chip} takes PBM images; only the ml9040 takes text").into());
        }
    };
    match chip {
        ChipName::Ml9090a01 => dots::<Ml9090a01>(BitmapModel::ml9090a_01(), frames, out),
        ChipName::Ml9090a02 => dots::<Ml9090a02>(BitmapModel::ml9090a_02(), frames, out),
        ChipName::Ml9092_01 => dots::<Ml9092_01>(BitmapModel::ml9092_01(), frames, out),
        ChipName::Ml9092_02 => dots::<Ml9092_02>(BitmapModel::ml9092_02(), frames, out),
        ChipName::Ml9092_03 => dots::<Ml9092_03>(BitmapModel::ml9092_03(), frames, out),
        ChipName::Ml9092_04 => dots::<Ml9092_04>(BitmapModel::ml9092_04(), frames, out),
        ChipName::Ml9477 => {
            let model = SegmentModel::ml9477(4);
            segments::<Ml9477>(&model, model.bus(), frames, out)
        }
        ChipName::Ml9489 | ChipName::Ml9489I2c => {
            let cascades = [
                cascade::<1>,
                cascade::<2>,
                cascade::<3>,
                cascade::<4>,
                cascade::<5>,
                cascade::<6>,
                cascade::<7>,
                cascade::<8>,
            ];
            let width = frames.first().map_or(0, Picture::width);
            let cascade = cascades.iter().zip(1..).find(|&(_, chips)| width == 160 * chips);
            let (cascade, _) = cascade.ok_or(format!(
                "the images are {width} wide, but 1 to 8 ML9489s have 160 segments each"
            ))?;
            cascade(chip == ChipName::Ml9489I2c, frames, out)
        }
        ChipName::Ml9040 => {
            let model = CharacterModel::new(16, 2);
            let mut display = Ml9040::<_, 16, 2>::with_options(
                model.bus(),
                character::Options::new().rom(&ANY_MASK),
            );
            check_size(frames, display.size())?;
            trace(&model, frames, out, |frame| match frame {
                None => Ok(display.init()?),
                Some(frame) => Ok(draw(&mut display, frame).flush()?),
            })
        }
    }
}

fn check_size(frames: &[Picture], panel: Size) -> Result {
    match frames.first().map(|frame| (frame.width(), frame.height())) {
        Some((width, height)) if Size::new(width as u32, height as u32) != panel => {
            Err(format!("the images are {width} x {height}, but the panel is {panel}").into())
        }
        _ => Ok(()),
    }
}

fn draw<'d, D: DrawTarget<Color = BinaryColor, Error = std::convert::Infallible>>(
    display: &'d mut D,
    frame: &Picture,
) -> &'d mut D {
    let area = display.bounding_box();
    let Ok(()) = display.fill_contiguous(
        &area,
        area.points().map(|point| frame.is_lit(point.x as usize, point.y as usize).into()),
    );
    display
}

/// `send` gets `None` to initialise the driver, and then each frame to draw and flush.
fn trace<C: Chip, F>(
    model: &Model<C>,
    frames: &[F],
    out: &mut dyn Write,
    mut send: impl FnMut(Option<&F>) -> Result<Sent>,
) -> Result {
    model.record_transfers();
    let mut counted = 0;
    for (frame, number) in [None].into_iter().chain(frames.iter().map(Some)).zip(0..) {
        let sent = send(frame)?;
        model.take_transfers().iter().try_for_each(|transfer| writeln!(out, "{transfer}"))?;
        if let Some(complaint) = model.take_complaints().first() {
            return Err(format!("the model complains {complaint}").into());
        }
        if sent.approximated() > 0 {
            writeln!(out, "# {} cells are approximated", sent.approximated())?;
        }
        writeln!(out, "{}", if frame.is_some() { "shown" } else { "# initialised" })?;
        counted += if number > 1 { sent.bytes() } else { 0 };
    }
    let later = frames.len().saturating_sub(1);
    Ok(writeln!(
        out,
        "# {counted} bytes in {later} frames after the first: {:.1} a frame",
        counted as f64 / later.max(1) as f64
    )?)
}

fn dots<C: bitmap::chip::Chip>(
    model: BitmapModel,
    frames: &[Picture],
    out: &mut dyn Write,
) -> Result {
    let mut display = bitmap::Driver::<C, _>::new(model.bus());
    check_size(frames, display.size())?;
    trace(&model, frames, out, |frame| match frame {
        None => Ok(display.init()?),
        Some(frame) => Ok(draw(&mut display, frame).flush()?),
    })
}

fn cascade<const CHIPS: usize>(i2c: bool, frames: &[Picture], out: &mut dyn Write) -> Result {
    let model = SegmentModel::ml9489(4, CHIPS as u8);
    match i2c {
        true => {
            segments::<Ml9489<CHIPS>>(&model, I2c::new(model.i2c(), model.delay()), frames, out)
        }
        false => segments::<Ml9489<CHIPS>>(&model, model.bus(), frames, out),
    }
}

fn segments<C: segment::chip::Chip>(
    model: &SegmentModel,
    bus: impl SegmentBus<C, Error = Fault>,
    frames: &[Picture],
    out: &mut dyn Write,
) -> Result {
    let mut display = segment::Driver::<C, _>::new(bus);
    let last = display.last_bit();
    check_size(frames, Size::new(last.seg().into(), last.com().into()))?;
    trace(model, frames, out, |frame| {
        let Some(frame) = frame else { return Ok(display.init()?) };
        for (com, seg) in (0..last.com()).flat_map(|com| (0..last.seg()).map(move |seg| (com, seg)))
        {
            display.set_bit(Bit::new(com + 1, seg + 1), frame.is_lit(seg.into(), com.into()))?;
        }
        Ok(display.flush()?)
    })
}

fn text(screens: &[[String; 2]], out: &mut dyn Write) -> Result {
    let model = CharacterModel::new(16, 2);
    let mut display = Ml9040::<_, 16, 2>::new(model.bus());
    trace(&model, screens, out, |screen| {
        let Some(screen) = screen else { return Ok(display.init()?) };
        display.clear(BinaryColor::Off)?;
        for (line, row) in screen.iter().zip(0..) {
            if !display.print(0, row, line).is_empty() {
                return Err(format!("{line:?} takes more than 16 cells").into());
            }
        }
        Ok(display.flush()?)
    })
}
