//! Finds the crossings in a glass maker's table, however it is laid out.

use std::collections::BTreeSet;

use crate::error::Error;
use crate::source::Source;

/// One cell of the table, with the headings that it stands under and beside.
pub(crate) struct Crossing {
    pub(crate) line: usize,
    pub(crate) common: u32,
    /// The heading of its pin, and the line that this is on.
    pub(crate) pin: (String, usize),
    pub(crate) text: String,
}

struct Row {
    line: usize,
    cells: Vec<String>,
}

impl Row {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    fn commons(&self) -> Vec<(usize, u32)> {
        self.cells
            .iter()
            .enumerate()
            .filter_map(|(column, cell)| Some((column, common_number(cell)?)))
            .collect()
    }

    fn distinct_commons(&self) -> usize {
        self.commons().into_iter().map(|(_, common)| common).collect::<BTreeSet<_>>().len()
    }

    /// The row's first cell that is not empty, with its column.
    fn heading(&self) -> (usize, &str) {
        let column = self.cells.iter().position(|cell| !cell.is_empty()).unwrap_or(0);
        (column, self.cell(column))
    }
}

/// The number in `COM3`, `com 3` or `COM-3`.
pub(crate) fn common_number(cell: &str) -> Option<u32> {
    numbered(cell, &["COMMON", "COM"])
}

/// The number in `SEG12`, `S12`, `PIN 12`, `12` or, as spreadsheets write it, `12.0`.
pub(crate) fn pin_number(cell: &str) -> Option<u32> {
    let cell = cell.strip_suffix(".0").or(cell.strip_suffix(",0")).unwrap_or(cell);
    numbered(cell, &["SEG", "PIN", "S", ""])
}

fn numbered(cell: &str, prefixes: &[&str]) -> Option<u32> {
    prefixes.iter().find_map(|prefix| {
        let (head, number) = cell.split_at_checked(prefix.len())?;
        let number = number.trim_start_matches(|c: char| {
            !prefix.is_empty() && (c.is_whitespace() || c == '-' || c == '_')
        });
        number.parse().ok().filter(|_| head.eq_ignore_ascii_case(prefix))
    })
}

fn starts_with(cell: &str, prefix: &str) -> bool {
    cell.get(..prefix.len()).is_some_and(|head| head.eq_ignore_ascii_case(prefix))
}

fn rows(source: &Source<'_>, delimiter: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(source.text.as_bytes());
    // Flexible reading of valid text cannot fail.
    let records = reader.records().flatten().map(|record| {
        // A record's position is before any blank lines above it.
        let from = record.position().map_or(0, |position| position.byte() as usize);
        let start = from
            + source.text.as_bytes().iter().skip(from).take_while(|&&byte| byte == b'\n').count();
        let clean = |cell: &str| {
            cell.trim_matches(|c: char| {
                c.is_whitespace() || matches!(c, '"' | '\u{200B}' | '\u{FEFF}')
            })
            .to_owned()
        };
        Row { line: source.line_at(start), cells: record.iter().map(clean).collect() }
    });
    records.filter(|row| !row.heading().1.is_empty()).collect()
}

/// Visits every crossing. The table may have a pin on each row or a common on each row, and may be
/// cut into blocks that repeat the headings. Returns the line of the first common's heading.
pub(crate) fn read(
    source: &Source<'_>,
    visit: &mut dyn FnMut(Crossing) -> Result<(), Error>,
) -> Result<usize, Error> {
    let with_commons =
        |rows: Vec<Row>| Some((rows.iter().position(|row| !row.commons().is_empty())?, rows));
    let Some((first, rows)) = [b',', b';', b'\t', b'|']
        .into_iter()
        .find_map(|delimiter| with_commons(rows(source, delimiter)))
    else {
        return Err(source.error(1, "no row or column is headed COM1"));
    };
    let (row, (column, heading)) = (&rows[first], rows[first].heading());
    let has_more = row.cells.iter().skip(column + 1).any(|cell| !cell.is_empty());
    if row.distinct_commons() == 1 && common_number(heading).is_some() && has_more {
        commons_on_rows(source, &rows, visit)?;
    } else {
        pins_on_rows(source, &rows[first..], visit)?;
    }
    Ok(row.line)
}

fn pins_on_rows(
    source: &Source<'_>,
    rows: &[Row],
    visit: &mut dyn FnMut(Crossing) -> Result<(), Error>,
) -> Result<(), Error> {
    let (mut columns, mut pin_column) = (Vec::new(), 0);
    for row in rows {
        if columns.is_empty() || row.distinct_commons() > 1 {
            columns = row.commons();
            if columns.len() > row.distinct_commons() {
                return Err(source
                    .error(row.line, "a common heads two columns; put blocks one under another"));
            }
            if let Some((_, common)) = columns.iter().find(|(_, common)| !(1..=4).contains(common))
            {
                return Err(source.error(
                    row.line,
                    format_args!("there is no COM{common}; they count from COM1 to COM4"),
                ));
            }
            let headed = |prefix| row.cells.iter().position(|cell| starts_with(cell, prefix));
            let beside = columns.first().map_or(0, |(column, _)| column.saturating_sub(1));
            pin_column = headed("SEG").or_else(|| headed("PIN")).unwrap_or(beside);
            continue;
        }
        for &(column, common) in &columns {
            visit(Crossing {
                line: row.line,
                common,
                pin: (row.cell(pin_column).into(), row.line),
                text: row.cell(column).into(),
            })?;
        }
    }
    Ok(())
}

fn commons_on_rows(
    source: &Source<'_>,
    rows: &[Row],
    visit: &mut dyn FnMut(Crossing) -> Result<(), Error>,
) -> Result<(), Error> {
    let (mut pins, mut in_block): (Option<&Row>, bool) = (None, false);
    for row in rows {
        let (first, heading) = row.heading();
        let Some(common) = common_number(heading) else {
            // Of several heading rows, one of SEG numbers wins over the glass's own pin numbers.
            let is_seg_row = |row: &Row| {
                row.cells.len() > 1
                    && starts_with(row.heading().1, "SEG")
                    && row.cells.iter().any(|cell| pin_number(cell).is_some())
            };
            pins = pins.filter(|pins| !in_block && is_seg_row(pins)).or(Some(row));
            in_block = false;
            continue;
        };
        let pins = pins
            .ok_or_else(|| source.error(row.line, "there is no row of SEG numbers above this"))?;
        in_block = true;
        for (column, text) in row.cells.iter().enumerate().skip(first + 1) {
            visit(Crossing {
                line: row.line,
                common,
                pin: (pins.cell(column).into(), pins.line),
                text: text.clone(),
            })?;
        }
    }
    Ok(())
}
