//! Tells whether rows are a list, and what each of their columns holds.

use std::cmp::Reverse;

use crate::table::headings::{Naming, common_number, is_annotation, pin_number, words};
use crate::table::lanes::Lane;
use crate::table::rows::Row;

/// No list has more, so no time is spent on the rest.
const MOST_COLUMNS: usize = 12;
/// A title may pass for a header, so the next ones are tried too.
const MOST_HEADERS: usize = 3;

/// The column that says where a segment is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// With the pin in another column.
    Common(usize),
    Bit(usize),
}

pub(super) struct Columns {
    /// Without one, it has no cells.
    pub(super) header: Row,
    pub(super) place: Place,
    pub(super) label: usize,
    /// The other columns of numbers.
    pins: Vec<usize>,
}

/// The number in `D27` or `bit 27`.
pub(super) fn bit_number(cell: &str) -> Option<u32> {
    let name = cell.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_bit = ["D", "BIT"].iter().any(|word| name.trim_end().eq_ignore_ascii_case(word));
    cell[name.len()..].parse().ok().filter(|_| is_bit)
}

pub(super) fn common(cell: &str) -> Option<u32> {
    common_number(cell, Naming::Worded)
}

pub(super) fn is_seg(cell: &str) -> bool {
    pin_number(cell).is_some_and(|(_, is_seg)| is_seg)
}

/// Whether it is spelt out, as a label such as `S1` is not.
pub(super) fn says_seg(cell: &str) -> bool {
    is_seg(cell) && cell.to_uppercase().contains("SEG")
}

pub(super) fn names_a_place(cell: &str) -> bool {
    common(cell).is_some() || says_seg(cell) || bit_number(cell).is_some()
}

fn is_number(cell: &str) -> bool {
    pin_number(cell).is_some()
}

pub(super) fn has_word(heading: &str, any: &[&str]) -> bool {
    words(heading).iter().any(|word| any.contains(&word.as_str()))
}

/// The rows that may name a segment.
pub(super) fn body(rows: &[Row]) -> Vec<&Row> {
    let has_digit = |cell: &String| cell.contains(|c: char| c.is_ascii_digit());
    rows.iter().filter(|row| row.cells.iter().any(has_digit)).collect()
}

/// The rows that may be a list's header, each with the column of its places.
pub(super) fn headers(rows: &[Row]) -> impl Iterator<Item = (&Row, Place)> {
    let headers = rows.iter().filter(|row| row.width() <= MOST_COLUMNS).filter_map(|row| {
        let headed = |any| row.filled().find(|&column| has_word(row.cell(column), any));
        let place = headed(&["COM", "COMMON", "BP", "BACKPLANE"]).map(Place::Common);
        let place = place.or_else(|| headed(&["BIT", "D"]).map(Place::Bit))?;
        let is_header = !row.cells.iter().any(|cell| is_number(cell) || names_a_place(cell));
        (is_header && row.filled().count() > 1).then_some((row, place))
    });
    headers.take(MOST_HEADERS)
}

/// The column whose heading is most like one of labels, or else the one after the last.
pub(super) fn label_under(header: &Row, place: Place) -> usize {
    let others = || (header.first()..header.width()).filter(|&column| column != place.column());
    let is_pins = |column: usize| has_word(header.cell(column), &["SEG", "PIN", "PAD"]);
    let needs_pins = matches!(place, Place::Common(_)) && !others().any(is_pins);
    let ranked = others().filter_map(|column| {
        let rank = match header.cell(column) {
            heading if has_word(heading, &["LABEL"]) => 0,
            _ if is_pins(column) => return None,
            heading if has_word(heading, &["NAME", "SYMBOL", "FUNCTION"]) => 1,
            heading if needs_pins && has_word(heading, &["SEGMENT"]) => return None,
            heading if !is_annotation(heading) => 2,
            _ => 3,
        };
        Some((rank, column))
    });
    ranked.min().map_or(header.width(), |(_, column)| column)
}

/// Whether a row is the commons or the pins that head a table, whose rows may look like a list's.
fn heads_a_table(row: &Row) -> bool {
    let cells = || row.filled().map(|column| row.cell(column));
    let numbers = cells().filter(|cell| is_number(cell) || common(cell).is_some()).count();
    let headings = cells().filter(|cell| is_annotation(cell)).count();
    numbers > 0 && numbers + headings > 1 && cells().count() <= numbers + headings + 1
}

