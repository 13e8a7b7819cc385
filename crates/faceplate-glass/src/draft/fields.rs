//! The fields of a draft. Each guess stands on a line of its own, and draws a warning.

use super::cells::FoundCell;
use super::sheet::{Sheet, range, string};
use super::words::Word;
use crate::error::{Report, listed_with, quoted};
use crate::resolve::placed;
use crate::source::Source;

/// As many as fit on the widest canvas.
const LONGEST_FIELD: usize = 330;
const ROW: usize = 15;

/// Cells go into one field as long as they are of one kind, and are named alike.
pub(super) fn write(
    sheet: &mut Sheet,
    cells: &[FoundCell<'_>],
    source: &Source<'_>,
    report: &mut Report,
) {
    let is_alike = |a: &FoundCell<'_>, b: &FoundCell<'_>| {
        (a.lettering.strokes(), a.name_last) == (b.lettering.strokes(), b.name_last)
            && a.family() == b.family()
    };
    for field in cells.chunk_by(is_alike).flat_map(|run| run.chunks(LONGEST_FIELD)) {
        write_field(sheet, field);
        for (word, cause) in [order(field), marks(field)].into_iter().flatten() {
            report.warn(source.problem(word.entry.line, cause));
        }
    }
    let alone = cells.chunk_by(is_alike).filter(|field| field.len() == 1).flatten();
    let alone = alone.filter(|cell| number(cell).is_none());
    if let Some((word, cause)) = kept_apart(&alone.collect::<Vec<_>>()) {
        report.warn(source.problem(word.entry.line, cause));
    }
    let mut told = Vec::new();
    for cell in cells {
        let is_new = !cell.lettering.is_given && !told.contains(&&cell.lettering);
        told.extend(is_new.then_some(&cell.lettering));
        let fullest = || {
            let alike = cells.iter().rev().filter(|other| other.lettering == cell.lettering);
            alike.max_by_key(|other| other.strokes.len())
        };
        let notes = [is_new.then(|| lettering(fullest()?)).flatten(), half_digit(cell)];
        for (word, cause) in notes.into_iter().flatten() {
            report.warn(source.problem(word.entry.line, cause));
        }
    }
}

fn write_field(sheet: &mut Sheet, cells: &[FoundCell<'_>]) {
    let usual = &cells[cells.len() / 2];
    let (name, kind) = (sheet.name(usual.prefix(), "text"), usual.lettering.strokes());
    let lines = &mut sheet.tables;
    lines.push(format!("\n[field.{name}]\nkind = {kind}\nat = [1, {}]", sheet.used.1 + 1));
    lines.extend(usual.name_last.then(|| "labels = \"{stroke}{cell}\"".into()));
    if !usual.lettering.is_given {
        lines.push("# A guess: the letters in the datasheet's drawing, row by row.".into());
    }
    lines.push(format!("letters = {}", string(&usual.lettering.text)));

    let keys = |cell: &FoundCell<'_>| {
        let keys = [
            (
                "letters",
                Some(cell.lettering.text.as_str()).filter(|_| cell.lettering != usual.lettering),
            ),
            ("shows", cell.is_half_digit().then_some("1")),
            ("point", cell.point.map(label)),
            ("colon", cell.colon.map(label)),
        ];
        let keys =
            keys.into_iter().filter_map(|(key, text)| Some(format!(", {key} = {}", string(text?))));
        keys.collect::<String>()
    };
    let numbers: Option<Vec<u32>> = cells.iter().map(number).collect();
    let is_plain = cells.iter().all(|cell| keys(cell).is_empty());
    match numbers
        .filter(|numbers| is_plain && numbers.is_sorted_by(|a, b| b.checked_sub(*a) == Some(1)))
    {
        Some(numbers) => {
            lines.extend(
                (cells.len() > 1).then(|| "# A guess: the cells from left to right.".into()),
            );
            lines.push(format!("cells = [{}]", range(numbers[0], numbers[cells.len() - 1])));
        }
        None => {
            lines.push(
                "# A guess: the cells from left to right, each with the marks after it.".into(),
            );
            lines.push("cells = [".into());
            lines.extend(cells.iter().map(|cell| {
                let name = number(cell).map_or(string(&cell.name), |number| number.to_string());
                format!("    {{ name = {name}{} }},", keys(cell))
            }));
            lines.push("]".into());
        }
    }
    let pitch = if kind == 7 { 10 } else { 12 };
    sheet.used = (sheet.used.0.max(1 + pitch * cells.len()), sheet.used.1 + ROW);
}

fn number(cell: &FoundCell<'_>) -> Option<u32> {
    cell.name.parse().ok().filter(|number: &u32| number.to_string() == cell.name)
}

fn label<'w>(word: &'w Word<'w>) -> &'w str {
    if word.borrows_name { &word.key } else { word.text }
}

/// A guess in words, with the label on whose line it is reported.
type Guess<'w> = Option<(&'w Word<'w>, String)>;

fn order<'w>(cells: &[FoundCell<'w>]) -> Guess<'w> {
    let [first, .., last] = cells else { return None };
    let (left, right) = (*first.strokes.values().next()?, *last.strokes.values().next()?);
    let cause = format!(
        "it is a guess that the cells run in order, from {} on the left to {} on the right; \
         correct `cells` if they do not",
        quoted(label(left)),
        quoted(label(right))
    );
    Some((left, cause))
}

/// Takes the cells that are named by words, and have a field each.
fn kept_apart<'w>(cells: &[&FoundCell<'w>]) -> Guess<'w> {
    let [first, _, ..] = cells else { return None };
    let cause = format!(
        "it is a guess that the cells {} are fields of their own; for one text, list them in the \
         `cells` of one field",
        listed_with(", ", cells.iter().map(|cell| quoted(&cell.name)))
    );
    Some((*first.strokes.values().next()?, cause))
}

fn marks<'w>(cells: &[FoundCell<'w>]) -> Guess<'w> {
    let marks = cells.iter().flat_map(|cell| {
        let marks = [(cell.point, "point"), (cell.colon, "colon")].into_iter();
        marks.filter_map(move |(word, mark)| Some((word?, placed(label(word?), mark, &cell.name))))
    });
    let (first, _) = marks.clone().next()?;
    let cause = format!(
        "it is a guess that {}; check the glass, and in `cells` give each as the `point` or \
         `colon` of the cell that it follows",
        listed_with(", ", marks.map(|(_, placed)| placed))
    );
    Some((first, cause))
}

fn lettering<'w>(cell: &FoundCell<'w>) -> Guess<'w> {
    let rows = cell.lettering.text.split_whitespace();
    let words = rows.filter_map(|letter| cell.strokes.get(letter).copied());
    let cause = format!(
        "it is a guess that {} strokes are lettered {:?}, so that from the top left, row by row, \
         they are {}; compare the datasheet's drawing, and correct `letters`",
        cell.lettering.strokes(),
        cell.lettering.text,
        quoted(&listed_with(" ", words.clone().map(label)))
    );
    Some((words.clone().next()?, cause))
}

fn half_digit<'w>(cell: &FoundCell<'w>) -> Guess<'w> {
    let word = *cell.strokes.get("B").filter(|_| cell.is_half_digit())?;
    let cause = format!(
        "it is a guess that {} is of a digit that only `shows` a leading 1",
        quoted(&word.entry.text)
    );
    Some((word, cause))
}
