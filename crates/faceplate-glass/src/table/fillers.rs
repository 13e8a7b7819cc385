//! What tables put in a cell that has no label.

use super::contents::{Entry, Pin, Table};
use super::headings::{Naming, common_number};

/// Whether a cell is one of the usual ways to say that a bit is unused.
pub(crate) fn is_blank(text: &str) -> bool {
    const WORDS: [&str; 7] = ["", "NC", "NA", "NONE", "UNUSED", "NOTUSED", "NOTCONNECTED"];
    let is_dash = |c: char| matches!(c, '-' | '_' | '‐'..='―' | '−');
    let is_padding = |c: char| c.is_whitespace() || is_dash(c) || "*`/\\".contains(c);
    let word = text.replace(is_padding, "").to_uppercase();
    // Without its slash, NA is a label, and so is a point.
    let is_word = WORDS.contains(&&*word) && (word != "NA" || text.contains('/'));
    is_word || word == "N.C" || word == "N.C."
}

/// A bare `BP` does not count, for many a glass has such an icon.
pub(crate) fn names_a_common(text: &str) -> bool {
    let mut namings = [Naming::Plain, Naming::Worded, Naming::Single].into_iter();
    !text.eq_ignore_ascii_case("BP") && namings.any(|naming| common_number(text, naming).is_some())
}

impl Pin {
    /// Whether it is a common's own pin. `BP` says so only where it stands under every common, and
    /// those are not headed `COM1` and so on.
    pub(crate) fn is_a_common(&self, table: &Table) -> bool {
        let mut cells =
            self.cells.iter().map(|(_, cell)| &cell.text).filter(|text| !is_blank(text));
        let is_plain = |heading: &Entry| common_number(&heading.text, Naming::Plain).is_some();
        let is_backplane =
            cells.clone().count() >= table.commons.len() && !table.commons.values().any(is_plain);
        let is_name = |text: &String| {
            names_a_common(text) || (is_backplane && text.eq_ignore_ascii_case("BP"))
        };
        cells.clone().next().is_some() && cells.all(is_name)
    }
}

impl Table {
    /// The cells of all pins but the commons' own.
    pub(crate) fn cells(&self) -> impl Iterator<Item = &Entry> {
        let pins = self.pins.iter().filter(|pin| !pin.is_a_common(self));
        pins.flat_map(|pin| &pin.cells).map(|(_, cell)| cell)
    }
}
