//! Joins the layout's parts to the table's bits, and finds what the glass then cannot show.

use std::collections::HashMap;

use faceplate::embedded_graphics::prelude::Size;
use faceplate::segment::{Bit, GlassError};

use crate::declare::{Declared, NamedCell, NamedPart};
use crate::error::{Report, listed, listed_with, quoted};
use crate::labels::{ABSENT, Id};
use crate::parts::{Cell, Kind, KindOfCell, Part, lend};
use crate::source::Source;
use crate::wiring::Wire;

/// What the two files come to.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Resolved {
    pub(crate) size: Size,
    pub(crate) kinds: Vec<Kind>,
    /// Each part under the name of its constant.
    pub(crate) parts: Vec<(String, Part)>,
    /// Strokes, dots, steps and icons that the table does not have.
    pub(crate) missing: Vec<String>,
    /// The label of each segment that has a bit.
    pub(crate) labels: Vec<(Bit, String)>,
}

struct Resolver<'a> {
    declared: &'a Declared,
    bits: Vec<Bit>,
    source: &'a Source<'a>,
    report: &'a mut Report,
    /// The characters that are spoilt in a kind, for each way of sharing its strokes.
    spoilt: HashMap<(KindOfCell, Vec<u32>), String>,
    missing: Vec<String>,
}

/// Takes the wire of each label.
pub(crate) fn resolve(
    declared: Declared,
    wires: &[Option<Wire>],
    source: &Source<'_>,
    report: &mut Report,
) -> Resolved {
    let mut bits: Vec<Bit> =
        wires.iter().map(|wire| wire.as_ref().map_or(Bit::NONE, |wire| wire.bit)).collect();
    declared.parts.iter().for_each(|part| warn_of_guesses(part, &declared, wires, source, report));
    share_repeated_letters(&declared, &mut bits);
    let (spoilt, missing) = Default::default();
    let mut resolver = Resolver { declared: &declared, bits, source, report, spoilt, missing };
    let parts =
        declared.parts.iter().map(|part| (part.constant.clone(), resolver.part(part))).collect();
    let Resolver { bits, missing, .. } = resolver;
    let labels = bits.into_iter().zip(declared.labels.all).filter(|(bit, _)| *bit != Bit::NONE);
    let labels = labels.map(|(bit, label)| (bit, label.text)).collect();
    Resolved { size: declared.size, kinds: declared.kinds, parts, missing, labels }
}

/// Names the points and colons of a field that only their labels have put there.
fn warn_of_guesses(
    field: &NamedPart,
    declared: &Declared,
    wires: &[Option<Wire>],
    source: &Source<'_>,
    report: &mut Report,
) {
    let Part::Field(cells) = &field.part else { return };
    let marks = cells.iter().zip(&field.cells).flat_map(|(cell, named)| {
        [(cell.point, "point"), (cell.colon, "colon")].into_iter().filter_map(move |(id, mark)| {
            let wire = wires[id].as_ref().filter(|_| declared.labels.all[id].is_guessed)?;
            Some(placed(&wire.spelling, mark, &named.name))
        })
    });
    let marks = listed_with(", ", marks);
    if !marks.is_empty() {
        let cause = format!(
            "it is a guess that {marks}; check the glass, and in format 2 give each as the \
             `point` or `colon` of the cell that it follows"
        );
        report.warn(source.problem(field.line, cause));
    }
}

/// Where a point or colon has been put, for a message.
pub(crate) fn placed(label: &str, mark: &str, cell: &str) -> String {
    format!("{} is the {mark} after cell {}", quoted(label), cell.escape_debug())
}

fn share_repeated_letters(declared: &Declared, bits: &mut [Bit]) {
    for NamedPart { part, .. } in &declared.parts {
        let Part::Field(cells) = part else { continue };
        for cell in cells {
            for (index, &id) in cell.bits.iter().enumerate() {
                if cell.bits[..index].contains(&id) && bits[id] != Bit::NONE {
                    bits[id] = bits[id].shared();
                }
            }
        }
    }
}

/// The strokes of a cell that are on each of its shared bits, as masks.
fn groups(cell: &Cell) -> Vec<(Bit, u32)> {
    let mut groups: Vec<(Bit, u32)> = Vec::new();
    for (&bit, index) in cell.bits.iter().zip(0..).filter(|(bit, _)| **bit == bit.shared()) {
        match groups.iter_mut().find(|group| group.0 == bit) {
            Some(group) => group.1 |= 1 << index,
            None => groups.push((bit, 1 << index)),
        }
    }
    groups
}

