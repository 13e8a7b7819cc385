//! Finds the pins and their cells in a glass maker's table, however it is laid out.
//!
//! The text is cut into rows in each way that it might be written (`rows`), and searched for the
//! commons under each name that they go by (`headings`). That gives blocks of cells (`pin_rows`
//! or `common_rows`), in each of which one lane of numbers is taken for the pins (`blocks`,
//! `lanes`). The first reading that finds the most commons wins.
//! What the cells say is left to `wiring`.

mod blocks;
mod common_rows;
mod headings;
mod lanes;
mod pin_rows;
mod quotes;
mod rows;

use std::collections::BTreeSet;

use blocks::Reader;
pub(crate) use headings::{Naming, common_number};
use rows::Row;

use crate::error::{Problem, Report};
use crate::source::Source;

/// The text of one cell.
#[derive(Clone, Default)]
pub(crate) struct Entry {
    pub(crate) line: usize,
    pub(crate) text: String,
}

pub(crate) struct Pin {
    pub(crate) heading: Entry,
    /// As it is written. A row that is a note has none.
    pub(crate) number: Option<u32>,
    /// Whether the table says that this is the number of a SEG.
    pub(crate) is_seg: bool,
    /// The cells that are not empty, each with its common as it is written.
    pub(crate) cells: Vec<(u32, Entry)>,
}

/// Why a cell belongs to no common.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Aside {
    /// It is in a title, a footnote or a column of notes.
    Note,
    /// It is in a column of notes, in a row that is longer than the header.
    Shifted,
    /// It has no heading.
    Surplus,
    /// It is in a row of too few words, which does not show where its gaps are.
    Unplaced,
}

#[derive(Default)]
pub(crate) struct Table {
    pub(crate) pins: Vec<Pin>,
    /// As they are written.
    pub(crate) commons: BTreeSet<u32>,
    /// The line on which the first common is named.
    pub(crate) line: usize,
    pub(crate) asides: Vec<(Aside, Entry)>,
    report: Report,
}

/// What the layout can tell the reader.
pub(crate) struct Hints<'a> {
    /// Whether these words, with their spaces, are one label.
    pub(crate) is_phrase: &'a dyn Fn(&str) -> bool,
    /// Whether the glass's own pin numbers are wanted, even if there are SEG numbers.
    pub(crate) by_glass_pins: bool,
    /// Whether numbers that are not SEGs' will do, as they do with a wiring or in format 1.
    pub(crate) takes_any_numbers: bool,
}

impl Table {
    pub(crate) fn read(
        source: &Source<'_>,
        hints: &Hints<'_>,
        report: &mut Report,
    ) -> Result<Self, Problem> {
        let mut best: Option<Self> = None;
        let consider = |best: &mut Option<Self>, rows: Vec<Row>| {
            let shortened = common_rows::from_the_commons_on(&rows);
            for rows in [Some(rows), shortened].iter().flatten() {
                for table in Naming::ALL.map(|naming| read_rows(source, rows, naming, hints)) {
                    if table.as_ref().map(Self::extent) > best.as_ref().map(Self::extent) {
                        *best = table;
                    }
                }
            }
        };
        let uncommented = rows::uncommented(&source.text);
        let text = uncommented.as_ref().unwrap_or(&source.text);
        rows::delimited(text).for_each(|rows| consider(&mut best, rows));
        // Spaces are also found within cells, so they count only if nothing else does.
        if best.as_ref().is_none_or(|table| table.extent() == 0) {
            consider(&mut best, rows::spaced(text, hints.is_phrase));
        }
        let mut table =
            best.ok_or_else(|| source.problem(1, "no row or column is headed COM1 or COM0"))?;
        report.append(std::mem::take(&mut table.report));
        Ok(table)
    }

    /// How many commons were found that have a numbered pin.
    fn extent(&self) -> usize {
        self.commons.len()
    }
}

/// Reads `rows` with the commons named in one way. Returns `None` if none is.
fn read_rows(
    source: &Source<'_>,
    rows: &[Row],
    naming: Naming,
    hints: &Hints<'_>,
) -> Option<Table> {
    let mut reader = Reader { source, naming, hints, table: Table::default() };
    let across: Vec<usize> = rows.iter().map(|row| reader.distinct_commons(row)).collect();
    let first = across.iter().position(|&commons| commons > 0)?;
    let down: BTreeSet<u32> = rows.iter().filter_map(|row| reader.leading_common(row)).collect();
    let row = &rows[first];
    let leads = reader.leading_common(row).is_some() && row.filled().count() > 1;
    reader.table.line = row.line;
    if (across[first] == 1 && leads) || across.iter().all(|&commons| commons < down.len()) {
        reader.commons_on_rows(rows);
    } else if matches!(naming, Naming::Single | Naming::Implied) && row.has_number() {
        // The common's own pin, in a table whose header this naming does not find.
        return None;
    } else {
        rows[..first].iter().for_each(|row| reader.set_aside(row, Aside::Note));
        reader.pins_on_rows(&rows[first..]);
    }
    Some(reader.table)
}
