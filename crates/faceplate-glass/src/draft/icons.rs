//! The icons of a draft: every label that no cell has taken.

use std::collections::{HashMap, HashSet};

use super::cells::{COLONS, FoundCell, POINTS};
use super::sheet::{Sheet, string};
use super::words::{Word, flat, is_digit, plain};
use crate::error::{Problem, Report, listed, quoted};
use crate::labels::{Labels, key};
use crate::source::{NOT_UNICODE, Source};
use crate::table::{Entry, Lack, Table, is_blank};

const ROW: usize = 6;

pub(super) struct Icon<'t> {
    label: &'t str,
    line: usize,
}

/// Among icons alone, a space, a slash or an ampersand is more often part of a label.
fn parts(entry: &Entry) -> Vec<&str> {
    let parts = entry.text.split(['+', ',', ';', '\n']).map(plain);
    parts.filter(|part| !key(part).is_empty()).collect()
}

/// What would stand on several bits if every cell were cut into parts, as the `EQ` of `EQ+L`.
pub(super) fn repeated_parts<'t>(cells: impl Iterator<Item = &'t Entry>) -> HashSet<String> {
    let counts = counts(cells.flat_map(parts).map(String::from));
    counts.into_iter().filter(|&(_, count)| count > 1).map(|(part, _)| part).collect()
}

/// The icons in a table's cell, which has these `words`.
pub(super) fn left_over<'t>(
    entry: &'t Entry,
    words: &[Word<'t>],
    taken: &HashSet<&str>,
    repeated: &HashSet<String>,
) -> Vec<Icon<'t>> {
    let left: Vec<&str> = words
        .iter()
        .filter(|word| !taken.contains(word.key.as_str()))
        .map(|word| word.text)
        .collect();
    let parts = parts(entry);
    let is_a_label = |part: &&str| !repeated.contains(*part) && !part.chars().all(is_digit);
    let labels = match plain(&entry.text) {
        _ if left.len() < words.len() => left,
        _ if parts.len() > 1 && parts.iter().all(is_a_label) => parts,
        "" => vec![entry.text.as_str()],
        whole => vec![whole],
    };
    labels.into_iter().map(|label| Icon { label, line: entry.line }).collect()
}

/// Takes out the labels that seem to mean unused, because they are a cross or the like and stand in
/// several cells.
pub(super) fn ignore_fillers(
    sheet: &mut Sheet,
    icons: &mut Vec<Icon<'_>>,
    source: &Source<'_>,
    report: &mut Report,
) {
    let (counts, none) = (counts(icons.iter().map(|icon| key(icon.label))), Labels::new());
    let is_filler = |icon: &mut Icon<'_>| {
        let key = key(icon.label);
        counts[&key] > 1 && (key == "X" || none.read(icon.label).is_empty())
    };
    let mut told = HashSet::new();
    let fillers = icons.extract_if(.., is_filler).filter(|icon| told.insert(icon.label));
    let fillers: Vec<Icon<'_>> = fillers.collect();
    for Icon { label, line } in &fillers {
        let cause =
            format!("{} stands in several cells, and was taken to mean unused", quoted(label));
        report.warn(source.problem(*line, cause));
    }
    if !fillers.is_empty() {
        let labels: Vec<String> = fillers.iter().map(|icon| string(icon.label)).collect();
        sheet.head.push(format!("ignore = [{}]", labels.join(", ")));
    }
}

/// A dash or an `NC` that stands only once may be a minus sign, or a contact that is normally closed.
pub(super) fn doubt_lone_blanks(table: &Table, source: &Source<'_>, report: &mut Report) {
    let blanks = || table.cells().filter(|cell| is_blank(&cell.text));
    let counts = counts(blanks().map(|cell| cell.text.clone()));
    for Entry { line, text } in blanks().filter(|cell| counts[&cell.text] == 1) {
        let cause = format!(
            "it is a guess that {} means unused; if it lights something, make it an icon's `label`",
            quoted(text)
        );
        report.warn(source.problem(*line, cause));
    }
}

/// A last row with no pin's number may be a footnote, or icons whose number was forgotten.
pub(super) fn doubt_footnotes(table: &Table, source: &Source<'_>, report: &mut Report) {
    for stray in table.strays.iter().filter(|stray| stray.lacks == Lack::PinAfterTheEnd) {
        let cause = format!(
            "it is a guess that the row {} is a footnote, so these were left out: {}; if they \
             light something, give the row a SEG number",
            quoted(&stray.heading.text),
            listed(stray.cells.iter().map(|cell| quoted(&cell.text)))
        );
        if !stray.cells.iter().all(|cell| is_blank(&cell.text)) {
            report.warn(source.problem(stray.heading.line, cause));
        }
    }
}

