//! Cuts the lines of a list that has no delimiter, in which a label may have several words.

use std::ops::Range;

use super::columns::{self, bit_number, common, is_seg, says_seg};
use crate::table::fillers::is_blank;
use crate::table::headings::is_annotation;
use crate::table::rows::{Row, clean};

const DELIMITERS: [char; 4] = [',', ';', '|', '\t'];
/// No line of a list is longer, so no time is spent on one that is.
const LONGEST_LINE: usize = 400;

/// The text without its lines that start with `#` or `//`, and without such a note after a label.
pub(super) fn without_comments(text: &str) -> String {
    let lines = text.lines().map(|line| {
        let is_comment = line.trim_start().starts_with("//")
            || line.trim_start().strip_prefix('#').is_some_and(|it| !it.starts_with(DELIMITERS));
        let note = [" # ", " // "].into_iter().filter_map(|mark| line.trim_end().find(mark)).min();
        // Between two delimiters, the mark is a label.
        let is_cut = |text: &str| text.contains(DELIMITERS);
        let note = note.filter(|&at| !(is_cut(&line[..at]) && is_cut(&line[at..])));
        if is_comment { "" } else { &line[..note.unwrap_or(line.len())] }
    });
    lines.collect::<Vec<_>>().join("\n")
}

/// The rows for each way in which most lines name their own places. The others stay in `words`.
pub(super) fn named(text: &str, words: &[Row]) -> impl Iterator<Item = Vec<Row>> {
    let lines: Vec<&str> = text.lines().map(str::trim).collect();
    [com_and_seg, bit_first, bit_last].into_iter().filter_map(move |cut| {
        let cut = |row: &Row| {
            Some(lines[row.line - 1]).filter(|it| it.len() <= LONGEST_LINE).and_then(cut)
        };
        let cuts: Vec<Option<Vec<String>>> = words.iter().map(cut).collect();
        let is_most = 2 * cuts.iter().flatten().count() > columns::body(words).len();
        let rows = words.iter().zip(cuts);
        let rows =
            rows.map(|(row, cut)| cut.map_or_else(|| row.clone(), |it| Row::new(row.line, it)));
        is_most.then(|| rows.collect())
    })
}

/// The rows for each line of `words` that may be their header.
pub(super) fn headed(words: &[Row]) -> impl Iterator<Item = Vec<Row>> {
    const LABELS: [&str; 7] =
        ["LABEL", "NAME", "SYMBOL", "FUNCTION", "SEGMENT", "ICON", "DESCRIPTION"];
    let headers =
        columns::headers(words).map(|(row, place)| (row, columns::label_under(row, place)));
    // Any other word makes it a title.
    let headers = headers.filter(|&(row, label)| columns::has_word(row.cell(label), &LABELS));
    headers.map(|(header, label)| under(header, label, words))
}

/// The label takes the words that the other columns leave, up to a wide gap if notes follow it.
fn under(header: &Row, label: usize, rows: &[Row]) -> Vec<Row> {
    let is_last = |column| is_annotation(header.cell(column)) && column + 1 == header.width();
    let ends_in_notes =
        is_last(label + 1) && !header.cell(label + 1).to_uppercase().contains("SEG");
    let after = header.width().saturating_sub(label + 1 + usize::from(ends_in_notes));
    let rows = rows.iter().map(|row| {
        let end = row.cells.len().checked_sub(after).filter(|&end| end >= label);
        let Some(mut end) = end.filter(|_| row.line > header.line) else { return row.clone() };
        let is_apart = |&at: &usize| row.spans[at].start > row.spans[at - 1].end + 1;
        if after == 0 {
            end = (label + 1..end).find(is_apart).unwrap_or(end);
        }
        let mut cells = row.cells[..label].to_vec();
        cells.push(row.cells[label..end].join(" "));
        match after {
            0 => cells.push(row.cells[end..].join(" ")),
            _ => cells.extend_from_slice(&row.cells[end..]),
        }
        Row::new(row.line, cells)
    });
    rows.collect()
}

/// Where each word stands, with a number that follows it closely, as in `COM 2`.
fn names(line: &str) -> Vec<Range<usize>> {
    let mut names = Vec::<Range<usize>>::new();
    let mut start = 0;
    for piece in line.split_inclusive(|c: char| !c.is_alphanumeric()) {
        let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        let end = start + word.len();
        match names.last_mut() {
            _ if word.is_empty() => {}
            Some(last)
                if last.end + 1 == start
                    && word.parse::<u32>().is_ok()
                    && columns::names_a_place(&line[last.start..end]) =>
            {
                last.end = end
            }
            _ => names.push(start..end),
        }
        start += piece.len();
    }
    names
}

/// `COM2 SEG17 ST`, in any order, as the common, the SEG, the label and anything else.
fn com_and_seg(line: &str) -> Option<Vec<String>> {
    let names = names(line);
    let text = |at: usize| &line[names[at].clone()];
    let commons: Vec<usize> = (0..names.len()).filter(|&at| common(text(at)).is_some()).collect();
    let [com] = commons[..] else { return None };
    let segs = (0..names.len()).filter(|&at| is_seg(text(at)));
    let seg = segs.min_by_key(|&at| (!says_seg(text(at)), at.abs_diff(com), at < com))?;
    let (first, second) = (&names[com.min(seg)], &names[com.max(seg)]);
    let between = Some(&line[first.end..second.start]).filter(|it| !it.contains(DELIMITERS))?;
    let before = line[..first.start].trim_end().trim_end_matches(['=', ':', ',', ';']);
    let before = if before.is_empty() { &line[..first.start] } else { before };
    let mut texts = label_after(&line[second.end..]);
    texts.extend([between, before].into_iter().filter(|text| !is_blank(text)).map(clean));
    Some([vec![text(com).into(), text(seg).into()], texts].concat())
}

/// `D27 9A`.
fn bit_first(line: &str) -> Option<Vec<String>> {
    let name = names(line).into_iter().next().filter(|name| name.start == 0)?;
    let (bit, rest) = line.split_at(name.end);
    bit_number(bit).filter(|_| !rest.trim_start_matches(' ').starts_with(DELIMITERS))?;
    Some([vec![bit.into()], label_after(rest)].concat())
}

/// `9A D27`.
fn bit_last(line: &str) -> Option<Vec<String>> {
    let name = names(line).pop().filter(|name| name.end == line.len())?;
    let (label, bit) = line.split_at(name.start);
    bit_number(bit).filter(|_| !label.trim_end_matches(' ').ends_with(DELIMITERS))?;
    Some(vec![bit.into(), clean(label.trim_end().trim_end_matches(['=', ':']))])
}

/// The label without a sign that leads to it, and then whatever a wide gap sets apart from it.
fn label_after(text: &str) -> Vec<String> {
    let signs = [",", ";", "|", ":", "=>", "=", "->", "- "];
    let rest = signs.iter().find_map(|sign| text.trim_start().strip_prefix(sign));
    // After a space, a sign alone is the label.
    let rest = rest.filter(|rest| !rest.trim().is_empty() || !text.starts_with(' '));
    let rest = rest.map_or(text, |rest| rest.trim_end_matches(DELIMITERS));
    let parts = rest.split('\t').flat_map(|part| part.split("  "));
    parts.map(clean).filter(|part| !part.is_empty()).collect()
}
