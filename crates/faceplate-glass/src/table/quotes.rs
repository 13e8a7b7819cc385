//! Tells a quote that opens a field of CSV from one that is a label, such as the sign for inches.

use super::headings::{Naming, common_number, pin_number};

/// The text with a space before each quote that opens no field, which makes it a plain character.
/// Otherwise such a quote would swallow every cell up to the next one.
pub(super) fn disarmed(text: &str, delimiter: char) -> String {
    let (mut out, mut rest) = (String::with_capacity(text.len()), text);
    while !rest.is_empty() {
        let quoted = rest.strip_prefix('"').map(|after| quoted_length(after, delimiter));
        out.extend((quoted == Some(None)).then_some(' '));
        let skipped = quoted.flatten().unwrap_or(0);
        let end = rest[skipped..].find([delimiter, '\n']).map_or(rest.len(), |at| skipped + at + 1);
        out += &rest[..end];
        rest = &rest[end..];
    }
    out
}

/// Takes the text after a quote. If that opens a field, returns its length with both quotes.
fn quoted_length(text: &str, delimiter: char) -> Option<usize> {
    let mut end = text.find('"')?;
    while text[end..].starts_with("\"\"") {
        end += 2 + text[end + 2..].find('"')?;
    }
    let (field, after) = (&text[..end], text[end + 1..].trim_start_matches(' '));
    let ends_a_cell = after.is_empty() || after.starts_with([delimiter, '\n']);
    // A quote that has a cell to itself is a label, unless it starts the label `","`.
    let beyond = field.trim_matches(' ').strip_prefix(delimiter);
    let is_a_label = beyond.is_some_and(|beyond| !beyond.is_empty() || !ends_a_cell);
    let takes_a_row = (field.starts_with('\n') && field.contains(delimiter))
        || field.lines().skip(1).any(|line| starts_a_row(line, delimiter));
    (!is_a_label && !takes_a_row).then_some(end + 2)
}

fn starts_a_row(line: &str, delimiter: char) -> bool {
    let cells = line.split_inclusive(delimiter).filter_map(|cell| cell.strip_suffix(delimiter));
    let mut first = cells.take(2).map(str::trim);
    first.any(|cell| pin_number(cell).is_some() || common_number(cell, Naming::Worded).is_some())
}
