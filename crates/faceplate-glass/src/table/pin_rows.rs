//! Tables with a pin on each row.

use std::collections::BTreeSet;

use super::blocks::{Block, Reader};
use super::contents::Aside;
use super::headings::{is_annotation, is_near_a_heading, pin_number, starts_a_note};
use super::lanes::Lane;
use super::rows::Row;

/// What a column holds, in a table with a pin on each row: the block, and the common or lane.
#[derive(Clone, Copy)]
enum Column {
    Common(usize, u32),
    Lane(usize, usize),
}

/// Whether a header starts with its first common, though each row starts with its pin.
fn lacks_corner(header: &Row, body: &[Row], is_common: impl Fn(&str) -> bool) -> bool {
    let (first, width) = (header.first(), header.width());
    let lanes: BTreeSet<usize> =
        header.filled().filter(|&at| !is_common(header.cell(at))).collect();
    if lanes.is_empty() {
        return body.iter().any(|row| row.first() >= first && row.width() > width);
    }
    // Icons may be called S1 too, so the headed columns must have fewer numbers.
    let rows_numbered_in = |is_wanted: &dyn Fn(usize) -> bool| {
        let is_number = |row: &Row, at| is_wanted(at) && pin_number(row.cell(at)).is_some();
        body.iter().filter(|row| row.filled().any(|at| is_number(row, at))).count()
    };
    is_common(header.cell(first))
        && rows_numbered_in(&|at| at == first)
            > rows_numbered_in(&|at| at < first || lanes.contains(&at))
}

impl Reader<'_> {
    pub(super) fn pins_on_rows(&mut self, mut rows: &[Row]) {
        while let [header, rest @ ..] = rows {
            // A common's own pin names it in a cell, and blocks side by side have several such.
            let commons = header.cells.iter().filter(|cell| self.common(cell).is_some()).count();
            let is_header = |row: &Row| match self.distinct_commons(row) {
                0 | 1 => false,
                distinct => distinct >= commons || !row.has_number(),
            };
            let body;
            (body, rows) = rest.split_at(rest.iter().position(is_header).unwrap_or(rest.len()));
            let lacks_corner = lacks_corner(header, body, |cell| self.common(cell).is_some());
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
                block.commons.push((common, header.entry(column)));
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
        let ends_in_notes = is_annotation(header.cell(header.width() - 1));
        self.warn_of_long_rows(header, body.iter());
        let last_pin = body.iter().rposition(|row| pin_number(row.cell(row.first())).is_some());
        let lead = columns.iter().position(|column| matches!(column, Column::Common(..)));
        let is_pin = |row: &Row| {
            let mut pins = row.cells.iter().take(lead.unwrap_or(0).max(1));
            pins.any(|cell| pin_number(cell).is_some()) && !starts_a_note(row.cell(0))
        };
        let body = self.without_unheaded_columns(header, &Vec::from_iter(body), is_pin);
        for (place, row) in body.iter().enumerate() {
            let with_note = ends_in_notes.then(|| row.with_note(header)).flatten();
            let row = with_note.as_ref().unwrap_or(row);
            let is_pin = row.has_number();
            let places = match row.columns(header, may_end) {
                Some(places) => places,
                None if pin_number(row.cell(0)).is_some() => {
                    let cells = row.filled().skip(1);
                    self.table.asides.extend(cells.map(|at| (Aside::Unplaced, row.entry(at))));
                    vec![0]
                }
                None => {
                    let is_within = Some(place) < last_pin || is_near_a_heading(row.cell(0));
                    self.leave_out(row, is_within);
                    continue;
                }
            };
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
}
