//! How much text has room, and where it stands.

use crate::surface::{Area, Surface};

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

/// A stretch of a row. It is empty if its ends have crossed.
#[derive(Clone, Copy)]
pub(super) struct Span {
    pub(super) left: i32,
    pub(super) right: i32,
}

impl Span {
    pub(super) fn of(area: Area) -> Self {
        Self { left: area.span().start, right: area.span().end }
    }

    pub(super) fn width(self) -> i32 {
        self.right - self.left
    }

    pub(super) fn from(self, left: i32) -> Self {
        Self { left, ..self }
    }

    pub(super) fn to(self, right: i32) -> Self {
        Self { right, ..self }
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
    span: &Span,
    mut text: &'t str,
) -> (i32, &'t str) {
    let mut x = span.left;
    while let Some((width, rest)) = surface.measure(text, x) {
        if x + i32::from(width) > span.right {
            return (x, text);
        }
        (x, text) = (x + i32::from(width), rest);
    }
    (x, "")
}

/// Where `text` starts, if all of it fits in `span`.
pub(super) fn place<S: Surface + ?Sized>(
    surface: &S,
    span: &Span,
    text: &str,
    align: Align,
) -> Option<i32> {
    let (end, "") = fit(surface, span, text) else { return None };
    let x = match align {
        Align::Left => return Some(span.left),
        Align::Center => span.left + (span.right - end) / 2,
        Align::Right => span.left + (span.right - end),
    };
    if surface.has_pixels() {
        return Some(x);
    }
    // On segment glass, text is narrower where the cells have points.
    let farthest = if align == Align::Right { x + 2 } else { x };
    let fits = |&x: &i32| fit(surface, &span.from(x), text).1.is_empty();
    Some((span.left..span.right.min(farthest) + 1).rfind(fits).unwrap_or(span.left))
}

/// What keeps two texts apart, even if the first is cut in the middle of a letter.
pub(super) fn gap(cell: i32) -> i32 {
    cell - ((cell + 2) >> 2)
}

/// Pixels have room for a little space after an icon.
pub(super) fn icon_width(cell: i32) -> i32 {
    cell + (cell >> 2)
}
