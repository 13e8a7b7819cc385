//! The labels that a layout declares, and which of them the text of a table's cell names.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use crate::table::{Naming, common_number};

/// What tables put where nothing is connected. These are read as no label.
const NOTHING: [&str; 4] = ["NC", "N.C.", "N/C", "N/A"];
/// And these, unless the layout has such a label.
const UNUSED: [&str; 9] =
    ["N.C", "NONE", "UNUSED", "NOTUSED", "NOTCONNECTED", "BLANK", "COM", "COMMON", "BP"];
/// No time is spent on text that is too long for a label, even with its hyphens.
pub(crate) const LONGEST_SPELLING: usize = 256;
const MOST_WORDS: usize = 6;

/// The index of a label.
pub(crate) type Id = usize;
/// Stands for a stroke that the layout says the glass lacks.
pub(crate) const ABSENT: Id = 0;

#[derive(Default)]
pub(crate) struct Label {
    pub(crate) text: String,
    /// In the layout.
    pub(crate) line: usize,
    /// The cell whose stroke it is.
    pub(crate) cell: Option<usize>,
    /// Whether the table ought to have it.
    pub(crate) is_expected: bool,
    /// Whether the layout lists it under `ignore`.
    pub(crate) is_ignored: bool,
    /// Whether it is a point or colon that the layout does not state.
    pub(crate) is_guessed: bool,
    pub(crate) is_icon: bool,
}

/// How a spelling comes to mean a label. Where two are alike, the earlier sort wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Spelling {
    Declared,
    /// A declared one without the hyphens between its digits.
    RunTogether,
    /// `1DP`, `DP1`, `1COL` or `COL1`.
    UsualMark,
    /// `A1` for `1A`.
    NameLast,
}

#[derive(Clone, Copy)]
pub(crate) struct Match {
    pub(crate) id: Id,
    pub(crate) spelling: Spelling,
}

/// What one cell of the table says.
#[derive(Default)]
pub(crate) struct Reading<'t> {
    pub(crate) found: Vec<(Match, &'t str)>,
    pub(crate) unknown: Vec<&'t str>,
    /// Whether strokes share the name of their cell, as in `1A,D`.
    pub(crate) is_shortened: bool,
}

impl Reading<'_> {
    pub(crate) fn is_empty(&self) -> bool {
        self.found.is_empty() && self.unknown.is_empty()
    }
}

pub(crate) struct Labels {
    pub(crate) all: Vec<Label>,
    /// A spelling that two labels have with equal right means neither.
    spellings: HashMap<String, (Spelling, Option<Id>)>,
    /// From format 2 on, the declared labels letter for letter, which tells `m` from `M`.
    exact: HashMap<String, Id>,
    phrases: HashSet<String>,
    /// The strokes and marks of each cell, by their letters.
    pub(crate) cells: Vec<HashMap<String, Id>>,
}

/// Without Markdown's marks, the star of a footnote, or a stray quote.
fn unmarked(text: &str) -> &str {
    text.trim_matches(['*', '`', '"'])
}

/// Labels are compared without case, spaces, hyphens or underscores, but `1-11` is not `11-1`.
pub(crate) fn key(label: &str) -> String {
    let is_gap = |c: char| c.is_whitespace() || matches!(c, '-' | '_' | '‐'..='―' | '−');
    let is_digit = |c: char| c.is_ascii_digit();
    label.to_uppercase().split(is_gap).fold(String::new(), |key, part| {
        let gap = if key.ends_with(is_digit) && part.starts_with(is_digit) { "-" } else { "" };
        key + gap + part
    })
}

fn phrase(text: &str) -> String {
    text.split_whitespace().map(key).collect::<Vec<_>>().join(" ")
}

