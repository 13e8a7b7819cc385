use faceplate_fonts::icons::Icon;

use super::measure::{Align, Room, fit, icon_width, visible};
use super::painter::{Painter, erased, paint};
use crate::surface::{Area, Ink, Surface};

/// A line of text that stands still. If it is too long, it ends in an ellipsis, or in `>` where the
/// display has none.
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
    pub(super) text: &'a str,
    icon: Option<&'a Icon>,
    align: Align,
    pub(super) ink: Ink,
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

    /// Sets the ink of the text, its icon and their background.
    #[must_use]
    pub const fn with_ink(self, ink: Ink) -> Self {
        Self { ink, ..self }
    }

    /// Gives the first cell of the area to an icon.
    #[must_use]
    pub const fn with_icon(self, icon: &'a Icon) -> Self {
        Self { icon: Some(icon), ..self }
    }

    /// Lets text that is too long run to the edge with no mark.
    #[must_use]
    pub const fn clipped(self) -> Self {
        Self { ellipsis: false, ..self }
    }

    /// The width that the text and its icon need, or `None` if that is more than `area` has.
    pub fn width<S: Surface + ?Sized>(&self, surface: &S, area: Area) -> Option<u16> {
        let span = visible(surface, area).span();
        let indent = self.indent(surface.cell_width().into(), surface.can_invert());
        let (end, rest) = fit(surface, span.start + indent..span.end, self.text);
        (rest.is_empty() && end <= span.end).then_some((end - span.start) as u16)
    }

    /// Draws on the first row of `area`, and erases the others.
    pub fn draw<S: Surface + ?Sized>(&self, surface: &mut S, area: Area) -> Result<(), S::Error> {
        let area = erased(surface, area, self.ink)?;
        paint(surface, area, 0, |painter| self.paint(painter, Room::across(area))).map(|_| ())
    }

    /// In inverse ink, nothing touches the left edge.
    fn margin(&self, can_invert: bool) -> i32 {
        (self.ink == Ink::Inverse && can_invert).into()
    }

    /// How far in the text starts.
    pub(super) fn indent(&self, cell: i32, can_invert: bool) -> i32 {
        self.margin(can_invert) + if self.icon.is_some() { icon_width(cell) } else { 0 }
    }

    pub(super) fn paint(&self, painter: &mut Painter<'_>, room: Room) {
        let after = |indent| room.in_ink(self.ink).starting_at(room.left + indent);
        if let Some(icon) = self.icon {
            painter.surface.icon(&after(self.margin(painter.can_invert)), icon);
        }
        let room = &after(self.indent(painter.cell, painter.can_invert));
        if self.ellipsis {
            painter.put(room, self.text, self.align);
        } else {
            let (x, text) = painter.aligned(room, self.text, self.align);
            painter.surface.text(room, text, x);
        }
    }
}
