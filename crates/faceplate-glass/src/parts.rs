//! A glass that owns its data, and can lend it as `faceplate`'s borrowed types.

use faceplate::embedded_graphics::prelude::Size;
use faceplate::embedded_graphics::primitives::Rectangle;
use faceplate::segment::{self, Bit, CellKind, Glass, GlassError, Stroke};

use crate::layout::Percent;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Kind {
    pub(crate) strokes: Vec<(Percent, Percent)>,
    pub(crate) alphabet: Vec<(char, u32)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum KindOfCell {
    Seven,
    Fourteen,
    Sixteen,
    /// An index among the layout's own kinds.
    Own(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Cell {
    pub(crate) kind: KindOfCell,
    pub(crate) area: Rectangle,
    pub(crate) bits: Vec<Bit>,
    pub(crate) point: Bit,
    pub(crate) colon: Bit,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Part {
    Field(Vec<Cell>),
    Dots(Rectangle, Vec<Bit>),
    Meter(Rectangle, Vec<Bit>),
    Legend(Rectangle, Bit, String),
    Outline(Rectangle, Bit, Vec<Percent>),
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