impl Resolver<'_> {
    fn part(&mut self, named: &NamedPart) -> Part {
        let part = named.part.wired(&|id| self.bits[id]);
        let title = quoted(&named.constant.to_lowercase());
        match &named.part {
            Part::Field(cells) => {
                cells.iter().zip(&named.cells).for_each(|(cell, name)| self.cell(cell, name));
                return part;
            }
            Part::Dots(_, ids) | Part::Meter(_, ids) => {
                self.require_a_bit(ids, named.line);
                self.note_missing(ids, |_| true, &title, named.line);
            }
            Part::Legend(_, id, _) | Part::Outline(_, id, _) => {
                self.note_missing(&[*id], |_| true, &title, named.line)
            }
        }
        self.check_place(&part, named.line);
        part
    }

    fn check_place(&mut self, part: &Part, line: usize) {
        match lend(self.declared.size, &self.declared.kinds, &[part], |_| ()) {
            // That is the table's mistake, and has been reported there.
            Ok(()) | Err(GlassError::BitUsedTwice(_)) => {}
            Err(error) => self.report.error(self.source.problem(line, error)),
        }
    }

    fn require_a_bit(&mut self, ids: &[Id], line: usize) {
        let is_refused = !ids.is_empty() && ids.iter().all(|&id| id == ABSENT);
        if ids.iter().all(|&id| self.bits[id] == Bit::NONE) && !is_refused {
            let first = ids.iter().find(|&&id| id != ABSENT);
            let example =
                first.map_or("nothing".into(), |&id| quoted(&self.declared.labels.all[id].text));
            let cause = format!("the table has no bit for this; it looked for {example}");
            self.report.error(self.source.problem(line, cause));
        }
    }

    /// `matters` takes the index of one of `ids`.
    fn note_missing(&mut self, ids: &[Id], matters: impl Fn(usize) -> bool, of: &str, line: usize) {
        let labels = &self.declared.labels.all;
        let lacking =
            ids.iter().enumerate().filter(|&(_, &id)| id != ABSENT && self.bits[id] == Bit::NONE);
        self.missing.extend(lacking.clone().map(|(_, &id)| labels[id].text.clone()));
        let unexpected = lacking.filter(|&(index, &id)| labels[id].is_expected && matters(index));
        let unexpected = listed(unexpected.map(|(_, &id)| labels[id].text.escape_debug()));
        if !unexpected.is_empty() {
            let cause = format!(
                "missing from the table, so never lit in {of}: {unexpected}; \
                 in format 2, list what the glass lacks under `missing`"
            );
            self.report.warn(self.source.problem(line, cause));
        }
    }

    fn cell(&mut self, labelled: &Cell<Id>, NamedCell { name, line, shows }: &NamedCell) {
        let (cell, title) =
            (labelled.wired(&|id| self.bits[id]), format!("cell {}", name.escape_debug()));
        let alphabet = cell.kind.alphabet(&self.declared.kinds);
        let shown: Option<Vec<(char, u32)>> = shows.as_ref().map(|shows| {
            // The standard alphabets are short, and the layout's own are in order.
            let find = |c: char| match cell.kind {
                KindOfCell::Own(_) => alphabet.binary_search_by_key(&c, |entry| entry.0).ok(),
                _ => alphabet.iter().position(|entry| entry.0 == c),
            };
            let found =
                shows.chars().filter_map(|c| find(c).or_else(|| find(c.to_ascii_uppercase())));
            found.map(|index| alphabet[index]).collect()
        });
        let needed =
            shown.as_ref().map_or(u32::MAX, |shown| shown.iter().fold(0, |all, one| all | one.1));
        self.require_a_bit(&labelled.bits, *line);
        self.note_missing(&labelled.bits, |index| needed >> index & 1 != 0, &title, *line);
        let labels = &self.declared.labels.all;
        for mark in
            [labelled.point, labelled.colon].into_iter().filter(|&id| labels[id].is_expected)
        {
            self.note_missing(&[mark], |_| true, &title, *line);
        }

        let shared: Vec<u32> = groups(&cell)
            .into_iter()
            .map(|group| group.1)
            .filter(|mask| mask.count_ones() > 1)
            .collect();
        let spoilt_of = |characters: &[(char, u32)]| {
            let is_spoilt =
                |strokes: u32| shared.iter().any(|&mask| ![0, mask].contains(&(strokes & mask)));
            listed(
                characters
                    .iter()
                    .filter(|entry| is_spoilt(entry.1))
                    .map(|entry| printable(entry.0)),
            )
        };
        let spoilt = match &shown {
            _ if shared.is_empty() => String::new(),
            Some(shown) => spoilt_of(shown),
            None => self
                .spoilt
                .entry((cell.kind, shared.clone()))
                .or_insert_with(|| spoilt_of(alphabet))
                .clone(),
        };
        if !spoilt.is_empty() {
            let names = |mask: &u32| {
                let strokes =
                    labelled.bits.iter().zip(0..).filter(|(_, index)| mask >> index & 1 != 0);
                strokes
                    .map(|(&id, _)| labels[id].text.escape_debug().to_string())
                    .collect::<Vec<_>>()
                    .join("+")
            };
            let cause = format!(
                "{title} has strokes that share a bit ({}); in format 2, say what it `shows`, or \
                 `redraw` the characters that this spoils: {spoilt}",
                listed(shared.iter().map(names))
            );
            self.report.warn(self.source.problem(*line, cause));
        }
        self.check_place(&Part::Field(vec![cell]), *line);
    }
}

/// A warning must stay on one line, or Cargo would take the rest for an instruction.
fn printable(character: char) -> String {
    match character.is_ascii_graphic() {
        true => character.into(),
        false => character.escape_debug().collect(),
    }
}
