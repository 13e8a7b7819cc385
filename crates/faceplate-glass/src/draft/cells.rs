//! Finds the cells of a glass among the labels of its table.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use super::lettering::Lettering;
use super::words::{Word, flat, is_digit};

/// What tables call the marks, before or after the name of a cell. The usual name is the first.
pub(super) const POINTS: [&str; 9] = ["DP", "P", "H", "DOT", ".", "D.P", "D.P.", "PT", "POINT"];
pub(super) const COLONS: [&str; 4] = ["COL", "COLON", "CL", ":"];

pub(super) struct FoundCell<'w> {
    /// As the table spells it.
    pub(super) name: String,
    /// Whether its labels are like `A1`, and not like `1A`.
    pub(super) name_last: bool,
    pub(super) lettering: Lettering,
    /// The label of each stroke that the table has, by its letter.
    pub(super) strokes: BTreeMap<&'w str, &'w Word<'w>>,
    pub(super) point: Option<&'w Word<'w>>,
    pub(super) colon: Option<&'w Word<'w>>,
}

impl FoundCell<'_> {
    /// Its name up to the end of its number: the `digit 1` of `digit 1 seg`.
    fn stem(&self) -> &str {
        self.name.rfind(is_digit).map_or(&self.name, |last| &self.name[..=last])
    }

    /// What its name has before its number.
    pub(super) fn prefix(&self) -> &str {
        self.stem().trim_end_matches(is_digit)
    }

    /// What its name has before and after its number, as the rest of its field has.
    pub(super) fn family(&self) -> (String, String) {
        (flat(self.prefix()), flat(&self.name[self.stem().len()..]))
    }

    /// Whether it has just the two strokes of a leading 1.
    pub(super) fn is_half_digit(&self) -> bool {
        self.strokes.keys().eq(["B", "C"].iter())
    }
}

/// The labels that may be strokes of the cell of one name.
#[derive(Default)]
struct Candidate<'w> {
    /// Each with its letters: one, or several as in `1BC`.
    labels: Vec<(Vec<&'w str>, &'w Word<'w>)>,
}

/// Returns the cells in the order of their names, and the keys of the labels that they take.
pub(super) fn find<'w>(
    words: &'w [Word<'w>],
    given: &[String],
) -> (Vec<FoundCell<'w>>, HashSet<&'w str>) {
    let letterings = Lettering::all(given);
    let by_key: HashMap<&str, &Word<'_>> =
        words.iter().rev().map(|word| (word.key.as_str(), word)).collect();
    let mut taken = HashSet::new();
    let mut candidates: Vec<_> = candidates(words, &letterings).into_iter().collect();
    candidates
        .retain(|(_, candidate)| candidate.labels.iter().map(|one| one.0.len()).sum::<usize>() > 1);
    candidates.sort_by_cached_key(|(name, candidate)| {
        Reverse(candidate.cell(*name, &letterings, &taken).map(|cell| cell.strokes.len()))
    });
    let (mut cells, mut names) = (Vec::new(), HashSet::new());
    for (name, candidate) in candidates {
        if let Some(cell) = candidate.cell(name, &letterings, &taken)
            && names.insert(name.0)
        {
            taken.extend(cell.strokes.values().map(|word| word.key.as_str()));
            cells.push(cell);
        }
    }
    cells.sort_by_cached_key(|cell| (cell.family(), cell.name.len(), cell.name.clone()));
    for cell in &mut cells {
        let name = flat(&cell.name);
        let stem = flat(cell.stem());
        let mut take = |marks: &[&str]| {
            let keys = marks.iter().flat_map(|mark| {
                [format!("{name}{mark}"), format!("{mark}{name}"), format!("{stem}{mark}")]
            });
            // Beside `1A`, an `H1` is more often an icon.
            let keys = keys.filter(|key| cell.name_last || key.strip_prefix('H') != Some(&name));
            keys.enumerate().find_map(|(index, key)| {
                let word = *by_key.get(key.as_str())?;
                // Of the marks, only those of `1C,DP` and `1C,COL` are read without their names.
                ((index == 0 || !word.borrows_name) && taken.insert(&word.key)).then_some(word)
            })
        };
        let marks = (take(&POINTS), take(&COLONS));
        (cell.point, cell.colon) = marks;
    }
    (cells, taken)
}

