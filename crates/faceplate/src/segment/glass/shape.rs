use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use super::bit::Bit;
use super::kind::Stroke;

/// One thing that a bit lights, as [`Glass::for_each_segment`](super::Glass::for_each_segment) tells it.
#[derive(Clone, Copy, Debug)]
pub struct Segment<'a> {
    pub(super) bit: Bit,
    pub(super) area: Rectangle,
    pub(super) shape: Shape<'a>,
}

/// What a [`Segment`] looks like within its area.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Shape<'a> {
    /// The whole area: a dot, a point or a step of a meter.
    Block,
    /// Two dots, one above the other.
    Colon,
    /// A stroke of the cell that fills the area: its two ends, in percent.
    Stroke((u8, u8), (u8, u8)),
    /// A word or sign.
    Legend(&'a str),
    /// A polygon: its corners, in percent.
    Outline(&'a [(u8, u8)]),
}

impl<'a> Segment<'a> {
    pub(super) const fn stroke(bit: Bit, area: Rectangle, stroke: &Stroke) -> Self {
        let [from, to] = stroke.ends();
        Self { bit, area, shape: Shape::Stroke(from, to) }
    }

    /// The bit that lights it.
    pub const fn bit(&self) -> Bit {
        self.bit
    }

    /// Its place on the canvas; for a stroke, that of its cell.
    pub const fn area(&self) -> Rectangle {
        self.area
    }

    /// Its look.
    pub const fn shape(&self) -> Shape<'a> {
        self.shape
    }

    /// The pixel of the canvas whose colour it takes: its centre, rounded to the right and down.
    pub fn anchor(&self) -> Point {
        let (x, y) = match self.shape {
            Shape::Stroke((x0, y0), (x1, y1)) => {
                (u32::from(x0) + u32::from(x1), u32::from(y0) + u32::from(y1))
            }
            _ => (100, 100),
        };
        let along =
            |length: u32, twice_percent| (length.saturating_sub(1) * twice_percent + 100) / 200;
        self.area.top_left
            + Size::new(along(self.area.size.width, x), along(self.area.size.height, y))
    }
}
