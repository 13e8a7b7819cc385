//! Fonts that have only ASCII and the characters that a program lists.

use faceplate::fonts::Glyph;
use faceplate::subset;
use faceplate::surface::{PixelSurface, Surface};
use faceplate::text::{Font, Font5x8, ProportionalFont};
use faceplate::widgets::Label;
use faceplate_sim::Picture;
use proptest::prelude::*;

use crate::support::{Canvas, seeded};

fn drawn(text: &str, font: impl Font) -> Picture {
    let mut canvas = Canvas::new(100, 8, true);
    let mut surface = PixelSurface::new(&mut canvas, font);
    let area = surface.area();
    Label::new(text).draw(&mut surface, area).unwrap();
    canvas.picture()
}

#[test]
fn nothing_is_composed_or_spelt() {
    let font = subset!(Font5x8, "é");
    assert_eq!(drawn("e\u{301}Ж\tx", font), drawn("e字字 x", Font5x8));
    let with_own_sign = (font, [('♥', Glyph::new([0, 10, 31, 14, 4]))]);
    assert_eq!(drawn("Ж", with_own_sign), drawn("字", Font5x8));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn what_it_has_looks_as_in_the_whole_font(text in "[ -~äß°Жｱ€]{0,24}") {
        prop_assert_eq!(drawn(&text, subset!(Font5x8, "äß°Жｱ€")), drawn(&text, Font5x8));
        prop_assert_eq!(drawn(&text, subset!(ProportionalFont, "€ｱЖ°ßä")), drawn(&text, ProportionalFont));
    }

    /// The second range has the low sixteen bits of the listed letter in it.
    #[test]
    fn any_other_code_point_is_a_placeholder(other in "[^\t-\r\0 -~ä…]|[\u{100E3}-\u{100E5}]") {
        prop_assert_eq!(drawn(&format!("a{other}b"), subset!(ProportionalFont, "ä")), drawn("a字b", ProportionalFont));
    }
}
