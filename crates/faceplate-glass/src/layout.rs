//! The TOML layout, as it is written.

use std::collections::BTreeMap;

use serde::Deserialize;
use serde::de::DeserializeOwned;
use toml::Spanned;

use crate::error::{Error, quoted};
use crate::source::Source;

const FORMAT: i64 = 1;

pub(crate) type Pair = (u16, u16);
pub(crate) type Percent = (u8, u8);

/// The controller that a glass is wired to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Chip {
    /// One ML9477.
    Ml9477,
    /// So many ML9489s in a cascade.
    Ml9489(u8),
}

impl Chip {
    pub(crate) fn segments(self) -> u16 {
        match self {
            Self::Ml9477 => 32,
            Self::Ml9489(chips) => 160 * u16::from(chips),
        }
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Layout {
    #[serde(rename = "format")]
    _format: i64,
    chip: Spanned<String>,
    chips: Option<Spanned<u8>>,
    pub(crate) commons: Spanned<u8>,
    pub(crate) size: Spanned<Pair>,
    #[serde(default)]
    pub(crate) kind: Vec<Kind>,
    #[serde(default)]
    pub(crate) field: Vec<Field>,
    #[serde(default)]
    pub(crate) dots: Vec<Dots>,
    #[serde(default)]
    pub(crate) meter: Vec<Meter>,
    #[serde(default)]
    pub(crate) icon: Vec<Icon>,
}

/// A name that people also write as a number, such as that of a cell or of the kind `14`.
#[derive(Deserialize)]
#[serde(untagged, expecting = "a name or a number")]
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

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Kind {
    pub(crate) name: Spanned<Word>,
    pub(crate) strokes: Vec<Stroke>,
    pub(crate) alphabet: BTreeMap<String, Spanned<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Stroke {
    pub(crate) name: Spanned<String>,
    pub(crate) from: Percent,
    pub(crate) to: Percent,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Field {
    pub(crate) name: Spanned<String>,
    pub(crate) kind: Spanned<Word>,
    pub(crate) size: Option<Pair>,
    pub(crate) cells: Vec<Cell>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Cell {
    pub(crate) name: Spanned<Word>,
    pub(crate) at: Pair,
    pub(crate) kind: Option<Spanned<Word>>,
    pub(crate) size: Option<Pair>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Dots {
    pub(crate) name: Spanned<String>,
    pub(crate) label: Option<String>,
    pub(crate) at: Pair,
    pub(crate) size: Pair,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Meter {
    pub(crate) name: Spanned<String>,
    pub(crate) steps: Vec<String>,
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

/// Read first and alone, so that a newer file is refused for its version and not for its keys.
#[derive(Deserialize)]
struct Version {
    format: Option<Spanned<i64>>,
}

fn parse<T: DeserializeOwned>(source: &Source<'_>) -> Result<T, Error> {
    toml::from_str(&source.text).map_err(|error| {
        source.error(source.line_at(error.span().map_or(0, |span| span.start)), error.message())
    })
}

impl Layout {
    pub(crate) fn parse(source: &Source<'_>) -> Result<Self, Error> {
        if let Some(at) = source.text.find(char::REPLACEMENT_CHARACTER) {
            return Err(
                source.error(source.line_at(at), "the text is not Unicode; save the file as UTF-8")
            );
        }
        match parse::<Version>(source)?.format {
            None => {
                Err(source.error(1, format_args!("a layout must start with `format = {FORMAT}`")))
            }
            Some(format) if *format.get_ref() != FORMAT => Err(source.error_at(
                &format,
                format_args!("this version of faceplate-glass reads only format {FORMAT}"),
            )),
            Some(_) => parse(source),
        }
    }

    pub(crate) fn chip(&self, source: &Source<'_>) -> Result<Chip, Error> {
        let chips = self.chips.as_ref().map_or(1, |chips| *chips.get_ref());
        let (chip, most_chips, commons) =
            match self.chip.get_ref().trim().to_ascii_lowercase().as_str() {
                "ml9477" => (Chip::Ml9477, 1, 3..=4),
                "ml9489" => (Chip::Ml9489(chips), 8, 1..=4),
                other => {
                    return Err(source.error_at(
                        &self.chip,
                        format_args!("{} is not \"ml9477\" or \"ml9489\"", quoted(other)),
                    ));
                }
            };
        if let Some(count) = self.chips.as_ref().filter(|_| !(1..=most_chips).contains(&chips)) {
            return Err(source.error_at(count, "only the ML9489 cascades, with 1 to 8 chips"));
        }
        if !commons.contains(self.commons.get_ref()) {
            return Err(source.error_at(
                &self.commons,
                format_args!("this chip drives {} to 4 commons", commons.start()),
            ));
        }
        Ok(chip)
    }
}
