//! Cuts text into rows of cells.

use std::ops::Range;

use super::contents::Entry;
use super::fillers::is_blank;
use super::headings::pin_number;
use super::quotes::disarmed;

#[derive(Clone, Default)]
pub(super) struct Row {
    pub(super) line: usize,
    pub(super) cells: Vec<String>,
    /// Where each cell stands in its line, if only spaces part them. Otherwise empty.
    pub(super) spans: Vec<Range<usize>>,
    /// The most spaces between two of its cells.
    widest_gap: usize,
}

impl Row {
    pub(super) fn new(line: usize, cells: Vec<String>) -> Self {
        Self { line, cells, ..Self::default() }
    }

    pub(super) fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", String::as_str)
    }

    pub(super) fn entry(&self, column: usize) -> Entry {
        Entry { line: self.line, text: self.cell(column).into() }
    }

    /// The columns whose cells are not empty.
    pub(super) fn filled(&self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.cells.len()).filter(|&column| !self.cells[column].is_empty())
    }

    pub(super) fn first(&self) -> usize {
        self.filled().next().unwrap_or(0)
    }

    /// The number of cells, without empty ones at the end.
    pub(super) fn width(&self) -> usize {
        self.filled().next_back().map_or(0, |last| last + 1)
    }

    pub(super) fn has_number(&self) -> bool {
        self.cells.iter().any(|cell| pin_number(cell).is_some())
    }

    pub(super) fn without_first(&self, cells: usize) -> Self {
        let spans = self.spans.get(cells..).unwrap_or_default().into();
        Self { cells: self.cells.get(cells..).unwrap_or_default().into(), spans, ..*self }
    }

    pub(super) fn without(&self, is_dropped: impl Fn(usize) -> bool) -> Self {
        let kept = || (0..self.cells.len()).filter(|&at| !is_dropped(at));
        let cells = kept().map(|at| self.cells[at].clone()).collect();
        let spans = kept().filter_map(|at| self.spans.get(at).cloned()).collect();
        Self { cells, spans, ..*self }
    }

    /// The row after one more cell, which takes the first column of a line that is set with spaces.
    pub(super) fn with_first(&self, cell: &str) -> Self {
        let cells = [cell.to_owned()].into_iter().chain(self.cells.clone()).collect();
        let moved = self.spans.iter().map(|span| span.start + 2..span.end + 2);
        let spans = self.spans.first().map(|_| 0..1).into_iter().chain(moved).collect();
        Self { cells, spans, ..*self }
    }

    /// A row of numbers with one heading in place of those up to `corner`, if no number is there.
    pub(super) fn with_one_heading(&self, corner: usize) -> Option<Self> {
        let first_number = self.cells.iter().position(|cell| pin_number(cell).is_some())?;
        if !self.spans.is_empty() {
            return Some(self.without_first(first_number.saturating_sub(1)));
        }
        let mut row = Some(self.without_first(corner)).filter(|_| first_number > corner)?;
        let heading = self.cells[..=corner].iter().rfind(|cell| !cell.is_empty());
        row.cells[0] = heading.cloned().unwrap_or_default();
        Some(row)
    }

    /// Whether it is set in columns that leave room for the first cell of `other`.
    pub(super) fn starts_past_first_of(&self, other: &Self) -> bool {
        self.spans.first().zip(other.spans.first()).is_some_and(|(own, its)| own.start > its.end)
    }

    /// The row with an empty cell before its first, for a header that leaves out its corner.
    pub(super) fn with_corner(&self) -> Self {
        let mut row = self.clone();
        row.cells.insert(self.first(), String::new());
        if let Some(first) = self.spans.first() {
            row.spans.insert(0, 0..first.start);
        }
        row
    }

    /// The column of each cell under `header`, if that is sure. A row of words shows no empty
    /// cell, so one that is too short must be set in columns, or stop where it `may_end`.
    pub(super) fn columns(
        &self,
        header: &Self,
        may_end: impl Fn(usize) -> bool,
    ) -> Option<Vec<usize>> {
        let in_order = || (0..self.cells.len()).collect();
        if self.spans.is_empty() || self.cells.len() >= header.cells.len() {
            return Some(in_order());
        }
        self.columns_by_place(header).or_else(|| may_end(self.cells.len()).then(in_order))
    }

    /// A row of words with all from the header's last column on as one cell, if it is set in columns.
    pub(super) fn with_note(&self, header: &Self) -> Option<Self> {
        let start = header.spans.last()?.start;
        let first = self.spans.iter().position(|span| span.start == start)?;
        let (cells, spans) = (self.cells[..first].into(), self.spans[..first].into());
        let mut row = Self { cells, spans, ..*self };
        row.cells.push(self.cells[first..].join(" "));
        row.spans.push(start..start + 1);
        row.columns_by_place(header).map(|_| row)
    }

    fn columns_by_place(&self, header: &Self) -> Option<Vec<usize>> {
        let columns = self.spans.iter().map(|span| column_under(&header.spans, span));
        let columns: Vec<usize> = columns.collect::<Option<_>>()?;
        let is_in_order = columns.is_sorted_by(|left, right| left < right);
        (self.is_padded(header) && is_in_order).then_some(columns)
    }

    /// Whether its spaces are more than those between words.
    pub(super) fn is_padded(&self, header: &Self) -> bool {
        self.widest_gap > 2 || self.widest_gap.min(header.widest_gap) > 1
    }

    /// Whether it is more than empty cells or a rule such as `+---+` or `|:-:|`.
    fn says_something(&self) -> bool {
        let is_line = |c: char| "-=+:|_*#~.… ".contains(c) || matches!(c, '‐'..='―' | '─'..='╿');
        let is_rule = |cell: &str| cell.len() > 1 && cell.chars().all(is_line);
        self.cells.iter().any(|cell| !is_blank(cell) && !is_rule(cell))
    }
}

