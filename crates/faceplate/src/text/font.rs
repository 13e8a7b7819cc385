use embedded_graphics::image::GetPixel;
use embedded_graphics::mono_font::MonoFont;
use embedded_graphics::prelude::*;
use faceplate_fonts::{Glyph, extended};

/// A source of glyphs, for a [`PixelSurface`](crate::surface::PixelSurface) or for the ML9040's CGRAM.
///
/// These are fonts: an embedded-graphics `MonoFont`; a `u8g2_fonts::FontRenderer` (feature `u8g2`);
/// [`Font5x8`]; an array of characters with their [`Glyph`]s, each as wide as its dots; and a pair
/// of fonts, in which the second supplies what the first lacks.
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
}

impl<A: Font, B: Font> Font for (A, B) {
    fn height(&self) -> u8 {
        self.0.height()
    }

    fn baseline(&self) -> u8 {
        self.0.baseline()
    }

    fn advance(&self, character: char) -> Option<u8> {
        self.0.advance(character).or_else(|| self.1.advance(character))
    }

    fn draw(&self, character: char, dot: &mut dyn FnMut(Point)) {
        if self.0.advance(character).is_some() {
            return self.0.draw(character, dot);
        }
        let drop = i32::from(self.0.baseline()) - i32::from(self.1.baseline());
        self.1.draw(character, &mut |point| dot(point + Point::new(0, drop)));
    }
}

fn narrow(dots: u32) -> u8 {
    u8::try_from(dots).unwrap_or(u8::MAX)
}

impl Font for MonoFont<'_> {
    fn height(&self) -> u8 {
        narrow(self.character_size.height)
    }

    fn baseline(&self) -> u8 {
        narrow(self.baseline)
    }

    fn advance(&self, character: char) -> Option<u8> {
        // A mapping answers with its replacement glyph, a question mark, for whatever it lacks.
        let index = |c| self.glyph_mapping.index(c);
        let present = character == '?' || index(character) != index(char::MAX);
        present.then(|| narrow(self.character_size.width.saturating_add(self.character_spacing)))
    }

    fn draw(&self, character: char, dot: &mut dyn FnMut(Point)) {
        let Size { width, height } = self.character_size;
        let Some(per_row @ 1..) = self.image.size().width.checked_div(width) else { return };
        let index = self.glyph_mapping.index(character) as u32;
        let corner = Point::zero() + Size::new(index % per_row * width, index / per_row * height);
        for y in 0..height.cast_signed() {
            for point in (0..width.cast_signed()).map(|x| Point::new(x, y)) {
                if self.image.pixel(corner + point).is_some_and(|color| color.is_on()) {
                    dot(point);
                }
            }
        }
    }
}

impl<const N: usize> Font for [(char, Glyph); N] {
    fn height(&self) -> u8 {
        8
    }

    fn baseline(&self) -> u8 {
        6
    }

    fn advance(&self, character: char) -> Option<u8> {
        let (_, glyph) = self.iter().find(|&&(c, _)| c == character)?;
        let columns = (0..11).fold(0, |columns, y| columns | glyph.row(y));
        // Up to the last lit column, and one more.
        Some((0..5).find(|blank| columns >> blank & 1 != 0).map_or(6, |blank| 6 - blank))
    }

    fn draw(&self, character: char, dot: &mut dyn FnMut(Point)) {
        if let Some(&(_, glyph)) = self.iter().find(|&&(c, _)| c == character) {
            dots_of(glyph, dot);
        }
    }
}

/// The look of a character display as a font, with accented Latin and Cyrillic: see
/// [`extended`]. It is the ML9040's source of missing glyphs unless you give another.
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Font5x8;

impl Font for Font5x8 {
    fn height(&self) -> u8 {
        8
    }

    fn baseline(&self) -> u8 {
        6
    }

    fn advance(&self, character: char) -> Option<u8> {
        extended(character).map(|_| 6)
    }

    fn draw(&self, character: char, dot: &mut dyn FnMut(Point)) {
        dots_of(extended(character).unwrap_or_default(), dot);
    }
}

pub(crate) fn dots_of(glyph: Glyph, dot: &mut dyn FnMut(Point)) {
    let (mut x, mut y) = (0, 0);
    while y < 11 {
        if glyph.dot(x, y) {
            dot(Point::new(x.into(), y.into()));
        }
        (x, y) = if x == 4 { (0, y + 1) } else { (x + 1, y) };
    }
}

/// `character` as a cell of `rows` rows that stands on the ROM's baseline, if all of it fits.
pub(crate) fn glyph_of(font: &dyn Font, character: char, rows: u8) -> Option<Glyph> {
    font.advance(character)?;
    let (mut glyph, mut fits) = (Glyph::BLANK, true);
    let drop = 6 - i32::from(font.baseline());
    font.draw(character, &mut |point| match (
        u8::try_from(point.x),
        u8::try_from(point.y.saturating_add(drop)),
    ) {
        (Ok(x @ 0..5), Ok(y)) if y < rows => glyph = glyph.with_row(y, glyph.row(y) | 16 >> x),
        _ => fits = false,
    });
    fits.then_some(glyph)
}
