//! Tables with a common on each row.

use std::collections::{BTreeMap, BTreeSet};

use super::blocks::{Block, Reader};
use super::contents::{Aside, Entry, Lack, Stray, no_number};
use super::headings::{
    Naming, common_number, is_annotation, is_near_a_heading, pin_number, starts_a_note, words,
};
use super::lanes::Lane;
use super::rows::Row;

const NO_CORNER: &str =
    "this row of numbers has no heading, so its columns are not sure; start it with `SEG`";
const GAPS: &str = "this row has fewer words than the one of pins, so its columns are not sure; \
    write `-` in its gaps";

/// Whether a row is one of pin numbers, and not a title or a note.
fn is_numbered(row: &Row) -> bool {
    let numbers = row.cells.iter().filter(|cell| pin_number(cell).is_some()).count();
    let is_named = |word: &String| word.starts_with("SEG") || word.starts_with("PIN");
    let has_heading = words(row.cell(row.first())).iter().any(is_named);
    numbers > 0 && row.cells.len() > 1 && (has_heading || 2 * numbers >= row.filled().count())
}

/// The rows without what stands before the commons, such as the port that each is on. Returns
/// `None` if no column but the first has commons.
pub(super) fn from_the_commons_on(rows: &[Row]) -> Option<Vec<Row>> {
    let common = |row: &Row| {
        row.filled().find_map(|at| Some((at, common_number(row.cell(at), Naming::Shared)?)))
    };
    let mut columns = BTreeMap::<usize, BTreeSet<u32>>::new();
    for row in rows {
        if let Some((column, common)) = common(row).filter(|&(column, _)| column > row.first()) {
            columns.entry(column).or_default().insert(common);
        }
    }
    let (corner, _) = columns.into_iter().max_by_key(|(_, commons)| commons.len())?;
    let shortened = rows.iter().map(|row| match common(row) {
        Some((column, _)) if column == corner => Some(row.without_first(corner)),
        _ if is_numbered(row) => row.with_one_heading(corner),
        _ if row.width() <= corner || starts_a_note(row.cell(0)) => Some(row.clone()),
        // The row of SEGs under several headings, or a common that is misspelt.
        _ => Some(row.without_first(corner)),
    });
    shortened.collect()
}

