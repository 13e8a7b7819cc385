use faceplate_fonts::icons::Icon;

use super::area::Area;
use super::bar::Bar;

/// Whether something stands out from the rest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Ink {
    /// Lit on unlit.
    #[default]
    Normal,
    /// Unlit on lit. A surface of cells cannot do that and draws it as normal.
    Inverse,
}

/// Rows of text with bars and icons among them. Implement it to run the widgets on other hardware.
///
/// No method draws outside the area that it is given, and an area may reach past the surface.
pub trait Surface {
    /// The error of whatever is drawn on. The drivers' is `Infallible`.
    type Error;

    /// The whole surface.
    fn area(&self) -> Area;

    /// The units that an icon or a typical character takes. It is 1 on a surface of cells.
    fn cell_width(&self) -> u16 {
        1
    }

    /// Whether a unit across is a pixel, so that a gap can be narrower than a character. By default,
    /// whether a cell is wider than one unit.
    fn has_pixels(&self) -> bool {
        self.cell_width() > 1
    }

    /// Whether a text is as wide wherever it stands. By default, whether it has pixels.
    fn measures_evenly(&self) -> bool {
        self.has_pixels()
    }

    /// Whether [`Ink::Inverse`] looks different from normal ink. By default, whether it has pixels.
    fn can_invert(&self) -> bool {
        self.has_pixels()
    }

    /// Whether icons and signs such as brackets look like themselves, as they do by default. Strokes
    /// cannot tell `[` from `C`.
    fn can_draw_signs(&self) -> bool {
        true
    }

    /// Whether `character` appears as itself, and not as a plain spelling or a placeholder. By
    /// default every one does. Widgets choose their marks by it.
    fn shows(&self, _character: char) -> bool {
        true
    }

    /// The width, at least 1, of the first character of `text` if it were drawn at `x`, and the text
    /// after it. A point that shares a segment cell with a digit goes with that digit.
    fn measure<'t>(&self, text: &'t str, x: i32) -> Option<(u16, &'t str)>;

    /// Paints the background of `ink`.
    fn erase(&mut self, area: Area, ink: Ink) -> Result<(), Self::Error>;

    /// Draws `text` on the erased first row of `area`, starting at `x`, which may lie left of the
    /// area. It stops reading the text at the area's right edge.
    fn text(&mut self, area: Area, x: i32, text: &str, ink: Ink) -> Result<(), Self::Error>;

    /// Draws as [`text`](Self::text) does, and returns whether the text ended within the area. A
    /// surface that has its own need not look its glyphs up twice.
    fn text_fitting(
        &mut self,
        area: Area,
        mut x: i32,
        mut text: &str,
        ink: Ink,
    ) -> Result<bool, Self::Error> {
        self.text(area, x, text, ink)?;
        while let Some((width, rest)) = self.measure(text, x) {
            x = x.saturating_add(width.into());
            text = rest;
            if x > area.span().end {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Draws a number or a time large, in the middle of the erased `area`. It returns false, having
    /// drawn nothing, if the surface has no large form of the text that fits. The default has none.
    fn big_text(&mut self, _area: Area, _text: &str) -> Result<bool, Self::Error> {
        Ok(false)
    }

    /// Draws `rows` of text that fit in the middle of the erased `area`, and a thin frame on its edge if they
    /// leave room. It returns false, having drawn nothing, if the surface cannot. The default cannot.
    fn framed_text(&mut self, _area: Area, _rows: &[&str]) -> Result<bool, Self::Error> {
        Ok(false)
    }

    /// Draws a bar that spans the erased `area`.
    fn bar(&mut self, area: Area, bar: Bar) -> Result<(), Self::Error>;

    /// Draws an icon at the start of the erased `area`.
    fn icon(&mut self, area: Area, icon: Icon) -> Result<(), Self::Error>;

    /// Draws an icon on an `area` that is erased in `ink`. The default draws it in normal ink, on a
    /// cell of its own.
    fn icon_in(&mut self, area: Area, icon: Icon, ink: Ink) -> Result<(), Self::Error> {
        if ink == Ink::Inverse && self.can_invert() {
            self.erase(area.split_left(self.cell_width()).0, Ink::Normal)?;
        }
        self.icon(area, icon)
    }
}
