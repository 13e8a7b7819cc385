//! Reads the TOML layout, a part at a time so that one mistake does not hide the next.

mod items;
mod range;

use faceplate::segment::Look;
pub(crate) use items::*;
pub(crate) use range::expand;
use serde::de::DeserializeOwned;
use toml::Spanned;
use toml::de::{DeTable, DeValue, ValueDeserializer};

use crate::chip::Chip;
use crate::error::{Problem, Report, quoted};
use crate::source::Source;

const KEYS_OF_FORMAT_2: [&str; 12] = [
    "segments", "wiring", "letters", "missing", "ignore", "pitch", "labels", "point", "colon",
    "shows", "redraw", "look",
];

type Value<'i> = Spanned<DeValue<'i>>;

pub(crate) struct Layout {
    pub(crate) is_format_1: bool,
    pub(crate) chip: Chip,
    pub(crate) look: Look,
    pub(crate) head: Head,
    pub(crate) kinds: Vec<Kind>,
    pub(crate) fields: Vec<Field>,
    pub(crate) dots: Vec<Dots>,
    pub(crate) meters: Vec<Meter>,
    pub(crate) icons: Vec<Icon>,
    /// Whether every part could be read.
    pub(crate) is_whole: bool,
}

struct Parser<'a> {
    source: &'a Source<'a>,
    report: &'a mut Report,
    is_format_1: bool,
    is_whole: bool,
}

impl Layout {
    pub(crate) fn parse(source: &Source<'_>, report: &mut Report) -> Result<Self, Problem> {
        if let Some(line) = source.guessed_line() {
            return Err(source.problem(line, "the text is not Unicode; save the file as UTF-8"));
        }
        let mut top =
            DeTable::parse(&source.text).map_err(|error| problem(source, &error, 0))?.into_inner();
        // Read first and alone, so that a newer file is refused for its version and not its keys.
        let format = top.remove("format");
        let format =
            format.ok_or_else(|| source.problem(1, "a layout must start with `format = 2`"))?;
        let mut parser = Parser { source, report, is_format_1: false, is_whole: true };
        parser.is_format_1 = match parser.read::<i64>(format.clone())? {
            number @ (1 | 2) => number == 1,
            _ => {
                let cause = "this version of faceplate-glass reads only formats 1 and 2";
                return Err(source.problem_at(&format, cause));
            }
        };
        let kinds = parser.parts(top.remove("kind"), Parser::read);
        let fields = parser.parts(top.remove("field"), Parser::field);
        let dots = parser.parts(top.remove("dots"), Parser::read);
        let meters = parser.parts(top.remove("meter"), Parser::read);
        let icons = parser.parts(top.remove("icon"), Parser::read);
        let head = parser.read(Spanned::new(0..0, DeValue::Table(top)))?;
        let Parser { is_format_1, is_whole, .. } = parser;
        let chip = chip(&head, source)?;
        let look = report.attempt(look(&head, source)).unwrap_or_default();
        Ok(Self { is_format_1, chip, look, head, kinds, fields, dots, meters, icons, is_whole })
    }

    /// The names that one item of a list stands for.
    pub(crate) fn names(&self, text: &str) -> Vec<String> {
        if self.is_format_1 { vec![text.into()] } else { expand(text) }
    }
}

fn problem(source: &Source<'_>, error: &toml::de::Error, near: usize) -> Problem {
    let at = error.span().map_or(near, |span| span.start);
    source.problem(source.line_at(at), error.message().chars().take(400).collect::<String>())
}

/// A table with `name` added, which is where `place` is.
fn named<'i>(mut table: DeTable<'i>, name: String, place: std::ops::Range<usize>) -> Value<'i> {
    let name = Spanned::new(place.clone(), DeValue::String(name.into()));
    table.insert(Spanned::new(place.clone(), "name".into()), name);
    Spanned::new(place, DeValue::Table(table))
}

