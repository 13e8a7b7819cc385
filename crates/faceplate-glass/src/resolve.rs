//! Joins the layout to the table: gives every stroke, dot, step and icon its bit.

use std::collections::HashMap;

use faceplate::embedded_graphics::prelude::*;
use faceplate::embedded_graphics::primitives::Rectangle;
use faceplate::segment::Bit;
use toml::Spanned;

use crate::error::{Error, quoted};
use crate::layout::{self, Layout, Pair, Percent, Word};
use crate::parts::{Cell, Kind, KindOfCell, Part, lend};
use crate::source::Source;
use crate::wiring::{Wire, normal};

/// Four times the bits of the largest cascade, to allow for gaps and shared bits.
const MOST_SEGMENTS: usize = 20_000;
const MOST_KINDS: usize = 64;
const LONGEST_NAME: usize = 64;

const STANDARD: [(&str, KindOfCell, Pair, &str); 3] = [
    ("7", KindOfCell::Seven, (7, 13), "A B C D E F G"),
    ("14", KindOfCell::Fourteen, (9, 13), "A B C D E F G1 G2 H I J K L M"),
    ("16", KindOfCell::Sixteen, (9, 13), "A1 A2 B C D1 D2 E F G1 G2 H I J K L M"),
];
const OWN_KIND_SIZE: Pair = (9, 13);

/// What the two files come to.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Resolved {
    pub(crate) size: Size,
    pub(crate) kinds: Vec<Kind>,
    /// Each part under the name of its constant.
    pub(crate) parts: Vec<(String, Part)>,
    /// Strokes, dots and steps that the table does not have.
    pub(crate) missing: Vec<String>,
}

struct Resolver<'a> {
    source: &'a Source<'a>,
    /// Labels leave this as the layout claims them.
    wires: HashMap<String, Wire>,
    /// The line of the layout that claimed each label, and that named each constant.
    claimed: HashMap<String, usize>,
    constants: HashMap<String, usize>,
    kinds: HashMap<String, (KindOfCell, Pair, Vec<String>)>,
    /// The first part of which the table has nothing. A misspelling there explains it better.
    unwired: Option<Error>,
    out: Resolved,
}

pub(crate) fn resolve(
    layout: &Layout,
    source: &Source<'_>,
    wires: HashMap<String, Wire>,
    table: &Source<'_>,
) -> Result<Resolved, Error> {
    let standard = STANDARD.map(|(name, kind, size, strokes)| {
        (name.into(), (kind, size, strokes.split(' ').map(String::from).collect()))
    });
    let out = Resolved { size: area((0, 0), *layout.size.get_ref()).size, ..Resolved::default() };
    if lend(out.size, &[], &[], |_| ()).is_err() || out.size.width.min(out.size.height) == 0 {
        return Err(source.error_at(&layout.size, "the canvas must be 1 to 4096 pixels a side"));
    }
    let (claimed, constants) = (HashMap::new(), HashMap::new());
    let mut resolver =
        Resolver { source, wires, claimed, constants, kinds: standard.into(), unwired: None, out };
    layout.kind.iter().try_for_each(|kind| resolver.kind(kind))?;
    layout.field.iter().try_for_each(|field| resolver.field(field))?;
    layout.dots.iter().try_for_each(|dots| resolver.dots(dots))?;
    layout.meter.iter().try_for_each(|meter| resolver.meter(meter))?;
    layout.icon.iter().try_for_each(|icon| resolver.icon(icon))?;

    if let Some((label, wire)) =
        resolver.wires.iter().min_by_key(|(label, wire)| (wire.line, *label))
    {
        let cause = format!("{} on {} names nothing in {}", quoted(label), wire.bit, source.name);
        return Err(table.error(wire.line, cause));
    }
    resolver.unwired.map_or(Ok(resolver.out), Err)
}

fn area((x, y): Pair, (width, height): Pair) -> Rectangle {
    Rectangle::new(Point::new(x.into(), y.into()), Size::new(width.into(), height.into()))
}

