use embedded_graphics::mono_font::{ascii, iso_8859_5};
use faceplate::surface::{Area, Ink, PixelSurface, Surface};
use faceplate::text::{Font, Font5x8, TextBuffer, first_character};
use faceplate::widgets::{Align, Label};
use faceplate_sim::Picture;
use u8g2_fonts::{FontRenderer, fonts};

use crate::support::{Canvas, art, on_cells};

fn drawn(label: Label<'_>, font: impl Font, width: u32) -> Picture {
    let mut canvas = Canvas::new(width, font.height().into(), true);
    let mut surface = PixelSurface::new(&mut canvas, font);
    let area = surface.area();
    label.draw(&mut surface, area).unwrap();
    canvas.picture()
}

fn characters(text: &str) -> String {
    std::iter::successors(first_character(text), |(_, rest)| first_character(rest))
        .map(|(c, _)| c)
        .collect()
}

#[test]
fn marks_sequences_and_controls_make_whole_characters() {
    assert_eq!(characters("Cafe\u{301} x\u{301}\u{323}!"), "Café x!");
    assert_eq!(characters("👨‍👩‍👧🇵🇱🇩🇪❤️a"), "👨🇵🇩❤a");
    assert_eq!(characters("\u{FEFF}a\r\nb\tc\0\u{200B}"), "a b c\u{FFFD}");
    assert_eq!(characters("\u{301}a"), "\u{301}a");
    assert_eq!(characters("\u{200B}"), "");
}

#[test]
fn several_marks_compose() {
    assert_eq!(characters("a\u{323}e\u{302}\u{301}o\u{31B}\u{323}α\u{301}у\u{306}"), "ạếợάў");
}

#[test]
fn a_pile_of_marks_is_never_read_to_its_end() {
    let pile = |filler: &str, count| characters(&format!("e{}x", filler.repeat(count)));
    assert_eq!([pile("\u{301}", 15), pile("\u{301}", 30)], ["éx", "é\u{301}x"]);
    assert_eq!(pile("\u{301}", 1000), "é\u{FFFD}");
    for filler in ["\u{200B}", "\u{FE0F}", "\u{1F3FB}"] {
        assert_eq!(pile(filler, 1000), "e\u{FFFD}");
    }
    assert_eq!(pile("\u{200D}👍", 800).chars().count(), 102);
}

#[test]
fn a_missing_glyph_falls_back_to_a_second_font_then_a_plain_spelling_then_a_box() {
    let with = |text, font: &dyn Font| drawn(Label::new(text), font, 60);
    let pair = (ascii::FONT_5X8, iso_8859_5::FONT_5X8);
    assert_eq!(with("aЖ", &pair), with("aЖ", &iso_8859_5::FONT_5X8));
    assert_eq!(with("“Ж’é–…”", &ascii::FONT_5X8), with("\"Zh'e-...\"", &ascii::FONT_5X8));
    let expected =
        art(&["......", "####..", "#..#..", "#..#..", "#..#..", "#..#..", "####..", "......"]);
    for text in ["🎸", "字", "\x07"] {
        assert_eq!(drawn(Label::new(text), ascii::FONT_5X8, 6), expected);
    }
}

#[test]
fn u8g2_fonts_match_their_mono_twins_and_may_be_proportional() {
    let text = Label::new("Tuner (98) g");
    assert_eq!(
        drawn(text, FontRenderer::new::<fonts::u8g2_font_5x8_tf>(), 64),
        drawn(text, ascii::FONT_5X8, 64)
    );

    let proportional =
        FontRenderer::new::<fonts::u8g2_font_helvR08_tf>().with_ignore_unknown_chars(true);
    assert!(
        proportional.advance('i') < proportional.advance('W')
            && proportional.advance('…').is_none()
    );
    assert_eq!(
        drawn(Label::new("a…"), &proportional, 30),
        drawn(Label::new("a..."), &proportional, 30)
    );
}

#[test]
fn a_second_font_stands_on_the_first_ones_baseline() {
    let picture = drawn(Label::new("EГ"), (ascii::FONT_6X10, Font5x8), 12);
    let bottom = |x| (0..10).rfind(|&y| picture.is_lit(x, y));
    assert_eq!((bottom(0), bottom(6)), (Some(7), Some(7)));
}

