use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use super::bit::Bit;
use super::kind::{CellKind, Stroke};
use super::shape::{Segment, Shape};

/// The place of one character on the glass.
#[derive(Clone, Copy, Debug)]
pub struct Cell<'a> {
    pub(super) kind: &'a CellKind<'a>,
    pub(super) area: Rectangle,
    bits: &'a [Bit],
    point: Bit,
    colon: Bit,
}

impl<'a> Cell<'a> {
    /// Takes one bit for each stroke of `kind`, in its order, with [`Bit::NONE`] for a missing one.
    /// The outer strokes run along the outermost pixels of `area`.
    pub const fn new(kind: &'a CellKind<'a>, area: Rectangle, bits: &'a [Bit]) -> Self {
        Self { kind, area, bits, point: Bit::NONE, colon: Bit::NONE }
    }

    /// Adds a point, in the second column of pixels after the cell.
    #[must_use]
    pub const fn with_point(self, point: Bit) -> Self {
        Self { point, ..self }
    }

    /// Adds a colon, in the second column of pixels after the cell.
    #[must_use]
    pub const fn with_colon(self, colon: Bit) -> Self {
        Self { colon, ..self }
    }

    pub(crate) const fn bits(&self) -> &'a [Bit] {
        self.bits
    }

    pub(crate) const fn strokes(&self) -> &'a [Stroke] {
        self.kind.strokes
    }

    pub(crate) const fn marks(&self) -> [Bit; 2] {
        [self.point, self.colon]
    }

    pub(crate) fn strokes_of(&self, character: char) -> Option<u32> {
        self.kind
            .strokes_of(character)
            .or_else(|| (self.mark_for(character) != Bit::NONE).then_some(0))
    }

    /// The point or colon that shows `character`, if it is one and the cell has it.
    pub(crate) fn mark_for(&self, character: char) -> Bit {
        match character {
            '.' => self.point,
            ':' => self.colon,
            _ => Bit::NONE,
        }
    }

    /// The cell with its point and colon.
    pub(super) const fn extent(&self) -> Rectangle {
        let Rectangle { top_left, size } = self.area;
        let marks = if self.point.com() | self.colon.com() == 0 { 0 } else { 2 };
        Rectangle::new(top_left, Size::new(size.width.saturating_add(marks), size.height))
    }

    pub(super) fn for_each_segment(&self, visit: &mut dyn FnMut(Segment<'a>)) {
        for (&bit, stroke) in self.bits.iter().zip(self.kind.strokes) {
            visit(Segment::stroke(bit, self.area, stroke));
        }
        let Size { width, height } = self.area.size;
        let beside = |y, rows| {
            Rectangle::new(self.area.top_left + Size::new(width + 1, y), Size::new(1, rows))
        };
        visit(Segment { bit: self.point, area: beside(height - 1, 1), shape: Shape::Block });
        visit(Segment { bit: self.colon, area: beside(0, height), shape: Shape::Colon });
    }
}

/// Cells that hold one line of text, from left to right.
#[derive(Clone, Copy, Debug)]
pub struct Field<'a>(&'a [Cell<'a>]);

impl<'a> Field<'a> {
    /// The cells may be of different kinds.
    pub const fn new(cells: &'a [Cell<'a>]) -> Self {
        Self(cells)
    }

    pub(crate) const fn cells(&self) -> &'a [Cell<'a>] {
        self.0
    }
}
