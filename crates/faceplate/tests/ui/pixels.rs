//! From fonts to pixels: the direct and the generic way, and fonts and surfaces of users' own.

use std::convert::Infallible;

use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::mapping::StrGlyphMapping;
use embedded_graphics::mono_font::{MonoFont, MonoTextStyle, ascii, iso_8859_5};
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::text::{Baseline, Text};
use faceplate::bitmap::{Ml9090a02, Options, Orientation};
use faceplate::fonts::icons::{self, Icon};
use faceplate::surface::{Area, Bar, Ink, PixelSurface, Surface};
use faceplate::text::{Font, Font5x8, ProportionalFont};
use faceplate::widgets::Label;
use faceplate_sim::Picture;
use proptest::prelude::*;
use u8g2_fonts::{FontRenderer, fonts};

use crate::support::{Canvas, art, seeded};

/// Only what the first release asked of a font.
struct DotByDot<'a>(&'a dyn Font);

impl Font for DotByDot<'_> {
    fn height(&self) -> u8 {
        self.0.height()
    }
    fn baseline(&self) -> u8 {
        self.0.baseline()
    }
    fn advance(&self, character: char) -> Option<u8> {
        self.0.advance(character)
    }
    fn draw(&self, character: char, dot: &mut dyn FnMut(Point)) {
        self.0.draw(character, dot);
    }
}

fn line(text: &str, font: impl Font, width: u32, height: u32) -> Picture {
    let mut canvas = Canvas::new(width, height, true);
    let mut surface = PixelSurface::new(&mut canvas, font);
    let area = surface.area();
    surface.erase(area, Ink::Normal).unwrap();
    surface.text(area, 0, text, Ink::Normal).unwrap();
    canvas.picture()
}

fn lit_dots(picture: &Picture) -> usize {
    picture.to_string().matches('#').count()
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn the_direct_way_draws_what_dots_drawn_one_by_one_do(
        orientation in 0..4usize, narrow: bool, font in 0..6usize, inverse: bool,
        area in (0..40u16, 0..2u16, 0..90u16), x in -30..60i32, text in "[gWi.é…Жｱ🎸█ 8]{0,18}",
    ) {
        use Orientation::*;
        let options = Options::new().orientation([Upright, MirroredLeftRight, MirroredTopBottom, Rotated180][orientation]);
        let options = if narrow { options.segments::<4, 74>().commons::<16>() } else { options };
        let pair = (ascii::FONT_6X10, Font5x8);
        let slanted = FontRenderer::new::<fonts::u8g2_font_lubI14_tf>();
        let font = [&Font5x8 as &dyn Font, &ProportionalFont, &pair, &slanted, &ascii::FONT_10X20, &ascii::FONT_4X6][font];
        let (area, ink) = (Area::new(area.0, area.1, area.2, 1), if inverse { Ink::Inverse } else { Ink::Normal });
        let draw = |surface: &mut dyn Surface<Error = Infallible>| {
            let Ok(()) = surface.erase(area, ink);
            let Ok(()) = surface.icon(area, icons::NOTE);
            let Ok(fits) = surface.text_fitting(area, x, &text, ink);
            fits
        };
        let (mut direct, mut generic) = (Ml9090a02::with_options((), options), Ml9090a02::with_options((), options));
        let Size { width, height } = direct.size();
        let mut canvas = Canvas::new(width, height, false);
        let fits = draw(&mut PixelSurface::new(&mut canvas, DotByDot(font)));
        prop_assert_eq!(draw(&mut direct.surface(font)), fits);
        prop_assert_eq!(draw(&mut PixelSurface::new(&mut generic, font)), fits);
        // Dots beside the glass count too, since they would be sent.
        prop_assert_eq!(format!("{direct:?}"), format!("{generic:?}"));
        let lit = |x, y| direct.pixel(Point::new(x as i32, y as i32)) == Some(BinaryColor::On);
        prop_assert_eq!(Picture::from_fn(width as usize, height as usize, lit), canvas.picture());
    }
}

#[test]
fn the_proportional_font_tells_m_and_w_from_h() {
    let expected = art(&[
        "####.#...#....#...#...........................",
        "#....##.##....#...#...........................",
        "#....#.#.#....#...#..##..#..#....####..####...",
        "###..#.#.#....#.#.#....#.#..#....#.#.#.#.#.#..",
        "#....#...#....#.#.#..###.#..#....#.#.#.#.#.#..",
        "#....#...#....#.#.#.#..#..###....#.#.#.#.#.#..",
        "#....#...#.....#.#...###....#....#.#.#.#.#.#.#",
        "..........................##..................",
    ]);
    assert_eq!(line("FM Way mm.", ProportionalFont, 46, 8), expected);
}

#[test]
fn mono_fonts_draw_as_embedded_graphics_draws_them() {
    let text = "Az~? 09 Жя";
    for font in [iso_8859_5::FONT_4X6, iso_8859_5::FONT_7X13, iso_8859_5::FONT_10X20] {
        let height = font.character_size.height;
        let mut canvas = Canvas::new(100, height, false);
        let style = MonoTextStyle::new(&font, BinaryColor::On);
        Text::with_baseline(text, Point::zero(), style, Baseline::Top).draw(&mut canvas).unwrap();
        assert_eq!(line(text, font, 100, height), canvas.picture());
    }
    // Its replacement glyph has the number that `*` has in ASCII.
    let digits =
        MonoFont { glyph_mapping: &StrGlyphMapping::new("0123456789?", 10), ..ascii::FONT_5X8 };
    assert_eq!(['7', '*', ' '].map(|c| digits.advance(c)), [Some(5), None, None]);
}

