use core::ops::Range;

/// A rectangle on a [`Surface`](super::Surface): across in the surface's units, down in rows of text.
///
/// ```
/// use faceplate::surface::Area;
///
/// let (title, clock) = Area::new(0, 0, 16, 2).row(1).split_right(5);
/// assert_eq!((title, clock), (Area::new(0, 1, 11, 1), Area::new(11, 1, 5, 1)));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
// Aligned so that a Cortex-M0 copies it in two moves and not by a call to `memcpy`.
#[repr(align(4))]
pub struct Area {
    left: u16,
    top: u16,
    right: u16,
    bottom: u16,
}

impl Area {
    /// The area from `x` and `row`.
    pub const fn new(x: u16, row: u16, width: u16, rows: u16) -> Self {
        Self { left: x, top: row, right: x.saturating_add(width), bottom: row.saturating_add(rows) }
    }

    /// Its left edge.
    pub const fn x(self) -> u16 {
        self.left
    }

    /// Its first row.
    pub const fn top(self) -> u16 {
        self.top
    }

    /// Its width.
    pub const fn width(self) -> u16 {
        self.right - self.left
    }

    /// Its height in rows of text.
    pub const fn rows(self) -> u16 {
        self.bottom - self.top
    }

    /// Whether it has no width or no rows.
    pub const fn is_empty(self) -> bool {
        self.left == self.right || self.top == self.bottom
    }

    /// One of its rows, counted from 0. Past the last, an empty area.
    #[must_use]
    pub fn row(self, row: u16) -> Self {
        let top = self.top + row.min(self.rows());
        Self { top, bottom: top + u16::from(top < self.bottom), ..self }
    }

    /// Its first `rows` rows, and the rest.
    pub fn split_top(self, rows: u16) -> (Self, Self) {
        let cut = self.top + rows.min(self.rows());
        (Self { bottom: cut, ..self }, Self { top: cut, ..self })
    }

    /// Its first `width` units, and the rest.
    pub fn split_left(self, width: u16) -> (Self, Self) {
        let cut = self.left + width.min(self.width());
        (Self { right: cut, ..self }, Self { left: cut, ..self })
    }

    /// The rest, and its last `width` units.
    pub fn split_right(self, width: u16) -> (Self, Self) {
        self.split_left(self.width().saturating_sub(width))
    }

    /// The part that lies on a surface of this size.
    pub(crate) fn within(self, width: u16, rows: u16) -> Self {
        Self {
            left: self.left.min(width),
            top: self.top.min(rows),
            right: self.right.min(width),
            bottom: self.bottom.min(rows),
        }
    }

    /// The part from the unit `left` up to `right`.
    pub(crate) fn between(self, left: i32, right: i32) -> Self {
        let left = left.max(self.left.into()).min(self.right.into());
        let right = right.min(self.right.into()).max(left);
        Self { left: left as u16, right: right as u16, ..self }
    }

    /// Its units across, as coordinates that text may start left of.
    pub(crate) fn span(self) -> Range<i32> {
        self.left.into()..self.right.into()
    }
}
