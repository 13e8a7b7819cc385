//! Guesses how a cell's strokes are lettered, from the letters that the table has for it.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::words::flat;
use crate::kinds;

/// The letterings that a table is tried against, unless others are given.
const KNOWN: [&str; 5] = [
    kinds::SEVEN,
    kinds::FOURTEEN,
    kinds::ST,
    kinds::SIXTEEN,
    // Sixteen strokes lettered round the edge and then round the middle.
    "A B  H K M N C  U P  G T S R D  F E",
];

#[derive(Clone, PartialEq)]
pub(super) struct Lettering {
    /// As the layout's `letters` takes it.
    pub(super) text: String,
    pub(super) letters: BTreeSet<String>,
    pub(super) is_given: bool,
}

pub(super) fn strokes(text: &str) -> usize {
    text.split_whitespace().count()
}

impl Lettering {
    fn new(text: &str, is_given: bool) -> Self {
        let letters = text.split_whitespace().map(flat).filter(|letter| !letter.is_empty());
        Self { text: text.into(), letters: letters.collect(), is_given }
    }

    /// Those that are given, and the known ones of other kinds.
    pub(super) fn all(given: &[String]) -> Vec<Self> {
        let is_open = |known: &&str| given.iter().all(|given| strokes(given) != strokes(known));
        let known = KNOWN.into_iter().filter(is_open).map(|text| Self::new(text, false));
        given.iter().map(|text| Self::new(text, true)).chain(known).collect()
    }

    pub(super) fn strokes(&self) -> usize {
        strokes(&self.text)
    }

    /// With the `spare` letters in place of those that the cell lacks.
    fn filled(&self, has: &BTreeSet<&str>, spare: &mut impl Iterator<Item = String>) -> Self {
        let letters = self.text.split(' ').map(|letter| {
            let is_lacking = !letter.is_empty() && !has.contains(letter);
            is_lacking.then(|| spare.next()).flatten().unwrap_or(letter.into())
        });
        Self::new(&letters.collect::<Vec<_>>().join(" "), false)
    }

    /// The one that a cell fits best if it `has` these letters. Where no known one has them all,
    /// and they are `surely` this cell's, the others take the places that are left.
    pub(super) fn best(all: &[Self], has: &BTreeSet<&str>, surely: bool) -> Option<Self> {
        let count = |of: &Self| of.letters.iter().filter(|one| has.contains(one.as_str())).count();
        let fitted = all.iter().map(|lettering| {
            // A `P` is more often the point.
            let is_spare = |letter: &&&str| {
                letter.len() == 1 && **letter != "P" && !lettering.letters.contains(**letter)
            };
            let mut spare = has.iter().filter(is_spare).map(|letter| letter.to_string());
            let fills = surely && !lettering.is_given && lettering.strokes() > 7;
            let filled = if fills { lettering.filled(has, &mut spare) } else { lettering.clone() };
            // A stroke that is lacking counts against it, or any icons would make a starburst.
            let (found, weight) = (count(&filled), if lettering.is_given { 1 } else { 2 });
            let score = found.cast_signed() - weight * (filled.letters.len() - found).cast_signed();
            let rank = (Reverse(score), spare.count(), found - count(lettering));
            (filled.strokes() == 7 || found > 8).then_some((rank, filled))
        });
        fitted.flatten().min_by_key(|(rank, _)| *rank).map(|(_, lettering)| lettering)
    }
}
