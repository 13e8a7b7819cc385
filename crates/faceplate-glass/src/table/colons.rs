//! Tables whose headings end in a colon or an equals sign.

use super::headings::{Naming, common_number, is_annotation, pin_number};

/// The text without the colon after each heading, as in `COM1: 1A 1E`, if it has any. In a line
/// with delimiters, one of those takes its place.
pub(super) fn without_colons(text: &str) -> Option<String> {
    const DELIMITERS: [char; 4] = ['\t', '|', ';', ','];
    let is_common = |name: &str| common_number(name.trim(), Naming::Worded).is_some();
    let lines = text.lines().map(|line| {
        let delimiter = DELIMITERS.into_iter().find(|&delimiter| line.contains(delimiter));
        let mut pieces = line.split([':', '=']).peekable();
        let mut out = String::new();
        while let Some(piece) = pieces.next() {
            let name = piece.rsplit(DELIMITERS).next().unwrap_or(piece);
            let leads =
                out.is_empty() && (pin_number(name.trim()).is_some() || is_annotation(name));
            out += piece;
            let Some(next) = pieces.peek() else { break };
            let is_heading =
                leads || is_common(name) || name.rsplit(' ').next().is_some_and(is_common);
            let ends_cell = next.trim_start_matches(' ').starts_with(DELIMITERS);
            out.push(match delimiter {
                _ if !is_heading => char::from(line.as_bytes()[out.len()]),
                Some(delimiter) if !ends_cell => delimiter,
                _ => ' ',
            });
        }
        out + "\n"
    });
    text.contains([':', '=']).then(|| lines.collect())
}
