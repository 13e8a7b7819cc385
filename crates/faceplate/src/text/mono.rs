//! embedded-graphics' `MonoFont` as a font.

use embedded_graphics::image::ImageDrawable;
use embedded_graphics::mono_font::MonoFont;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use super::brush::{Brush, BrushTarget, EachDot};
use super::font::Font;

fn narrow(dots: u32) -> u8 {
    u8::try_from(dots).unwrap_or(u8::MAX)
}

/// The number of a character's glyph, if the font has one.
fn index(font: &MonoFont<'_>, character: char) -> Option<u32> {
    let index = |c| font.glyph_mapping.index(c);
    let found = index(character);
    // A mapping answers with its replacement glyph for whatever it lacks. Asking which that is
    // searches the whole mapping, so a character in its place in a font that starts as ASCII does
    // is taken on trust.
    let in_place = (found as u32).wrapping_add(' '.into()) == character.into() && index('!') == 1;
    (in_place || character == '?' || found != index(char::MAX)).then_some(found as u32)
}

fn advance(font: &MonoFont<'_>) -> u8 {
    narrow(font.character_size.width.saturating_add(font.character_spacing))
}

impl Font for MonoFont<'_> {
    fn height(&self) -> u8 {
        narrow(self.character_size.height)
    }

    fn baseline(&self) -> u8 {
        narrow(self.baseline)
    }

    fn advance(&self, character: char) -> Option<u8> {
        index(self, character).map(|_| advance(self))
    }

    fn draw(&self, character: char, dot: &mut dyn FnMut(Point)) {
        self.paint(character, &mut EachDot(dot));
    }

    fn paint(&self, character: char, brush: &mut dyn Brush) -> Option<u8> {
        let index = index(self, character)?;
        let size = self.character_size;
        let sheet = self.image.size();
        if let Some(per_row @ 1..) = sheet.width.checked_div(size.width)
            && let Some(top) = (index / per_row).checked_mul(size.height)
            && top.saturating_add(size.height) <= sheet.height
        {
            let corner =
                Point::new((index % per_row * size.width).cast_signed(), top.cast_signed());
            let glyph = Rectangle::new(corner, size);
            let Ok(()) = self.image.draw_sub_image(&mut BrushTarget(brush), &glyph);
        }
        Some(advance(self))
    }
}
