//! From characters to glyphs on pixels.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use faceplate_fonts::Glyph;
use heapless::Vec;

use super::pen::Pen;
use crate::text::{Brush, EachDot, Font, all_rows_of, first_character, first_code_point, spell};

/// The width of a 5 x 8 glyph with the space after it.
pub(super) const GLYPH_ADVANCE: u8 = 6;
const GLYPH_BASELINE: u8 = 6;
const PLACEHOLDER: Glyph = Glyph::new([0, 0b11110, 0b10010, 0b10010, 0b10010, 0b10010, 0b11110]);

/// A font with what stands in for the characters that it lacks.
pub(super) struct Lettering<'a, F> {
    pub(super) font: &'a F,
    /// Negative if the text is raised above its row.
    pub(super) margin: i16,
}

impl<F: Font> Lettering<'_, F> {
    #[inline]
    pub(super) fn first_of<'t>(&self, text: &'t str) -> Option<(char, &'t str)> {
        if self.font.spells() { first_character(text) } else { first_code_point(text) }
    }

    /// Whether raising the text has put some of this character out of sight.
    #[inline]
    fn is_cut(&self, character: char) -> bool {
        // Only a tall font is ever raised, so a program with none links no more of this.
        self.font.baseline() > GLYPH_BASELINE
            && self.margin < 0
            && self.reaches_above_the_row(character)
    }

    #[inline(never)]
    fn reaches_above_the_row(&self, character: char) -> bool {
        let mut reaches = false;
        self.font
            .paint(character, &mut EachDot(|dot: Point| reaches |= dot.y < (-self.margin).into()));
        reaches && !character.is_ascii()
    }

    #[inline]
    fn own_advance(&self, character: char) -> Option<u16> {
        self.font
            .advance(character)
            .filter(|_| !self.is_cut(character))
            .map(|dots| dots.max(1).into())
    }

    fn stand_ins(&self, character: char) -> Vec<char, 4> {
        spell(character, char::REPLACEMENT_CHARACTER, &|c| {
            c != character && self.own_advance(c).is_some()
        })
    }

    #[inline]
    pub(super) fn advance(&self, character: char) -> u16 {
        self.own_advance(character).unwrap_or_else(|| self.stand_ins_advance(character))
    }

    #[cold]
    fn stand_ins_advance(&self, character: char) -> u16 {
        if !self.font.spells() {
            return GLYPH_ADVANCE.into();
        }
        let advance = |&c| self.own_advance(c).unwrap_or(GLYPH_ADVANCE.into());
        self.stand_ins(character).iter().map(advance).sum()
    }

    /// Draws up to the pen's right edge, and returns whether the text ended there or before.
    pub(super) fn write<D: DrawTarget<Color = BinaryColor>>(
        &self,
        mut pen: Pen<'_, D>,
        mut text: &str,
    ) -> Result<bool, D::Error> {
        let width = pen.bounds.size.width.cast_signed();
        while let Some((character, rest)) = self.first_of(text) {
            if pen.position.x >= width {
                return pen.outcome.map(|()| false);
            }
            if !self.draw_own(&mut pen, character) {
                self.draw_stand_ins(&mut pen, character);
            }
            text = rest;
        }
        pen.outcome.map(|()| pen.position.x <= width)
    }

    /// The dots that `text` takes across.
    pub(super) fn width(&self, mut text: &str) -> u32 {
        let mut width = 0u32;
        while let Some((character, rest)) = self.first_of(text) {
            width = width.saturating_add(self.advance(character).into());
            text = rest;
        }
        width
    }

    /// Draws a character and moves the pen on, if the font has it.
    #[inline]
    pub(super) fn draw_own<D: DrawTarget<Color = BinaryColor>>(
        &self,
        pen: &mut Pen<'_, D>,
        c: char,
    ) -> bool {
        if self.is_cut(c) {
            return false;
        }
        let advance = self.font.paint(c, pen);
        advance.map(|advance| pen.position.x += i32::from(advance.max(1))).is_some()
    }

    #[cold]
    pub(super) fn draw_stand_ins<D: DrawTarget<Color = BinaryColor>>(
        &self,
        pen: &mut Pen<'_, D>,
        c: char,
    ) {
        if !self.font.spells() {
            return self.draw_shape(pen, PLACEHOLDER);
        }
        for stand_in in self.stand_ins(c) {
            if !self.draw_own(pen, stand_in) {
                self.draw_shape(pen, PLACEHOLDER);
            }
        }
    }

    /// Sets a 5 x 8 shape on the font's baseline, or as near to it as the row allows.
    pub(super) fn draw_shape<D: DrawTarget<Color = BinaryColor>>(
        &self,
        pen: &mut Pen<'_, D>,
        shape: Glyph,
    ) {
        let drop = (i32::from(self.font.baseline()) - i32::from(GLYPH_BASELINE))
            .max(-i32::from(self.margin));
        pen.rows(Point::new(0, drop), &all_rows_of(shape));
        pen.position.x += i32::from(GLYPH_ADVANCE);
    }
}
