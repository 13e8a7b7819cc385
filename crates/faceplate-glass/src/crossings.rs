//! Reads the cells of a table as the labels of a layout.

use std::collections::{HashMap, HashSet};

use crate::error::{Report, quoted};
use crate::labels::{Id, Labels, Match, Reading, Spelling};
use crate::source::Source;
use crate::table::{Entry, Pin, Table, is_blank};

/// A cell of the table that says something.
pub(crate) struct Crossing<'t> {
    pub(crate) pin: &'t Pin,
    pub(crate) common: u32,
    pub(crate) entry: &'t Entry,
    pub(crate) reading: Reading<'t>,
}

/// A cell is left out without a warning only if it is blank, a common's own pin, or ignored.
pub(crate) fn crossings<'t>(
    (table, source): (&'t Table, &Source<'_>),
    labels: &Labels,
    report: &mut Report,
) -> Vec<Crossing<'t>> {
    let mut counts = HashMap::<&str, usize>::new();
    table.cells().for_each(|cell| *counts.entry(&cell.text).or_default() += 1);
    let mut all = Vec::new();
    for pin in &table.pins {
        let is_a_common = pin.is_a_common(table);
        for (common, entry) in &pin.cells {
            let (text, mut reading) = (entry.text.as_str(), labels.read(&entry.text));
            if reading.is_empty() && !is_a_common {
                match labels.exactly(text) {
                    Some(id) if labels.all[id].is_ignored => {}
                    // A minus sign or an `NC` can be told from an unused bit only by being alone.
                    Some(id) if labels.all[id].is_icon && counts[text] == 1 => {
                        reading.found.push((Match { id, spelling: Spelling::Declared }, text))
                    }
                    _ if is_blank(text) => {}
                    _ => report.warn(source.problem(entry.line, left_out(text))),
                }
            }
            reading.found.retain(|(found, _)| !labels.all[found.id].is_ignored);
            if !reading.is_empty() {
                all.push(Crossing { pin, common: *common, entry, reading });
            }
        }
    }
    refuse_mixed_spellings(&mut all, labels);
    all
}

fn left_out(text: &str) -> String {
    format!(
        "{} was taken to mean unused; make it an icon's `label`, or list it under `ignore`",
        quoted(text)
    )
}

/// Beside `1A`, a `B1` is more likely an icon that the layout lacks than the stroke `1B`.
fn refuse_mixed_spellings(crossings: &mut [Crossing<'_>], labels: &Labels) {
    let cell = |id: Id| labels.all[id].cell;
    let found = crossings.iter().flat_map(|crossing| &crossing.reading.found);
    let name_first = found.filter(|(found, _)| found.spelling != Spelling::NameLast);
    let name_first: HashSet<_> = name_first.map(|(found, _)| cell(found.id)).collect();
    for Crossing { reading: Reading { found, unknown, .. }, .. } in crossings {
        let mixed = found.extract_if(.., |(found, _)| {
            found.spelling == Spelling::NameLast && name_first.contains(&cell(found.id))
        });
        unknown.extend(mixed.map(|(_, text)| text));
    }
}