fn is_percent(corners: &[Percent]) -> bool {
    corners.iter().all(|&(x, y)| x <= 100 && y <= 100)
}

impl Resolver<'_> {
    /// The bit of `label`, which then belongs to the thing at `place`.
    fn claim<T>(&mut self, label: &str, place: &Spanned<T>) -> Result<Bit, Error> {
        let label = normal(label);
        if self.claimed.len() >= MOST_SEGMENTS || label.len() > LONGEST_NAME {
            let cause = format!(
                "a glass may have {MOST_SEGMENTS} segments, with labels of {LONGEST_NAME} bytes"
            );
            return Err(self.source.error_at(place, cause));
        }
        if let Some(earlier) =
            self.claimed.insert(label.clone(), self.source.line_at(place.span().start))
        {
            return Err(self.source.error_at(
                place,
                format_args!("the label {} is also used on line {earlier}", quoted(&label)),
            ));
        }
        Ok(self
            .wires
            .remove(&label)
            .map_or(Bit::NONE, |wire| if wire.shared { wire.bit.shared() } else { wire.bit }))
    }

    /// The bits of one part or cell, some of which may be missing.
    fn claim_all<T>(
        &mut self,
        labels: impl Iterator<Item = String>,
        place: &Spanned<T>,
    ) -> Result<Vec<Bit>, Error> {
        let (mut bits, missing_before) = (Vec::new(), self.out.missing.len());
        for label in labels {
            let bit = self.claim(&label, place)?;
            self.out.missing.extend((bit == Bit::NONE).then_some(label));
            bits.push(bit);
        }
        if bits.iter().all(|&bit| bit == Bit::NONE) && self.unwired.is_none() {
            let example = self
                .out
                .missing
                .get(missing_before)
                .map_or("nothing".into(), |label| quoted(label));
            self.unwired = Some(self.source.error_at(
                place,
                format_args!("the table has no bit for this; it looked for {example}"),
            ));
        }
        Ok(bits)
    }

    fn check_place<T>(&self, part: &Part, place: &Spanned<T>) -> Result<(), Error> {
        lend(self.out.size, &self.out.kinds, &[part], |_| ())
            .map_err(|error| self.source.error_at(place, error))
    }

    fn add(&mut self, name: &Spanned<String>, part: Part) -> Result<(), Error> {
        self.check_place(&part, name)?;
        let constant = name.get_ref().trim().to_ascii_uppercase().replace([' ', '-'], "_");
        let is_word = constant.starts_with(|c: char| c.is_ascii_alphabetic())
            && constant.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        if !is_word || constant == "GLASS" || constant == "OPTIONS" {
            let cause = "cannot be a constant's name: start with a letter, use letters, digits and `_`, and avoid `glass` and `options`";
            return Err(self
                .source
                .error_at(name, format_args!("{} {cause}", quoted(name.get_ref()))));
        }
        if let Some(earlier) =
            self.constants.insert(constant.clone(), self.source.line_at(name.span().start))
        {
            return Err(self.source.error_at(
                name,
                format_args!("the name {} is also used on line {earlier}", quoted(&constant)),
            ));
        }
        self.out.parts.push((constant, part));
        Ok(())
    }

    fn kind(&mut self, kind: &layout::Kind) -> Result<(), Error> {
        let strokes: Vec<_> = kind.strokes.iter().map(|stroke| (stroke.from, stroke.to)).collect();
        if !(1..=32).contains(&strokes.len()) || self.out.kinds.len() == MOST_KINDS {
            return Err(self.source.error_at(
                &kind.name,
                format_args!("a layout may have {MOST_KINDS} kinds of 1 to 32 strokes"),
            ));
        }
        if let Some(stroke) =
            kind.strokes.iter().find(|stroke| !is_percent(&[stroke.from, stroke.to]))
        {
            return Err(self
                .source
                .error_at(&stroke.name, "the ends of a stroke are in percent, from 0 to 100"));
        }
        let names: Vec<String> =
            kind.strokes.iter().map(|stroke| normal(stroke.name.get_ref())).collect();
        let mut alphabet = Vec::new();
        for (key, lit) in &kind.alphabet {
            let character = key.parse().map_err(|_| {
                self.source.error_at(lit, format_args!("{} is not one character", quoted(key)))
            })?;
            let mask = lit.get_ref().split_whitespace().try_fold(0, |mask, stroke| {
                let index = names.iter().position(|name| *name == normal(stroke));
                index.map(|index| mask | 1 << index).ok_or_else(|| {
                    self.source
                        .error_at(lit, format_args!("this kind has no stroke {}", quoted(stroke)))
                })
            })?;
            alphabet.push((character, mask));
        }
        let entry = (KindOfCell::Own(self.out.kinds.len()), OWN_KIND_SIZE, names);
        if self.kinds.insert(normal(&kind.name.get_ref().text()), entry).is_some() {
            return Err(self.source.error_at(&kind.name, "there is already a kind of this name"));
        }
        self.out.kinds.push(Kind { strokes, alphabet });
        Ok(())
    }

    fn find_kind(&self, name: &Spanned<Word>) -> Result<(KindOfCell, Pair, Vec<String>), Error> {
        let text = name.get_ref().text();
        let unknown = || {
            self.source.error_at(
                name,
                format_args!(
                    "the kind {} is not 7, 14, 16 or a [[kind]] of this file",
                    quoted(&text)
                ),
            )
        };
        self.kinds.get(&normal(&text)).cloned().ok_or_else(unknown)
    }

    fn field(&mut self, field: &layout::Field) -> Result<(), Error> {
        let mut cells = Vec::new();
        for cell in &field.cells {
            let (kind, usual_size, strokes) =
                self.find_kind(cell.kind.as_ref().unwrap_or(&field.kind))?;
            let (name, place) = (cell.name.get_ref().text(), &cell.name);
            let cell = Cell {
                kind,
                area: area(cell.at, cell.size.or(field.size).unwrap_or(usual_size)),
                bits: self
                    .claim_all(strokes.iter().map(|stroke| format!("{name}{stroke}")), place)?,
                point: self.claim(&format!("{name}DP"), place)?,
                colon: self.claim(&format!("{name}COL"), place)?,
            };
            self.check_place(&Part::Field(vec![cell.clone()]), place)?;
            cells.push(cell);
        }
        self.add(&field.name, Part::Field(cells))
    }

    fn dots(&mut self, dots: &layout::Dots) -> Result<(), Error> {
        let (prefix, (width, height)) =
            (dots.label.as_ref().unwrap_or(dots.name.get_ref()), dots.size);
        let labels = (1..=height)
            .flat_map(|row| (1..=width).map(move |column| format!("{prefix}R{row}C{column}")));
        let bits = self.claim_all(labels, &dots.name)?;
        self.add(&dots.name, Part::Dots(area(dots.at, dots.size), bits))
    }

    fn meter(&mut self, meter: &layout::Meter) -> Result<(), Error> {
        let bits = self.claim_all(meter.steps.iter().cloned(), &meter.name)?;
        self.add(&meter.name, Part::Meter(area(meter.at, meter.size), bits))
    }

    fn icon(&mut self, icon: &layout::Icon) -> Result<(), Error> {
        let label = icon.label.as_ref().unwrap_or(icon.name.get_ref());
        let (area, bit) =
            (area(icon.at, icon.size), self.claim_all([label.clone()].into_iter(), &icon.name)?[0]);
        let part = match (&icon.legend, &icon.outline) {
            (None, Some(corners)) if corners.len() >= 3 && is_percent(corners) => {
                Part::Outline(area, bit, corners.clone())
            }
            (legend, None) => Part::Legend(
                area,
                bit,
                legend.clone().unwrap_or_else(|| icon.name.get_ref().to_uppercase()),
            ),
            _ => return Err(self.source.error_at(
                &icon.name,
                "an icon has a legend, or else an outline of three or more corners from 0 to 100",
            )),
        };
        self.add(&icon.name, part)
    }
}
