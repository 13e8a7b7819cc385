//! The text of a draft, as it is put together.

use std::collections::HashSet;

/// A string as TOML writes it.
pub(super) fn string(text: &str) -> String {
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
pub(super) fn runs(numbers: impl IntoIterator<Item = u32>) -> Vec<(u32, u32)> {
    numbers.into_iter().fold(Vec::new(), |mut runs, number| {
        match runs.last_mut() {
            Some((_, last)) if last.checked_add(1) == Some(number) => *last = number,
            _ => runs.push((number, number)),
        }
        runs
    })
}

pub(super) fn range(first: impl std::fmt::Display, last: impl std::fmt::Display) -> String {
    let (first, last) = (first.to_string(), last.to_string());
    string(&if first == last { first } else { format!("{first} to {last}") })
}

pub(super) struct Sheet {
    /// Lines of TOML before the first table, and from it on.
    pub(super) head: Vec<String>,
    pub(super) tables: Vec<String>,
    /// The width and height that the parts take.
    pub(super) used: (usize, usize),
    names: HashSet<String>,
}

impl Sheet {
    pub(super) fn new() -> Self {
        let names = ["glass", "options"].map(String::from).into();
        Self { head: vec!["format = 2".into()], tables: Vec::new(), used: (1, 0), names }
    }

    pub(super) fn text(&self) -> String {
        let size = format!("size = [{}, {}]", self.used.0, self.used.1.max(1));
        let look = "look = \"dark-on-grey\" # or \"light-on-blue\"".into();
        [&self.head[..], &[size, look], &self.tables].concat().join("\n") + "\n"
    }

    /// A name for a part that no other has: the words of `label`, or else `usual`.
    pub(super) fn name(&mut self, label: &str, usual: &str) -> String {
        let words =
            label.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
        let mut stem = words.collect::<Vec<_>>().join("_").to_ascii_lowercase();
        if !stem.starts_with(|c: char| c.is_ascii_alphabetic()) {
            stem = format!("{usual}_{stem}").trim_end_matches('_').into();
        }
        // After a few tries, a number that no name is likely to have yet.
        let (mut name, mut numbers) = (stem.clone(), (2..10).chain(self.names.len().max(10)..));
        while !self.names.insert(name.clone()) {
            name = format!("{stem}_{}", numbers.next().unwrap_or_default());
        }
        name
    }
}
