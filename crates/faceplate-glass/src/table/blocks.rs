//! Finds the blocks of a table: runs of pins that share their headings.

use std::collections::{BTreeMap, BTreeSet};

use super::headings::{Naming, common_number, pin_number};
use super::lanes::{self, Lane};
use super::rows::Row;
use super::{Aside, Entry, Hints, Pin, Table};
use crate::source::Source;

const NO_CORNER: &str =
    "this row of numbers has no heading, so its columns are not sure; start it with `SEG`";
const GAPS: &str = "this row has fewer words than the one of pins, so its columns are not sure; \
    write `-` in its gaps";

#[derive(Default)]
struct Block {
    commons: Vec<u32>,
    lanes: Vec<Lane>,
    /// The cells of each pin, by its place.
    cells: BTreeMap<usize, Vec<(u32, Entry)>>,
}

/// What a column holds, in a table with a pin on each row: the block, and the common or lane.
#[derive(Clone, Copy)]
enum Column {
    Common(usize, u32),
    Lane(usize, usize),
}

struct Reader<'a> {
    source: &'a Source<'a>,
    naming: Naming,
    hints: &'a Hints<'a>,
    table: Table,
}

/// Reads `rows` with the commons named in one way. Returns `None` if none is.
pub(super) fn read(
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
    } else if matches!(naming, Naming::Single | Naming::Implied) && has_number(row) {
        // The common's own pin, in a table whose header this naming does not find.
        return None;
    } else {
        rows[..first].iter().for_each(|row| reader.set_aside(row, Aside::Note));
        reader.pins_on_rows(&rows[first..]);
    }
    Some(reader.table)
}

fn has_number(row: &Row) -> bool {
    row.cells.iter().any(|cell| pin_number(cell).is_some())
}

/// Whether a row is one of pin numbers, and not a title or a note.
fn is_numbered(row: &Row) -> bool {
    let numbers = row.cells.iter().filter(|cell| pin_number(cell).is_some()).count();
    let is_named = |word: &String| word.starts_with("SEG") || word.starts_with("PIN");
    let has_heading = super::headings::words(row.cell(row.first())).iter().any(is_named);
    numbers > 0 && row.cells.len() > 1 && (has_heading || 2 * numbers >= row.filled().count())
}

