//! The keys of a layout.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::Spanned;

pub(crate) type Pair = (u16, u16);
pub(crate) type Percent = (u8, u8);
/// Characters, each with the letters of its strokes.
pub(crate) type Alphabet = BTreeMap<String, Spanned<String>>;

/// A name that people also write as a number, such as that of a cell or of the kind `14`.
#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a name or a number")]
pub(crate) enum Word {
    Text(String),
    Number(u32),
}

impl Word {
    pub(crate) fn text(&self) -> String {
        match self {
            Self::Text(text) => text.trim().into(),
            Self::Number(number) => number.to_string(),
        }
    }
}

/// A list, which needs no brackets round one item.
#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a string or a list of strings")]
pub(crate) enum Texts {
    One(String),
    Many(Vec<String>),
}

impl Texts {
    pub(crate) fn all(&self) -> &[String] {
        match self {
            Self::One(text) => std::slice::from_ref(text),
            Self::Many(texts) => texts,
        }
    }
}

/// The keys outside the parts.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Head {
    pub(super) chip: Option<Spanned<String>>,
    pub(super) chips: Option<Spanned<u8>>,
    pub(super) segments: Option<Spanned<u16>>,
    pub(super) look: Option<Spanned<String>>,
    pub(crate) commons: Spanned<u8>,
    pub(crate) size: Spanned<Pair>,
    pub(crate) letters: Option<Spanned<Texts>>,
    pub(crate) missing: Option<Spanned<Texts>>,
    pub(crate) ignore: Option<Spanned<Texts>>,
    pub(crate) wiring: Option<BTreeMap<String, Spanned<Word>>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Kind {
    pub(crate) name: Spanned<Word>,
    pub(crate) strokes: Vec<Stroke>,
    pub(crate) alphabet: Alphabet,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Stroke {
    pub(crate) name: Spanned<String>,
    pub(crate) from: Percent,
    pub(crate) to: Percent,
}

pub(crate) struct Field {
    /// The field's name and place, and what its cells have unless they say otherwise.
    pub(crate) usual: Cell,
    pub(crate) cells: Vec<Cell>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Cell {
    pub(crate) name: Spanned<Word>,
    pub(crate) at: Option<Pair>,
    pub(crate) kind: Option<Spanned<Word>>,
    pub(crate) size: Option<Pair>,
    pub(crate) pitch: Option<u16>,
    pub(crate) letters: Option<Spanned<Texts>>,
    pub(crate) labels: Option<Spanned<String>>,
    pub(crate) point: Option<Spanned<String>>,
    pub(crate) colon: Option<Spanned<String>>,
    pub(crate) shows: Option<Spanned<String>>,
    pub(crate) redraw: Option<Alphabet>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Dots {
    pub(crate) name: Spanned<String>,
    pub(crate) label: Option<String>,
    pub(crate) at: Pair,
    pub(crate) size: Pair,
    pub(crate) labels: Option<Spanned<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Meter {
    pub(crate) name: Spanned<String>,
    pub(crate) steps: Texts,
    pub(crate) at: Pair,
    pub(crate) size: Pair,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Icon {
    pub(crate) name: Spanned<String>,
    pub(crate) label: Option<String>,
    pub(crate) at: Pair,
    pub(crate) size: Pair,
    pub(crate) legend: Option<String>,
    pub(crate) outline: Option<Vec<Percent>>,
}
