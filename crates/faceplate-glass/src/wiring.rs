//! Which bit each label of the layout is on.

use std::collections::{HashMap, HashSet};

use faceplate::segment::Bit;

use crate::connections::Connections;
use crate::declare::Declared;
use crate::error::{Problem, Report, quoted};
use crate::labels::{Id, LONGEST_SPELLING, Reading, Spelling};
use crate::layout::Layout;
use crate::numbering::Numbering;
use crate::source::Source;
use crate::table::{Aside, Entry, Hints, Pin, Table};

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
}

/// A cell of the table that says something.
struct Crossing<'t> {
    pin: &'t Pin,
    common: u32,
    entry: &'t Entry,
    reading: Reading<'t>,
}

/// Returns the wire of each label that the table has.
pub(crate) fn wire(
    (layout, layout_source): (&Layout, &Source<'_>),
    declared: &Declared,
    source: &Source<'_>,
    report: &mut Report,
) -> Result<Vec<Option<Wire>>, Problem> {
    let labels = &declared.labels;
    let connections = Connections::read(layout, layout_source, report);
    let hints = Hints {
        is_phrase: &|text| labels.is_phrase(text),
        by_glass_pins: connections.pins.is_some(),
        takes_any_numbers: connections.pins.is_some() || layout.is_format_1,
    };
    let table = Table::read(source, &hints, report)?;
    let mut crossings = crossings(&table, declared);
    let used: Vec<&Pin> = crossings.iter().map(|crossing| crossing.pin).collect();
    let numbering =
        Numbering::new((layout, layout_source), (&table, source), connections, &used, report);
    refuse_mixed_spellings(&mut crossings, declared);

    let (wires, taken) = (vec![None; labels.all.len()], HashMap::new());
    let mut wirer = Wirer {
        declared,
        layout_name: layout_source.name,
        source,
        report,
        wires,
        taken,
        searches_left: 200,
    };
    // With all that can be wired, a misspelt label is best explained by one that is left over.
    let bits: Vec<_> = crossings.iter().map(|crossing| wirer.place(crossing, &numbering)).collect();
    for (crossing, bit) in crossings.iter().zip(bits) {
        wirer.refuse_unknown(crossing, bit);
    }
    table.asides.iter().for_each(|(why, entry)| wirer.check_aside(*why, entry));
    Ok(wirer.wires)
}

fn crossings<'t>(table: &'t Table, declared: &Declared) -> Vec<Crossing<'t>> {
    let mut all = Vec::new();
    for pin in &table.pins {
        let is_note =
            pin.heading.text.get(..4).is_some_and(|word| word.eq_ignore_ascii_case("note"));
        for (common, entry) in pin.cells.iter().filter(|_| !is_note) {
            let mut reading = declared.labels.read(&entry.text);
            reading.found.retain(|(found, _)| !declared.labels.all[found.id].is_ignored);
            // A row without a number is a footnote, unless it has a label in a cell.
            let counts = match (reading.found.is_empty(), reading.unknown.is_empty()) {
                (true, true) => false,
                (false, true) => true,
                (_, false) => pin.number.is_some(),
            };
            all.extend(counts.then_some(Crossing { pin, common: *common, entry, reading }));
        }
    }
    all
}

/// Beside `1A`, a `B1` is more likely an icon that the layout lacks than the stroke `1B`.
fn refuse_mixed_spellings(crossings: &mut [Crossing<'_>], declared: &Declared) {
    let cell = |id: Id| declared.labels.all[id].cell;
    let found = crossings.iter().flat_map(|crossing| &crossing.reading.found);
    let name_first = found.filter(|(found, _)| found.spelling != Spelling::NameLast);
    let name_first: HashSet<_> = name_first.map(|(found, _)| cell(found.id)).collect();
    for Crossing { reading: Reading { found, unknown, .. }, .. } in crossings {
        let mixed = found.extract_if(.., |(found, _)| {
            found.spelling == Spelling::NameLast && name_first.contains(&cell(found.id))
        });
        unknown.extend(mixed.map(|(_, text)| text));
    }
}

/// What a spreadsheet has made of a label, if it looks like that.
pub(crate) fn spreadsheet_damage(text: &str) -> Option<String> {
    const MONTHS: [&str; 12] =
        ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];
    let text = Some(text).filter(|text| text.len() < 32)?.to_uppercase();
    let mut shape: Vec<char> =
        text.chars().map(|c| if c.is_ascii_digit() { '9' } else { c }).collect();
    shape.dedup_by(|next, last| (*next, *last) == ('9', '9'));
    let shape: String = shape.into_iter().filter(|c| !c.is_whitespace()).collect();
    let is_date = |month| [format!("9-{month}"), format!("{month}-9")].contains(&shape);
    let what = match shape.as_str() {
        "9.9E+9" | "9,9E+9" | "9E+9" => "a number, as it does with 1E1",
        "9:9" | "9:9:9" | "9:9AM" | "9:9PM" | "9:9:9AM" | "9:9:9PM" => "a time, as it does with 1A",
        "9/9/9" | "9-9-9" | "9.9.9" => "a date, as it does with 1-2",
        "#NAME?" | "#REF!" | "#VALUE!" => "a formula, as it does with +A",
        _ if MONTHS.iter().any(is_date) => "a date, as it does with 1-2",
        _ => return None,
    };
    Some(format!(
        "a spreadsheet seems to have turned a label into {what}; format the cells as text and type it again"
    ))
}

impl Wirer<'_> {
    fn error(&mut self, line: usize, cause: impl std::fmt::Display) {
        if !self.report.is_full() {
            self.report.error(self.source.problem(line, cause));
        }
    }

    /// Puts a cell's labels on its bit.
    fn place(&mut self, crossing: &Crossing<'_>, numbering: &Numbering) -> Option<Bit> {
        let Crossing { pin, common, entry: Entry { line, text }, reading } = crossing;
        let not_a_number = || {
            format!(
                "{} is not a SEG number, but has {} on it",
                quoted(&pin.heading.text),
                quoted(text)
            )
        };
        let seg = pin.number.ok_or_else(not_a_number).and_then(|pin| numbering.seg(pin));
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
                    format_args!("{label} is on {on} here and on {other} on line {earlier}"),
                );
            }
        }
        bit
    }

    fn refuse_unknown(&mut self, crossing: &Crossing<'_>, bit: Option<Bit>) {
        let Crossing { entry: Entry { line, text }, reading, .. } = crossing;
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
            self.error(*line, format_args!("{label}{place} names nothing in {layout}{hint}"));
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

    fn check_aside(&mut self, why: Aside, Entry { line, text }: &Entry) {
        let Reading { found, unknown, .. } = self.declared.labels.read(text);
        let is_label = !found.is_empty() && unknown.is_empty();
        let is_lost = found.iter().any(|(found, _)| {
            self.wires[found.id].is_none()
                && found.spelling != Spelling::NameLast
                && !self.declared.labels.all[found.id].is_ignored
        });
        match why {
            _ if found.is_empty() && unknown.is_empty() => {}
            Aside::Unplaced => self.error(*line, UNPLACED),
            Aside::Shifted | Aside::Surplus if is_label => self.error(*line, surplus(text)),
            Aside::Note | Aside::Shifted if !(is_label && is_lost) => {}
            _ => {
                let cause = format!("{} is under no common, and was left out", quoted(text));
                self.report.warn(self.source.problem(*line, cause));
            }
        }
    }
}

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