#[test]
fn erasing_takes_the_pixels_that_no_row_fills() {
    let after = |area: fn(Area) -> Area, ink, ground| {
        let mut canvas = Canvas::new(128, 64, ground);
        let mut surface = PixelSurface::new(&mut canvas, ascii::FONT_6X10);
        surface.erase(area(surface.area()), ink).unwrap();
        lit_dots(&canvas.picture())
    };
    assert_eq!(after(|all| all, Ink::Normal, true), 0);
    assert_eq!(after(|all| all, Ink::Inverse, false), 128 * 64);
    assert_eq!(after(|all| all.row(5), Ink::Normal, true), 128 * 50);
    assert_eq!(after(|all| all.row(5), Ink::Inverse, false), 128 * 10);
    assert_eq!(after(|all| all.row(6), Ink::Normal, true), 128 * 64);
}

#[test]
fn a_taller_second_font_is_shown_whole_or_spelt_plainly() {
    let pair = (ascii::FONT_5X8, iso_8859_5::FONT_10X20);
    assert_eq!(line("Ж", pair, 10, 20), line("Ж", iso_8859_5::FONT_10X20, 10, 20));
    assert_eq!(lit_dots(&line("g", pair, 10, 20)), lit_dots(&line("g", ascii::FONT_5X8, 10, 8)));
    assert_eq!(line("aЖg", pair, 30, 8), line("aZhg", ascii::FONT_5X8, 30, 8));
}

#[test]
fn greek_katakana_and_decomposed_text_have_no_boxes() {
    let show = |text| line(text, Font5x8, 120, 8);
    assert_eq!(show("ΑΒΕΖΗΚΜ"), show("ABEZHKM"));
    assert_eq!(show("ガイド"), show("ｶﾞｲﾄﾞ"));
    assert_eq!(show("Tie\u{302}\u{301}ng Vie\u{323}\u{302}t"), show("Tiếng Việt"));
    for text in ["Λ", "λ", "έ", "Љ", "ђ", "Ў", "℃", "½", "↑", "ｱ", "ệ"] {
        assert!(show(text) != show("🎸") && show(text) != show("?"), "{text}");
    }
}

#[test]
fn big_text_is_centred_and_drawn_only_if_all_of_it_fits() {
    let big = |text, width, height| {
        let mut canvas = Canvas::new(width, height, false);
        let mut surface =
            PixelSurface::new(&mut canvas, ascii::FONT_4X6).with_big_font(ProportionalFont);
        (surface.big_text(surface.area(), text).unwrap(), canvas.picture())
    };
    let expected = art(&[
        "..........",
        "..........",
        "....#.....",
        "...##.....",
        "....#.....",
        "....#.....",
        "....#.....",
        "....#.....",
        "...###....",
        "..........",
        "..........",
        "..........",
    ]);
    assert_eq!(big("1", 10, 12), (true, expected));
    for (drawn, picture) in [big("123", 10, 12), big("1", 10, 6), big("1🎸", 40, 12)] {
        assert!(!drawn && lit_dots(&picture) == 0);
    }
    let mut canvas = Canvas::new(40, 16, false);
    assert_eq!(
        PixelSurface::new(&mut canvas, Font5x8).big_text(Area::new(0, 0, 40, 2), "1"),
        Ok(false)
    );
}

#[test]
fn a_surface_with_only_the_required_methods_gets_whole_labels() {
    struct Terminal([char; 6]);
    impl Surface for Terminal {
        type Error = Infallible;
        fn area(&self) -> Area {
            Area::new(0, 0, 6, 1)
        }
        fn measure<'t>(&self, text: &'t str, _: i32) -> Option<(u16, &'t str)> {
            faceplate::text::first_character(text).map(|(_, rest)| (1, rest))
        }
        fn erase(&mut self, area: Area, _: Ink) -> Result<(), Infallible> {
            self.0[area.x().into()..][..area.width().into()].fill(' ');
            Ok(())
        }
        fn text(&mut self, _: Area, x: i32, text: &str, _: Ink) -> Result<(), Infallible> {
            self.0.iter_mut().skip(x as usize).zip(text.chars()).for_each(|(cell, c)| *cell = c);
            Ok(())
        }
        fn bar(&mut self, _: Area, _: Bar) -> Result<(), Infallible> {
            Ok(())
        }
        fn icon(&mut self, _: Area, _: Icon) -> Result<(), Infallible> {
            Ok(())
        }
    }
    let show = |text| {
        let mut terminal = Terminal(['?'; 6]);
        Label::new(text).draw(&mut terminal, Area::new(0, 0, 6, 1)).unwrap();
        assert!(!terminal.has_pixels() && !terminal.can_invert());
        String::from_iter(terminal.0)
    };
    assert_eq!([show("abc"), show("abcdef"), show("abcdefg")], ["abc   ", "abcdef", "abcde…"]);
}