impl Parser<'_> {
    fn read<T: DeserializeOwned>(&mut self, value: Value<'_>) -> Result<T, Problem> {
        let keys = value.get_ref().as_table().into_iter().flat_map(DeTable::keys);
        for key in
            keys.filter(|key| self.is_format_1 && KEYS_OF_FORMAT_2.contains(&&**key.get_ref()))
        {
            let cause = format!("`{}` needs `format = 2`", key.get_ref());
            self.report.error(self.source.problem_at(key, cause));
        }
        let start = value.span().start;
        T::deserialize(ValueDeserializer::from(value))
            .map_err(|error| problem(self.source, &error, start))
    }

    fn keep<T>(&mut self, item: Result<T, Problem>) -> Option<T> {
        self.is_whole &= item.is_ok();
        self.report.attempt(item)
    }

    /// Reads a list of tables with a `name` each, or a table of them under their names.
    fn parts<T>(
        &mut self,
        all: Option<Value<'_>>,
        read: fn(&mut Self, Value<'_>) -> Result<T, Problem>,
    ) -> Vec<T> {
        let Some(all) = all else { return Vec::new() };
        let (source, line) = (self.source, self.source.line_of(&all));
        let items: Vec<Result<Value<'_>, Problem>> = match all.into_inner() {
            DeValue::Array(items) => items.into_iter().map(Ok).collect(),
            DeValue::Table(items) if !self.is_format_1 => {
                let mut items: Vec<_> = items.into_iter().collect();
                items.sort_by_key(|(name, _)| name.span().start);
                let items = items.into_iter().map(|(name, item)| match item.into_inner() {
                    DeValue::Table(keys) if !keys.contains_key("name") => {
                        Ok(named(keys, name.get_ref().to_string(), name.span()))
                    }
                    _ => Err(source.problem_at(&name, "write a part as `its_name = { at = ... }`")),
                });
                items.collect()
            }
            _ => vec![Err(source.problem(line, "start each part with a line such as `[[icon]]`"))],
        };
        let parts = items.into_iter().filter_map(|item| {
            let part = item.and_then(|item| read(self, item));
            self.keep(part)
        });
        parts.collect()
    }

    fn field(&mut self, mut field: Value<'_>) -> Result<Field, Problem> {
        let cells = match field.get_mut() {
            DeValue::Table(keys) => keys.remove("cells"),
            _ => None,
        };
        let cells = cells.ok_or_else(|| self.source.problem_at(&field, "a field needs `cells`"))?;
        let usual = self.read(field)?;
        let items = match cells.get_ref() {
            DeValue::Array(items) => items.to_vec(),
            DeValue::Integer(_) => {
                let count: std::num::NonZeroU16 = self.read(cells.clone())?;
                vec![named(DeTable::new(), format!("1 to {count}"), cells.span())]
            }
            _ => vec![cells],
        };
        let cells = items.into_iter().filter_map(|item| {
            let cell = self.cell(item);
            self.keep(cell)
        });
        Ok(Field { usual, cells: cells.collect() })
    }

    /// A cell that is like the rest of its field is only a name.
    fn cell(&mut self, item: Value<'_>) -> Result<Cell, Problem> {
        if item.get_ref().is_table() || self.is_format_1 {
            return self.read(item);
        }
        let place = item.span();
        let name: Word = self.read(item)?;
        self.read(named(DeTable::new(), name.text(), place))
    }
}

fn look(head: &Head, source: &Source<'_>) -> Result<Look, Problem> {
    let Some(name) = &head.look else { return Ok(Look::default()) };
    match name.get_ref().trim().to_ascii_lowercase().replace([' ', '_'], "-").as_str() {
        "light-on-blue" => Ok(Look::LightOnBlue),
        "dark-on-grey" | "dark-on-gray" => Ok(Look::DarkOnGrey),
        _ => {
            let cause = "is not \"dark-on-grey\" or \"light-on-blue\"";
            Err(source.problem_at(name, format_args!("{} {cause}", quoted(name.get_ref()))))
        }
    }
}

fn chip(head: &Head, source: &Source<'_>) -> Result<Chip, Problem> {
    let chips = head.chips.as_ref().map_or(1, |chips| *chips.get_ref());
    let chip = match (&head.chip, &head.segments) {
        (Some(name), None) => match name.get_ref().trim().to_ascii_lowercase().as_str() {
            "ml9477" => Chip::Ml9477,
            "ml9489" => Chip::Ml9489(chips),
            "lc75823" | "pt6523" => Chip::Lc75823,
            other => {
                let cause = "is not \"ml9477\", \"ml9489\" or \"lc75823\"; for another \
                    controller, give its number of `segments` in place of `chip`";
                return Err(source.problem_at(name, format_args!("{} {cause}", quoted(other))));
            }
        },
        (None, Some(count)) if (1..=Chip::MOST_SEGMENTS).contains(count.get_ref()) => {
            Chip::Other(*count.get_ref())
        }
        (None, Some(count)) => {
            let cause = format!("a controller may have 1 to {} SEGs", Chip::MOST_SEGMENTS);
            return Err(source.problem_at(count, cause));
        }
        (_, count) => {
            let line = count.as_ref().map_or(1, |count| source.line_of(count));
            return Err(source.problem(line, "a layout needs either `chip` or `segments`"));
        }
    };
    let is_cascade = matches!(chip, Chip::Ml9489(1..=8));
    if let Some(count) = head.chips.as_ref().filter(|_| chips != 1 && !is_cascade) {
        return Err(source.problem_at(count, "only the ML9489 cascades, with 1 to 8 chips"));
    }
    if !chip.commons().contains(head.commons.get_ref()) {
        return Err(source.problem_at(&head.commons, chip.drives()));
    }
    Ok(chip)
}
