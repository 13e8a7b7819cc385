use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use u8g2_fonts::FontRenderer;
use u8g2_fonts::types::{FontColor, RenderedDimensions, VerticalPosition};

use super::brush::{Brush, BrushTarget, EachDot};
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
        width(size.ok()?)
    }

    fn draw(&self, character: char, dot: &mut dyn FnMut(Point)) {
        self.paint(character, &mut EachDot(dot));
    }

    fn paint(&self, character: char, brush: &mut dyn Brush) -> Option<u8> {
        let origin = Point::new(0, i32::from(self.baseline()) + 1);
        let color = FontColor::Transparent(BinaryColor::On);
        let target = &mut BrushTarget(brush);
        let size = self.render(character, origin, VerticalPosition::Baseline, color, target);
        width(size.ok()?)
    }
}

/// A renderer that is told to ignore unknown characters gives them no width.
fn width(size: RenderedDimensions) -> Option<u8> {
    u8::try_from(size.advance.x).ok().filter(|&advance| advance > 0)
}
