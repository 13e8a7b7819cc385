//! What has been found in a table, and what the reader is told beforehand.

use std::collections::BTreeMap;

use crate::error::{Problem, Report, listed, quoted};
use crate::source::Source;

/// The text of one cell.
#[derive(Clone, Default)]
pub(crate) struct Entry {
    pub(crate) line: usize,
    pub(crate) text: String,
}

pub(crate) struct Pin {
    pub(crate) heading: Entry,
    /// As it is written.
    pub(crate) number: u32,
    /// Whether the table says that this is the number of a SEG.
    pub(crate) is_seg: bool,
    /// Whether it has another name too, as `S1/P1` has.
    pub(crate) is_shared: bool,
    /// The cells that are not empty, each with its common as it is written.
    pub(crate) cells: Vec<(u32, Entry)>,
}

/// Cells that are on no bit because their heading could not be read.
pub(crate) struct Stray {
    pub(crate) heading: Entry,
    pub(crate) cells: Vec<Entry>,
    pub(crate) lacks: Lack,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Lack {
    /// They stand under commons, within the table.
    Pin,
    /// They stand under commons, in what is most likely a footnote.
    PinAfterTheEnd,
    /// They stand beside pins.
    Common,
    /// They stand in a column with no heading, "before" or "after" the one that is given.
    Heading(&'static str),
    /// They are within the table, but in no sure place.
    Both,
}

/// Why a cell belongs to no common.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Aside {
    /// It is in a title, a footnote or a column of notes.
    Note,
    /// It is in a column of notes, in a row that is longer than the header.
    Shifted,
    /// It has no heading.
    Surplus,
    /// It is in a row of too few words, which does not show where its gaps are.
    Unplaced,
}

/// Every filled cell is a heading, or else it is in one of `pins`, `strays` and `asides`.
#[derive(Default)]
pub(crate) struct Table {
    pub(crate) pins: Vec<Pin>,
    /// The heading of each, by its number as it is written.
    pub(crate) commons: BTreeMap<u32, Entry>,
    /// The line on which the first common is named.
    pub(crate) line: usize,
    pub(crate) strays: Vec<Stray>,
    pub(crate) asides: Vec<(Aside, Entry)>,
    /// Rows with more words than the header, whose spaces do not show which are surplus.
    pub(crate) unsure_lines: Vec<usize>,
    /// Whether it has one segment on each line.
    pub(crate) is_list: bool,
    pub(super) report: Report,
}

/// What is said of each of a table's `unsure_lines`.
pub(crate) const UNSURE: &str = "this row has more words than the header, so its labels may have \
    moved; give every column a heading, and part the cells with commas if a label has spaces";

/// What the layout can tell the reader.
pub(crate) struct Hints<'a> {
    /// Whether these words, with their spaces, are one label.
    pub(crate) is_phrase: &'a dyn Fn(&str) -> bool,
    /// Whether the layout has a use for this text.
    pub(crate) is_label: &'a dyn Fn(&str) -> bool,
    /// Whether the glass's own pin numbers are wanted, even if there are SEG numbers.
    pub(crate) by_glass_pins: bool,
    /// Whether numbers that are not SEGs' will do, as they do with a wiring or in format 1.
    pub(crate) takes_any_numbers: bool,
    /// The commons of the duty, if it is known. A list's bits fold into SEGs by it.
    pub(crate) commons: Option<u8>,
    /// Whether the text may be read as a list of segments.
    pub(crate) takes_lists: bool,
}

impl Hints<'_> {
    /// Whether so many commons are too few. Once there are enough, no more are looked for beside
    /// other names, so that a layout which was written without those keeps its map.
    pub(super) fn wants_more_than(&self, commons: usize) -> bool {
        self.commons.is_none_or(|duty| commons < duty.into())
    }
}

impl Stray {
    fn lacks_a_common(&self) -> bool {
        matches!(self.lacks, Lack::Common | Lack::Heading(_))
    }

    /// Why its cells are on no bit.
    pub(crate) fn cause(&self) -> String {
        let name = quoted(&self.heading.text);
        match (self.lacks, self.heading.text.is_empty()) {
            (Lack::Both, _) => "this row is on no pin and common".into(),
            (Lack::Heading(_), true) => "a column has no heading".into(),
            (Lack::Heading(side), false) => format!("the column {side} {name} has no heading"),
            (Lack::Common, true) => "a common's heading is empty".into(),
            (Lack::Common, false) => format!("{name} does not name a common"),
            (_, true) => "a pin has no number".into(),
            (_, false) => format!("{name} is not a SEG number"),
        }
    }
}

impl Table {
    pub(super) fn no_pins(&self, source: &Source<'_>) -> Problem {
        let strays = self.strays.iter().filter(|stray| !stray.lacks_a_common());
        let mut headings = strays.map(|stray| &stray.heading);
        match headings.find(|heading| !heading.text.is_empty()) {
            Some(heading) => no_number(source, heading),
            None => source.problem(self.line, "these commons have no numbered pins").of_shape(),
        }
    }

    /// The headings that may have been meant for commons.
    pub(crate) fn unread_commons(&self) -> impl Iterator<Item = &Stray> {
        self.strays.iter().filter(|stray| stray.lacks_a_common())
    }

    /// A problem with the number of commons, at the heading that most likely caused it.
    pub(crate) fn too_few_commons(&self, source: &Source<'_>, cause: &str) -> Problem {
        let (line, reason) = match self.unread_commons().next() {
            Some(stray) => (stray.heading.line, stray.cause()),
            None => {
                let headings = listed(self.commons.values().map(|heading| quoted(&heading.text)));
                (self.line, format!("it has {headings}"))
            }
        };
        source.problem(line, format_args!("{cause}; {reason}")).of_shape()
    }
}

pub(super) fn no_number(source: &Source<'_>, Entry { line, text }: &Entry) -> Problem {
    let cause = "is not a SEG number; number the pins as `1`, `S1` or `SEG1`";
    source.problem(*line, format_args!("{} {cause}", quoted(text))).of_shape()
}
