//! The fonts that are made of [`Glyph`]s.

use embedded_graphics::prelude::*;
use faceplate_fonts::subset::{Cut, Source};
use faceplate_fonts::{FIXED_SOURCE, Glyph, PROPORTIONAL_SOURCE, extended, proportional};

use super::brush::{Brush, EachDot};
use super::font::Font;

/// The top eight rows of a glyph, with the left dot in the top bit.
#[inline]
fn rows_of(glyph: Glyph) -> [u8; 8] {
    // Written out, so that each row is one shift by a constant.
    let row = |y| glyph.row(y) << 3;
    [row(0), row(1), row(2), row(3), row(4), row(5), row(6), row(7)]
}

/// As [`rows_of`], for all eleven.
pub(crate) fn all_rows_of(glyph: Glyph) -> [u8; 11] {
    core::array::from_fn(|y| glyph.row(y as u8) << 3)
}

/// Makes a [`Font`] eight rows high of `$find`, which gives a character's glyph and advance.
macro_rules! font_of_glyphs {
    ($font:ty, $find:expr $(, $more:item)?) => {
        impl Font for $font {
            $($more)?

            fn height(&self) -> u8 {
                8
            }

            fn baseline(&self) -> u8 {
                6
            }

            #[inline]
            fn advance(&self, character: char) -> Option<u8> {
                $find(self, character).map(|(_, advance)| advance)
            }

            fn draw(&self, character: char, dot: &mut dyn FnMut(Point)) {
                self.paint(character, &mut EachDot(dot));
            }

            #[inline]
            fn paint(&self, character: char, brush: &mut dyn Brush) -> Option<u8> {
                let (glyph, advance) = $find(self, character)?;
                if glyph != Glyph::BLANK {
                    brush.rows(Point::zero(), &rows_of(glyph));
                }
                Some(advance)
            }
        }
    };
}

/// The look of a character display as a font, six dots to a character. It has Latin, Greek,
/// Cyrillic, katakana and signs: see [`extended`]. It is the ML9040's source of missing glyphs
/// unless you give another.
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Font5x8;

font_of_glyphs!(Font5x8, |_, c| extended(c).map(|glyph| (glyph, 6)));

/// The font for panels with pixels: eight rows high, with all that [`Font5x8`] has, and about 17
/// characters to 80 dots. Its digits have one width.
///
/// ```
/// use faceplate::text::{Font, ProportionalFont};
///
/// assert_eq!(['.', '7', 'W'].map(|c| ProportionalFont.advance(c)), [Some(2), Some(5), Some(6)]);
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ProportionalFont;

font_of_glyphs!(ProportionalFont, |_, c| proportional(c));

impl Font5x8 {
    #[doc(hidden)]
    pub const SOURCE: Source = FIXED_SOURCE;
}

impl ProportionalFont {
    #[doc(hidden)]
    pub const SOURCE: Source = PROPORTIONAL_SOURCE;
}

/// One of the two fonts with only ASCII and the characters that you list. Make it with
/// [`subset!`](crate::subset).
#[derive(Clone, Copy, Debug)]
pub struct Subset(&'static Cut);

impl Subset {
    #[doc(hidden)]
    pub const fn new(cut: &'static Cut) -> Self {
        Self(cut)
    }
}

font_of_glyphs!(
    Subset,
    |font: &Subset, c| font.0.get(c),
    fn spells(&self) -> bool {
        false
    }
);

fn find(glyphs: &[(char, Glyph)], character: char) -> Option<(Glyph, u8)> {
    let &(_, glyph) = glyphs.iter().find(|&&(c, _)| c == character)?;
    let columns = (0..11).fold(0, |columns, y| columns | glyph.row(y));
    // Up to the last lit column, and one more.
    Some((glyph, (0..5).find(|blank| columns >> blank & 1 != 0).map_or(6, |blank| 6 - blank)))
}

impl<const N: usize> Font for [(char, Glyph); N] {
    fn height(&self) -> u8 {
        8
    }

    fn baseline(&self) -> u8 {
        6
    }

    fn advance(&self, character: char) -> Option<u8> {
        find(self, character).map(|(_, advance)| advance)
    }

    fn draw(&self, character: char, dot: &mut dyn FnMut(Point)) {
        self.paint(character, &mut EachDot(dot));
    }

    fn paint(&self, character: char, brush: &mut dyn Brush) -> Option<u8> {
        let (glyph, advance) = find(self, character)?;
        brush.rows(Point::zero(), &all_rows_of(glyph));
        Some(advance)
    }
}