/// The only heading that a word stands under.
pub(super) fn column_under(headings: &[Range<usize>], word: &Range<usize>) -> Option<usize> {
    let first = headings.partition_point(|heading| heading.end <= word.start);
    let end = headings.partition_point(|heading| heading.start < word.end);
    let holds = |outer: &Range<usize>, inner: &Range<usize>| {
        outer.start <= inner.start && inner.end <= outer.end
    };
    let heading = headings.get(first).filter(|_| end == first + 1)?;
    (holds(heading, word) || holds(word, heading)).then_some(first)
}

/// The text without its comment marks, if the table is a comment in source code or a quotation.
/// A mark on only some rows is left, for it may be meant to switch them off.
pub(super) fn uncommented(text: &str) -> Option<String> {
    fn content(line: &str) -> Option<&str> {
        let line = line.trim().trim_end_matches("*/");
        let marks = ["//!", "///", "//", "/*", "* ", "#", "> ", "-- "];
        marks.iter().find_map(|mark| line.strip_prefix(mark))
    }
    let mut lines = text.lines().filter(|line| line.contains(char::is_alphanumeric));
    let marked = lines.clone().filter_map(content).count();
    let is_most = 2 * marked >= lines.clone().count();
    let names_common =
        |line: &&str| ["COM", "BP"].iter().any(|name| line.to_uppercase().contains(name));
    content(lines.rfind(names_common).filter(|_| is_most)?)?;
    Some(text.lines().map(|line| content(line).unwrap_or(line)).collect::<Vec<_>>().join("\n"))
}

/// The rows for each delimiter that the text has.
pub(super) fn delimited(text: &str) -> impl Iterator<Item = Vec<Row>> {
    let text = text.replace(['│', '┃', '║'], "|");
    let mut delimiters = vec![b',', b';', b'\t', b'|'];
    delimiters.retain(|delimiter| text.as_bytes().contains(delimiter));
    delimiters
        .into_iter()
        .map(move |delimiter| records(disarmed(&text, delimiter.into()).as_bytes(), delimiter))
}

/// A cell without its padding, which includes quotes that a space has hidden from the reader. One
/// quote at the end is the sign for inches or seconds.
pub(super) fn clean(cell: &str) -> String {
    let is_space = |c: char| c.is_whitespace() || matches!(c, '\u{200B}' | '\u{FEFF}');
    match cell.trim_matches(is_space) {
        "\"\"\"\"" => "\"",
        cell if cell.find('"').is_some_and(|at| at + 1 == cell.len()) => cell,
        cell => cell.trim_matches(|c| is_space(c) || c == '"'),
    }
    .to_owned()
}

