use embedded_graphics::prelude::*;
use faceplate_fonts::Glyph;

use super::brush::{Brush, EachDot, Lowered};

/// A source of glyphs, for a [`PixelSurface`](crate::surface::PixelSurface) or for the ML9040's CGRAM.
///
/// These are fonts: [`Font5x8`](super::Font5x8) and [`ProportionalFont`](super::ProportionalFont),
/// and a [`Subset`](super::Subset) of either; an embedded-graphics `MonoFont`; a `u8g2_fonts::FontRenderer` (feature `u8g2`); an array of
/// characters with their [`Glyph`]s, each as wide as its dots; and a pair of fonts, in which the
/// second supplies what the first lacks. A pair's line is high enough for both.
///
/// ```
/// use embedded_graphics::mono_font::ascii::FONT_5X8;
/// use faceplate::fonts::Glyph;
/// use faceplate::text::Font;
///
/// let font = (FONT_5X8, [('♥', Glyph::new([0, 0b01010, 0b11111, 0b11111, 0b01110, 0b00100]))]);
/// assert_eq!((font.advance('a'), font.advance('♥'), font.advance('ж')), (Some(5), Some(6), None));
/// ```
pub trait Font {
    /// The rows of dots in a line of text.
    fn height(&self) -> u8;

    /// The row that capitals stand on, counted from the top.
    fn baseline(&self) -> u8;

    /// The width of `character` with the space after it, or `None` if the font lacks it.
    fn advance(&self, character: char) -> Option<u8>;

    /// Calls `dot` for each lit dot of `character`, counted from the top left of its place.
    fn draw(&self, character: char, dot: &mut dyn FnMut(Point));

    /// Does the work of [`advance`](Self::advance) and [`draw`](Self::draw) at once, and is what
    /// surfaces call. For a character that the font lacks, it paints nothing.
    ///
    /// A font of your own is several times faster if it looks its glyph up once here, and hands it
    /// to [`Brush::rows`].
    fn paint(&self, character: char, brush: &mut dyn Brush) -> Option<u8> {
        let advance = self.advance(character)?;
        self.draw(character, &mut |place| brush.dot(place));
        Some(advance)
    }

    /// Whether accents are composed with their letters, and a missing character gets a plain
    /// spelling, as by default. If not, every code point that the font lacks shows a placeholder,
    /// and Unicode's tables are not linked. In a pair, the first font decides.
    fn spells(&self) -> bool {
        true
    }
}

impl<F: Font + ?Sized> Font for &F {
    fn height(&self) -> u8 {
        F::height(self)
    }

    fn baseline(&self) -> u8 {
        F::baseline(self)
    }

    fn advance(&self, character: char) -> Option<u8> {
        F::advance(self, character)
    }

    fn draw(&self, character: char, dot: &mut dyn FnMut(Point)) {
        F::draw(self, character, dot);
    }

    #[inline]
    fn paint(&self, character: char, brush: &mut dyn Brush) -> Option<u8> {
        F::paint(self, character, brush)
    }

    fn spells(&self) -> bool {
        F::spells(self)
    }
}

impl<A: Font, B: Font> Font for (A, B) {
    fn height(&self) -> u8 {
        let bottom = |font: &dyn Font| font.height().saturating_add(drop_in(self, font));
        bottom(&self.0).max(bottom(&self.1))
    }

    fn baseline(&self) -> u8 {
        self.0.baseline().max(self.1.baseline())
    }

    fn advance(&self, character: char) -> Option<u8> {
        self.0.advance(character).or_else(|| self.1.advance(character))
    }

    fn draw(&self, character: char, dot: &mut dyn FnMut(Point)) {
        self.paint(character, &mut EachDot(dot));
    }

    fn paint(&self, character: char, brush: &mut dyn Brush) -> Option<u8> {
        let mut paint = |font: &dyn Font| match drop_in(self, font) {
            0 => font.paint(character, brush),
            drop => font.paint(character, &mut Lowered(brush, drop)),
        };
        paint(&self.0).or_else(|| paint(&self.1))
    }

    fn spells(&self) -> bool {
        self.0.spells()
    }
}

/// How far one font of a pair is lowered to stand on their common baseline.
fn drop_in(pair: &impl Font, font: &dyn Font) -> u8 {
    pair.baseline().saturating_sub(font.baseline())
}

/// `character` as a cell of `rows` rows that stands on the ROM's baseline, if all of it fits.
pub(crate) fn glyph_of(font: &dyn Font, character: char, rows: u8) -> Option<Glyph> {
    let drop = 6 - i32::from(font.baseline());
    let mut cell = Cell { glyph: Some(Glyph::BLANK), rows, drop };
    font.paint(character, &mut cell).and(cell.glyph)
}

/// Its glyph is `None` once a dot has fallen outside.
struct Cell {
    glyph: Option<Glyph>,
    rows: u8,
    drop: i32,
}

impl Brush for Cell {
    fn dot(&mut self, place: Point) {
        self.rows(place, &[0x80]);
    }

    fn rows(&mut self, corner: Point, rows: &[u8]) {
        for (y, &row) in (self.drop..).zip(rows).filter(|&(_, &row)| row != 0) {
            // The cell's five columns are bits 15 to 11.
            let dots = u32::from(row) << 16 >> (corner.x.clamp(-8, 8) + 8);
            self.glyph = match (self.glyph, u8::try_from(corner.y.saturating_add(y))) {
                (Some(glyph), Ok(y)) if y < self.rows && dots & !0xF800 == 0 => {
                    Some(glyph.with_row(y, glyph.row(y) | (dots >> 11) as u8))
                }
                _ => None,
            };
        }
    }
}
