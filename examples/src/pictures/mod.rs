//! The manual's pictures, from the real drivers and the models.

mod bring_up;
mod first_page;
mod items;
// It is a workspace of its own, and Cargo cannot depend on one that lies inside a member.
#[path = "../../starter/src/lib.rs"]
#[allow(unused_attributes, reason = "its `no_std` means nothing here")]
mod starter;
mod widgets;

use std::convert::Infallible;
use std::path::{Path, PathBuf};

use faceplate::bitmap::Ml9090a02;
use faceplate::character::Ml9040;
use faceplate::segment::Ml9477;
use faceplate::surface::Surface;
use faceplate::text::ProportionalFont;
use faceplate_sim::{BitmapModel, CharacterModel, Chip, Model, Preview, SegmentModel};

use crate::sheet::{Image, arrange, halved_and_labelled, save};
use crate::{Result, radio};

type AnySurface<'a> = &'a mut dyn Surface<Error = Infallible>;

/// Every picture, with the file that holds it.
pub fn all() -> Result<Vec<(PathBuf, Image)>> {
    let mut pictures = Vec::new();
    let mut add = |name: String, image| pictures.push((folder().join(name + ".png"), image));
    for (name, scene) in widgets::SCENES {
        let draw = |surface: AnySurface<'_>| {
            let area = surface.area();
            scene(surface, area)
        };
        add(format!("widget-{name}"), on_each_surface(draw)?);
    }
    for scene in items::SCENES {
        add(format!("item-{}", scene.name), on_each_surface(|surface| scene.draw(surface))?);
    }
    for (name, image) in bring_up::patterns()? {
        add(format!("bring-up-{name}"), image);
    }
    for (name, image) in first_page::steps()? {
        add(format!("start-{name}"), image);
    }
    Ok(pictures)
}

/// Where the pictures are kept.
pub fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).with_file_name("docs").join("pictures")
}

/// Writes every picture.
pub fn remake() -> Result {
    std::fs::create_dir_all(folder())?;
    all()?.iter().try_for_each(|(file, image)| save(image, file))
}

fn on_each_surface(
    draw: impl Fn(AnySurface<'_>) -> std::result::Result<(), Infallible>,
) -> Result<Image> {
    let pixels = BitmapModel::ml9090a_02();
    let mut display = Ml9090a02::new(pixels.bus());
    draw(&mut display.surface(ProportionalFont))?;
    display.init()?;

    let cells = CharacterModel::new(16, 2);
    let mut display = Ml9040::<_, 16, 2>::new(cells.bus());
    draw(&mut display)?;
    display.init()?;

    let strokes = SegmentModel::ml9477(4).with_glass(&radio::GLASS);
    let mut display = Ml9477::with_options(strokes.bus(), radio::OPTIONS);
    draw(&mut display.field(&radio::TEXT))?;
    display.init()?;

    Ok(side_by_side(&[
        photo(&pixels, "pixels"),
        photo(&cells, "cells"),
        photo(&strokes, "strokes"),
    ]))
}

fn photo<C: Chip>(model: &Model<C>, label: &str) -> Image {
    model.assert_no_complaints();
    halved_and_labelled(&Preview::png("", model).image(), label)
}

fn side_by_side(photos: &[Image]) -> Image {
    arrange(&photos.iter().collect::<Vec<_>>(), photos.len(), true)
}
