//! How much text has room, and where it stands.

use core::ops::Range;

use crate::surface::{Area, Ink, Surface};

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

/// A stretch of one row of a widget's area, and the ink to draw in there. It is empty if its ends have
/// crossed.
#[derive(Clone, Copy)]
pub(super) struct Room {
    pub(super) left: i32,
    pub(super) right: i32,
    pub(super) row: u16,
    pub(super) ink: Ink,
}

impl Room {
    /// All of the first row.
    pub(super) fn across(area: Area) -> Self {
        Self { left: area.span().start, right: area.span().end, row: 0, ink: Ink::Normal }
    }

    pub(super) fn span(&self) -> Range<i32> {
        self.left..self.right
    }

    pub(super) fn spanning(self, span: Range<i32>) -> Self {
        Self { left: span.start, right: span.end, ..self }
    }

    pub(super) fn starting_at(self, left: i32) -> Self {
        Self { left, ..self }
    }

    pub(super) fn ending_at(self, right: i32) -> Self {
        Self { right, ..self }
    }

    pub(super) fn on_row(self, row: u16) -> Self {
        Self { row, ..self }
    }

    pub(super) fn in_ink(self, ink: Ink) -> Self {
        Self { ink, ..self }
    }
}

/// The part of `area` that is on the surface. Text and rows are laid out for what can be seen.
pub(super) fn visible<S: Surface + ?Sized>(surface: &S, area: Area) -> Area {
    area.within(surface.area().width(), surface.area().rows())
}

/// Lays out whole characters in `span`. Returns where they end, and the text left over.
#[inline(never)]
pub(super) fn fit<'t, S: Surface + ?Sized>(
    surface: &S,
    span: Range<i32>,
    mut text: &'t str,
) -> (i32, &'t str) {
    let mut x = span.start;
    while let Some((width, rest)) = surface.measure(text, x) {
        if x + i32::from(width) > span.end {
            return (x, text);
        }
        x += i32::from(width);
        text = rest;
    }
    (x, "")
}

/// Where `text` starts, if all of it fits in `span`.
pub(super) fn start_of<S: Surface + ?Sized>(
    surface: &S,
    span: Range<i32>,
    text: &str,
    align: Align,
) -> Option<i32> {
    let (end, "") = fit(surface, span.clone(), text) else { return None };
    let x = match align {
        Align::Left => return Some(span.start),
        Align::Center => span.start + (span.end - end) / 2,
        Align::Right => span.start + (span.end - end),
    };
    if surface.measures_evenly() {
        return Some(x);
    }
    // On segment glass, text with points is narrower where the cells have their own.
    let has_points = || text.bytes().any(|byte| matches!(byte, b'.' | b':'));
    let farthest = if align == Align::Right && has_points() { x + 2 } else { x };
    let fits = |&x: &i32| fit(surface, x..span.end, text).1.is_empty();
    Some((span.start..span.end.min(farthest) + 1).rfind(fits).unwrap_or(span.start))
}

/// What keeps two texts apart, even if the first is cut in the middle of a letter.
pub(super) fn gap(cell: i32) -> i32 {
    cell - ((cell + 2) >> 2)
}

/// Pixels have room for a little space after an icon.
pub(super) fn icon_width(cell: i32) -> i32 {
    cell + (cell >> 2)
}