impl Reader<'_> {
    pub(super) fn commons_on_rows(&mut self, rows: &[Row]) {
        // Each run of commons, after the rows of numbers that stand above it.
        let mut runs: Vec<(Vec<&Row>, Vec<&Row>)> = vec![Default::default()];
        let is_common: Vec<bool> =
            rows.iter().map(|row| self.leading_common(row).is_some()).collect();
        let commons = rows.iter().zip(&is_common).filter_map(|(row, &is)| is.then_some(row));
        let corner = commons.clone().map(Row::first).min().unwrap_or(0);
        let fewest = commons.map(|row| row.filled().count()).min().unwrap_or(0).max(3);
        for (index, row) in rows.iter().enumerate() {
            let is_between =
                index > 0 && is_common[index - 1] && is_common.get(index + 1) == Some(&true);
            let is_common = is_common[index];
            if !is_common && !is_numbered(row) && !self.names_all_pins(row) {
                let has_begun = runs.len() > 1 || runs[0].0.len() + runs[0].1.len() > 0;
                let heading = row.cell(corner);
                let is_like_a_common =
                    is_between || is_near_a_heading(heading) || row.filled().count() >= fewest;
                let is_within = has_begun && is_like_a_common && !is_annotation(heading);
                if is_within && row.first() >= corner && !starts_a_note(heading) {
                    let cells = row.filled().filter(|&at| at > corner).map(|at| row.entry(at));
                    let (heading, cells) = (row.entry(corner), cells.collect());
                    self.table.strays.push(Stray { heading, cells, lacks: Lack::Common });
                } else {
                    self.leave_out(row, is_within);
                }
                continue;
            }
            match runs.last_mut() {
                Some((_, commons)) if is_common => commons.push(row),
                Some((numbers, commons)) if commons.is_empty() => numbers.push(row),
                _ => runs.push((vec![row], Vec::new())),
            }
        }
        // If numbers stand under the last block, each block has as many under it.
        let under = runs.last().filter(|run| run.1.is_empty()).map_or(0, |run| run.0.len());
        let over = runs[0].0.len();
        for index in 0..runs.len() {
            let below: Vec<&Row> = match runs.get_mut(index + 1) {
                Some((numbers, commons)) => {
                    let spare =
                        numbers.len().saturating_sub(if commons.is_empty() { 0 } else { over });
                    numbers.drain(..spare.min(under)).collect()
                }
                None => Vec::new(),
            };
            let (above, commons) = &runs[index];
            match commons.first() {
                None => {}
                Some(first) if above.is_empty() && below.is_empty() => {
                    self.refuse_unnumbered(rows, first)
                }
                Some(_) => self.between_numbers(above, commons, &below),
            }
        }
    }

    fn refuse_unnumbered(&mut self, rows: &[Row], common: &Row) {
        let before = rows[..rows.partition_point(|row| row.line < common.line)].last();
        let heading =
            before.and_then(|row| Some(row.entry(row.filled().find(|&at| at > common.first())?)));
        self.table.report.error(match heading {
            Some(heading) => no_number(self.source, &heading),
            None => self.source.problem(common.line, "there is no row of SEG numbers above this"),
        });
    }

    fn between_numbers(&mut self, above: &[&Row], commons: &[&Row], below: &[&Row]) {
        let corner = commons[0].first();
        let widths = commons.iter().map(|row| (row.cells.len(), row.width()));
        let widths = widths.fold((0, 0), |most, one| (most.0.max(one.0), most.1.max(one.1)));
        let numbers = above.iter().chain(below).map(|&row| match pin_number(row.cell(corner)) {
            None => (row.clone(), None),
            Some(_) => {
                let is_sure = row.cells.len() + 1 == widths.0
                    || row.width() + 1 == widths.1
                    || commons.iter().all(|common| row.starts_past_first_of(common));
                (row.with_corner(), (!is_sure).then_some(NO_CORNER))
            }
        });
        let numbers: Vec<_> = numbers.collect();
        let Some((header, _)) = numbers.iter().max_by_key(|(row, _)| row.cells.len()) else {
            return;
        };
        let cells = |row: &Row, columns: Vec<usize>, after: usize| -> Vec<(usize, Entry)> {
            row.filled().filter(|&at| at > after).map(|at| (columns[at], row.entry(at))).collect()
        };
        self.warn_of_long_rows(header, commons.iter().copied());
        let mut block = Block::default();
        for (index, (row, fault)) in numbers.iter().enumerate() {
            let columns = row.columns(header, |_| false);
            let fault = fault.or(columns.is_none().then_some(GAPS));
            let columns = columns.unwrap_or_else(|| (0..row.cells.len()).collect());
            block.lanes.push(Lane {
                heading: row.entry(row.first().min(corner)),
                values: cells(row, columns, corner).into_iter().collect(),
                distance: if index < above.len() { above.len() - index } else { index + 1 },
                fault,
            });
        }
        let ends_in_notes = is_annotation(header.cell(header.width() - 1));
        for row in &self.without_unheaded_columns(header, commons, |_| true) {
            let with_note = ends_in_notes.then(|| row.with_note(header)).flatten();
            let row = with_note.as_ref().unwrap_or(row);
            let common = self.leading_common(row).unwrap_or_default();
            block.commons.push((common, row.entry(row.first())));
            let Some(columns) = row.columns(header, |_| false) else {
                self.set_aside(row, Aside::Unplaced);
                continue;
            };
            for (place, entry) in cells(row, columns, row.first()) {
                block.cells.entry(place).or_default().push((common, entry));
            }
        }
        self.finish(block, true);
    }
}
