//! What drawing one frame costs on the ML9090A-02, beside other libraries on the same driver.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m_semihosting::hprintln;
use embedded_menu::interaction::{Interaction, Navigation};
use embedded_menu::{Menu, MenuStyle};
use faceplate::bitmap::{Ml9090a02, Options, Orientation};
use faceplate::bus::Spi;
use faceplate::embedded_graphics::mono_font::{MonoTextStyle, ascii::FONT_5X8};
use faceplate::embedded_graphics::primitives::Rectangle;
use faceplate::embedded_graphics::text::{Baseline, Text};
use faceplate::embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
use faceplate::surface::{Ink, PixelSurface, Surface};
use faceplate::text::{Font, Font5x8, ProportionalFont};
use faceplate::widgets::Label;
use faceplate_scenes::{FRAMES, Player, Scene};
use measure::scenes::{finish, instructions, start};
use measure::{Null, SPI};
use u8g2_fonts::types::{FontColor, VerticalPosition};
use u8g2_fonts::{FontRenderer, fonts};

type Display = Ml9090a02<Spi<Null, Null>>;
type Lines = [&'static str; 2];

static U8G2: FontRenderer = FontRenderer::new::<fonts::u8g2_font_5x8_tf>();

/// Frames of two lines of 13 characters.
const TEXTS: [Lines; 4] = [
    ["P2 101.2 JAZZ", "Slow Train to"],
    ["Track 12 3:07", "The Midnight "],
    ["FM 98.5 NOVA ", "Roadworks on "],
    ["Volume     14", "quiet, please"],
];
const FOREIGN: [Lines; 2] =
    [["Кино: Перемен", "Zażółć gęślą "], ["καλημέρα σας!", "Dvořák – Déjà"]];

/// An `e` with a thousand acute accents.
static PILE_OF_MARKS: [u8; 2001] = {
    let (mut bytes, mut at) = ([b'e'; 2001], 1);
    while at < bytes.len() {
        (bytes[at], bytes[at + 1], at) = (0xCC, 0x81, at + 2);
    }
    bytes
};

fn mean(name: &str, frames: u32, frame: &mut dyn FnMut(u32)) {
    let total: u32 = (0..frames).map(|number| instructions(&mut || frame(number))).sum();
    hprintln!("{} {}", name, total / frames);
}

fn text(name: &str, texts: &[Lines], draw: &mut dyn FnMut(Lines)) {
    mean(name, texts.len() as u32, &mut |frame| draw(black_box(texts[frame as usize])));
}

fn scene(name: &str, scene: Scene, draw: &mut dyn FnMut(&mut Player)) {
    let mut player = Player::new(scene);
    mean(name, FRAMES, &mut |_| draw(&mut player));
}

fn labels(surface: &mut impl Surface, lines: Lines) {
    let area = surface.area();
    let _ = surface.erase(area, Ink::Normal);
    for (row, line) in (0..).zip(lines) {
        let _ = Label::new(line).draw(surface, area.row(row));
    }
}

/// The figures for `display.surface(font)`, named in the order of `names`.
fn direct(display: &mut Display, font: impl Font + Copy, names: [&str; 5]) {
    text(names[0], &TEXTS, &mut |lines| labels(&mut display.surface(font), lines));
    text(names[1], &FOREIGN, &mut |lines| labels(&mut display.surface(font), lines));
    for (name, kind) in names[2..].iter().zip([Scene::Marquee, Scene::Menu, Scene::Spectrum]) {
        scene(name, kind, &mut |player| _ = player.draw(&mut display.surface(font)));
    }
}

fn generic(display: &mut Display, font: impl Font + Copy, name: &str) {
    text(name, &TEXTS, &mut |lines| labels(&mut PixelSurface::new(display, font), lines));
}

fn peers(display: &mut Display) {
    let places = [Point::zero(), Point::new(0, 9)];
    text("peer_mono_text", &TEXTS, &mut |lines| {
        let Ok(()) = display.clear(BinaryColor::Off);
        for (line, place) in lines.into_iter().zip(places) {
            let style = MonoTextStyle::new(&FONT_5X8, BinaryColor::On);
            let Ok(_) = Text::with_baseline(line, place, style, Baseline::Top).draw(display);
        }
    });
    text("peer_u8g2_text", &TEXTS, &mut |lines| {
        let Ok(()) = display.clear(BinaryColor::Off);
        for (line, place) in lines.into_iter().zip(places) {
            let color = FontColor::Transparent(BinaryColor::On);
            let _ = U8G2.render(line, place, VerticalPosition::Top, color, display);
        }
    });
    // The items of the menu scene.
    let mut menu = Menu::with_style("", MenuStyle::default().with_font(&FONT_5X8))
        .add_item("Bass", "+2", |_| ())
        .add_item("Middle", "+2", |_| ())
        .add_item("Treble", "+2", |_| ())
        .add_item("Fader", "+2", |_| ())
        .add_item("Sub", "+2", |_| ())
        .add_item("Gain", "+2", |_| ())
        .build();
    mean("peer_menu", FRAMES, &mut |_| {
        menu.interact(Interaction::Navigation(Navigation::Next));
        menu.update(display);
        let Ok(()) = display.clear(BinaryColor::Off);
        let Ok(()) = menu.draw(display);
    });
}

#[cortex_m_rt::entry]
fn main() -> ! {
    macro_rules! names {
        ($prefix:literal) => {
            names!($prefix: "text" "foreign_text" "marquee" "menu" "bars")
        };
        ($prefix:literal: $($name:literal)*) => {
            [$(concat!($prefix, $name)),*]
        };
    }
    start();
    let (mut upright, rotated) =
        (Display::new(SPI), Options::new().orientation(Orientation::Rotated180));
    let display = black_box(&mut upright);
    direct(display, Font5x8, names!(""));
    direct(display, ProportionalFont, names!("proportional_"));
    direct(black_box(&mut Display::with_options(SPI, rotated)), Font5x8, names!("rotated_"));

    let marks = const { core::str::from_utf8(&PILE_OF_MARKS) }.unwrap();
    text(
        "missing_glyphs",
        &[["夜のドライブは長い道のりだ", "🎸🌞🎵🚗🎸🌞🎵🚗🎸🌞🎵🚗🎸"]],
        &mut |lines| labels(&mut display.surface(Font5x8), lines),
    );
    text("pile_of_marks", &[[marks; 2]], &mut |lines| labels(&mut display.surface(Font5x8), lines));
    generic(display, Font5x8, "generic_text");
    scene("generic_menu", Scene::Menu, &mut |player| {
        let Ok(()) = player.draw(&mut PixelSurface::new(display, Font5x8));
    });
    generic(display, FONT_5X8, "generic_mono_text");
    generic(display, &U8G2, "generic_u8g2_text");
    peers(display);

    let area = black_box(Rectangle::new(Point::new(3, 1), Size::new(70, 16)));
    mean("fill_solid", 1, &mut |_| _ = display.fill_solid(&area, BinaryColor::On));
    let stripes = || (0..).map(|dot: u32| BinaryColor::from(dot & 2 != 0));
    mean("fill_contiguous", 1, &mut |_| _ = display.fill_contiguous(&area, stripes()));
    finish()
}
