//! The blocks of a table: runs of pins that share their headings, whichever way they run.

use std::collections::{BTreeMap, BTreeSet};

use super::contents::{Aside, Entry, Hints, Lack, Pin, Stray, Table};
use super::fillers::{is_blank, names_a_common};
use super::headings::{
    Naming, common_number, is_annotation, is_near_a_heading, pin_number, sole_pin_number,
    starts_a_note,
};
use super::lanes::{self, Lane};
use super::rows::Row;
use crate::source::Source;

#[derive(Default)]
pub(super) struct Block {
    pub(super) commons: Vec<(u32, Entry)>,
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
        self.common(row.cell(row.first())).filter(|_| !self.names_all_pins(row))
    }

    /// Whether a row is like `NAME SEG1 SEG2 COM1 COM2`, in a table with a pin in each column.
    pub(super) fn names_all_pins(&self, row: &Row) -> bool {
        let is_name = |cell: &str| pin_number(cell).is_some() || self.common(cell).is_some();
        row.cells.iter().skip(1).all(|cell| is_name(cell) || is_blank(cell))
            && self.distinct_commons(row) > 1
            && row.has_number()
    }

    pub(super) fn set_aside(&mut self, row: &Row, why: Aside) {
        self.table.asides.extend(row.filled().map(|column| (why, row.entry(column))));
    }

    /// A row that is on no bit: in no sure place if it `is_within` the table, or else a note.
    pub(super) fn leave_out(&mut self, row: &Row, is_within: bool) {
        let heading = row.entry(row.first());
        if !is_within || starts_a_note(&heading.text) {
            return self.set_aside(row, Aside::Note);
        }
        let cells = row.filled().map(|column| row.entry(column)).collect();
        self.table.strays.push(Stray { heading, cells, lacks: Lack::Both });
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
        block.lanes.into_iter().for_each(|lane| table.pass_over(lane, values.len()));
        for (&place, cells) in &block.cells {
            values
                .entry(place)
                .or_insert_with(|| Entry { line: cells[0].1.line, text: String::new() });
        }
        let last_pin = values.iter().rfind(|(_, heading)| pin_number(&heading.text).is_some());
        let (last_pin, commons) = (last_pin.map(|(&place, _)| place), block.commons.len());
        for (place, heading) in values {
            let cells = block.cells.remove(&place).unwrap_or_default();
            if let Some((number, _)) = pin_number(&heading.text) {
                table.commons.extend(block.commons.drain(..));
                let is_shared = sole_pin_number(&heading.text).is_none();
                table.pins.push(Pin { heading, number, is_seg, is_shared, cells });
                continue;
            }
            let cells: Vec<Entry> = cells.into_iter().map(|(_, cell)| cell).collect();
            let is_between = Some(place) < last_pin && !lanes_are_rows;
            let is_note =
                starts_a_note(&heading.text) || (lanes_are_rows && is_annotation(&heading.text));
            let is_like_a_pin =
                lanes_are_rows || is_near_a_heading(&heading.text) || cells.len() >= commons;
            let lacks = match (is_note, is_between) {
                (true, false) => {
                    table.asides.extend(cells.into_iter().map(|cell| (Aside::Note, cell)));
                    continue;
                }
                (true, true) => Lack::Both,
                (false, _) if is_between || is_like_a_pin => Lack::Pin,
                (false, _) => Lack::PinAfterTheEnd,
            };
            table.strays.push(Stray { heading, cells, lacks });
        }
    }
}

impl Table {
    /// The words in a lane that does not number the pins may be labels under a misspelt common.
    fn pass_over(&mut self, lane: Lane, pins: usize) {
        let is_annotation = is_annotation(&lane.heading.text);
        let is_number = |value: &Entry| pin_number(&value.text).is_some();
        let is_numbered = 2 * lane.values.values().filter(|value| is_number(value)).count() > pins;
        let is_note = |value: &Entry| is_annotation || (is_numbered && is_number(value));
        let (notes, cells): (Vec<_>, Vec<_>) = lane.values.into_values().partition(is_note);
        self.asides.extend(notes.into_iter().map(|note| (Aside::Note, note)));
        if !cells.iter().all(|cell| is_blank(&cell.text) || names_a_common(&cell.text)) {
            self.strays.push(Stray { heading: lane.heading, cells, lacks: Lack::Common });
        }
    }
}
