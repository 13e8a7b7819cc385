use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use faceplate_fonts::Glyph;
use faceplate_fonts::icons::Icon;
use heapless::Vec;

use super::area::Area;
use super::bar::{Bar, BarPart};
use super::traits::{Ink, Surface};
use crate::text::{Font, dots_of, first_character, spell};

/// Any monochrome `DrawTarget` as a [`Surface`], with as many rows as the font allows.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, mono_font::ascii::FONT_5X8};
/// use faceplate::surface::{Area, PixelSurface, Surface};
///
/// let mut display = MockDisplay::new();
/// let surface = PixelSurface::new(&mut display, FONT_5X8);
/// assert_eq!(surface.area(), Area::new(0, 0, 64, 8));
/// ```
#[derive(Debug)]
pub struct PixelSurface<'a, D, F> {
    target: &'a mut D,
    font: F,
    corner: Point,
    width: u16,
    rows: u16,
    row_height: u16,
}

/// The width of a 5 x 8 glyph with the space after it.
const GLYPH_ADVANCE: u8 = 6;
const PLACEHOLDER: Glyph = Glyph::new([0, 0b11110, 0b10010, 0b10010, 0b10010, 0b10010, 0b11110]);

impl<'a, D: DrawTarget<Color = BinaryColor>, F: Font> PixelSurface<'a, D, F> {
    /// Covers the whole target. For a part of it, pass `&mut target.cropped(&area)`.
    pub fn new(target: &'a mut D, font: F) -> Self {
        let Rectangle { top_left: corner, size } = target.bounding_box();
        let [width, height] =
            [size.width, size.height].map(|dots| dots.min(u16::MAX.into()) as u16);
        let rows = (height / u16::from(font.height().max(1))).max(1);
        Self { target, font, corner, width, rows: rows.min(height), row_height: height / rows }
    }

    /// Where `area` lies, from the target's corner.
    fn pixels(&self, area: Area) -> Rectangle {
        let area = area.within(self.width, self.rows);
        let corner = Point::new(area.x().into(), (area.top() * self.row_height).into());
        Rectangle::new(
            corner,
            Size::new(area.width().into(), (area.rows() * self.row_height).into()),
        )
    }

    fn fill(&mut self, mut pixels: Rectangle, color: BinaryColor) -> Result<(), D::Error> {
        pixels.top_left += self.corner;
        // Some drivers mishandle an empty rectangle.
        if pixels.is_zero_sized() { Ok(()) } else { self.target.fill_solid(&pixels, color) }
    }

    fn glyphs(&self, character: char) -> Vec<char, 4> {
        spell(character, char::REPLACEMENT_CHARACTER, &|c| self.font.advance(c).is_some())
    }

    #[inline(never)]
    fn advance(&self, glyph: char) -> u16 {
        self.font.advance(glyph).unwrap_or(GLYPH_ADVANCE).max(1).into()
    }

    /// Draws a character of the font, or `shape` if there is one, clipped to the first row of `area`.
    fn stamp(
        &mut self,
        area: Area,
        x: i32,
        character: char,
        shape: Option<Glyph>,
        ink: Ink,
    ) -> Result<(), D::Error> {
        let Rectangle { top_left, size } = self.pixels(area.row(0));
        let margin = i32::from(self.row_height.saturating_sub(self.font.height().into()) / 2);
        let drop = if shape.is_some() { i32::from(self.font.baseline()) - 6 } else { 0 };
        let origin = Point::new(x - top_left.x, margin + drop);
        let (target, corner, mut result) = (&mut *self.target, self.corner + top_left, Ok(()));
        let dot = &mut |point: Point| {
            let point = origin + point;
            let inside =
                point.x.cast_unsigned() < size.width && point.y.cast_unsigned() < size.height;
            if inside && result.is_ok() {
                result = target.draw_iter(core::iter::once(Pixel(
                    corner + point,
                    (ink == Ink::Normal).into(),
                )));
            }
        };
        match shape {
            Some(glyph) => dots_of(glyph, dot),
            None => self.font.draw(character, dot),
        }
        result
    }
}

impl<D: DrawTarget<Color = BinaryColor>, F: Font> Surface for PixelSurface<'_, D, F> {
    type Error = D::Error;

    fn area(&self) -> Area {
        Area::new(0, 0, self.width, self.rows)
    }

    #[inline(never)]
    fn cell_width(&self) -> u16 {
        self.advance('0').max(GLYPH_ADVANCE.into())
    }

    fn measure<'t>(&self, text: &'t str, _: i32) -> Option<(u16, &'t str)> {
        let (character, rest) = first_character(text)?;
        Some((self.glyphs(character).iter().map(|&glyph| self.advance(glyph)).sum(), rest))
    }

    fn erase(&mut self, area: Area, ink: Ink) -> Result<(), D::Error> {
        self.fill(self.pixels(area), (ink == Ink::Inverse).into())
    }

    fn text(&mut self, area: Area, mut x: i32, mut text: &str, ink: Ink) -> Result<(), D::Error> {
        let span = area.within(self.width, self.rows).span();
        while let Some((character, rest)) = first_character(text).filter(|_| x < span.end) {
            for &glyph in &self.glyphs(character) {
                let next = x + i32::from(self.advance(glyph));
                if next > span.start {
                    let shape = self.font.advance(glyph).is_none().then_some(PLACEHOLDER);
                    self.stamp(area, x, glyph, shape, ink)?;
                }
                x = next;
            }
            text = rest;
        }
        Ok(())
    }

    fn bar(&mut self, area: Area, bar: Bar) -> Result<(), D::Error> {
        let Rectangle { top_left, size } = self.pixels(area);
        for &part in &BarPart::ALL {
            self.fill(bar.part(part, size).translate(top_left), BinaryColor::On)?;
        }
        Ok(())
    }

    fn icon(&mut self, area: Area, icon: Icon) -> Result<(), D::Error> {
        self.stamp(area, area.x().into(), ' ', Some(icon.glyph()), Ink::Normal)
    }
}