fn records(text: &[u8], delimiter: u8) -> Vec<Row> {
    let mut reader = csv::ReaderBuilder::new();
    reader.has_headers(false).flexible(true).delimiter(delimiter);
    // The reader's own iterators copy, for each record, a buffer as long as the longest so far.
    let (mut reader, mut record) = (reader.from_reader(text), csv::StringRecord::new());
    let rows = std::iter::from_fn(|| {
        // Flexible reading of valid text cannot fail.
        reader.read_record(&mut record).ok().filter(|&more| more)?;
        // A record's position is before any blank lines above it.
        let (byte, line) = record.position().map_or((0, 1), |at| (at.byte(), at.line()));
        let blank = text.iter().skip(byte as usize).take_while(|&&byte| byte == b'\n').count();
        let cells = record.iter().map(clean).collect();
        Some(Row::new(line as usize + blank, cells))
    });
    rows.filter(Row::says_something).collect()
}

/// The rows of a table in which only spaces part the cells, as when it is copied from a PDF.
pub(super) fn spaced(text: &str, is_phrase: &dyn Fn(&str) -> bool) -> Vec<Row> {
    let rows = text.lines().zip(1..).map(|(text, line)| {
        let (mut words, mut spans) = (Vec::new(), Vec::new());
        let mut place = 0;
        for word in text.split(char::is_whitespace) {
            let end = place + word.chars().count();
            if end > place {
                words.push(word);
                spans.push(place..end);
            }
            place = end + 1;
        }
        let mut row = Row::new(line, Vec::new());
        let mut at = 0;
        while at < words.len() {
            let end = at + words_in_cell(&words[at..], is_phrase);
            row.cells.push(words[at..end].join(" "));
            row.spans.push(spans[at].start..spans[end - 1].end);
            at = end;
        }
        let gaps = row.spans.windows(2).map(|pair| pair[1].start - pair[0].end);
        row.widest_gap = gaps.max().unwrap_or(0);
        row
    });
    rows.filter(Row::says_something).collect()
}

/// How many of these words make the first cell.
fn words_in_cell(words: &[&str], is_phrase: &dyn Fn(&str) -> bool) -> usize {
    let is = |at: usize, any: &[&str]| {
        words.get(at).is_some_and(|word| any.iter().any(|one| one.eq_ignore_ascii_case(word)))
    };
    let is_number = |at: usize| words.get(at).is_some_and(|word| word.parse::<u32>().is_ok());
    let is_named = |word: &&str| {
        pin_number(word).is_some_and(|(_, is_seg)| is_seg)
            || word
                .get(..3)
                .is_some_and(|head| ["PIN", "SEG", "COM"].contains(&&*head.to_uppercase()))
    };
    let listing = words.iter().take_while(|word| word.len() > 1 && word.ends_with(',')).count();
    if listing > 0 {
        return words.len().min(listing + 1);
    }
    if let Some(count) =
        (2..=words.len().min(4)).rfind(|&count| is_phrase(&words[..count].join(" ")))
    {
        return count;
    }
    // `LCD SEG0`, `Pin No.`, `COM 1`; but `SEG 1 2 3` is a heading and three numbers.
    let owners = ["LCD", "GLASS", "IC", "MCU", "DRIVER"];
    let name = usize::from(is(0, &owners) && words.get(1).is_some_and(is_named));
    let goes_on = (is(name, &owners) && is(name + 1, &["NAME", "SIGNAL"]))
        || (is(name, &["PIN", "SEG"]) && is(name + 1, &["NO", "NO.", "NUMBER", "#"]));
    let is_numbered = is(name, &["COM", "COMMON", "BP", "SEG", "PIN"])
        && is_number(name + 1)
        && !is_number(name + 2)
        && (words.len() > name + 2 || !is(name, &["SEG", "PIN"]));
    name + 1 + usize::from(goes_on || is_numbered)
}