/// Every way to cut a label into a name and letters, by the name and whether that stands last.
fn candidates<'w>(
    words: &'w [Word<'w>],
    letterings: &[Lettering],
) -> BTreeMap<(&'w str, bool), Candidate<'w>> {
    let known: HashSet<&str> =
        letterings.iter().flat_map(|one| &one.letters).map(String::as_str).collect();
    let mut all = BTreeMap::<_, Candidate<'_>>::new();
    for word in words {
        let cuts = (1..word.key.len()).filter_map(|at| word.key.split_at_checked(at));
        for (name, letters, name_last) in cuts.flat_map(|(a, b)| [(a, b, false), (b, a, true)]) {
            let is_run = letters.bytes().all(|letter| letter.is_ascii_uppercase());
            let is_number =
                if name_last { name.chars().all(is_digit) } else { name.ends_with(is_digit) };
            let letters = match known.contains(letters) {
                true => vec![letters],
                false if is_run && is_number && letters.len() <= 16 => {
                    (0..letters.len()).map(|at| &letters[at..=at]).collect()
                }
                false => continue,
            };
            all.entry((name, name_last)).or_default().labels.push((letters, word));
        }
    }
    all
}

impl<'w> Candidate<'w> {
    fn cell(
        &self,
        (name, name_last): (&str, bool),
        letterings: &[Lettering],
        taken: &HashSet<&str>,
    ) -> Option<FoundCell<'w>> {
        let free = self.labels.iter().filter(|(_, word)| !taken.contains(word.key.as_str()));
        let (alone, runs): (Vec<_>, Vec<_>) = free.partition(|(letters, _)| letters.len() == 1);
        let has: BTreeSet<&str> = alone.iter().map(|(letters, _)| letters[0]).collect();
        let is_numbered = name.ends_with(is_digit) && (!name_last || name.starts_with(is_digit));
        let lettering = Lettering::best(letterings, &has, is_numbered && !name_last)?;
        let mut strokes = BTreeMap::new();
        for (letters, word) in alone.into_iter().chain(runs) {
            let is_new = |letter: &&str| {
                lettering.letters.contains(*letter) && !strokes.contains_key(letter)
            };
            let distinct: BTreeSet<&str> = letters.iter().copied().filter(is_new).collect();
            let is_point = letters[..] == ["D", "P"];
            if distinct.len() == letters.len() && !is_point {
                strokes.extend(letters.iter().map(|&letter| (letter, *word)));
            }
        }
        // A leading 1 has only B and C. But `B1` and `C1` on two bits may as well be icons.
        let right = strokes.get("B").zip(strokes.get("C"));
        let is_a_cell = match (is_numbered, name_last) {
            (true, false) => strokes.len() >= 4 || right.is_some(),
            (true, true) => {
                strokes.len() >= 5 || right.is_some_and(|(b, c)| std::ptr::eq(b.entry, c.entry))
            }
            (false, _) => strokes.len() >= 6,
        };
        let name = strokes.values().find_map(|word| spelled(name, name_last, word.text))?.into();
        is_a_cell.then_some(FoundCell {
            name,
            name_last,
            lettering,
            strokes,
            point: None,
            colon: None,
        })
    }
}

/// The part of a label that is the name of its cell.
fn spelled<'t>(name: &str, name_last: bool, label: &'t str) -> Option<&'t str> {
    let cuts = (1..label.len()).filter_map(|at| label.split_at_checked(at));
    let parts = cuts.map(|(head, tail)| if name_last { tail } else { head });
    parts.filter(|part| flat(part) == name).min_by_key(|part| part.len())
}
