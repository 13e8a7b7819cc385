use faceplate::fonts::{Glyph, icons};
use faceplate::text::Font;
use u8g2_fonts::{FontRenderer, fonts};

static LATIN_1: FontRenderer = FontRenderer::new::<fonts::u8g2_font_5x8_tf>();
static SIGNS: [(char, Glyph); 3] = [
    ('.', Glyph::new([0, 0, 0, 0, 0, 0b11000, 0b11000])),
    ('…', Glyph::new([0, 0, 0, 0, 0, 0, 0b10101])),
    ('♪', icons::NOTE.glyph()),
];

/// The font for panels with pixels: u8g2's 5 x 8, which is in the public domain. Before it come two
/// signs that it lacks, and a full stop that does not look like a plus.
pub fn pixel_font() -> impl Font {
    (&SIGNS, &LATIN_1)
}