/// Where the labels that share a bit stand in a cell.
fn pieces(text: &str) -> Vec<Range<usize>> {
    let is_separator = |c: char| c.is_whitespace() || matches!(c, '+' | '/' | ',' | ';' | '&');
    let mut start = 0;
    let pieces = text.split_inclusive(is_separator).filter_map(|with_separator| {
        let piece = start..start + with_separator.trim_end_matches(is_separator).len();
        start += with_separator.len();
        (!key(&text[piece.clone()]).is_empty()).then_some(piece)
    });
    pieces.collect()
}

impl Labels {
    pub(crate) fn new() -> Self {
        let (spellings, exact, phrases) = Default::default();
        Self { all: vec![Label::default()], spellings, exact, phrases, cells: Vec::new() }
    }

    /// Lets the very text of a label mean it, whatever other labels are like it.
    pub(crate) fn set_apart(&mut self, id: Id) {
        self.exact.entry(self.all[id].text.trim().into()).or_insert(id);
    }

    pub(crate) fn exactly(&self, text: &str) -> Option<Id> {
        self.exact.get(text.trim()).copied()
    }

    /// The label that has been declared with this text, or with one like it.
    pub(crate) fn declared(&self, text: &str) -> Option<Id> {
        let alike = || self.spellings.get(&key(text)).filter(|entry| entry.0 == Spelling::Declared);
        self.exactly(text).or_else(|| alike()?.1)
    }

    /// Whether the layout lists this text, or one like it, under `ignore`.
    pub(crate) fn ignores(&self, text: &str) -> bool {
        self.declared(text).is_some_and(|id| self.all[id].is_ignored)
    }

    pub(crate) fn add(&mut self, label: Label, spelling: Spelling) -> Id {
        let id = self.all.len();
        self.spell(id, &label.text, spelling);
        if label.text.trim().contains(char::is_whitespace) {
            self.phrases.insert(phrase(&label.text));
        }
        self.all.push(label);
        id
    }

    /// Lets `text` mean a label.
    pub(crate) fn spell(&mut self, id: Id, text: &str, spelling: Spelling) {
        let exact = key(text);
        let run_together = (exact.replace('-', ""), spelling.max(Spelling::RunTogether));
        for (key, spelling) in [(exact, spelling), run_together] {
            let entry = self.spellings.entry(key).or_insert((spelling, Some(id)));
            if spelling < entry.0 {
                *entry = (spelling, Some(id));
            } else if spelling == entry.0 && entry.1 != Some(id) {
                entry.1 = None;
            }
        }
    }

    pub(crate) fn is_phrase(&self, text: &str) -> bool {
        !self.phrases.is_empty() && self.phrases.contains(&phrase(text))
    }

    fn find(&self, text: &str) -> Option<Match> {
        let find = |text: &str| {
            let exact = Some(key(text)).filter(|key| !key.is_empty())?;
            if let Some(id) = self.exactly(text) {
                return Some(Match { id, spelling: Spelling::Declared });
            }
            let entries = [self.spellings.get(&exact), self.spellings.get(&exact.replace('-', ""))];
            let &(spelling, id) = entries.into_iter().flatten().min_by_key(|entry| entry.0)?;
            Some(Match { id: id?, spelling })
        };
        let text = Some(text).filter(|text| text.len() <= LONGEST_SPELLING)?;
        find(text).or_else(|| find(unmarked(text)))
    }

