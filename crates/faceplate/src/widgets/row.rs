use super::label::Label;
use super::measure::{Align, Room, gap, start_of, visible};
use super::painter::{Painter, erased, paint};
use crate::surface::{Area, Surface};
use crate::text::{slice, unpadded, without_end_padding};

/// Less of a label than this is not worth showing.
pub(super) const LEAST_CELLS: i32 = 3;

/// A line with a label at the left and a text at the right, such as a name and its value.
///
/// The right comes first. The label is cut short to make room for it, and is left out if fewer than
/// three characters would remain. Padding round the right text counts only where there is room to spare.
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
        let right = slice(self.right, unpadded(self.right));
        let gap = if right.is_empty() { 0 } else { gap(surface.cell_width().into()) };
        start_of(surface, area.span(), right, Align::Right)
            .is_some_and(|x| self.left.width(surface, area.between(0, x - gap)).is_some())
    }

    /// Draws on the first row of `area`, and erases the others.
    pub fn draw<S: Surface + ?Sized>(&self, surface: &mut S, area: Area) -> Result<(), S::Error> {
        let area = erased(surface, area, self.left.ink)?;
        paint(surface, area, 0, |painter| self.paint(painter)).map(|_| ())
    }

    fn paint(&self, painter: &mut Painter<'_>) {
        let row = Room::across(painter.area).in_ink(self.left.ink);
        let room = row.starting_at(row.left + self.left.indent(painter.cell, painter.can_invert));
        let label = without_end_padding(self.left.text);
        let mut right = slice(self.right, unpadded(self.right));
        // Padding may be there to position the text, and stays if the whole label has room beside it.
        if right.len() < self.right.len()
            && let Some(x) = painter.surface.start_of(room.span(), self.right, Align::Right)
            && painter.fits(room.left..x - gap(painter.cell), label)
        {
            right = self.right;
        }
        match put_beside(painter, &room, &[label, right], LEAST_CELLS) {
            Some(label_end) => self.left.paint(painter, row.ending_at(label_end)),
            None => painter.put(&row, right, Align::Right),
        }
    }
}

/// Draws the value at the right, if that leaves the label all that it needs or `least_cells`. If so, it
/// returns where the label's room ends.
pub(super) fn put_beside(
    painter: &mut Painter<'_>,
    room: &Room,
    &[label, value]: &[&str; 2],
    least_cells: i32,
) -> Option<i32> {
    if value.is_empty() {
        return Some(room.right);
    }
    let x = painter.surface.start_of(room.span(), value, Align::Right)?;
    let label_end = x - gap(painter.cell);
    let is_enough = label_end - room.left >= least_cells * painter.cell
        || painter.fits(room.left..label_end, label);
    is_enough.then(|| {
        painter.surface.text(room, without_end_padding(value), x);
        label_end
    })
}
