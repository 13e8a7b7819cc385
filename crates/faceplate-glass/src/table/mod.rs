//! Finds the pins and their cells in a glass maker's table, however it is laid out.
//!
//! Unless it is a `list`, the text is cut into rows in each way that it might be written (`rows`),
//! and searched for the commons under each name that they go by (`headings`, `diagonal`). That
//! gives blocks of cells (`pin_rows` or `common_rows`, with `alignment`), in each of which one lane
//! of numbers is taken for the pins (`blocks`, `lanes`). The first reading that finds the most
//! commons wins, and is kept as a `Table` (`contents`). What the cells say is left to `wiring`.

mod alignment;
mod blocks;
mod colons;
mod common_rows;
mod contents;
mod diagonal;
mod fillers;
mod headings;
mod lanes;
mod list;
mod pin_rows;
mod quotes;
mod rows;

use std::collections::BTreeSet;

use blocks::Reader;
pub(crate) use contents::{Aside, Entry, Hints, Lack, Pin, Stray, Table, UNSURE};
pub(crate) use fillers::{is_blank, names_a_common};
pub(crate) use headings::{Naming, common_number};
use rows::Row;

use crate::error::{Problem, Report, quoted};
use crate::source::Source;

impl Table {
    pub(crate) fn read(
        source: &Source<'_>,
        hints: &Hints<'_>,
        report: &mut Report,
    ) -> Result<Self, Problem> {
        let uncommented = rows::uncommented(&source.text);
        let text = uncommented.as_ref().unwrap_or(&source.text);
        let mut table = match hints.takes_lists.then(|| list::read(source, text, hints)).flatten() {
            Some(list) => list?,
            None => Self::best(source, text, hints).ok_or_else(|| no_commons(source, text))?,
        };
        let is_refused = table.report.has_errors();
        report.append(std::mem::take(&mut table.report).of_shape());
        match table.pins.is_empty() && !is_refused {
            true => Err(table.no_pins(source)),
            false => Ok(table),
        }
    }

    /// Spaces and colons are also found within cells, so they count only if nothing else does.
    fn best(source: &Source<'_>, text: &str, hints: &Hints<'_>) -> Option<Self> {
        let mut best: Option<Self> = None;
        let is_found = |best: &Option<Self>| best.as_ref().is_some_and(|it| it.extent() > 0);
        for text in [Some(text), colons::without_colons(text).as_deref()].into_iter().flatten() {
            rows::delimited(text).for_each(|rows| Self::improve(&mut best, source, &rows, hints));
            if !is_found(&best) {
                Self::improve(&mut best, source, &rows::spaced(text, hints.is_phrase), hints);
            }
            if is_found(&best) {
                break;
            }
        }
        best
    }

    /// Replaces the `best` reading with any of these rows that finds more commons.
    fn improve(best: &mut Option<Self>, source: &Source<'_>, rows: &[Row], hints: &Hints<'_>) {
        let commons = |table: &Option<Self>| table.as_ref().map(Self::extent);
        for naming in Naming::ALL {
            if naming != Naming::Shared || hints.wants_more_than(commons(best).unwrap_or(0)) {
                let table = read_rows(source, rows, naming, hints);
                if commons(&table) > commons(best) {
                    *best = table;
                }
            }
        }
        let headed = diagonal::with_headings(rows);
        if let Some(table) = headed.and_then(|rows| read_rows(source, &rows, Naming::Worded, hints))
        {
            let is_sound = |table: &Self| !table.report.has_errors() && table.cells().count() > 0;
            let found = best.as_ref().filter(|best| is_sound(best)).map_or(0, Self::extent);
            if table.extent() > found && hints.wants_more_than(found) {
                *best = Some(table);
                return;
            }
        }
        let Some(rows) = common_rows::from_the_commons_on(rows) else { return };
        let size = |table: &Self| (table.extent(), table.cells().count());
        for table in
            Naming::ALL.into_iter().filter_map(|naming| read_rows(source, &rows, naming, hints))
        {
            // With one common, its row passes for a header too. So numbers above it break a tie.
            let is_headed = table.pins.first().is_some_and(|pin| pin.heading.line < table.line);
            let (commons, cells) = best.as_ref().map_or((0, 0), size);
            let wins_tie = is_headed && commons == 1 && size(&table) > (commons, cells);
            if (table.extent() > commons && hints.wants_more_than(commons)) || wins_tie {
                *best = Some(table);
            }
        }
    }

    /// How many commons were found that have a numbered pin.
    fn extent(&self) -> usize {
        self.commons.len()
    }
}

/// Quotes the first line that is cut into enough cells to be a header.
fn no_commons(source: &Source<'_>, text: &str) -> Problem {
    let cause = "no row or column is headed COM1 or COM0";
    let lines = || text.lines().zip(1..).filter(|(line, _)| line.contains(char::is_alphanumeric));
    let is_cut = |(line, _): &(&str, usize)| line.matches([',', ';', '\t', '|']).count() > 1;
    match lines().find(is_cut).or_else(|| lines().next()) {
        Some((text, line)) => {
            source.problem(line, format_args!("{cause}; here is {}", quoted(text))).of_shape()
        }
        None => source.problem(1, "the file is empty"),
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
    let is_no_header = |(row, &commons): (&Row, &usize)| {
        commons < down.len() || (down.len() > 1 && reader.names_all_pins(row))
    };
    if (across[first] == 1 && leads) || rows.iter().zip(&across).all(is_no_header) {
        reader.commons_on_rows(rows);
    } else if matches!(naming, Naming::Single | Naming::Implied) && row.has_number() {
        // The common's own pin, in a table whose header this naming does not find.
        return None;
    } else {
        for row in &rows[..first] {
            let is_pin = headings::pin_number(row.cell(row.first())).is_some();
            reader.leave_out(row, is_pin);
        }
        reader.pins_on_rows(&rows[first..]);
    }
    Some(reader.table)
}
