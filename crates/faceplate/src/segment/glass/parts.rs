use core::ops::Range;

use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;

use super::bit::Bit;
use super::cell::Field;
use super::shape::{Segment, Shape};

/// One of the things on a glass.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Part<'a> {
    /// Cells for text.
    Field(Field<'a>),
    /// A dot-matrix area.
    Dots(Dots<'a>),
    /// A bar of steps.
    Meter(Meter<'a>),
    /// A legend or symbol.
    Icon(Icon<'a>),
}

/// A dot-matrix area. Each dot is a pixel of the canvas.
#[derive(Clone, Copy, Debug)]
pub struct Dots<'a> {
    pub(super) area: Rectangle,
    pub(super) bits: &'a [Bit],
}

impl<'a> Dots<'a> {
    /// Takes the bits row by row, with [`Bit::NONE`] where the glass has a gap.
    pub const fn new(area: Rectangle, bits: &'a [Bit]) -> Self {
        Self { area, bits }
    }

    /// Its place on the canvas. For text and widgets, give `display.cropped(&area)` to a
    /// [`PixelSurface`](crate::surface::PixelSurface).
    pub const fn area(&self) -> Rectangle {
        self.area
    }

    #[inline(always)]
    pub(crate) fn bit_at(&self, point: Point) -> Option<Bit> {
        let Rectangle { top_left, size } = self.area;
        let x = point.x.wrapping_sub(top_left.x).cast_unsigned();
        let y = point.y.wrapping_sub(top_left.y).cast_unsigned();
        let inside = x < size.width && y < size.height;
        self.bits.get(inside.then(|| y * size.width + x)? as usize).copied()
    }

    /// The bits of each row that lie in these columns and rows of the canvas.
    pub(crate) fn rows_in(
        &self,
        columns: &Range<u32>,
        rows: &Range<u32>,
    ) -> impl Iterator<Item = &'a [Bit]> {
        let (across, down) = spans(self.area);
        let bits = self.bits;
        let columns = overlap(&across, columns);
        let width = self.area.size.width;
        overlap(&down, rows).filter_map(move |y| {
            let first = ((y - down.start) * width + columns.start - across.start) as usize;
            bits.get(first..)?.get(..columns.len())
        })
    }
}

/// A bit for each of the first 32 parts that is a dot-matrix area which no other part touches.
pub(super) const fn lone_dots(parts: &[Part<'_>]) -> u32 {
    let mut lone = 0;
    let mut index = 0;
    let mut rest = parts;
    while let ([part, later @ ..], 0..32) = (rest, index) {
        if let Part::Dots(dots) = part {
            let mut touching = 0;
            let mut others = parts;
            while let [other, later @ ..] = others {
                touching += other.touches(dots.area) as usize;
                others = later;
            }
            // It touches itself.
            lone |= ((touching == 1) as u32) << index;
        }
        index += 1;
        rest = later;
    }
    lone
}

/// Whether two areas that are on the canvas share a pixel.
const fn meet(a: Rectangle, b: Rectangle) -> bool {
    const fn starts_before_the_end(a: Rectangle, b: Rectangle) -> bool {
        a.top_left.x < b.top_left.x + b.size.width.cast_signed()
            && a.top_left.y < b.top_left.y + b.size.height.cast_signed()
    }
    starts_before_the_end(a, b) && starts_before_the_end(b, a)
}

/// A bar of equal steps, such as a level meter.
#[derive(Clone, Copy, Debug)]
pub struct Meter<'a> {
    pub(super) area: Rectangle,
    bits: &'a [Bit],
}

impl<'a> Meter<'a> {
    /// Takes the bits from the first step. It runs upward if `area` is taller than it is wide, and
    /// otherwise to the right.
    pub const fn new(area: Rectangle, bits: &'a [Bit]) -> Self {
        Self { area, bits }
    }

    pub(crate) const fn bits(&self) -> &'a [Bit] {
        self.bits
    }

    fn for_each_segment(&self, visit: &mut dyn FnMut(Segment<'a>)) {
        let Size { width, height } = self.area.size;
        let length = width.max(height);
        let edge = |step: u32| (step * length).checked_div(self.bits.len() as u32).unwrap_or(0);
        for (step, &bit) in (0..).zip(self.bits) {
            let from = edge(step);
            let to = edge(step + 1).max(edge(step) + 1);
            let (offset, size) = match height > width {
                true => (Size::new(0, height - to), Size::new(width, to - from)),
                false => (Size::new(from, 0), Size::new(to - from, height)),
            };
            visit(Segment {
                bit,
                area: Rectangle::new(self.area.top_left + offset, size),
                shape: Shape::Block,
            });
        }
    }
}

/// A legend or symbol that one bit lights.
#[derive(Clone, Copy, Debug)]
pub struct Icon<'a>(pub(super) Segment<'a>);

