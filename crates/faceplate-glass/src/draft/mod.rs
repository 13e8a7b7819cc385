//! Writes a first layout for a table.

mod cells;

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::Path;

use cells::{FoundCell, strokes};

use crate::chip::Chip;
use crate::damage::spreadsheet_damage;
use crate::declare::declare;
use crate::error::{Error, Report};
use crate::labels::{Labels, Spelling, key};
use crate::layout::Layout;
use crate::numbering::has_seg_0;
use crate::source::{self, Source};
use crate::table::{Hints, Pin, Table};
use crate::{Description, kinds};

/// What messages call the layout, which has no file yet.
const NAME: &str = "the new layout";
const CELL_PITCH: usize = 12;
const CELL_ROW: usize = 15;
const ICON_ROW: usize = 6;

/// Returns a layout that loads with the table at `path`, and what its user should check. An
/// ML9489 becomes as long a cascade as the table needs.
pub fn draft(path: &Path, chip: Chip, letters: &[String]) -> Result<(String, Vec<String>), Error> {
    let (name, bytes) = (path.to_string_lossy(), source::read(path)?);
    let source = Source::decode((&name, &bytes))?;
    if let Some(wrong) =
        letters.iter().map(|text| strokes(text)).find(|count| !matches!(count, 7 | 14 | 16))
    {
        return Err(Error::in_file(
            "--letters",
            format_args!("name 7, 14 or 16 strokes, not {wrong}"),
        ));
    }
    let hints = Hints { is_phrase: &|_| false, by_glass_pins: false, takes_any_numbers: false };
    // Its mistakes are reported below, with the rest.
    let (table, _) = Report::gather(|_| Table::read(&source, &hints, &mut Report::default()))?;
    let pins: Vec<&Pin> = table.pins.iter().collect();
    let texts = pins.iter().flat_map(|pin| &pin.cells).map(|(_, cell)| cell.text.as_str());
    let texts: Vec<&str> = texts.filter(|text| spreadsheet_damage(text).is_none()).collect();
    let none = Labels::new();
    let labels =
        texts.iter().flat_map(|text| none.read(text).unknown).map(|label| key(plain(label)));
    let (cells, name_last) = cells::find(&labels.collect(), letters);

    let mut draft = Draft::default();
    draft.controller(chip, &table, &pins);
    draft.width = (CELL_PITCH * cells.len()).max(12 * texts.len().isqrt()).clamp(96, 4000);
    draft.field(&cells, name_last, letters);
    let without_icons = draft.text();
    let (declared, _) = Report::gather(|report| {
        let source = Source::new(NAME, &without_icons);
        declare(&Layout::parse(&source, report)?, &source, report)
    })?;
    draft.icons(texts.iter().flat_map(|text| left_over(text, &declared.labels)));
    if let Some(line) = source.guessed_line() {
        draft
            .notes
            .push(format!("{name}:{line}: the text is not Unicode, and was read as Windows-1252"));
    }

    let text = draft.text();
    let description = Description::parse((NAME, text.as_bytes()), (&name, &bytes))?;
    Ok((text, [&draft.notes, description.warnings()].concat()))
}

fn plain(label: &str) -> &str {
    label.trim().trim_matches(['*', '`'])
}

/// The labels in a table's cell that are no stroke, point or colon.
fn left_over<'t>(text: &'t str, labels: &Labels) -> Vec<&'t str> {
    let mut reading = labels.read(text);
    let name_last = reading.found.extract_if(.., |(found, _)| found.spelling == Spelling::NameLast);
    reading.unknown.extend(name_last.map(|(_, label)| label));
    let parts =
        text.split(['+', ',', ';', '&', '\n']).map(plain).filter(|part| !key(part).is_empty());
    match (reading.found.is_empty(), reading.unknown.is_empty()) {
        _ if text == "+" => vec![text],
        // A space or a slash may be part of a label.
        (true, false) if parts.clone().count() > 1 => parts.collect(),
        (true, false) => vec![plain(text)],
        _ => reading.unknown.into_iter().map(plain).collect(),
    }
}

