//! Which bit each label of the layout is on.

use std::collections::{HashMap, HashSet};

use faceplate::segment::Bit;

use crate::connections::Connections;
use crate::crossings::{Crossing, crossings};
use crate::damage::spreadsheet_damage;
use crate::declare::Declared;
use crate::error::{Problem, Report, listed, quoted};
use crate::labels::{Id, LONGEST_SPELLING, Reading, Spelling};
use crate::layout::Layout;
use crate::numbering::Numbering;
use crate::source::{NOT_UNICODE, Source};
use crate::table::{
    Aside, Entry, Hints, Lack, Pin, Stray, Table, UNSURE, is_blank, names_a_common,
};

/// Where the table has a label of the layout.
#[derive(Clone)]
pub(crate) struct Wire {
    pub(crate) bit: Bit,
    line: usize,
    /// As the table has it.
    pub(crate) spelling: String,
}

struct Wirer<'a> {
    declared: &'a Declared,
    layout_name: &'a str,
    source: &'a Source<'a>,
    report: &'a mut Report,
    /// One for each label.
    wires: Vec<Option<Wire>>,
    /// The line that uses each bit.
    taken: HashMap<Bit, usize>,
    /// Bounds the searches that lead to no error.
    searches_left: usize,
    has_names_last: bool,
}