#[test]
fn labels_align_clip_and_end_in_an_ellipsis() {
    let show =
        |label: Label<'_>| on_cells::<8, 1, _>(|surface, area| label.draw(surface, area)).remove(0);
    assert_eq!(show(Label::new("abc").aligned(Align::Center)), "  abc   ");
    assert_eq!(show(Label::new("abc").aligned(Align::Right)), "     abc");
    assert_eq!(show(Label::new("abcdefgh").aligned(Align::Right)), "abcdefgh");
    assert_eq!(show(Label::new("abcdefghi")), "abcdefg#");
    assert_eq!(show(Label::new("abcdefghi").clipped()), "abcdefgh");
    assert_eq!(show(Label::new("abcdefガキ")), "abcdef# ");
    assert_eq!(show(Label::new("abc").with_icon(&faceplate::fonts::icons::PLAY)), "#abc    ");
    assert_eq!(show(Label::new("")), "        ");
}

#[test]
fn inverse_ink_fills_the_row() {
    let expected = art(&[
        "#######", "##.####", "###.###", "####.##", "###.###", "##.####", "#######", "#######",
    ]);
    let font = [('>', faceplate::fonts::Glyph::new([0, 16, 8, 4, 8, 16]))];
    assert_eq!(
        drawn(Label::new(">").aligned(Align::Center).with_ink(Ink::Inverse), font, 8)
            .cropped(0, 0, 7, 8),
        expected
    );
}

#[test]
fn a_targets_error_is_passed_on() {
    use embedded_graphics::{pixelcolor::BinaryColor, prelude::*};
    struct Failing;
    impl OriginDimensions for Failing {
        fn size(&self) -> Size {
            Size::new(40, 8)
        }
    }
    impl DrawTarget for Failing {
        type Color = BinaryColor;
        type Error = &'static str;
        fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
            &mut self,
            pixels: I,
        ) -> Result<(), Self::Error> {
            if pixels.into_iter().any(|pixel| pixel.1.is_on()) { Err("broken") } else { Ok(()) }
        }
    }
    assert_eq!(
        Label::new("a").draw(&mut PixelSurface::new(&mut Failing, Font5x8), Area::new(0, 0, 40, 1)),
        Err("broken")
    );
}

#[test]
fn a_buffer_writes_numbers_and_is_cut_between_characters() {
    assert_eq!(
        TextBuffer::new()
            .number(i32::MIN)
            .push(" ")
            .decimal(-5, 2)
            .push(" ")
            .padded(u32::MAX, 200)
            .as_str(),
        "-2147483648 -0.05 4294967295"
    );
    let mut text = TextBuffer::new();
    text.push(&"a".repeat(46)).push("e\u{301}").push("more");
    assert_eq!(text.as_str(), format!("{}…", "a".repeat(46)));
    assert_eq!(TextBuffer::new().push(&"a".repeat(48)).as_str().len(), 48);
}

#[test]
fn an_inverse_label_inverts_its_icon_and_keeps_off_the_edge() {
    let label = Label::new("Hi").with_icon(&faceplate::fonts::icons::PLAY);
    let (normal, inverse) =
        (drawn(label, Font5x8, 24), drawn(label.with_ink(Ink::Inverse), Font5x8, 24));
    assert_eq!(inverse, Picture::from_fn(24, 8, |x, y| x == 0 || !normal.is_lit(x - 1, y)));
}

#[test]
fn a_colon_that_takes_a_cell_of_14_strokes_cannot_pass_for_a_one() {
    use faceplate::segment::{Bit, Cell, CellKind, Field, Ml9489};

    let bits = Vec::from_iter((1..=14).map(|seg| Bit::new(1, seg)));
    let cells = [Cell::new(&CellKind::FOURTEEN, Default::default(), &bits)];
    let lit = |text| {
        let mut display = Ml9489::new(());
        display.print(&Field::new(&cells), text);
        Vec::from_iter(bits.iter().filter(|&&bit| display.bit(bit).unwrap()))
    };
    let (colon, minus) = (lit(":"), lit("-"));
    assert!(colon.len() == 1 && minus.len() == 2 && minus.contains(&colon[0]), "half a minus");
}
