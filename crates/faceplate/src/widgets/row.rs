use super::label::Label;
use super::measure::{Align, Span, gap, place, visible};
use super::painter::{Painter, erased, paint};
use crate::surface::{Area, Surface};

/// Less of a label than this is not worth showing.
pub(super) const LEAST_CELLS: i32 = 3;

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
        let area = visible(surface, area);
        let gap = if self.right.is_empty() { 0 } else { gap(surface.cell_width().into()) };
        place(surface, &Span::of(area), self.right, Align::Right)
            .is_some_and(|x| self.left.width(surface, area.between(0, x - gap)).is_some())
    }

    /// Draws on the first row of `area`, and erases the others.
    pub fn draw<S: Surface + ?Sized>(&self, surface: &mut S, area: Area) -> Result<(), S::Error> {
        let area = erased(surface, area, self.left.ink)?;
        paint(surface, area, |painter| self.paint(painter)).map(|_| ())
    }

    fn paint(&self, painter: &mut Painter<'_>) {
        painter.spot.ink = self.left.ink;
        painter.spot.room.left += self.left.indent(painter.cell, painter.can_invert);
        let has_label = value_beside(painter, &[self.left.text, self.right], LEAST_CELLS);
        painter.spot.room.left = painter.whole_row().left;
        if has_label { self.left.paint(painter) } else { painter.put(self.right, Align::Right) }
    }
}

/// Draws the value at the right and takes it out of the room, if that leaves the label all that it
/// needs or `least_cells`. Returns whether it did.
#[inline(never)]
pub(super) fn value_beside(
    painter: &mut Painter<'_>,
    &[label, value]: &[&str; 2],
    least_cells: i32,
) -> bool {
    if value.is_empty() {
        return true;
    }
    let Some(x) = painter.place(value, Align::Right) else { return false };
    let left = painter.spot.room.to(x - gap(painter.cell));
    if left.width() < least_cells * painter.cell && !painter.canvas.fit(&left, label).1.is_empty() {
        return false;
    }
    painter.canvas.text(&painter.spot, value, x);
    painter.spot.room = left;
    true
}