impl Reader<'_> {
    fn common(&self, cell: &str) -> Option<u32> {
        common_number(cell, self.naming)
    }

    fn distinct_commons(&self, row: &Row) -> usize {
        row.cells.iter().filter_map(|cell| self.common(cell)).collect::<BTreeSet<_>>().len()
    }

    fn leading_common(&self, row: &Row) -> Option<u32> {
        self.common(row.cell(row.first()))
    }

    fn set_aside(&mut self, row: &Row, why: Aside) {
        self.table.asides.extend(row.filled().map(|column| (why, row.entry(column))));
    }

    /// A comma within a cell makes its row too long, though the cell that falls off may be empty.
    fn warn_of_long_rows<'r>(&mut self, header: &Row, rows: impl Iterator<Item = &'r Row> + Clone) {
        let (length, width) = (header.cells.len(), header.width());
        if rows.clone().any(|row| row.cells.len() == length) {
            for row in rows.filter(|row| row.cells.len() > length && row.width() <= width) {
                let cause =
                    "this row has more cells than the header; check that none was cut in two";
                self.table.report.warn(self.source.problem(row.line, cause));
            }
        }
    }

    fn pins_on_rows(&mut self, mut rows: &[Row]) {
        while let [header, rest @ ..] = rows {
            // A common's own pin names it in a cell, and blocks side by side have several such.
            let commons = header.cells.iter().filter(|cell| self.common(cell).is_some()).count();
            let is_header = |row: &Row| match self.distinct_commons(row) {
                0 | 1 => false,
                distinct => distinct >= commons || !has_number(row),
            };
            let body;
            (body, rows) = rest.split_at(rest.iter().position(is_header).unwrap_or(rest.len()));
            let (first, width) = (header.first(), header.width());
            let lacks_corner = header.filled().count() == commons
                && body.iter().any(|row| row.first() >= first && row.width() > width);
            self.under_header(
                &if lacks_corner { header.with_corner() } else { header.clone() },
                body,
            );
        }
    }

    /// The blocks that stand side by side under a header, and what each column holds.
    fn blocks_across(&self, header: &Row) -> (Vec<Block>, Vec<Column>) {
        let commons: Vec<_> = header.cells.iter().map(|cell| self.common(cell)).collect();
        // The columns of each block's first and last common. A block ends when one comes again.
        let (mut spans, mut seen) = (Vec::<(usize, usize)>::new(), BTreeSet::new());
        for (column, common) in
            header.filled().filter_map(|column| Some((column, commons[column]?)))
        {
            match spans.last_mut() {
                Some((_, last)) if seen.insert(common) => *last = column,
                _ => {
                    seen = [common].into();
                    spans.push((column, column));
                }
            }
        }
        let lead = spans.first().map_or(0, |&(first, _)| first);
        let lead = lead - header.first().min(lead.saturating_sub(1));
        let mut blocks: Vec<Block> = spans.iter().map(|_| Block::default()).collect();
        let mut index = 0;
        let columns = (0..header.width()).map(|column| {
            let is_next = |&(first, _): &(usize, usize)| column + lead >= first;
            index +=
                usize::from(column > spans[index].1 && spans.get(index + 1).is_some_and(is_next));
            let (block, first) = (&mut blocks[index], spans[index].0);
            if let Some(common) = commons[column] {
                block.commons.push(common);
                return Column::Common(index, common);
            }
            let distance = if column < first { first - column } else { column + 1 };
            block.lanes.push(Lane { heading: header.entry(column), distance, ..Lane::default() });
            Column::Lane(index, block.lanes.len() - 1)
        });
        let columns = columns.collect();
        (blocks, columns)
    }

    fn under_header(&mut self, header: &Row, body: &[Row]) {
        let (mut blocks, columns) = self.blocks_across(header);
        let needed = columns.iter().rposition(|column| matches!(column, Column::Common(..)));
        let block = |column: usize| {
            columns.get(column).map(|(Column::Common(block, _) | Column::Lane(block, _))| block)
        };
        let may_end = |words: usize| Some(words) > needed || block(words - 1) != block(words);
        self.warn_of_long_rows(header, body.iter());
        for (place, row) in body.iter().enumerate() {
            let is_pin = has_number(row);
            let places = row.columns(header, may_end).unwrap_or_else(|| {
                let why =
                    if pin_number(row.cell(0)).is_some() { Aside::Unplaced } else { Aside::Note };
                self.table.asides.extend(row.filled().skip(1).map(|at| (why, row.entry(at))));
                vec![0]
            });
            let is_long = is_pin && row.width() > columns.len();
            for (at, column) in
                places.into_iter().enumerate().filter(|&(at, _)| !row.cell(at).is_empty())
            {
                let entry = row.entry(at);
                match columns.get(column) {
                    Some(&Column::Common(block, common)) => {
                        blocks[block].cells.entry(place).or_default().push((common, entry))
                    }
                    Some(&Column::Lane(block, lane)) => {
                        if is_long && Some(column) > needed {
                            self.table.asides.push((Aside::Shifted, entry.clone()));
                        }
                        blocks[block].lanes[lane].values.insert(place, entry);
                    }
                    None if is_pin => self.table.asides.push((Aside::Surplus, entry)),
                    None => self.table.asides.push((Aside::Note, entry)),
                }
            }
        }
        blocks.into_iter().for_each(|block| self.finish(block, false));
    }

    fn commons_on_rows(&mut self, rows: &[Row]) {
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

    /// Gives a block's cells their pins, and adds them to the table.
    fn finish(&mut self, mut block: Block, lanes_are_rows: bool) {
        let (table, by_glass_pins) = (&mut self.table, self.hints.by_glass_pins);
        let notes = (self.source, &mut table.report);
        let chosen = lanes::choose(&block.lanes, lanes_are_rows, by_glass_pins, notes);
        let is_seg = chosen.is_some_and(|(_, is_seg)| is_seg);
        let mut values =
            chosen.map(|(lane, _)| block.lanes.swap_remove(lane).values).unwrap_or_default();
        let others = block.lanes.into_iter().flat_map(|lane| lane.values.into_values());
        table.asides.extend(others.map(|entry| (Aside::Note, entry)));
        for (&place, cells) in &block.cells {
            values
                .entry(place)
                .or_insert_with(|| Entry { line: cells[0].1.line, text: String::new() });
        }
        for (place, heading) in values {
            let number = pin_number(&heading.text).map(|(number, _)| number);
            if number.is_some() {
                table.commons.extend(block.commons.drain(..));
            }
            let cells = block.cells.remove(&place).unwrap_or_default();
            table.pins.push(Pin { heading, number, is_seg, cells });
        }
    }
}
