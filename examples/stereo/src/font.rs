use faceplate::text::{Font, ProportionalFont};
use u8g2_fonts::{FontRenderer, fonts};

/// The font for panels with pixels.
pub fn pixel_font() -> impl Font {
    ProportionalFont
}

/// Tall digits for the clock, on panels with two rows: u8g2's 10 x 20, which is in the public domain.
pub fn clock_font() -> impl Font {
    const { &FontRenderer::new::<fonts::u8g2_font_10x20_tn>() }
}
