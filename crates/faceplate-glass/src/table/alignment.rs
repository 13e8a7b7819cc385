//! Finds the columns that have no heading, in a table that is set with spaces.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::blocks::Reader;
use super::contents::{Entry, Lack, Stray};
use super::fillers::is_blank;
use super::headings::is_annotation;
use super::rows::Row;

const IN_ORDER: &str = "a label of this row stands under no heading, so the row was read in order; \
    set it in the header's columns";

/// Where a word stands, by the index of a heading.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    Under(usize),
    /// In the gap before it. The last gap is the rest of the line.
    Before(usize),
}

struct Ruler<'h> {
    headings: &'h [Range<usize>],
    ends_in_notes: bool,
    narrowest_gap: usize,
}

impl<'h> Ruler<'h> {
    fn new(header: &'h Row) -> Self {
        let gaps = header.spans.windows(2).map(|pair| pair[1].start - pair[0].end);
        Self {
            headings: &header.spans,
            ends_in_notes: header.cells.last().is_some_and(|last| is_annotation(last)),
            // An empty corner reaches the first heading.
            narrowest_gap: gaps.filter(|&gap| gap > 0).min().unwrap_or(1),
        }
    }

    fn place(&self, word: &Range<usize>) -> Option<Place> {
        let next = self.headings.partition_point(|heading| heading.end <= word.start);
        let is_clear = self.headings[..next].last().is_none_or(|last| last.end < word.start)
            && self.headings.get(next).is_none_or(|heading| word.end < heading.start);
        let under = super::rows::column_under(self.headings, word).map(Place::Under);
        under.or(is_clear.then_some(Place::Before(next)))
    }

    /// The places of a row's words up to its note, if it is set in the header's columns.
    fn places(&self, row: &Row) -> Option<Vec<Place>> {
        let notes = self.headings.last().filter(|_| self.ends_in_notes);
        let words = row.spans.iter().filter(|word| notes.is_none_or(|it| word.start <= it.start));
        let places: Vec<Place> = words.map(|word| self.place(word)).collect::<Option<_>>()?;
        let is_shared = |pair: &[Place]| pair[0] == pair[1] && matches!(pair[0], Place::Under(_));
        // A header that has lost its indent leaves the first column empty.
        (places.contains(&Place::Under(0)) && !places.windows(2).any(is_shared)).then_some(places)
    }

    /// Whether each word starts, ends or is centred with its heading.
    fn is_flush(&self, row: &Row, places: &[Place]) -> bool {
        places.iter().zip(&row.spans).all(|(&place, word)| match place {
            Place::Under(column @ 1..) => {
                let heading = &self.headings[column];
                let off_centre = (word.start + word.end).abs_diff(heading.start + heading.end);
                word.start == heading.start || word.end == heading.end || off_centre <= 1
            }
            _ => true,
        })
    }

    /// The gaps that a row shows to be columns. It might otherwise just be typed askew.
    fn proven_gaps(&self, row: &Row, places: &[Place]) -> Vec<usize> {
        let end = self.headings.len();
        let has_room = |gap: usize, word: &Range<usize>| {
            (1..end).contains(&gap)
                && self.headings[gap].start - self.headings[gap - 1].end
                    >= word.len() + 2 * self.narrowest_gap
        };
        let gaps = places.iter().zip(&row.spans).filter_map(|(&place, word)| match place {
            Place::Before(gap) if places.len() > end || has_room(gap, word) => Some(gap),
            _ => None,
        });
        let is_full = places.iter().filter(|place| matches!(place, Place::Under(_))).count() == end;
        gaps.chain(is_full.then_some(end)).collect()
    }
}

impl Reader<'_> {
    /// The rows without the words that stand under no heading and would move others. Of the rows
    /// that `have_labels`, those that are too long and not set in columns are noted as unsure.
    pub(super) fn without_unheaded_columns(
        &mut self,
        header: &Row,
        rows: &[&Row],
        have_labels: impl Fn(&Row) -> bool,
    ) -> Vec<Row> {
        let ruler = Ruler::new(header);
        let end = header.spans.len();
        let placed = |row: &&Row| ruler.places(row).filter(|_| row.is_padded(header));
        let places: Vec<Vec<Place>> =
            rows.iter().map(placed).map(Option::unwrap_or_default).collect();
        let proven =
            rows.iter().zip(&places).flat_map(|(row, places)| ruler.proven_gaps(row, places));
        let proven: BTreeSet<usize> = proven.collect();
        let mut unheaded = BTreeMap::<usize, Vec<Entry>>::new();
        let mut kept = Vec::new();
        for (&row, places) in rows.iter().zip(places) {
            if places.is_empty()
                && row.spans.len() > end
                && !ruler.ends_in_notes
                && have_labels(row)
            {
                self.table.unsure_lines.push(row.line);
            }
            let mut gaps = gaps(&places);
            let moves_others = gaps.keys().any(|&at| at < end) && have_labels(row);
            let is_long = places.len() > end;
            let is_sure = gaps.values().all(|gap| proven.contains(gap))
                && (is_long
                    || (ruler.is_flush(row, &places)
                        && gaps.keys().any(|&at| !is_blank(row.cell(at)))));
            if !(moves_others && is_sure) {
                gaps.clear();
            } else if !is_long && gaps.keys().any(|&at| (self.hints.is_label)(row.cell(at))) {
                // A layout that was written for the words in order keeps its map.
                self.table.report.warn(self.source.problem(row.line, IN_ORDER));
                gaps.clear();
            }
            for (&at, &gap) in &gaps {
                unheaded.entry(gap).or_default().push(row.entry(at));
            }
            kept.push(row.without(|at| gaps.contains_key(&at)));
        }
        for (gap, cells) in unheaded {
            let heading = header.entry(gap.saturating_sub(1));
            let lacks = Lack::Heading(if gap == 0 { "before" } else { "after" });
            self.table.strays.push(Stray { heading, cells, lacks });
        }
        kept
    }
}

/// The gap of each word that is in one, by the word's index.
fn gaps(places: &[Place]) -> BTreeMap<usize, usize> {
    let gaps = places.iter().enumerate().filter_map(|(at, &place)| match place {
        Place::Before(gap) => Some((at, gap)),
        Place::Under(_) => None,
    });
    gaps.collect()
}
