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

    /// The units that an icon or a typical character takes. It is 1 on a surface of cells; a larger
    /// one tells widgets that there are pixels, and so [`Ink::Inverse`].
    fn cell_width(&self) -> u16 {
        1
    }

    /// The width, at least 1, of the first character of `text` if it were drawn at `x`, and the text
    /// after it. A point that shares a segment cell with a digit goes with that digit.
    fn measure<'t>(&self, text: &'t str, x: i32) -> Option<(u16, &'t str)>;

    /// Paints the background of `ink`.
    fn erase(&mut self, area: Area, ink: Ink) -> Result<(), Self::Error>;

    /// Draws `text` on the erased first row of `area`, starting at `x`, which may lie left of the
    /// area. It stops reading the text at the area's right edge.
    fn text(&mut self, area: Area, x: i32, text: &str, ink: Ink) -> Result<(), Self::Error>;

    /// Draws a bar that spans the erased `area`.
    fn bar(&mut self, area: Area, bar: Bar) -> Result<(), Self::Error>;

    /// Draws an icon at the start of the erased `area`.
    fn icon(&mut self, area: Area, icon: Icon) -> Result<(), Self::Error>;
}