    pub(crate) fn read<'t>(&self, text: &'t str) -> Reading<'t> {
        let (mut reading, pieces) = (Reading::default(), pieces(text));
        let is_word =
            |text: &str, words: &[&str]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
        if is_word(text, &NOTHING) || common_number(text, Naming::Plain).is_some() {
            return reading;
        }
        if let Some(found) = self.exactly(text).and_then(|_| self.find(text)) {
            return Reading { found: vec![(found, text)], ..reading };
        }
        let each = pieces
            .iter()
            .map(|piece| Some((self.find(&text[piece.clone()])?, &text[piece.clone()])));
        let each = each.collect::<Option<Vec<_>>>().filter(|found| !found.is_empty());
        if let Some(found) = each.or_else(|| Some(vec![(self.find(text)?, text)])) {
            return Reading { found, ..reading };
        }
        let bare = key(unmarked(text));
        if bare.chars().all(|c| "*/\\·×".contains(c))
            || is_word(&bare, &NOTHING)
            || is_word(&bare, &UNUSED)
            || common_number(text, Naming::Worded).is_some()
        {
            return reading;
        }
        let mut rest = &pieces[..];
        while !rest.is_empty() {
            let words = |count: usize| &text[rest[0].start..rest[count - 1].end];
            let longest = (1..=rest.len().min(MOST_WORDS))
                .rev()
                .find_map(|count| Some((self.find(words(count))?, count)));
            match longest {
                Some((found, count)) => reading.found.push((found, words(count))),
                None => self.read_short(
                    words(1),
                    rest.last().map(|last| &text[last.clone()]),
                    &mut reading,
                ),
            }
            rest = &rest[longest.map_or(1, |(_, count)| count)..];
        }
        reading
    }

    /// Strokes of one cell that share its name: the `D` of `1A,D`, the `A` of `A/D1`, `1ADG` or `BC1`.
    fn read_short<'t>(&self, piece: &'t str, last: Option<&str>, reading: &mut Reading<'t>) {
        let sibling = |of: Match, letter: &str| {
            let id = *self.cells[self.all[of.id].cell?].get(letter)?;
            Some(Match { id, ..of })
        };
        let letters = key(unmarked(piece));
        let before = reading.found.last().map(|&(found, _)| found);
        let alone = [before, last.and_then(|last| self.find(last))].into_iter().flatten();
        let run_on = || {
            (1..letters.len().min(LONGEST_SPELLING)).find_map(|end| {
                let (head, tail) = letters.split_at_checked(end)?;
                let first = self.find(head).filter(|first| first.spelling != Spelling::NameLast)?;
                let others = tail.chars().map(|letter| sibling(first, &letter.to_string()));
                std::iter::once(Some(first)).chain(others).collect::<Option<Vec<_>>>()
            })
        };
        let run_in = || {
            let end = letters.find(|c: char| c.is_ascii_digit()).filter(|&end| end <= 16)?;
            let (head, tail) = letters.split_at_checked(end.checked_sub(1)?)?;
            let last = self.find(tail).filter(|last| self.all[last.id].cell.is_some())?;
            let others = head.chars().map(|letter| sibling(last, &letter.to_string()));
            others.chain([Some(last)]).collect::<Option<Vec<_>>>()
        };
        match alone
            .filter_map(|of| sibling(of, &letters))
            .next()
            .map(|one| vec![one])
            .or_else(run_on)
            .or_else(run_in)
        {
            Some(found) => {
                reading.found.extend(found.into_iter().map(|found| (found, piece)));
                reading.is_shortened = true;
            }
            None => reading.unknown.push(piece),
        }
    }

    /// The label that `text` is most like, and how many characters differ. Of equally near ones,
    /// it takes one that `is_free`.
    pub(crate) fn nearest(&self, text: &str, is_free: impl Fn(Id) -> bool) -> Option<(Id, usize)> {
        /// Pairs of characters to compare: all that any real glass needs.
        const EFFORT: usize = 1 << 20;
        let text: String = key(text).chars().take(64).collect();
        let ids = (1..self.all.len()).filter(|&id| !self.all[id].is_ignored);
        let (free, taken): (Vec<Id>, Vec<Id>) = ids.partition(|&id| is_free(id));
        let mut effort = 0;
        let within_effort = free.into_iter().chain(taken).take_while(|&id| {
            effort += (text.len() + 8) * (self.all[id].text.len() + 8);
            effort < EFFORT
        });
        within_effort
            .map(|id| (id, strsim::osa_distance(&text, &key(&self.all[id].text))))
            .min_by_key(|&(id, distance)| (distance, !is_free(id), !self.all[id].is_expected))
    }
}
