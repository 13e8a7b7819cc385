//! Tables that name each common only where it crosses its own pin.

use std::collections::{BTreeMap, BTreeSet};

use super::fillers::is_blank;
use super::headings::{Naming, common_number, pin_number};
use super::rows::Row;

fn common(cell: &str) -> Option<u32> {
    common_number(cell, Naming::Worded)
}

/// The column of the only common that a row names.
fn crossing(row: &Row) -> Option<usize> {
    let mut commons = row.filled().filter_map(|at| Some((at, common(row.cell(at))?)));
    let (column, first) = commons.next()?;
    commons.all(|(_, other)| other == first).then_some(column)
}

/// Where a cell stands, whether delimiters or spaces say so.
fn position(row: &Row, column: usize) -> (usize, usize) {
    (column, row.spans.get(column).map_or(0, |span| span.start))
}

fn first_number(row: &Row) -> Option<usize> {
    row.cells.iter().position(|cell| pin_number(cell).is_some())
}

/// Whether a row has nothing but pins and commons after its heading.
fn has_no_label(row: &Row) -> bool {
    let is_name = |cell: &str| pin_number(cell).is_some() || common(cell).is_some();
    row.cells.iter().skip(1).all(|cell| is_name(cell) || is_blank(cell))
}

/// The rows with each common written out as a heading. Returns `None` if there is no diagonal.
pub(super) fn with_headings(rows: &[Row]) -> Option<Vec<Row>> {
    let crossings = || rows.iter().filter_map(|row| Some((row, crossing(row)?)));
    let positions: BTreeSet<_> = crossings().map(|(row, at)| position(row, at)).collect();
    let commons: BTreeSet<_> = crossings().map(|(row, at)| common(row.cell(at))).collect();
    if positions.len() < 2 || commons.len() < 2 {
        return None;
    }
    let is_a_pin = |(row, at)| has_no_label(row) && first_number(row).is_some_and(|pin| pin < at);
    if crossings().all(is_a_pin) { with_header(rows) } else { with_first_cells(rows) }
}

/// For a pin on each row. The row above the first pin keeps its headings before the commons.
fn with_header(rows: &[Row]) -> Option<Vec<Row>> {
    let crossings = rows.iter().filter_map(|row| Some((position(row, crossing(row)?), row)));
    let crossings: BTreeMap<_, _> = crossings.collect();
    let (&(lead, _), &first) = crossings.first_key_value()?;
    let is_pin = |row: &Row| row.cells.iter().take(lead).any(|cell| pin_number(cell).is_some());
    let (above, body) = rows.split_at(rows.iter().position(is_pin)?);
    let (old, titles) = above.split_last().map_or((None, above), |(old, rest)| (Some(old), rest));
    if old.is_some_and(|old| old.cells.iter().any(|cell| common(cell).is_some())) {
        return None;
    }
    let mut header = first.without(|at| at >= lead);
    header.line = old.unwrap_or(&body[0]).line;
    header.cells = (0..lead).map(|at| old.map_or("", |old| old.cell(at)).into()).collect();
    for (&(column, _), row) in &crossings {
        header.cells.resize(header.cells.len().max(column), String::new());
        header.cells.push(row.cell(column).into());
        header.spans.extend(row.spans.get(column).cloned());
    }
    let is_in_order = header.spans.is_sorted_by(|left, right| left.end <= right.start);
    let is_whole = header.spans.is_empty() || header.spans.len() == header.cells.len();
    (is_in_order && is_whole).then(|| [titles, &[header], body].concat())
}

/// For a pin in each column. The common goes under the heading of the pins above it.
fn with_first_cells(rows: &[Row]) -> Option<Vec<Row>> {
    let is_pins = |row: &Row| has_no_label(row) && row.filled().count() > 2 && row.has_number();
    let is_header = |row: &Row| is_pins(row) && crossing(row).is_none();
    let mut header = rows.iter().find(|row| is_header(row))?;
    let headed = rows.iter().map(|row| {
        header = if is_header(row) { row } else { header };
        let Some(corner) = first_number(header)?.checked_sub(1) else {
            let name = crossing(row).map_or("", |at| row.cell(at));
            return Some(row.with_first(name));
        };
        let Some(at) = crossing(row) else { return Some(row.clone()) };
        let mut headed = row.clone();
        let name = row.cell(at).to_owned();
        match header.spans.get(corner) {
            Some(span)
                if row.cells.len() < header.cells.len() && row.spans[0].start >= span.end =>
            {
                headed.cells.insert(0, name);
                headed.spans.insert(0, span.clone());
            }
            Some(_) if row.cells.len() + 1 == header.cells.len() && !row.is_padded(header) => {
                headed = row.with_first(&name);
            }
            _ => *headed.cells.get_mut(corner)? = name,
        }
        Some(headed)
    });
    headed.collect()
}