/// A string as TOML writes it.
fn string(text: &str) -> String {
    let escaped = text.chars().map(|c| match c {
        '"' | '\\' => format!("\\{c}"),
        _ if c.is_control() || c == char::REPLACEMENT_CHARACTER => {
            format!("\\u{:04X}", u32::from(c))
        }
        _ => c.into(),
    });
    format!("\"{}\"", escaped.collect::<String>())
}

/// Runs of numbers that rise by one, as their first and last.
fn runs(numbers: impl IntoIterator<Item = u32>) -> Vec<(u32, u32)> {
    numbers.into_iter().fold(Vec::new(), |mut runs, number| {
        match runs.last_mut() {
            Some((_, last)) if last.checked_add(1) == Some(number) => *last = number,
            _ => runs.push((number, number)),
        }
        runs
    })
}

fn range(first: impl std::fmt::Display, last: impl std::fmt::Display) -> String {
    let (first, last) = (first.to_string(), last.to_string());
    string(&if first == last { first } else { format!("{first} to {last}") })
}

#[derive(Default)]
struct Draft {
    /// Lines of TOML before the first table, and from it on.
    head: Vec<String>,
    tables: Vec<String>,
    width: usize,
    /// The width and height that the parts take.
    used: (usize, usize),
    notes: Vec<String>,
}

impl Draft {
    fn text(&self) -> String {
        let size = format!("size = [{}, {}]", self.used.0.max(1), self.used.1.max(1));
        [&["format = 2".into()], &self.head[..], &[size], &self.tables].concat().join("\n") + "\n"
    }

    fn controller(&mut self, chip: Chip, table: &Table, pins: &[&Pin]) {
        let none = Labels::new();
        let is_used = |pin: &&&Pin| {
            pin.cells.iter().any(|(_, cell)| !left_over(&cell.text, &none).is_empty())
        };
        let used: BTreeSet<u32> = pins.iter().filter(is_used).map(|pin| pin.number).collect();
        let mut last_seg =
            used.last().map_or(1, |last| last.saturating_add(has_seg_0(table).into()));
        if pins.iter().any(|pin| !pin.is_seg) {
            let note = "The table numbers only the glass's pins. Correct these to the SEGs that you wired them to.";
            self.tables.push(format!("\n# {note}\n[wiring]"));
            self.notes.push("the table numbers only the glass's pins, so `[wiring]` puts them on the SEGs in order; correct it".into());
            last_seg = 0;
            for (first, last) in runs(used) {
                let segs = range(last_seg + 1, last_seg + 1 + (last - first));
                self.tables.push(format!("{} = {segs}", range(first, last)));
                last_seg += 1 + (last - first);
            }
        }
        match chip {
            Chip::Ml9477 => self.head.push("chip = \"ml9477\"".into()),
            Chip::Ml9489(_) => {
                self.head.push("chip = \"ml9489\"".into());
                self.head.extend(
                    (last_seg > 160).then(|| format!("chips = {}", last_seg.div_ceil(160).min(8))),
                );
            }
            Chip::Other(segments) => self.head.push(format!("segments = {segments}")),
        }
        let commons = table
            .commons
            .keys()
            .next_back()
            .map_or(1, |last| last.saturating_add(table.commons.contains_key(&0).into()));
        self.head.push(format!("commons = {}", commons.min(u8::MAX.into())));
    }

