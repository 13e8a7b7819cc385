//! Finds the cells of a glass among the labels of its table.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashSet};

use crate::kinds;
use crate::labels::key;

/// The letterings that a table is tried against, unless others are given.
const KNOWN: [&str; 5] = [
    kinds::SEVEN,
    kinds::FOURTEEN,
    kinds::ST,
    kinds::SIXTEEN,
    // Sixteen strokes lettered round the edge and then round the middle.
    "A B  H K M N C  U P  G T S R D  F E",
];
const POINTS: [&str; 6] = ["{cell}DP", "DP{cell}", "{cell}P", "P{cell}", "{cell}H", "{cell}DOT"];
const COLONS: [&str; 5] = ["{cell}COL", "COL{cell}", "{cell}COLON", "COLON{cell}", "CL{cell}"];

pub(super) struct FoundCell<'a> {
    pub(super) name: String,
    pub(super) letters: &'a str,
    /// The pattern of its point's label, unless that is a usual one or there is none.
    pub(super) point: Option<&'static str>,
    pub(super) colon: Option<&'static str>,
}

pub(super) fn strokes(letters: &str) -> usize {
    letters.split_whitespace().count()
}

/// Returns the cells in the order of their names, and whether their labels have the name last.
pub(super) fn find<'a>(
    labels: &HashSet<String>,
    given: &'a [String],
) -> (Vec<FoundCell<'a>>, bool) {
    let is_open = |known: &&str| given.iter().all(|given| strokes(given) != strokes(known));
    let letterings: Vec<&str> =
        given.iter().map(String::as_str).chain(KNOWN.into_iter().filter(is_open)).collect();
    let [first, last] =
        [false, true].map(|name_last| claim(labels.clone(), &letterings, name_last));
    let name_last = last.1.len() < first.1.len();
    let (mut cells, mut left) = if name_last { last } else { first };
    cells.sort_by_key(|cell| {
        let prefix = cell.name.trim_end_matches(|c: char| c.is_ascii_digit());
        (prefix.to_owned(), cell.name.len(), cell.name.clone())
    });
    for cell in &mut cells {
        let mut take = |patterns: &[&'static str]| {
            let found = patterns
                .iter()
                .position(|pattern| left.remove(&pattern.replace("{cell}", &cell.name)));
            found.filter(|&index| index >= 2).map(|index| patterns[index])
        };
        (cell.point, cell.colon) = (take(&POINTS), take(&COLONS));
    }
    (cells, name_last)
}

/// Returns the cells, and the labels that are left.
fn claim<'a>(
    mut labels: HashSet<String>,
    letterings: &[&'a str],
    name_last: bool,
) -> (Vec<FoundCell<'a>>, HashSet<String>) {
    let letters = |lettering: &str| lettering.split_whitespace().map(key).collect::<BTreeSet<_>>();
    let letterings: Vec<_> = letterings.iter().map(|&text| (text, letters(text))).collect();
    let all_letters: BTreeSet<&String> =
        letterings.iter().flat_map(|(_, letters)| letters).collect();
    let is_digit = |c: char| c.is_ascii_digit();
    let names = labels.iter().flat_map(|label| {
        all_letters.iter().filter_map(move |letter| match name_last {
            true => label
                .strip_prefix(*letter)
                .filter(|name| !name.is_empty() && name.chars().all(is_digit)),
            false => label.strip_suffix(*letter).filter(|name| name.ends_with(is_digit)),
        })
    });
    let names: BTreeSet<String> = names.map(String::from).collect();
    let label = |name: &str, letter: &str| {
        if name_last { format!("{letter}{name}") } else { format!("{name}{letter}") }
    };
    // Of a name's letterings the one that explains most labels, if it is more than a stray point.
    let best = |name: &str, labels: &HashSet<String>| {
        let counts = letterings.iter().map(|lettering| {
            (
                lettering.1.iter().filter(|letter| labels.contains(&label(name, letter))).count(),
                lettering,
            )
        });
        let fitting = counts.filter(|&(count, (text, _))| strokes(text) == 7 || count > 8);
        fitting.min_by_key(|&(count, (text, _))| (Reverse(count), strokes(text)))
    };
    let mut names: Vec<&String> = names.iter().collect();
    names.sort_by_cached_key(|name| Reverse(best(name, &labels).map(|(count, _)| count)));
    let mut cells = Vec::new();
    for name in names {
        // A clock's first digit has few strokes. But `B1` and `C1` may as well be icons.
        let fewest = if !name_last && name.chars().all(is_digit) { 2 } else { 4 };
        if let Some((_, (text, letters))) =
            best(name, &labels).filter(|&(count, _)| count >= fewest)
        {
            letters.iter().for_each(|letter| _ = labels.remove(&label(name, letter)));
            cells.push(FoundCell { name: name.clone(), letters: text, point: None, colon: None });
        }
    }
    (cells, labels)
}