/// Refuses labels that are most likely of another code page: Western ones have few accents in a row.
pub(super) fn check_encoding(
    icons: &[Icon<'_>],
    source: &Source<'_>,
    report: &mut Report,
) -> Result<(), Problem> {
    let guessed: Vec<&Icon<'_>> =
        icons.iter().filter(|icon| source.is_guessed(icon.label)).collect();
    let is_garbled = |icon: &&&Icon<'_>| {
        let chars: Vec<char> = icon.label.chars().collect();
        chars.windows(2).any(|pair| !pair[0].is_ascii() && !pair[1].is_ascii())
    };
    if let Some(Icon { label, line }) = guessed.iter().find(is_garbled) {
        let cause = format!("{} seems garbled: {NOT_UNICODE}", quoted(label));
        return Err(source.problem(*line, cause));
    }
    if let Some(Icon { line, .. }) = guessed.first() {
        let labels = listed(guessed.iter().map(|icon| quoted(icon.label)));
        report.warn(source.problem(*line, format_args!("{labels} may be garbled: {NOT_UNICODE}")));
    }
    Ok(())
}

/// Names the icons that sound like points or colons.
pub(super) fn doubt_marks(icons: &[Icon<'_>], source: &Source<'_>, report: &mut Report) {
    let is_mark = |icon: &&Icon<'_>| {
        let key = flat(icon.label);
        let name = key.trim_matches(is_digit);
        match name {
            "H" => false,
            "P" => key != name,
            _ => POINTS.contains(&name) || COLONS.contains(&name),
        }
    };
    let marks: Vec<&Icon<'_>> = icons.iter().filter(is_mark).collect();
    if let Some(Icon { line, .. }) = marks.first() {
        let cause = format!(
            "it is a guess that these are icons, since no cell has their numbers: {}; \
             give a `point` or `colon` to the cell that it follows",
            listed(marks.iter().map(|icon| quoted(icon.label)))
        );
        report.warn(source.problem(*line, cause));
    }
}

/// Names the icons that are spelt like one more stroke of a cell.
pub(super) fn doubt_strokes(
    icons: &[Icon<'_>],
    cells: &[FoundCell<'_>],
    source: &Source<'_>,
    report: &mut Report,
) {
    let cells: HashMap<_, _> =
        cells.iter().map(|cell| ((flat(&cell.name), cell.name_last), cell)).collect();
    let keys: Vec<String> = icons.iter().map(|icon| flat(icon.label)).collect();
    let is_letter =
        |text: &str| matches!(text.as_bytes(), [b'A'..=b'Z'] | [b'A' | b'D' | b'G', b'1' | b'2']);
    // `T1` is one of a series of icons if there is a `T9` with no cell 9.
    let numbered = keys.iter().filter_map(|key| key.split_at_checked(1));
    let has_no_cell =
        |name: &str| name.parse::<u32>().is_ok() && !cells.contains_key(&(name.into(), true));
    let series: HashSet<&str> =
        numbered.filter(|(_, name)| has_no_cell(name)).map(|it| it.0).collect();
    for (icon, key) in icons.iter().zip(&keys) {
        let mut cuts = (1..key.len()).filter_map(|at| key.split_at_checked(at));
        let cell = cuts.find_map(|(head, tail)| {
            let name_first = cells.get(&(head.into(), false)).filter(|_| is_letter(tail));
            let name_last = cells.get(&(tail.into(), true));
            name_first.or(name_last.filter(|_| is_letter(head) && !series.contains(head)))
        });
        let Some(cell) = cell else { continue };
        let cause = format!(
            "it is a guess that {} is an icon; if it is a stroke of cell {}, give the cell's \
             `letters` or a `kind` of your own",
            quoted(icon.label),
            cell.name.escape_debug()
        );
        report.warn(source.problem(icon.line, cause));
    }
}

fn counts(keys: impl Iterator<Item = String>) -> HashMap<String, usize> {
    let mut counts = HashMap::new();
    keys.for_each(|key| *counts.entry(key).or_default() += 1);
    counts
}

/// Sets each label once, in the order of the table.
pub(super) fn write(sheet: &mut Sheet, icons: &[Icon<'_>]) {
    let mut seen = HashSet::new();
    let labels: Vec<&str> =
        icons.iter().map(|icon| icon.label).filter(|&label| seen.insert(label)).collect();
    let alike = counts(labels.iter().map(|label| flat(label)));
    let width = sheet.used.0.max(16 * labels.len().isqrt()).clamp(96, 4000);
    let (mut x, mut y) = (1, sheet.used.1 + 1);
    sheet.tables.extend((!labels.is_empty()).then(|| "\n[icon]".into()));
    for label in labels {
        let own_width = 4 * label.chars().count().min(20);
        if x + own_width > width {
            (x, y) = (1, y + ROW);
        }
        let name = sheet.name(label, "icon");
        let is_usual = name.to_uppercase() == label && !Labels::new().read(label).is_empty();
        let texts = match is_usual && alike[&flat(label)] == 1 {
            true => String::new(),
            false => format!("label = {0}, legend = {0}, ", string(label)),
        };
        sheet
            .tables
            .push(format!("{name} = {{ {texts}at = [{x}, {y}], size = [{own_width}, 5] }}"));
        x += own_width + 2;
        sheet.used = (sheet.used.0.max(x), y + ROW);
    }
}
