//! Puts several previews on one image.

use embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_6X10};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::{primitives::Rectangle, text::Text};
use embedded_graphics_simulator::{OutputSettings, SimulatorDisplay};

/// What a preview paints.
pub type Image = SimulatorDisplay<Rgb888>;

const GROUND: Rgb888 = Rgb888::new(22, 22, 26);
const LABEL_ROWS: u32 = 14;

/// The image at half its size, with a line of text under it.
pub fn halved_and_labelled(image: &Image, label: &str) -> Image {
    let half = Rectangle::new(Point::zero(), image.size() / 2);
    let mut small = Image::with_default_color(half.size + Size::new(0, LABEL_ROWS), GROUND);
    let mean = |point: Point| {
        let four = Rectangle::new(point * 2, Size::new_equal(2));
        let of = |channel: fn(&Rgb888) -> u8| {
            four.points().map(|at| u16::from(channel(&image.get_pixel(at)))).sum::<u16>() / 4
        };
        Rgb888::new(of(Rgb888::r) as u8, of(Rgb888::g) as u8, of(Rgb888::b) as u8)
    };
    let Ok(()) = small.fill_contiguous(&half, half.points().map(mean));
    let (place, style) = (
        Point::new(6, half.size.height as i32 + 5),
        MonoTextStyle::new(&FONT_6X10, Rgb888::CSS_SILVER),
    );
    let Ok(_) = Text::new(label, place, style).draw(&mut small);
    small
}

/// Puts each image at the bottom of the shortest column, or `in_rows` of the next one.
pub fn arrange(images: &[&Image], columns: usize, in_rows: bool) -> Image {
    let width = images.iter().map(|image| image.size().width).max().unwrap_or(0);
    let mut heights = vec![0; columns];
    let place = |(index, image): (usize, &&Image)| {
        let shortest = (0..columns).min_by_key(|&column| heights[column]).unwrap_or(0);
        let column = if in_rows { index % columns } else { shortest };
        heights[column] += image.size().height;
        Point::zero()
            + Size::new(
                column as u32 * width + (width - image.size().width) / 2,
                heights[column] - image.size().height,
            )
    };
    let corners: Vec<Point> = images.iter().enumerate().map(place).collect();
    let mut sheet = Image::with_default_color(
        Size::new(columns as u32 * width, heights.into_iter().max().unwrap_or(0)),
        GROUND,
    );
    for (image, corner) in images.iter().zip(corners) {
        let Ok(()) = sheet.draw_iter(
            image
                .bounding_box()
                .points()
                .map(|point| Pixel(corner + point, image.get_pixel(point))),
        );
    }
    sheet
}

/// Writes a PNG.
pub fn save(image: &Image, file: &std::path::Path) -> crate::Result {
    let saved = image.to_rgb_output_image(&OutputSettings::default()).save_png(file);
    saved.map_err(|error| format!("{}: {error}", file.display()).into())
}
