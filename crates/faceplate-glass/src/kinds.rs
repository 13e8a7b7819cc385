//! The kinds of cell that a layout uses, and the letters that their strokes go by.

use std::collections::HashMap;

use toml::Spanned;

use crate::error::{Problem, quoted};
use crate::labels::key;
use crate::layout::{self, Alphabet, Pair, Percent, Texts, Word};
use crate::parts::{Kind, KindOfCell};
use crate::source::Source;

const MOST_KINDS: usize = 64;
/// In all alphabets together: more than a file can spell out, and a bound on what `redraw` copies.
const MOST_CHARACTERS: usize = 200_000;
pub(crate) const MOST_REDRAWN: usize = 256;
const LONGEST_NAME: usize = 1024;
const LONGEST_LETTERING: usize = 256;
const OWN_KIND_SIZE: Pair = (9, 13);

/// Our letters in reading order.
pub(crate) const SEVEN: &str = "A  F B  G  E C  D";
pub(crate) const FOURTEEN: &str = "A  F H I J B  G1 G2  E M L K C  D";
pub(crate) const SIXTEEN: &str = "A1 A2  F H I J B  G1 G2  E M L K C  D1 D2";
pub(crate) const LINUX: &str = "A  F H I J B  G1 G2  E K L M C  D";
pub(crate) const ST: &str = "A  F H J K B  G M  E Q P N C  D";

/// The name, the size, and our letters in the order of the kind's bits and in reading order.
const STANDARD: [(&str, KindOfCell, Pair, &str, &str); 3] = [
    ("7", KindOfCell::Seven, (7, 13), "A B C D E F G", SEVEN),
    ("14", KindOfCell::Fourteen, (9, 13), "A B C D E F G1 G2 H I J K L M", FOURTEEN),
    ("16", KindOfCell::Sixteen, (9, 13), "A1 A2 B C D1 D2 E F G1 G2 H I J K L M", SIXTEEN),
];

/// A kind as a cell uses it.
#[derive(Clone)]
pub(crate) struct Lettered {
    pub(crate) kind: KindOfCell,
    pub(crate) size: Pair,
    /// In the order of the kind's bits. A stroke that the glass lacks has none.
    pub(crate) letters: Vec<Option<String>>,
    /// Our letters in reading order, for a standard kind that has not been given others.
    pub(crate) assumed: Option<&'static str>,
}

pub(crate) struct Kinds<'a> {
    source: &'a Source<'a>,
    by_name: HashMap<String, Lettered>,
    redrawn: HashMap<(KindOfCell, Vec<(char, u32)>), KindOfCell>,
    pub(crate) own: Vec<Kind>,
}

pub(crate) fn is_percent(corners: &[Percent]) -> bool {
    corners.iter().all(|&(x, y)| x <= 100 && y <= 100)
}

impl<'a> Kinds<'a> {
    pub(crate) fn new(source: &'a Source<'a>) -> Self {
        let by_name = STANDARD.map(|(name, kind, size, letters, reading)| {
            let letters = letters.split(' ').map(|letter| Some(letter.into())).collect();
            (name.into(), Lettered { kind, size, letters, assumed: Some(reading) })
        });
        Self { source, by_name: by_name.into(), redrawn: HashMap::new(), own: Vec::new() }
    }

    fn add<T>(&mut self, kind: Kind, place: &Spanned<T>) -> Result<KindOfCell, Problem> {
        let characters: usize =
            self.own.iter().chain([&kind]).map(|kind| kind.alphabet.len()).sum();
        if self.own.len() == MOST_KINDS || characters > MOST_CHARACTERS {
            let cause = format!(
                "a layout may have {MOST_KINDS} kinds and redrawn alphabets, with \
                 {MOST_CHARACTERS} characters in all"
            );
            return Err(self.source.problem_at(place, cause));
        }
        self.own.push(kind);
        Ok(KindOfCell::Own(self.own.len() - 1))
    }

    pub(crate) fn define(&mut self, kind: &layout::Kind) -> Result<(), Problem> {
        let (source, name) = (self.source, key(&kind.name.get_ref().text()));
        if !(1..=32).contains(&kind.strokes.len()) {
            return Err(source.problem_at(&kind.name, "a kind has 1 to 32 strokes"));
        }
        if self.by_name.contains_key(&name) {
            return Err(source.problem_at(&kind.name, "there is already a kind of this name"));
        }
        for layout::Stroke { name, from, to } in &kind.strokes {
            if !is_percent(&[*from, *to]) {
                let cause = "the ends of a stroke are in percent, from 0 to 100";
                return Err(source.problem_at(name, cause));
            }
            if name.get_ref().len() > LONGEST_NAME {
                return Err(source.problem_at(name, "the name of this stroke is too long"));
            }
        }
        let letters: Vec<_> =
            kind.strokes.iter().map(|one| Some(key(one.name.get_ref()))).collect();
        let strokes = kind.strokes.iter().map(|stroke| (stroke.from, stroke.to)).collect();
        let alphabet = self.alphabet(&kind.alphabet, &letters)?;
        let kind = self.add(Kind { strokes, alphabet }, &kind.name)?;
        self.by_name.insert(name, Lettered { kind, size: OWN_KIND_SIZE, letters, assumed: None });
        Ok(())
    }

