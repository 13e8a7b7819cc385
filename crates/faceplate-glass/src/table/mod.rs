//! Finds the pins and their cells in a glass maker's table, however it is laid out.
//!
//! The text is cut into rows in each way that it might be written (`rows`), and searched for the
//! commons under each name that they go by (`headings`). That gives blocks of cells (`pin_rows`
//! or `common_rows`), in each of which one lane of numbers is taken for the pins (`blocks`,
//! `lanes`). The first reading that finds the most commons wins.
//! What the cells say is left to `wiring`.

mod blocks;
mod common_rows;
mod fillers;
mod headings;
mod lanes;
mod pin_rows;
mod quotes;
mod rows;

use std::collections::{BTreeMap, BTreeSet};

use blocks::Reader;
pub(crate) use fillers::{is_blank, names_a_common};
pub(crate) use headings::{Naming, common_number};
use rows::Row;

use crate::error::{Problem, Report, listed, quoted};
use crate::source::Source;

/// The text of one cell.
#[derive(Clone, Default)]
pub(crate) struct Entry {
    pub(crate) line: usize,
    pub(crate) text: String,
}

pub(crate) struct Pin {
    pub(crate) heading: Entry,
    /// As it is written.
    pub(crate) number: u32,
    /// Whether the table says that this is the number of a SEG.
    pub(crate) is_seg: bool,
    /// Whether it has another name too, as `S1/P1` has.
    pub(crate) is_shared: bool,
    /// The cells that are not empty, each with its common as it is written.
    pub(crate) cells: Vec<(u32, Entry)>,
}

/// Cells that are on no bit because their heading could not be read.
pub(crate) struct Stray {
    pub(crate) heading: Entry,
    pub(crate) cells: Vec<Entry>,
    pub(crate) lacks: Lack,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Lack {
    /// They stand under commons, within the table.
    Pin,
    /// They stand under commons, in what is most likely a footnote.
    PinAfterTheEnd,
    /// They stand beside pins.
    Common,
    /// They are within the table, but in no sure place.
    Both,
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

/// Every filled cell is a heading, or else it is in one of `pins`, `strays` and `asides`.
#[derive(Default)]
pub(crate) struct Table {
    pub(crate) pins: Vec<Pin>,
    /// The heading of each, by its number as it is written.
    pub(crate) commons: BTreeMap<u32, Entry>,
    /// The line on which the first common is named.
    pub(crate) line: usize,
    pub(crate) strays: Vec<Stray>,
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
    /// How many commons are enough. No more are then looked for beside other names, so that a
    /// layout which was written without those keeps its map.
    pub(crate) commons: usize,
}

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

    fn no_pins(&self, source: &Source<'_>) -> Problem {
        let strays = self.strays.iter().filter(|stray| stray.lacks != Lack::Common);
        let mut headings = strays.map(|stray| &stray.heading);
        match headings.find(|heading| !heading.text.is_empty()) {
            Some(heading) => no_number(source, heading),
            None => source.problem(self.line, "these commons have no numbered pins"),
        }
    }

    /// The headings that may have been meant for commons.
    pub(crate) fn unread_commons(&self) -> impl Iterator<Item = &Entry> {
        let strays = self.strays.iter().filter(|stray| stray.lacks == Lack::Common);
        strays.map(|stray| &stray.heading)
    }

    /// A problem with the number of commons, at the heading that most likely caused it.
    pub(crate) fn too_few_commons(&self, source: &Source<'_>, cause: &str) -> Problem {
        match self.unread_commons().next() {
            Some(Entry { line, text }) if text.is_empty() => {
                source.problem(*line, format_args!("{cause}; a common's heading is empty"))
            }
            Some(Entry { line, text }) => source
                .problem(*line, format_args!("{cause}; {} does not name a common", quoted(text))),
            None => {
                let headings = listed(self.commons.values().map(|heading| quoted(&heading.text)));
                source.problem(self.line, format_args!("{cause}; it has {headings}"))
            }
        }
    }

    /// How many commons were found that have a numbered pin.
    fn extent(&self) -> usize {
        self.commons.len()
    }
}

fn no_number(source: &Source<'_>, Entry { line, text }: &Entry) -> Problem {
    let cause = "is not a SEG number; number the pins as `1`, `S1` or `SEG1`";
    source.problem(*line, format_args!("{} {cause}", quoted(text)))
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
