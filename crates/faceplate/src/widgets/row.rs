use super::label::{Align, Label};
use crate::surface::{Area, Surface, visible};

/// Less of a label than this is not worth showing.
pub(super) const LEAST_CELLS: u16 = 3;

/// A line with a label at the left and a text at the right, such as a name and its value.
///
/// The right comes first. The label is cut short to make room for it, and is left out if fewer than
/// three characters would remain.
///
/// ```
/// use faceplate::surface::Surface;
/// use faceplate::widgets::{Label, Row};
///
/// # let chip = faceplate_sim::CharacterModel::new(16, 2);
/// # let mut display = faceplate::character::Ml9040::<_, 16, 2>::new(chip.bus());
/// let top = display.area().row(0);
/// Row::new(Label::new("NOVA FM"), "98.5").draw(&mut display, top)?;
/// display.flush()?;
/// assert_eq!(chip.text()[0], "NOVA FM     98.5");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Row<'a> {
    left: Label<'a>,
    right: &'a str,
}

impl<'a> Row<'a> {
    /// The whole row has the ink of the label.
    pub const fn new(left: Label<'a>, right: &'a str) -> Self {
        Self { left, right }
    }

    /// Whether both sides would be shown whole, for choosing between a long and a short label.
    pub fn fits<S: Surface + ?Sized>(&self, surface: &S, area: Area) -> bool {
        split(surface, visible(surface, area), self.right)
            .is_some_and(|(left, _)| self.left.width(surface, left).is_some())
    }

    /// Draws on the first row of `area`.
    pub fn draw<S: Surface + ?Sized>(&self, surface: &mut S, area: Area) -> Result<(), S::Error> {
        let (area, ink) = (visible(surface, area), self.left.ink());
        let Some((left, right)) = split(surface, area, self.right) else {
            return Label::value(self.right).with_ink(ink).draw(surface, area);
        };
        let has_room =
            has_cells(surface, left, LEAST_CELLS) || self.left.width(surface, left).is_some();
        let (left, rest) = area.split_left(if has_room { left.width() } else { 0 });
        self.left.draw(surface, left)?;
        surface.erase(rest, ink)?;
        surface.text(right, right.x().into(), self.right, ink)
    }
}

/// The room at the left, and the place of `right`, with a gap between. `None` if `right` does not fit.
pub(super) fn split<S: Surface + ?Sized>(
    surface: &S,
    area: Area,
    right: &str,
) -> Option<(Area, Area)> {
    let (left, right) = area.split_left(Align::Right.indent(surface, area, right)?);
    Some((left.split_right(if right.is_empty() { 0 } else { gap(surface) }).0, right))
}

/// What keeps two texts apart, even if the first is cut in the middle of a letter.
pub(super) fn gap<S: Surface + ?Sized>(surface: &S) -> u16 {
    surface.cell_width() - surface.cell_width() / 3
}

pub(super) fn has_cells<S: Surface + ?Sized>(surface: &S, area: Area, cells: u16) -> bool {
    area.width() >= surface.cell_width().saturating_mul(cells)
}
