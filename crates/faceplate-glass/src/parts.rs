//! A glass that owns its data, and can lend it as `faceplate`'s borrowed types.

use faceplate::embedded_graphics::prelude::{Point, Size};
use faceplate::embedded_graphics::primitives::Rectangle;
use faceplate::fonts::strokes;
use faceplate::segment::{self, Bit, CellKind, Glass, GlassError, Shape, Stroke};

use crate::layout::Percent;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Kind {
    pub(crate) strokes: Vec<(Percent, Percent)>,
    pub(crate) alphabet: Vec<(char, u32)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum KindOfCell {
    Seven,
    Fourteen,
    Sixteen,
    /// An index among the layout's own kinds.
    Own(usize),
}

impl KindOfCell {
    pub(crate) fn alphabet(self, own: &[Kind]) -> &[(char, u32)] {
        match self {
            Self::Seven => &strokes::SEVEN,
            Self::Fourteen => &strokes::FOURTEEN,
            Self::Sixteen => &strokes::SIXTEEN,
            Self::Own(index) => &own[index].alphabet,
        }
    }

    /// A copy of the kind. `faceplate` tells the strokes of its own kinds only as part of a glass.
    pub(crate) fn to_kind(self, strokes: usize, own: &[Kind]) -> Kind {
        let area = Rectangle::new(Point::zero(), Size::new_equal(1));
        let bits = vec![Bit::new(1, 1).shared(); strokes];
        let cell = Cell { kind: self, area, bits, point: Bit::NONE, colon: Bit::NONE };
        let mut kind = Kind { strokes: Vec::new(), alphabet: self.alphabet(own).into() };
        let visit = |segment: segment::Segment<'_>| {
            if let Shape::Stroke(from, to) = segment.shape() {
                kind.strokes.push((from, to));
            }
        };
        lend(area.size, own, &[&Part::Field(vec![cell])], |glass| glass.for_each_segment(visit))
            .expect("the cell fills the canvas, and has a bit for each stroke");
        kind
    }
}

/// `B` is a bit, or the label that will give one.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cell<B = Bit> {
    pub(crate) kind: KindOfCell,
    pub(crate) area: Rectangle,
    pub(crate) bits: Vec<B>,
    pub(crate) point: B,
    pub(crate) colon: B,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Part<B = Bit> {
    Field(Vec<Cell<B>>),
    Dots(Rectangle, Vec<B>),
    Meter(Rectangle, Vec<B>),
    Legend(Rectangle, B, String),
    Outline(Rectangle, B, Vec<Percent>),
}

impl<B: Copy> Cell<B> {
    pub(crate) fn wired(&self, bit: &impl Fn(B) -> Bit) -> Cell {
        let bits = self.bits.iter().copied().map(bit).collect();
        Cell {
            kind: self.kind,
            area: self.area,
            bits,
            point: bit(self.point),
            colon: bit(self.colon),
        }
    }
}

impl<B: Copy> Part<B> {
    pub(crate) fn wired(&self, bit: &impl Fn(B) -> Bit) -> Part {
        let bits = |all: &[B]| all.iter().copied().map(bit).collect();
        match self {
            Self::Field(cells) => Part::Field(cells.iter().map(|cell| cell.wired(bit)).collect()),
            Self::Dots(area, all) => Part::Dots(*area, bits(all)),
            Self::Meter(area, all) => Part::Meter(*area, bits(all)),
            Self::Legend(area, one, legend) => Part::Legend(*area, bit(*one), legend.clone()),
            Self::Outline(area, one, corners) => Part::Outline(*area, bit(*one), corners.clone()),
        }
    }
}

pub(crate) fn lend<R>(
    size: Size,
    kinds: &[Kind],
    parts: &[&Part],
    to: impl FnOnce(&Glass<'_>) -> R,
) -> Result<R, GlassError> {
    let strokes: Vec<Vec<Stroke>> = kinds
        .iter()
        .map(|kind| kind.strokes.iter().map(|&(from, to)| Stroke::new(from, to)).collect())
        .collect();
    let kinds: Vec<CellKind<'_>> = kinds
        .iter()
        .zip(&strokes)
        .map(|(kind, strokes)| CellKind::new(strokes, &kind.alphabet))
        .collect();
    let cells: Vec<Vec<segment::Cell<'_>>> = parts
        .iter()
        .map(|part| match part {
            Part::Field(cells) => cells.iter().map(|cell| lend_cell(cell, &kinds)).collect(),
            _ => Vec::new(),
        })
        .collect();
    let parts = parts.iter().zip(&cells).map(|(part, cells)| match part {
        Part::Field(_) => segment::Part::Field(segment::Field::new(cells)),
        Part::Dots(area, bits) => segment::Part::Dots(segment::Dots::new(*area, bits)),
        Part::Meter(area, bits) => segment::Part::Meter(segment::Meter::new(*area, bits)),
        Part::Legend(area, bit, legend) => {
            segment::Part::Icon(segment::Icon::new(*bit, *area, legend))
        }
        Part::Outline(area, bit, corners) => {
            segment::Part::Icon(segment::Icon::outlined(*bit, *area, corners))
        }
    });
    Glass::new(size, &parts.collect::<Vec<_>>()).map(|glass| to(&glass))
}

fn lend_cell<'a>(cell: &'a Cell, kinds: &'a [CellKind<'a>]) -> segment::Cell<'a> {
    let kind = match cell.kind {
        KindOfCell::Seven => &CellKind::SEVEN,
        KindOfCell::Fourteen => &CellKind::FOURTEEN,
        KindOfCell::Sixteen => &CellKind::SIXTEEN,
        KindOfCell::Own(index) => &kinds[index],
    };
    segment::Cell::new(kind, cell.area, &cell.bits).with_point(cell.point).with_colon(cell.colon)
}
