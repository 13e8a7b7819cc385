//! Makes the manual's pictures, the README's animation, and sheets of every screen of the tours.

use std::collections::HashMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use faceplate_examples::chip_name::ChipName;
use faceplate_examples::panel::Panel;
use faceplate_examples::rig::Rig;
use faceplate_examples::sheet::{Image, arrange, halved_and_labelled, save};
use faceplate_examples::tour::{self, Moment};
use faceplate_examples::{Result, phone_tour, pictures, report};

const FRAME_MS: u32 = 200;
/// The screens that the animation shows, each with how many milliseconds of what leads up to it.
const SCENES: [(&str, u32); 8] = [
    ("radio text", 5600),
    ("volume", 800),
    ("bass", 1200),
    ("reset done", 800),
    ("setting the minute", 2000),
    ("album", 2200),
    ("clock", 600),
    ("spectrum", 1400),
];
/// The animation rests on each screen for this long.
const REST_MS: u32 = 800;

#[derive(Parser)]
struct Arguments {
    #[command(subcommand)]
    picture: Kind,
}

#[derive(Subcommand)]
enum Kind {
    /// Every picture in docs/pictures
    Manual,
    /// An animated GIF of the tour on all five controllers
    Animation { file: PathBuf },
    /// A PNG of every screen of the tour on one controller
    Sheet { chip: ChipName, file: PathBuf },
    /// A PNG of every screen of the phone on one controller
    Phone { chip: ChipName, file: PathBuf },
}

/// The images of a tour at the moments for which `caption` gives one.
fn photograph(chip: ChipName, caption: impl Fn(Moment) -> Option<String>) -> Result<Vec<Image>> {
    let (mut rig, mut images) = (Rig::new(chip)?, Vec::new());
    let mut preview = rig.probe.png(Path::new(""));
    tour::play(&mut rig, |rig, moment| {
        if let Some(caption) = caption(moment) {
            preview.set_backlight(rig.board.backlight());
            images.push(halved_and_labelled(&preview.image(), &caption));
        }
        Ok(true)
    })?;
    Ok(images)
}

/// The time in the tour of each frame of the animation, and how long it is shown.
fn frame_times() -> Result<Vec<(u32, u32)>> {
    let (mut now, mut times) = (0, Vec::new());
    tour::play(&mut Rig::new(ChipName::Ml9040)?, |_, moment| {
        match moment {
            Moment::Tick(ms) => now = ms,
            Moment::Screen(name) => {
                for (_, lead_ms) in SCENES.iter().filter(|scene| scene.0 == name) {
                    let leading =
                        (1..lead_ms / FRAME_MS).rev().map(|frames| now - frames * FRAME_MS);
                    times.extend(leading.map(|ms| (ms, FRAME_MS)).chain([(now, REST_MS)]));
                }
            }
        }
        Ok(true)
    })?;
    Ok(times)
}

fn animation(file: &Path) -> Result {
    use ChipName::*;
    let times = frame_times()?;
    let tour_of = |chip: ChipName| {
        let shown = |ms| times.iter().any(|&(at, _)| at == ms);
        photograph(chip, |moment| {
            matches!(moment, Moment::Tick(ms) if shown(ms)).then(|| chip.to_string().to_uppercase())
        })
    };
    let tours = [Ml9090a02, Ml9489, Ml9092_04, Ml9477, Ml9040]
        .into_iter()
        .map(tour_of)
        .collect::<Result<Vec<_>>>()?;
    let frames: Vec<Image> = (0..tours[0].len())
        .map(|frame| arrange(&tours.iter().map(|tour| &tour[frame]).collect::<Vec<_>>(), 2, false))
        .collect();

    // Index 0 is transparent. Dropping the low bits leaves few enough colours for the rest.
    let (mut indices, mut palette) = (HashMap::new(), vec![0; 3]);
    let mut index_of = |color: Rgb888| {
        let color = [color.r(), color.g(), color.b()].map(|channel| channel & 0xF8 | 4);
        *indices.entry(color).or_insert_with(|| {
            palette.extend(color);
            palette.len() / 3 - 1
        })
    };
    let mut indexed = |frame: &Image| {
        frame
            .bounding_box()
            .points()
            .map(|point| u8::try_from(index_of(frame.get_pixel(point))))
            .collect()
    };
    let pixels: Vec<Vec<u8>> =
        frames.iter().map(&mut indexed).collect::<std::result::Result<_, _>>()?;

    let (width, height) = (frames[0].size().width as u16, frames[0].size().height as u16);
    let mut encoder = gif::Encoder::new(File::create(file)?, width, height, &palette)?;
    encoder.set_repeat(gif::Repeat::Infinite)?;
    let mut before = &vec![0; pixels[0].len()];
    for (now, &(_, duration_ms)) in pixels.iter().zip(&times) {
        let buffer = now
            .iter()
            .zip(before)
            .map(|(&now, &before)| if now == before { 0 } else { now })
            .collect();
        encoder.write_frame(&gif::Frame {
            width,
            height,
            buffer,
            delay: duration_ms as u16 / 10,
            transparent: Some(0),
            ..gif::Frame::default()
        })?;
        before = now;
    }
    Ok(())
}

fn sheet(chip: ChipName, file: &Path) -> Result {
    let images =
        photograph(
            chip,
            |moment| if let Moment::Screen(name) = moment { Some(name.into()) } else { None },
        )?;
    save_sheet(&images, file)
}

fn phone_sheet(chip: ChipName, file: &Path) -> Result {
    let mut images = Vec::new();
    phone_tour::play(&mut Panel::new(chip)?, |panel, name| {
        images.push(halved_and_labelled(&panel.probe.png(Path::new("")).image(), name));
    })?;
    save_sheet(&images, file)
}

fn save_sheet(images: &[Image], file: &Path) -> Result {
    save(&arrange(&images.iter().collect::<Vec<_>>(), 4, true), file)
}

fn main() -> ExitCode {
    report(match Arguments::parse().picture {
        Kind::Manual => pictures::remake(),
        Kind::Animation { file } => animation(&file),
        Kind::Sheet { chip, file } => sheet(chip, &file),
        Kind::Phone { chip, file } => phone_sheet(chip, &file),
    })
}