/// Returns the wire of each label that the table has.
pub(crate) fn wire(
    (layout, layout_source): (&Layout, &Source<'_>),
    declared: &Declared,
    (source, takes_lists): (&Source<'_>, bool),
    report: &mut Report,
) -> Result<Vec<Option<Wire>>, Problem> {
    let labels = &declared.labels;
    let connections = Connections::read(layout, layout_source, report);
    let hints = Hints {
        is_phrase: &|text| labels.is_phrase(text),
        is_label: &|text| !labels.read(text).found.is_empty() && !labels.ignores(text),
        by_glass_pins: connections.pins.is_some(),
        takes_any_numbers: connections.pins.is_some() || layout.is_format_1,
        commons: Some(*layout.head.commons.get_ref()),
        takes_lists,
    };
    let table = Table::read(source, &hints, report)?;
    // Any other word at the end of such a row is named where it is left out.
    let left_out = table
        .asides
        .iter()
        .map(|(_, cell)| cell)
        .chain(table.strays.iter().flat_map(|stray| &stray.cells));
    let named: HashSet<usize> =
        left_out.filter(|cell| !is_blank(&cell.text)).map(|cell| cell.line).collect();
    for &line in table.unsure_lines.iter().filter(|line| !named.contains(line)) {
        report.warn(source.problem(line, UNSURE));
    }
    let crossings = crossings((&table, source), labels, report);
    let used: Vec<&Pin> = crossings.iter().map(|crossing| crossing.pin).collect();
    let numbering =
        Numbering::new((layout, layout_source), (&table, source), connections, &used, report);

    let (wires, taken) = (vec![None; labels.all.len()], HashMap::new());
    let mut wirer = Wirer {
        declared,
        layout_name: layout_source.name,
        source,
        report,
        wires,
        taken,
        searches_left: 200,
        has_names_last: crossings.iter().any(|crossing| has_name_last(&crossing.reading)),
    };
    // With all that can be wired, a misspelt label is best explained by one that is left over.
    let bits: Vec<_> = crossings.iter().map(|crossing| wirer.place(crossing, &numbering)).collect();
    table.strays.iter().for_each(|stray| wirer.check_stray(stray));
    for (crossing, bit) in crossings.iter().zip(bits) {
        wirer.refuse_unknown(crossing, bit);
    }
    table.asides.iter().for_each(|(why, entry)| wirer.check_aside(*why, entry));
    Ok(wirer.wires)
}

fn has_name_last(reading: &Reading<'_>) -> bool {
    reading.found.iter().any(|(found, _)| found.spelling == Spelling::NameLast)
}

impl Wirer<'_> {
    fn error(&mut self, line: usize, cause: impl std::fmt::Display) {
        if !self.report.is_full() {
            self.report.error(self.source.problem(line, cause));
        }
    }

    fn refuse_shape(&mut self, line: usize, cause: impl std::fmt::Display) {
        self.report.error(self.source.problem(line, cause).of_shape());
    }

    /// Puts a cell's labels on its bit.
    fn place(&mut self, crossing: &Crossing<'_>, numbering: &Numbering) -> Option<Bit> {
        let Crossing { pin, common, entry: Entry { line, text }, reading } = crossing;
        let seg = numbering.seg(pin.number);
        let seg = seg.map_err(|cause| self.error(pin.heading.line, cause)).ok();
        let bit = seg.and_then(|seg| {
            let refuse =
                |cause| self.error(*line, format_args!("{cause}, but {} is on it", quoted(text)));
            Some(Bit::new(numbering.common(*common).map_err(refuse).ok()?, seg))
        });
        if let Some((bit, earlier)) =
            bit.and_then(|bit| Some((bit, self.taken.insert(bit, *line)?)))
        {
            self.error(*line, format_args!(
                "{bit} is used here and on line {earlier}; for {} to share it, write both in one cell, as `1A+1D`",
                quoted(text)
            ));
        }
        // After an error any bit will do, and keeps the label from being reported missing too.
        let on = bit.unwrap_or(Bit::new(1, 1));
        let on = if reading.found.len() > 1 { on.shared() } else { on };
        for &(found, label) in &reading.found {
            let spelling = if reading.is_shortened { text } else { label };
            let spelling = spelling.chars().take(LONGEST_SPELLING).collect();
            let earlier = self.wires[found.id].replace(Wire { bit: on, line: *line, spelling });
            if let Some(Wire { bit: other, line: earlier, .. }) =
                earlier.filter(|_| bit.is_some() && !self.report.is_full())
            {
                let label = in_cell(label, text);
                self.error(
                    *line,
                    format_args!(
                        "{label} is on {on} here and on {other} on line {earlier}; {REPEATED}"
                    ),
                );
            }
        }
        bit
    }

    fn refuse_unknown(&mut self, crossing: &Crossing<'_>, bit: Option<Bit>) {
        let Crossing { pin, entry: Entry { line, text }, reading, .. } = crossing;
        let place = bit.map_or(String::new(), |bit| format!(" on {bit}"));
        let labels = &self.declared.labels;
        let unknown = match reading.found.is_empty() && !reading.unknown.is_empty() {
            true => &[text.as_str()][..],
            false => &reading.unknown,
        };
        if let Some(damage) = spreadsheet_damage(text).filter(|_| !unknown.is_empty()) {
            return self.error(*line, format_args!("{}{place}: {damage}", quoted(text)));
        }
        for label in unknown {
            if self.report.is_full() {
                return;
            }
            // It may belong to a part that was left out, unless it is much like one that is lacking.
            if !self.declared.is_whole && !self.is_near_miss(label) {
                continue;
            }
            let nearest = labels.nearest(label, |id| self.wires[id].is_none());
            let hint = nearest.map_or(String::new(), |(id, _)| {
                format!("; the nearest label is {}", quoted(&labels.all[id].text))
            });
            let (label, layout) = (in_cell(label, text), self.layout_name);
            let hint = if self.source.is_guessed(text) { format!("; {NOT_UNICODE}") } else { hint };
            let cause = format!("{label}{place} names nothing in {layout}{hint}");
            // Releases passed over such a pin, so their layouts may lack its labels.
            match pin.is_shared {
                true => self.report.warn(self.source.problem(*line, cause)),
                false => self.error(*line, cause),
            }
        }
    }

    fn is_near_miss(&mut self, label: &str) -> bool {
        let Some(left) = self.searches_left.checked_sub(1) else { return false };
        self.searches_left = left;
        let labels = &self.declared.labels;
        let is_lacking = |id: Id| self.wires[id].is_none() && labels.all[id].is_expected;
        labels
            .nearest(label, is_lacking)
            .is_some_and(|(id, distance)| distance == 1 && is_lacking(id))
    }

    /// The labels that are all that a cell says, if the table has one of them nowhere else.
    fn lost_labels(&self, text: &str) -> Option<Vec<Id>> {
        let Reading { found, unknown, .. } = self.declared.labels.read(text);
        let labels = &self.declared.labels.all;
        let ids: Vec<Id> = found.iter().map(|(found, _)| found.id).collect();
        let is_lost = |&id: &Id| self.wires[id].is_none() && !labels[id].is_ignored;
        (unknown.is_empty() && ids.iter().any(is_lost)).then_some(ids)
    }

    /// Whether a cell is like `D1` in a table that writes `1D`, and so may be the name of a bit.
    fn is_foreign(&self, text: &str) -> bool {
        !self.has_names_last && has_name_last(&self.declared.labels.read(text))
    }

    /// Whether nothing is lost if a cell is left out.
    fn is_filler(&self, text: &str) -> bool {
        is_blank(text) || self.declared.labels.ignores(text)
    }

    fn check_stray(&mut self, stray: &Stray) {
        let Stray { heading, cells, lacks } = stray;
        let (name, mut rest) = (quoted(&heading.text), Vec::new());
        for Entry { line, text } in cells {
            let is_under_a_common = matches!(lacks, Lack::Pin | Lack::PinAfterTheEnd);
            let is_sure = is_under_a_common && !self.is_foreign(text);
            match self.lost_labels(text).filter(|_| is_sure) {
                // A row of signs alone has always been passed over.
                Some(ids) if format!("{name}{text}").contains(char::is_alphanumeric) => {
                    let cause =
                        format!("{name} is not a SEG number, but has {} on it", quoted(text));
                    self.refuse_shape(heading.line, cause);
                    // Any bit keeps the label from being reported missing too.
                    let wire = Wire { bit: Bit::new(1, 1), line: *line, spelling: String::new() };
                    ids.into_iter().for_each(|id| self.wires[id] = Some(wire.clone()));
                }
                _ if self.is_filler(text) => {}
                _ => rest.push(text),
            }
        }
        let labels = &self.declared.labels;
        let is_label = |text: &&String| {
            let reading = labels.read(text);
            !reading.found.is_empty() && reading.unknown.is_empty()
        };
        let is_ignored = labels.ignores(&heading.text);
        let is_footnote = *lacks == Lack::PinAfterTheEnd && !rest.iter().any(is_label);
        if is_ignored || is_footnote || rest.iter().all(|text| names_a_common(text)) {
            return;
        }
        let cause = stray.cause();
        let rest = listed(rest.iter().map(|text| quoted(text)));
        let cause = format!(
            "{cause}, so these were left out: {rest}; if they light nothing, `ignore` them"
        );
        self.report.warn(self.source.problem(heading.line, cause));
    }

    fn check_aside(&mut self, why: Aside, Entry { line, text }: &Entry) {
        let reading = self.declared.labels.read(text);
        let is_lost = self.lost_labels(text).is_some();
        match why {
            Aside::Unplaced if !reading.is_empty() => self.refuse_shape(*line, UNPLACED),
            Aside::Shifted | Aside::Surplus if is_lost => self.refuse_shape(*line, surplus(text)),
            Aside::Note | Aside::Shifted if !is_lost || self.is_foreign(text) => {}
            _ if self.is_filler(text) || names_a_common(text) => {}
            _ => {
                let shift = if why == Aside::Surplus {
                    "; check that no label before it was cut in two"
                } else {
                    ""
                };
                let cause = format!("{} is under no common, and was left out{shift}", quoted(text));
                self.report.warn(self.source.problem(*line, cause));
            }
        }
    }
}

const REPEATED: &str = "if each lights something, number them, as `BAT1` and `BAT2`; if the word \
    means unused, write `-` for it";
const UNPLACED: &str = "this row has fewer cells than the header, and does not show which are \
    empty; write `-` in its gaps";

fn surplus(text: &str) -> String {
    format!(
        "this row is longer than the header, so the label {} is on no common; labels that share \
         a bit go in one cell, as `1A+1D`",
        quoted(text)
    )
}

/// A label for a message, with the whole cell if there is more in it.
fn in_cell(label: &str, cell: &str) -> String {
    match label == cell {
        true => quoted(cell),
        false => format!("{} in {}", quoted(label), quoted(cell)),
    }
}
