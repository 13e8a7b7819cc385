//! Cuts the cells of a table into the labels that share a bit, with no layout to go by.

use crate::labels::key;
use crate::table::Entry;

/// One label.
pub(super) struct Word<'t> {
    pub(super) entry: &'t Entry,
    /// As the table has it.
    pub(super) text: &'t str,
    /// What it is compared by, with the name of its cell if it has that from another label.
    pub(super) key: String,
    pub(super) borrows_name: bool,
}

/// Without Markdown's marks.
pub(super) fn plain(label: &str) -> &str {
    label.trim().trim_matches(['*', '`'])
}

/// Strokes are found whether or not a hyphen parts two digits, as in `G1-2`.
pub(super) fn flat(label: &str) -> String {
    key(label).replace('-', "")
}

pub(super) fn is_digit(c: char) -> bool {
    c.is_ascii_digit()
}

pub(super) fn words(entry: &Entry) -> Vec<Word<'_>> {
    // `1A 1D` is two labels, but `1 A` and `LOW BAT` are one.
    let is_whole = |word: &str| word.contains(is_digit) && word.contains(char::is_alphabetic);
    let parts = entry.text.split(['+', '/', ',', ';', '&', '\n']).flat_map(|part| {
        let splits = part.split_whitespace().next().is_some_and(is_whole);
        part.split(move |c: char| splits && c.is_whitespace())
    });
    let parts = parts.map(|part| (plain(part), flat(plain(part))));
    let parts: Vec<(&str, String)> = parts.filter(|(_, key)| !key.is_empty()).collect();
    let name_first = parts.first().and_then(|(_, key)| {
        let digits = key.find(is_digit)?;
        Some(&key[..digits + key[digits..].find(|c| !is_digit(c))?])
    });
    let name_last = parts.last().and_then(|(_, key)| Some(&key[key.find(is_digit)?..]));
    let name_last = name_last.filter(|name| name.chars().all(is_digit));
    let words = parts.iter().map(|(text, key)| {
        let is_letter = key.len() == 1 && key.starts_with(char::is_alphabetic);
        let is_bare = is_letter || ["DP", "COL"].contains(&key.as_str());
        let is_half = ["A1", "A2", "D1", "D2", "G1", "G2"].contains(&key.as_str());
        let whole = match (name_first, name_last) {
            (Some(name), _) if is_bare || is_half => Some(format!("{name}{key}")),
            (None, Some(name)) if is_letter => Some(format!("{key}{name}")),
            _ => None,
        };
        Word { entry, text, borrows_name: whole.is_some(), key: whole.unwrap_or(key.clone()) }
    });
    words.collect()
}
