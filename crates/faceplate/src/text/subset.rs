//! Fonts that are cut down at compile time.

/// [`Font5x8`](crate::text::Font5x8) or [`ProportionalFont`](crate::text::ProportionalFont) with
/// only ASCII and the characters that you list, as a [`Subset`](crate::text::Subset).
///
/// A program with no other font links no composition of accents, no spelling and no other script.
/// Any other code point shows a placeholder.
///
/// ```
/// use faceplate::text::{Font, ProportionalFont, Subset};
///
/// const FONT: Subset = faceplate::subset!(ProportionalFont, "äöüß°");
/// assert_eq!(['a', 'ä', 'é'].map(|c| FONT.advance(c)), [Some(5), Some(5), None]);
/// ```
///
/// A character that the font lacks stops the build, with a message that names it.
///
/// ```compile_fail,E0080
/// let font = faceplate::subset!(faceplate::text::Font5x8, "ä字");
/// ```
#[macro_export]
macro_rules! subset {
    ($font:ty) => {
        $crate::subset!($font, "")
    };
    ($font:ty, $characters:expr $(,)?) => {{
        // A `TextBuffer` that is full ends in an ellipsis.
        const SUBSET_TEXTS: &[&str] = &[$characters, "…"];
        const SUBSET_COUNT: usize = $crate::fonts::subset::count(SUBSET_TEXTS);
        const SUBSET_CUT: &$crate::fonts::subset::Cut =
            &<$font>::SOURCE.cut(&<$font>::SOURCE.listed::<SUBSET_COUNT>(SUBSET_TEXTS));
        $crate::text::Subset::new(SUBSET_CUT)
    }};
}

/// The characters that you list, each with its glyph from [`Font5x8`](crate::text::Font5x8), as an
/// array for the ML9040's CGRAM. The marks that widgets draw, `…▲▼✓`, follow them.
///
/// ```
/// let [(first, glyph), ..] = faceplate::glyphs!("żó");
/// assert_eq!((first, Some(glyph)), ('ż', faceplate::fonts::extended('ż')));
/// ```
#[macro_export]
macro_rules! glyphs {
    ($characters:expr $(,)?) => {
        const {
            const GLYPH_TEXTS: &[&str] = &[$characters, "…▲▼✓"];
            const GLYPH_COUNT: usize = $crate::fonts::subset::count(GLYPH_TEXTS);
            $crate::fonts::FIXED_SOURCE.glyphs::<GLYPH_COUNT>(GLYPH_TEXTS)
        }
    };
}