/// The columns in which most of these rows pass a test, from the one in which most do.
fn mostly(rows: &[&Row], test: impl Fn(&str) -> bool) -> Vec<usize> {
    let count = |column| rows.iter().filter(|row| test(row.cell(column))).count();
    let counts = (0..MOST_COLUMNS).map(|column| (Reverse(count(column)), column));
    let mut counts: Vec<_> = counts.filter(|(count, _)| 2 * count.0 > rows.len()).collect();
    counts.sort();
    counts.into_iter().map(|(_, column)| column).collect()
}

impl Place {
    fn column(self) -> usize {
        let (Self::Common(column) | Self::Bit(column)) = self;
        column
    }
}

impl Columns {
    pub(super) fn by_header(rows: &[Row]) -> Option<Self> {
        let body = body(rows);
        let mut headed = headers(rows).map(|(header, place)| {
            Self::new(header.clone(), place, label_under(header, place), &body)
        });
        headed.find(|columns| columns.fit(&body))
    }

    fn new(header: Row, place: Place, label: usize, body: &[&Row]) -> Self {
        let mut pins = mostly(body, is_number);
        pins.retain(|&column| column != place.column() && column != label);
        pins.sort();
        Self { header, place, label, pins }
    }

    pub(super) fn by_contents(rows: &[Row]) -> Option<Self> {
        let body = &body(rows);
        let first = |test: fn(&str) -> bool| mostly(body, test).first().copied();
        let (place, seg) = match first(|cell| common(cell).is_some()) {
            Some(column) => {
                let seg = [says_seg, is_seg, is_number].into_iter().find_map(first)?;
                (Place::Common(column), Some(seg))
            }
            None => (Place::Bit(first(|cell| bit_number(cell).is_some())?), None),
        };
        let numbers = mostly(body, is_number);
        let is_filled = |column| body.iter().any(|row| !row.cell(column).is_empty());
        let label = (0..MOST_COLUMNS)
            .filter(|&column| column != place.column() && Some(column) != seg)
            .min_by_key(|&column| (!is_filled(column), numbers.contains(&column)))?;
        Some(Self::new(Row::default(), place, label, body)).filter(|columns| columns.fit(body))
    }

    fn fit(&self, body: &[&Row]) -> bool {
        let is_segment = |row: &&&Row| self.number(row).is_some();
        let above = body.iter().take_while(|row| !is_segment(row));
        let below = body.iter().rev().take_while(|row| !is_segment(row));
        // Beside other numbers, bits are those of a byte or of a pin.
        let is_headed = !self.header.cells.is_empty();
        let has_numbers =
            !self.pins.is_empty() || (!is_headed && mostly(body, is_number).contains(&self.label));
        let is_one_place = matches!(self.place, Place::Common(_)) || !has_numbers;
        let segments = || body.iter().filter(is_segment);
        // With no label at all, they may be the commons' own pins in a table.
        let is_labelled = segments().any(|row| !row.cell(self.label).is_empty());
        let is_plainly_headed = has_word(self.header.cell(self.label), &["LABEL"]);
        is_one_place
            && segments().count() > if is_plainly_headed { 0 } else { body.len() / 2 }
            && (is_labelled
                || is_plainly_headed
                || (!is_headed && segments().count() == body.len()))
            && !above.chain(below).any(|row| heads_a_table(row))
    }

    /// The common or the bit of a row that names a segment.
    pub(super) fn number(&self, row: &Row) -> Option<u32> {
        let cell = row.cell(self.place.column());
        let is_headed = !self.header.cells.is_empty();
        let bare = || Some(pin_number(cell).filter(|&(_, is_seg)| is_headed && !is_seg)?.0);
        match self.place {
            _ if row.line <= self.header.line => None,
            Place::Common(_) if !self.pins.iter().any(|&pin| is_number(row.cell(pin))) => None,
            Place::Common(_) => common(cell).or_else(bare),
            Place::Bit(_) => bit_number(cell).or_else(bare),
        }
    }

    pub(super) fn is_read(&self, column: usize) -> bool {
        column == self.place.column() || column == self.label || self.pins.contains(&column)
    }

    pub(super) fn lanes(&self, rows: &[&Row]) -> Vec<Lane> {
        let lanes = self.pins.iter().map(|&column| {
            let mut heading = self.header.entry(column);
            // What is only a number, and has no heading or rival, is the list's SEG.
            let is_bare = rows[0].cell(column).parse::<u32>().is_ok();
            if heading.text.is_empty() && self.pins.len() == 1 && is_bare {
                heading.text = "SEG".into();
            }
            heading.line = heading.line.max(1);
            let values = rows.iter().map(|row| row.entry(column)).enumerate().collect();
            Lane { heading, values, distance: column, fault: None }
        });
        lanes.collect()
    }
}