impl<'a> Icon<'a> {
    /// An icon that the preview shows as the word or sign `legend`.
    pub const fn new(bit: Bit, area: Rectangle, legend: &'a str) -> Self {
        Self(Segment { bit, area, shape: Shape::Legend(legend) })
    }

    /// An icon that the preview shows as a polygon, with corners in percent of `area`.
    pub const fn outlined(bit: Bit, area: Rectangle, corners: &'a [(u8, u8)]) -> Self {
        Self(Segment { bit, area, shape: Shape::Outline(corners) })
    }

    pub(crate) const fn bit(&self) -> Bit {
        self.0.bit
    }
}

/// The columns and rows of an area that the glass has checked to be on its canvas.
fn spans(area: Rectangle) -> (Range<u32>, Range<u32>) {
    let x = area.top_left.x.cast_unsigned();
    let y = area.top_left.y.cast_unsigned();
    (x..x + area.size.width, y..y + area.size.height)
}

fn overlap(a: &Range<u32>, b: &Range<u32>) -> Range<u32> {
    a.start.max(b.start)..a.end.min(b.end)
}

impl<'a> Part<'a> {
    const fn touches(&self, area: Rectangle) -> bool {
        match self {
            Self::Field(field) => {
                let mut cells = field.cells();
                while let [cell, later @ ..] = cells {
                    if meet(cell.extent(), area) {
                        return true;
                    }
                    cells = later;
                }
                false
            }
            Self::Dots(Dots { area: own, .. })
            | Self::Meter(Meter { area: own, .. })
            | Self::Icon(Icon(Segment { area: own, .. })) => meet(*own, area),
        }
    }

    pub(super) fn for_each_segment(&self, visit: &mut dyn FnMut(Segment<'a>)) {
        match self {
            Self::Field(field) => {
                field.cells().iter().for_each(|cell| cell.for_each_segment(visit))
            }
            Self::Dots(dots) => dots.area.points().zip(dots.bits).for_each(|(point, &bit)| {
                visit(Segment {
                    bit,
                    area: Rectangle::new(point, Size::new_equal(1)),
                    shape: Shape::Block,
                });
            }),
            Self::Meter(meter) => meter.for_each_segment(visit),
            Self::Icon(icon) => visit(icon.0),
        }
    }

    /// Visits the bits of the segments whose anchors lie in these columns and rows.
    pub(crate) fn bits_anchored_in(
        &self,
        columns: &Range<u32>,
        rows: &Range<u32>,
        visit: &mut dyn FnMut(Bit),
    ) {
        let touches = |area| {
            let (across, down) = spans(area);
            !overlap(&across, columns).is_empty() && !overlap(&down, rows).is_empty()
        };
        let if_anchored = &mut |segment: Segment<'_>| {
            if touches(Rectangle::new(segment.anchor(), Size::new_equal(1))) {
                visit(segment.bit);
            }
        };
        match self {
            Self::Field(field) => {
                let near = field.cells().iter().filter(|cell| touches(cell.extent()));
                near.for_each(|cell| cell.for_each_segment(if_anchored));
            }
            Self::Dots(dots) => dots.rows_in(columns, rows).flatten().copied().for_each(visit),
            Self::Meter(meter) if touches(meter.area) => meter.for_each_segment(if_anchored),
            Self::Icon(icon) if touches(icon.0.area) => if_anchored(icon.0),
            Self::Meter(_) | Self::Icon(_) => {}
        }
    }
}
