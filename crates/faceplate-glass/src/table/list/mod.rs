//! Lists with one segment on each line, by its COM and SEG or by the number of its bit.
//!
//! The text is cut into rows by its delimiters or its words (`lines`), and the first cut in which
//! most rows name a segment (`columns`) becomes a block with a pin for each line.

mod columns;
mod lines;

use columns::{Columns, Place, bit_number, names_a_place};

use super::blocks::{Block, Reader};
use super::contents::{Aside, Entry, Hints, Table};
use super::headings::{Naming, is_annotation};
use super::lanes::Lane;
use super::rows::{self, Row};
use crate::error::Problem;
use crate::source::Source;

const MOST_COMMONS: u32 = 8;
const NO_SEGMENT: &str = "this line does not name one segment as the others do; start it with `#` \
    if it is a note";
const NO_DUTY: &str = "this list numbers bits, so give `--commons` to say how many are on each SEG";
const FROM_1: &str = "the bits were taken to count from 1; write them as `D1` if they do, or add \
    a line for bit 0";

/// Returns `None` if the text is no list.
pub(super) fn read(
    source: &Source<'_>,
    text: &str,
    hints: &Hints<'_>,
) -> Option<Result<Table, Problem>> {
    let (columns, rows) = find(&lines::without_comments(text))?;
    let table = Table { is_list: true, ..Table::default() };
    let mut reader = Reader { source, naming: Naming::Worded, hints, table };
    Some(reader.list(&rows, &columns).map(|()| reader.table))
}

fn find(text: &str) -> Option<(Columns, Vec<Row>)> {
    let delimited = rows::delimited(text).find_map(|rows| {
        Some((Columns::by_header(&rows).or_else(|| Columns::by_contents(&rows))?, rows))
    });
    delimited.or_else(|| {
        let words = rows::spaced(text, &|_| false);
        let named =
            lines::named(text, &words).find_map(|rows| Some((Columns::by_contents(&rows)?, rows)));
        named.or_else(|| {
            lines::headed(&words).find_map(|rows| Some((Columns::by_header(&rows)?, rows)))
        })
    })
}

impl Reader<'_> {
    fn list(&mut self, rows: &[Row], columns: &Columns) -> Result<(), Problem> {
        let (segments, others): (Vec<&Row>, Vec<&Row>) =
            rows.iter().partition(|row| columns.number(row).is_some());
        self.table.line = segments[0].line;
        others.into_iter().for_each(|row| self.pass_over_line(row, &columns.header));

        let numbers: Vec<u32> = segments.iter().filter_map(|row| columns.number(row)).collect();
        let first = u32::from(!numbers.contains(&0));
        let mut block = Block::default();
        let commons = match columns.place {
            Place::Common(_) => {
                block.lanes = columns.lanes(&segments);
                numbers
            }
            Place::Bit(column) => {
                let no_duty = || self.source.problem(self.table.line, NO_DUTY);
                let duty = u32::from(self.hints.commons.ok_or_else(no_duty)?);
                if first == 1 && bit_number(segments[0].cell(column)).is_none() {
                    self.table.report.warn(self.source.problem(self.table.line, FROM_1));
                }
                let segs = numbers.iter().map(|bit| (bit - first) / duty + first);
                block.lanes.push(lane_of_segs(&segments, segs));
                numbers.iter().map(|bit| (bit - first) % duty + first).collect()
            }
        };
        for (place, (row, &common)) in segments.iter().zip(&commons).enumerate() {
            let heading = Entry { line: row.line, text: format!("COM{common}") };
            self.table.commons.entry(common).or_insert(heading);
            if !row.cell(columns.label).is_empty() {
                block.cells.insert(place, vec![(common, row.entry(columns.label))]);
            }
            for column in row.filled().filter(|&column| !columns.is_read(column)) {
                let is_note = is_annotation(columns.header.cell(column));
                let why = if is_note { Aside::Note } else { Aside::Surplus };
                self.table.asides.push((why, row.entry(column)));
            }
        }
        self.finish(block, false);

        // A list need not have a line for every common.
        let last = commons.into_iter().max().unwrap_or(first).min(MOST_COMMONS);
        let end = self.hints.commons.map_or(last + 1, |duty| first + u32::from(duty));
        for common in first..end {
            let heading = Entry { line: self.table.line, text: format!("COM{common}") };
            self.table.commons.entry(common).or_insert(heading);
        }
        Ok(())
    }

    /// A line that names no segment is a title, a slip, or the walker's word for everything lit.
    fn pass_over_line(&mut self, row: &Row, header: &Row) {
        let is_within = row.line > self.table.line;
        let is_under_header = !header.cells.is_empty() && row.line > header.line;
        if row.cells.iter().any(|cell| names_a_place(cell)) || (is_under_header && row.has_number())
        {
            self.table.report.error(self.source.problem(row.line, NO_SEGMENT));
        } else {
            self.leave_out(row, is_within && row.cell(0) != "all");
        }
    }
}

fn lane_of_segs(rows: &[&Row], segs: impl Iterator<Item = u32>) -> Lane {
    let values = rows.iter().zip(segs);
    let values = values.map(|(row, seg)| Entry { line: row.line, text: format!("SEG{seg}") });
    Lane { values: values.enumerate().collect(), ..Lane::default() }
}