    fn field(&mut self, cells: &[FoundCell<'_>], name_last: bool, given: &[String]) {
        // The first lettering of each kind serves the whole layout.
        let mut letterings = BTreeMap::new();
        for cell in cells {
            letterings.entry(strokes(cell.letters)).or_insert(cell.letters);
        }
        let stated = letterings.values().filter(|&&letters| letters != kinds::SEVEN);
        match &stated.map(|letters| string(letters)).collect::<Vec<_>>()[..] {
            [] => {}
            [one] => self.head.push(format!("letters = {one}")),
            several => self.head.push(format!("letters = [{}]", several.join(", "))),
        }
        let keys = |cell: &FoundCell<'_>| {
            let kind = strokes(cell.letters);
            let letters = Some(cell.letters).filter(|&letters| letters != letterings[&kind]);
            let texts = [("letters", letters), ("point", cell.point), ("colon", cell.colon)];
            let texts = texts
                .into_iter()
                .filter_map(|(key, text)| Some(format!("{key} = {}", string(text?))));
            [format!("kind = {kind}")].into_iter().chain(texts).collect::<Vec<_>>()
        };
        let all: Vec<Vec<String>> = cells.iter().map(keys).collect();
        let Some(mut usual) = all.get(all.len() / 2).cloned() else { return };
        usual.retain(|key| key.starts_with("kind") || all.iter().all(|keys| keys.contains(key)));
        self.tables.extend([
            "\n[field.text]".into(),
            "at = [1, 1]".into(),
            format!("pitch = {CELL_PITCH}"),
        ]);
        self.tables.extend(usual.iter().cloned());
        self.tables.extend(name_last.then(|| "labels = \"{stroke}{cell}\"".into()));

        let across = self.width / CELL_PITCH;
        let is_plain = all.iter().all(|keys| *keys == usual) && cells.len() <= across;
        let numbers =
            cells.iter().map(|cell| cell.name.parse().ok().filter(|_| !cell.name.starts_with('0')));
        let items: Vec<String> = match numbers.collect::<Option<Vec<u32>>>().filter(|_| is_plain) {
            Some(numbers) => {
                runs(numbers).into_iter().map(|(first, last)| range(first, last)).collect()
            }
            None => (cells.iter().zip(all).enumerate())
                .map(|(index, (cell, mut keys))| {
                    keys.retain(|key| !usual.contains(key));
                    if index > 0 && index % across == 0 {
                        keys.push(format!("at = [1, {}]", 1 + index / across * CELL_ROW));
                    }
                    match keys.is_empty() {
                        true => string(&cell.name),
                        false => {
                            format!("{{ name = {}, {} }}", string(&cell.name), keys.join(", "))
                        }
                    }
                })
                .collect(),
        };
        self.tables.push(match items.iter().any(|item| item.starts_with('{')) {
            true => format!("cells = [\n    {},\n]", items.join(",\n    ")),
            false => format!("cells = [{}]", items.join(", ")),
        });
        self.used =
            (1 + CELL_PITCH * cells.len().min(across), cells.len().div_ceil(across) * CELL_ROW);

        let assumed = cells
            .iter()
            .map(|cell| cell.letters)
            .filter(|letters| strokes(letters) > 7 && given.iter().all(|given| given != letters));
        self.notes.extend(assumed.collect::<BTreeSet<_>>().iter().map(|letters| {
            format!(
                "the lettering {letters:?} is assumed; compare it with the datasheet's drawing, \
                 row by row, and correct `letters` or give --letters"
            )
        }));
    }

    fn icons<'t>(&mut self, labels: impl Iterator<Item = &'t str>) {
        // Each label once, in the order of the table, with how often it is there.
        let (mut counts, mut order) = (BTreeMap::<String, usize>::new(), Vec::new());
        for label in labels {
            let count = counts.entry(key(label)).or_default();
            order.extend((*count == 0).then_some(label));
            *count += 1;
        }
        if counts.get("X").is_some_and(|&count| count > 1) {
            order.retain(|label| key(label) != "X");
            self.head.push("ignore = \"X\"".into());
            self.notes.push("`X` stands in several cells, and was taken to mean unused".into());
        }
        self.tables.extend((!order.is_empty()).then(|| "\n[icon]".into()));
        let mut names: HashSet<String> = ["text", "glass", "options"].map(String::from).into();
        let (mut x, mut y) = (1, self.used.1 + 1);
        for (label, number) in order.into_iter().zip(1..) {
            let width = 4 * label.chars().count().min(20);
            if x + width > self.width {
                (x, y) = (1, y + ICON_ROW);
            }
            let words =
                label.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
            let mut name = words.collect::<Vec<_>>().join("_").to_ascii_lowercase();
            if !name.starts_with(|c: char| c.is_ascii_alphabetic()) {
                name = format!("icon_{name}").trim_end_matches('_').into();
            }
            while !names.insert(name.clone()) {
                name += &format!("_{number}");
            }
            let texts = match name.to_uppercase() == label {
                true => String::new(),
                false => format!("label = {0}, legend = {0}, ", string(label)),
            };
            self.tables.push(format!("{name} = {{ {texts}at = [{x}, {y}], size = [{width}, 5] }}"));
            x += width + 2;
            self.used = (self.used.0.max(x), y + ICON_ROW);
        }
    }
}
