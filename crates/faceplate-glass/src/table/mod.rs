//! Finds the pins and their cells in a glass maker's table, however it is laid out.
//!
//! The text is cut into rows in each way that it might be written (`rows`), and searched for the
//! commons under each name that they go by (`headings`). That gives blocks of cells (`pin_rows`
//! or `common_rows`), in each of which one lane of numbers is taken for the pins (`blocks`,
//! `lanes`). The first reading that finds the most commons wins, and is
//! kept as a `Table` (`contents`). What the cells say is left to `wiring`.

mod blocks;
mod common_rows;
mod contents;
mod fillers;
mod headings;
mod lanes;
mod pin_rows;
mod quotes;
mod rows;

use std::collections::BTreeSet;

use blocks::Reader;
pub(crate) use contents::{Aside, Entry, Hints, Lack, Pin, Stray, Table};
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
        let mut best: Option<Self> = None;
        let uncommented = rows::uncommented(&source.text);
        let text = uncommented.as_ref().unwrap_or(&source.text);
        rows::delimited(text).for_each(|rows| Self::improve(&mut best, source, &rows, hints));
        // Spaces are also found within cells, so they count only if nothing else does.
        if best.as_ref().is_none_or(|table| table.extent() == 0) {
            Self::improve(&mut best, source, &rows::spaced(text, hints.is_phrase), hints);
        }
        let mut table = best.ok_or_else(|| no_commons(source, text))?;
        let is_refused = table.report.has_errors();
        report.append(std::mem::take(&mut table.report));
        match table.pins.is_empty() && !is_refused {
            true => Err(table.no_pins(source)),
            false => Ok(table),
        }
    }

    /// Replaces the `best` reading with any of these rows that finds more commons.
    fn improve(best: &mut Option<Self>, source: &Source<'_>, rows: &[Row], hints: &Hints<'_>) {
        let commons = |table: &Option<Self>| table.as_ref().map(Self::extent);
        for naming in Naming::ALL {
            if naming != Naming::Shared || commons(best) < Some(hints.commons) {
                let table = read_rows(source, rows, naming, hints);
                if commons(&table) > commons(best) {
                    *best = table;
                }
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
            if (table.extent() > commons && commons < hints.commons) || wins_tie {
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
            source.problem(line, format_args!("{cause}; here is {}", quoted(text)))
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
    if (across[first] == 1 && leads) || across.iter().all(|&commons| commons < down.len()) {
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
