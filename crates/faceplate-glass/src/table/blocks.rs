//! The blocks of a table: runs of pins that share their headings, whichever way they run.

use std::collections::{BTreeMap, BTreeSet};

use super::headings::{Naming, common_number, pin_number};
use super::lanes::{self, Lane};
use super::rows::Row;
use super::{Aside, Entry, Hints, Pin, Table};
use crate::source::Source;

#[derive(Default)]
pub(super) struct Block {
    pub(super) commons: Vec<u32>,
    pub(super) lanes: Vec<Lane>,
    /// The cells of each pin, by its place.
    pub(super) cells: BTreeMap<usize, Vec<(u32, Entry)>>,
}

pub(super) struct Reader<'a> {
    pub(super) source: &'a Source<'a>,
    pub(super) naming: Naming,
    pub(super) hints: &'a Hints<'a>,
    pub(super) table: Table,
}

impl Reader<'_> {
    pub(super) fn common(&self, cell: &str) -> Option<u32> {
        common_number(cell, self.naming)
    }

    pub(super) fn distinct_commons(&self, row: &Row) -> usize {
        row.cells.iter().filter_map(|cell| self.common(cell)).collect::<BTreeSet<_>>().len()
    }

    pub(super) fn leading_common(&self, row: &Row) -> Option<u32> {
        self.common(row.cell(row.first()))
    }

    pub(super) fn set_aside(&mut self, row: &Row, why: Aside) {
        self.table.asides.extend(row.filled().map(|column| (why, row.entry(column))));
    }

    /// A comma within a cell makes its row too long, though the cell that falls off may be empty.
    pub(super) fn warn_of_long_rows<'r>(
        &mut self,
        header: &Row,
        rows: impl Iterator<Item = &'r Row> + Clone,
    ) {
        let (length, width) = (header.cells.len(), header.width());
        if rows.clone().any(|row| row.cells.len() == length) {
            for row in rows.filter(|row| row.cells.len() > length && row.width() <= width) {
                let cause =
                    "this row has more cells than the header; check that none was cut in two";
                self.table.report.warn(self.source.problem(row.line, cause));
            }
        }
    }

    /// Gives a block's cells their pins, and adds them to the table.
    pub(super) fn finish(&mut self, mut block: Block, lanes_are_rows: bool) {
        let table = &mut self.table;
        let notes = (self.source, &mut table.report);
        let chosen = lanes::choose(&block.lanes, lanes_are_rows, self.hints, notes);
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
