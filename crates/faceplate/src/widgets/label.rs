use core::ops::Range;

use faceplate_fonts::icons::Icon;

use crate::surface::{Area, Ink, Surface, fit, measure_one, visible, whole_width};
use crate::text::{number_at, slice, without_end_padding};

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

impl Align {
    /// How far into `line` the text starts, if all of it fits.
    pub(super) fn indent<S: Surface + ?Sized>(
        self,
        surface: &S,
        line: Area,
        text: &str,
    ) -> Option<u16> {
        let Range { start: left, end: right } = line.span();
        let spare = line.width() - whole_width(surface, text, left, right)?;
        let farthest = match self {
            Self::Left => 0,
            Self::Center => spare / 2,
            Self::Right => spare,
        };
        if surface.has_pixels() {
            return Some(farthest);
        }
        // On segment glass, text can be narrower where the cells have points.
        let farthest = farthest.saturating_add(if self == Self::Right { 2 } else { 0 });
        let fits =
            |&indent: &u16| whole_width(surface, text, left + i32::from(indent), right).is_some();
        Some((1..=farthest.min(line.width())).rfind(fits).unwrap_or(0))
    }
}

/// A line of text that stands still. If it is too long, it ends in an ellipsis.
///
/// A number is left out whole where the cut would fall in it. Only one that is wider than the whole
/// line is cut, and only where a real ellipsis can show that.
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
    is_value: bool,
}

impl<'a> Label<'a> {
    /// Text at the left, in normal ink.
    pub const fn new(text: &'a str) -> Self {
        Self {
            text,
            icon: None,
            align: Align::Left,
            ink: Ink::Normal,
            ellipsis: true,
            is_value: false,
        }
    }

    /// Text at the right whose numbers matter most: none is ever cut, and the ellipsis gives way to one.
    pub(super) const fn value(text: &'a str) -> Self {
        Self { is_value: true, align: Align::Right, ..Self::new(text) }
    }

    pub(super) const fn ink(&self) -> Ink {
        self.ink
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

    /// Lets text that is too long run to the edge with no ellipsis, unless that would cut a number.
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
        self.put(surface, line)
    }

    /// Draws the text alone, on a line that is erased and on the surface.
    pub(super) fn put<S: Surface + ?Sized>(
        &self,
        surface: &mut S,
        line: Area,
    ) -> Result<(), S::Error> {
        let text = without_end_padding(self.text);
        let indent = match self.align {
            // It is not measured first, so that its glyphs are looked up only once.
            Align::Left => None,
            align => {
                align.indent(surface, line, self.text).or_else(|| align.indent(surface, line, text))
            }
        };
        let x = line.x() + indent.unwrap_or(0);
        if surface.text_fitting(line, x.into(), text, self.ink)? {
            return Ok(());
        }
        Self { text, ..*self }.shorten(surface, line)
    }

    fn split<S: Surface + ?Sized>(&self, surface: &S, area: Area) -> (Area, Area) {
        visible(surface, area).split_left(if self.icon.is_some() { icon_width(surface) } else { 0 })
    }

    /// Puts an ellipsis over the end of the text that has been drawn.
    fn shorten<S: Surface + ?Sized>(&self, surface: &mut S, line: Area) -> Result<(), S::Error> {
        let (text, Range { start: left, end: right }) = (self.text, line.span());
        let cut_at = |limit| text.len() - fit(surface, text, left, limit).1.len();
        let end_of = |bytes| whole_width(surface, slice(text, bytes), left, right);
        if !self.ellipsis && number_at(text, cut_at(right)).is_none() {
            return Ok(());
        }
        let width_of = |text| measure_one(surface, text, right - 1).map_or(0, |(width, _)| width);
        // Three full stops in three cells would leave a small field no text.
        let has_ellipsis = width_of("…") <= (line.width() / 5).max(surface.cell_width());
        let mark = if has_ellipsis { "…" } else { "." };
        let cut = cut_at(right - i32::from(width_of(mark)));
        let (cut, mark) = match number_at(text, cut) {
            Some(number) if self.is_value && end_of(0..number.end).is_some() => (number.end, ""),
            Some(number) if self.is_value || !has_ellipsis || end_of(number.clone()).is_some() => {
                (number.start, mark)
            }
            _ => (cut, mark),
        };
        let (_, rest) = line.split_left(end_of(0..cut).unwrap_or(0));
        surface.erase(rest, self.ink)?;
        surface.text(rest, rest.x().into(), mark, self.ink)
    }
}

/// Pixels have room for a little space after an icon.
pub(super) fn icon_width<S: Surface + ?Sized>(surface: &S) -> u16 {
    surface.cell_width().saturating_add(surface.cell_width() / 4)
}