    fn alphabet(
        &self,
        alphabet: &Alphabet,
        letters: &[Option<String>],
    ) -> Result<Vec<(char, u32)>, Problem> {
        let entries = alphabet.iter().map(|(character, lit)| {
            let problem = |cause| self.source.problem_at(lit, cause);
            let character = character
                .parse()
                .map_err(|_| problem(format!("{} is not one character", quoted(character))))?;
            let mut strokes = 0;
            for stroke in lit.get_ref().split_whitespace() {
                let wanted = Some(key(stroke));
                let named = letters.iter().zip(0..).filter(|&(letter, _)| *letter == wanted);
                match named.map(|(_, index)| 1 << index).sum() {
                    0u32 => {
                        return Err(problem(format!("this kind has no stroke {}", quoted(stroke))));
                    }
                    mask => strokes |= mask,
                }
            }
            Ok((character, strokes))
        });
        entries.collect()
    }

    /// The kind `name`, with the first of `letterings` that has as many letters as it has strokes.
    pub(crate) fn find<'l>(
        &self,
        name: &Spanned<Word>,
        letterings: impl Iterator<Item = &'l Spanned<Texts>>,
    ) -> Result<Lettered, Problem> {
        let text = name.get_ref().text();
        let mut found = self
            .by_name
            .get(&key(&text))
            .filter(|_| text.len() <= LONGEST_NAME)
            .cloned()
            .ok_or_else(|| {
                let cause = format!(
                    "the kind {} is not 7, 14, 16 or a [[kind]] of this file",
                    quoted(&text)
                );
                self.source.problem_at(name, cause)
            })?;
        let mut given = letterings.flat_map(|texts| texts.get_ref().all());
        let given = given.find(|text| text.split_whitespace().count() == found.letters.len());
        if let Some((ours, theirs)) = found.assumed.zip(given) {
            let theirs: HashMap<&str, &str> =
                ours.split_whitespace().zip(theirs.split_whitespace()).collect();
            for letter in &mut found.letters {
                *letter =
                    letter.take().map(|ours| key(theirs[&*ours])).filter(|key| !key.is_empty());
            }
            found.assumed = None;
        }
        Ok(found)
    }

    pub(crate) fn check_letters(&self, letters: &Spanned<Texts>) -> Result<(), Problem> {
        let all = letters.get_ref().all();
        let mut counts = all.iter().map(|text| text.split_whitespace().count());
        let cause = match counts.find(|count| !matches!(count, 7 | 14 | 16)) {
            Some(count) => {
                format!("`letters` names 7, 14 or 16 strokes, and here there are {count}")
            }
            None if all.len() > 3 || all.iter().any(|text| text.len() > LONGEST_LETTERING) => {
                format!(
                    "`letters` is at most one string of {LONGEST_LETTERING} bytes for each kind"
                )
            }
            None => return Ok(()),
        };
        Err(self.source.problem_at(letters, cause))
    }

    /// A kind like `base`, but for some characters.
    pub(crate) fn redraw(
        &mut self,
        base: &Lettered,
        redrawn: &[&Alphabet],
    ) -> Result<KindOfCell, Problem> {
        let Some(place) = redrawn.iter().flat_map(|alphabet| alphabet.values()).next() else {
            return Ok(base.kind);
        };
        let mut changes = Vec::new();
        for alphabet in redrawn {
            if alphabet.len() > MOST_REDRAWN {
                let cause = format!("`redraw` takes {MOST_REDRAWN} characters; define a [[kind]]");
                return Err(self.source.problem_at(place, cause));
            }
            changes.extend(self.alphabet(alphabet, &base.letters)?);
        }
        let recipe = (base.kind, changes);
        if let Some(&kind) = self.redrawn.get(&recipe) {
            return Ok(kind);
        }
        let mut kind = base.kind.to_kind(base.letters.len(), &self.own);
        let characters = kind.alphabet.into_iter().chain(recipe.1.iter().copied());
        kind.alphabet =
            characters.collect::<std::collections::BTreeMap<_, _>>().into_iter().collect();
        let kind = self.add(kind, place)?;
        self.redrawn.insert(recipe, kind);
        Ok(kind)
    }
}
