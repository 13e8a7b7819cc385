use faceplate_fonts::icons::Icon;

use crate::surface::{Area, Ink, Surface, fit, visible, whole_width};

/// Where text stands in an area that has room to spare.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Align {
    /// At the left.
    #[default]
    Left,
    /// In the middle.
    Center,
    /// At the right.
    Right,
}

/// A line of text that stands still. If it is too long, it ends in an ellipsis.
///
/// ```
/// use faceplate::surface::Surface;
/// use faceplate::widgets::{Align, Label};
///
/// # let chip = faceplate_sim::CharacterModel::new(16, 2);
/// # let mut display = faceplate::character::Ml9040::<_, 16, 2>::new(chip.bus());
/// let top = display.area().row(0);
/// Label::new("98.5").aligned(Align::Right).draw(&mut display, top)?;
/// display.flush()?;
/// assert_eq!(chip.text()[0], "            98.5");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Label<'a> {
    text: &'a str,
    icon: Option<&'a Icon>,
    align: Align,
    ink: Ink,
    ellipsis: bool,
}

impl<'a> Label<'a> {
    /// Text at the left, in normal ink.
    pub const fn new(text: &'a str) -> Self {
        Self { text, icon: None, align: Align::Left, ink: Ink::Normal, ellipsis: true }
    }

    /// Moves the text within its area.
    #[must_use]
    pub const fn aligned(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Sets the ink of the text and its background.
    #[must_use]
    pub const fn with_ink(self, ink: Ink) -> Self {
        Self { ink, ..self }
    }

    /// Gives the first cell of the area to an icon.
    #[must_use]
    pub const fn with_icon(self, icon: &'a Icon) -> Self {
        Self { icon: Some(icon), ..self }
    }

    /// Lets text that is too long run to the edge with no ellipsis.
    #[must_use]
    pub const fn clipped(self) -> Self {
        Self { ellipsis: false, ..self }
    }

    /// The width that the text and its icon need, or `None` if that is more than `area` has.
    pub fn width<S: Surface + ?Sized>(&self, surface: &S, area: Area) -> Option<u16> {
        let (icon, line) = self.split(surface, area);
        whole_width(surface, self.text, line.span().start, line.span().end)
            .map(|width| icon.width() + width)
    }

    /// Draws on the first row of `area`.
    pub fn draw<S: Surface + ?Sized>(&self, surface: &mut S, area: Area) -> Result<(), S::Error> {
        let (icon_area, line) = self.split(surface, area);
        if let Some(icon) = self.icon {
            surface.erase(icon_area, Ink::Normal)?;
            surface.icon(icon_area, *icon)?;
        }
        surface.erase(line, self.ink)?;
        let (left, right) = (line.span().start, line.span().end);
        // Text at the left is not measured first, so that its glyphs are looked up only once.
        let width =
            (self.align != Align::Left).then(|| whole_width(surface, self.text, left, right));
        let x = width.flatten().map_or(left, |width| self.start(surface, line, width));
        if !surface.text_fitting(line, x, self.text, self.ink)? && self.ellipsis {
            self.shorten(surface, line)?;
        }
        Ok(())
    }

    fn split<S: Surface + ?Sized>(&self, surface: &S, area: Area) -> (Area, Area) {
        // Pixels have room for a little space after the icon.
        let cell = surface.cell_width();
        visible(surface, area).split_left(if self.icon.is_some() {
            cell.saturating_add(cell / 4)
        } else {
            0
        })
    }

    fn start<S: Surface + ?Sized>(&self, surface: &S, line: Area, width: u16) -> i32 {
        let (left, right, spare) =
            (line.span().start, line.span().end, i32::from(line.width() - width));
        let farthest = match self.align {
            Align::Left => return left,
            Align::Center => left + spare / 2,
            Align::Right => left + spare,
        };
        if surface.has_pixels() {
            return farthest;
        }
        // On segment glass, text can be narrower where the cells have points.
        let farthest = farthest + if self.align == Align::Right { 2 } else { 0 };
        (left + 1..farthest + 1)
            .rfind(|&x| whole_width(surface, self.text, x, right).is_some())
            .unwrap_or(left)
    }

    /// Puts an ellipsis over the end of the text that has been drawn.
    fn shorten<S: Surface + ?Sized>(&self, surface: &mut S, line: Area) -> Result<(), S::Error> {
        let (left, right) = (line.span().start, line.span().end);
        let width_of = |text| surface.measure(text, right - 1).map_or(0, |(width, _)| width);
        // Three full stops in three cells would leave a small field no text.
        let mark = if width_of("…") <= (line.width() / 5).max(surface.cell_width()) {
            "…"
        } else {
            "."
        };
        let (end, _) = fit(surface, self.text, left, right - i32::from(width_of(mark)));
        surface.erase(line.split_left((end - left) as u16).1, self.ink)?;
        surface.text(line, end, mark, self.ink)
    }
}
