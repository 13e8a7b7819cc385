//! Paints a face as a backlit LCD.

use embedded_graphics::mono_font::{MonoTextStyle, iso_8859_1::FONT_7X13};
use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use embedded_graphics::text::{Baseline, Text};
use embedded_graphics_simulator::SimulatorDisplay;
use tiny_skia::{FillRule, Mask, PathBuilder, Transform};

use crate::face::{Face, Figure, Tint};

/// The glass is scaled by a whole number to at most this, unless it is larger already.
const GLASS_SIZE: (f32, f32) = (720.0, 480.0);
const MARGIN: u32 = 20;
const BEZEL: u32 = 12;
const BEZEL_COLOR: Rgb888 = Rgb888::new(22, 22, 26);
const CAPTION_COLOR: Rgb888 = Rgb888::new(190, 190, 196);
/// How much of the ink an unlit segment shows.
const GHOST: f32 = 0.07;

/// Keeps the last glass and what it was painted from, for most frames are the same as the last.
#[derive(Default)]
pub(super) struct Painter(Option<(Face, f32, SimulatorDisplay<Rgb888>)>);

impl Painter {
    pub(super) fn paint(
        &mut self,
        face: Face,
        backlight: f32,
        caption: &str,
    ) -> SimulatorDisplay<Rgb888> {
        self.0.take_if(|last| last.0 != face || last.1 != backlight);
        let (.., glass) = self.0.get_or_insert_with(|| {
            let glass = glass(&face, backlight);
            (face, backlight, glass)
        });
        captioned(glass, caption)
    }
}

type Color = [f32; 3];

fn mix(from: Color, to: Color, share: f32) -> Color {
    std::array::from_fn(|channel| from[channel] + (to[channel] - from[channel]) * share)
}

/// The colour of the ground, and that of a lit segment, at `backlight` from 0 to 1.
pub(super) fn colors(face: &Face, backlight: f32) -> (Color, Color) {
    let (ground, ink) = match face.tint {
        Tint::Amber => ([255.0, 172.0, 38.0], [42.0, 20.0, 4.0]),
        Tint::Green => ([166.0, 204.0, 52.0], [18.0, 38.0, 14.0]),
        Tint::NegativeBlue => ([7.0, 17.0, 36.0], [150.0, 226.0, 255.0]),
        Tint::Grey => ([184.0, 190.0, 180.0], [24.0, 28.0, 30.0]),
    };
    let light = 0.4 + 0.6 * if face.backlight { backlight } else { 0.0 };
    (
        ground.map(|channel| channel * light),
        mix(ground, ink, face.contrast).map(|channel| channel * light),
    )
}

/// How much of each pixel the lit or the unlit figures cover. Dots are `dot` of their pitch wide.
pub(super) fn coverage(face: &Face, lit: bool, scale: f32, dot: f32, margin: u32) -> Mask {
    let side = |length: f32| ((length * scale).ceil() as u32 + 2 * margin).max(1);
    let mut mask = Mask::new(side(face.width), side(face.height)).expect("neither side is zero");
    let transform =
        Transform::from_scale(scale, scale).post_translate(margin as f32, margin as f32);
    let mut path = PathBuilder::new();
    for (figure, _) in face.figures.iter().filter(|figure| figure.1 == lit) {
        let corners = match figure {
            &Figure::Dot((x, y)) => &vec![(x, y), (x + dot, y), (x + dot, y + dot), (x, y + dot)],
            Figure::Polygon(corners) => corners,
        };
        for (index, &(x, y)) in corners.iter().enumerate() {
            if index == 0 { path.move_to(x, y) } else { path.line_to(x, y) }
        }
        path.close();
    }
    if let Some(path) = path.finish() {
        mask.fill_path(&path, FillRule::Winding, true, transform);
    }
    mask
}

/// The glass alone, in its bezel.
fn glass(face: &Face, backlight: f32) -> SimulatorDisplay<Rgb888> {
    let scale =
        (GLASS_SIZE.0 / face.width).min(GLASS_SIZE.1 / face.height).floor().clamp(1.0, 16.0);
    let dot = if scale < 3.0 { 1.0 } else { 1.0 - 1.0 / scale };
    let [unlit, lit] = [false, true].map(|lit| coverage(face, lit, scale, dot, MARGIN));
    let size = Size::new(lit.width(), lit.height());
    let (ground, ink) = colors(face, backlight);
    let pixels = unlit.data().iter().zip(lit.data()).map(|(&unlit, &lit)| {
        let share = (f32::from(lit) + GHOST * f32::from(unlit)) / 255.0;
        let [r, g, b] = mix(ground, ink, share.min(1.0)).map(|channel| channel as u8);
        Rgb888::new(r, g, b)
    });
    let mut image =
        SimulatorDisplay::with_default_color(size + Size::new_equal(2 * BEZEL), BEZEL_COLOR);
    let Ok(()) =
        image.fill_contiguous(&Rectangle::new(Point::new_equal(BEZEL as i32), size), pixels);
    image
}

/// The glass with lines of text under it.
fn captioned(glass: &SimulatorDisplay<Rgb888>, caption: &str) -> SimulatorDisplay<Rgb888> {
    let lines = caption.lines().count() as u32;
    let below = if lines == 0 { 0 } else { lines * FONT_7X13.character_size.height + BEZEL };
    let mut image =
        SimulatorDisplay::with_default_color(glass.size() + Size::new(0, below), BEZEL_COLOR);
    let area = glass.bounding_box();
    let Ok(()) = image.fill_contiguous(&area, area.points().map(|point| glass.get_pixel(point)));
    let (corner, style) = (
        Point::new(BEZEL as i32, glass.size().height as i32),
        MonoTextStyle::new(&FONT_7X13, CAPTION_COLOR),
    );
    let Ok(_) = Text::with_baseline(caption, corner, style, Baseline::Top).draw(&mut image);
    image
}
