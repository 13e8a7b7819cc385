//! Tables with a common on each row.

use std::collections::{BTreeMap, BTreeSet};

use super::blocks::{Block, Reader};
use super::headings::{Naming, common_number, pin_number, words};
use super::lanes::Lane;
use super::rows::Row;
use super::{Aside, Entry};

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
    let (corner, commons) = columns.into_iter().max_by_key(|(_, commons)| commons.len())?;
    let shortened = rows.iter().map(|row| match common(row) {
        Some((column, _)) if column == corner => Some(row.without_first(corner)),
        _ => row.with_one_heading(corner).or_else(|| (!is_numbered(row)).then(|| row.clone())),
    });
    (commons.len() > 1).then(|| shortened.collect())?
}

impl Reader<'_> {
    pub(super) fn commons_on_rows(&mut self, rows: &[Row]) {
        // Each run of commons, after the rows of numbers that stand above it.
        let mut runs: Vec<(Vec<&Row>, Vec<&Row>)> = vec![Default::default()];
        for row in rows {
            let is_common = self.leading_common(row).is_some();
            if !is_common && !is_numbered(row) {
                self.set_aside(row, Aside::Note);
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
            if !commons.is_empty() {
                self.between_numbers(above, commons, &below);
            }
        }
    }

    fn between_numbers(&mut self, above: &[&Row], commons: &[&Row], below: &[&Row]) {
        let corner = commons[0].first();
        let widths = commons.iter().map(|row| (row.cells.len(), row.width()));
        let widths = widths.fold((0, 0), |most, one| (most.0.max(one.0), most.1.max(one.1)));
        let numbers = above.iter().chain(below).map(|&row| match pin_number(row.cell(corner)) {
            None => (row.clone(), None),
            Some(_) => {
                let is_sure = row.cells.len() + 1 == widths.0 || row.width() + 1 == widths.1;
                (row.with_corner(), (!is_sure).then_some(NO_CORNER))
            }
        });
        let numbers: Vec<_> = numbers.collect();
        let Some((header, _)) = numbers.iter().max_by_key(|(row, _)| row.cells.len()) else {
            let cause = "there is no row of SEG numbers above this";
            return self.table.report.error(self.source.problem(commons[0].line, cause));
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
        for row in commons {
            let common = self.leading_common(row).unwrap_or_default();
            block.commons.push(common);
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
