use core::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use u8g2_fonts::FontRenderer;
use u8g2_fonts::types::{FontColor, VerticalPosition};

use super::font::Font;

impl Font for FontRenderer {
    fn height(&self) -> u8 {
        self.get_font_bounding_box(VerticalPosition::Baseline).size.height as u8
    }

    fn baseline(&self) -> u8 {
        let top = self.get_font_bounding_box(VerticalPosition::Baseline).top_left.y;
        u8::try_from(-top - 1).unwrap_or(0)
    }

    fn advance(&self, character: char) -> Option<u8> {
        let size =
            self.get_rendered_dimensions(character, Point::zero(), VerticalPosition::Baseline);
        // A renderer that is told to ignore unknown characters gives them no width.
        u8::try_from(size.ok()?.advance.x).ok().filter(|&advance| advance > 0)
    }

    fn draw(&self, character: char, dot: &mut dyn FnMut(Point)) {
        let origin = Point::new(0, i32::from(self.baseline()) + 1);
        let color = FontColor::Transparent(BinaryColor::On);
        // The only failure is a missing glyph, which has no dots.
        let _ = self.render(character, origin, VerticalPosition::Baseline, color, &mut Dots(dot));
    }
}

struct Dots<'a>(&'a mut dyn FnMut(Point));

impl OriginDimensions for Dots<'_> {
    fn size(&self) -> Size {
        Size::new_equal(u8::MAX.into())
    }
}

impl DrawTarget for Dots<'_> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        pixels.into_iter().for_each(|Pixel(point, _)| (self.0)(point));
        Ok(())
    }
}
