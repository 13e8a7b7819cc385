//! Fields, and the labels of their cells.

use std::collections::HashMap;

use toml::Spanned;

use super::declarer::{Declarer, NamedCell, area};
use crate::error::Problem;
use crate::kinds::{self, Lettered, MOST_REDRAWN};
use crate::labels::{ABSENT, Id, Label, Spelling};
use crate::layout::{self, Pair};
use crate::parts::{Cell, KindOfCell, Part};

/// Room for a point or a colon, and a column on either side of it.
const CELL_GAP: u16 = 3;

/// What a cell has from its own keys and its field's.
struct Style<'a> {
    lettered: Lettered,
    size: Pair,
    pitch: u16,
    labels: Option<&'a str>,
    point: Option<&'a str>,
    colon: Option<&'a str>,
    shows: Option<&'a str>,
}

impl<'a> Declarer<'a> {
    fn style(
        &mut self,
        cell: &'a layout::Cell,
        usual: &'a layout::Cell,
    ) -> Result<Style<'a>, Problem> {
        let source = self.source;
        let kind = cell.kind.as_ref().or(usual.kind.as_ref());
        let kind = kind.ok_or_else(|| source.problem_at(&usual.name, "a field needs a `kind`"))?;
        let near = [&cell.letters, &usual.letters].into_iter().flatten();
        near.clone().try_for_each(|letters| self.kinds.check_letters(letters))?;
        let mut lettered = self.kinds.find(kind, near.chain(&self.layout.head.letters))?;
        self.check_lettering(&lettered, source.line_of(kind))?;
        // A field's characters are drawn with its own kind and letters.
        let is_usual = cell.kind.is_none() && cell.letters.is_none();
        let redrawn = [usual.redraw.as_ref().filter(|_| is_usual), cell.redraw.as_ref()];
        lettered.kind =
            self.kinds.redraw(&lettered, &redrawn.into_iter().flatten().collect::<Vec<_>>())?;
        let size = cell.size.or(usual.size).unwrap_or(lettered.size);
        let either = |key: fn(&'a layout::Cell) -> &'a Option<Spanned<String>>| {
            key(cell).as_ref().or(key(usual).as_ref())
        };
        let shows = either(|cell| &cell.shows);
        if let Some(shows) =
            shows.filter(|shows| shows.get_ref().chars().nth(MOST_REDRAWN).is_some())
        {
            return Err(
                source.problem_at(shows, format_args!("`shows` takes {MOST_REDRAWN} characters"))
            );
        }
        Ok(Style {
            lettered,
            size,
            pitch: cell.pitch.or(usual.pitch).unwrap_or(size.0.saturating_add(CELL_GAP)),
            labels: self.pattern(either(|cell| &cell.labels), &["{stroke}"])?,
            point: self.pattern(either(|cell| &cell.point), &[])?,
            colon: self.pattern(either(|cell| &cell.colon), &[])?,
            shows: shows.map(|shows| shows.get_ref().as_str()),
        })
    }

    /// Most makers agree on the letters of 7 strokes, but not on any others.
    fn check_lettering(&mut self, lettered: &Lettered, line: usize) -> Result<(), Problem> {
        let (kind, strokes) = (lettered.kind, lettered.letters.len());
        let Some(ours) = lettered.assumed.filter(|_| kind != KindOfCell::Seven) else {
            return Ok(());
        };
        if !self.layout.is_format_1 {
            let others = match kind {
                KindOfCell::Fourteen => {
                    format!(", Linux has {:?} and ST {:?}", kinds::LINUX, kinds::ST)
                }
                _ => String::new(),
            };
            let cause = format!(
                "makers letter {strokes} strokes differently, so give `letters` row by row as the \
                 datasheet draws them: ours are {ours:?}{others}"
            );
            return Err(self.source.problem(line, cause));
        }
        if !self.assumed.contains(&kind) {
            self.assumed.push(kind);
            let cause = format!(
                "the lettering {ours:?} is assumed for {strokes} strokes, row by row, but Linux \
                 and many makers have K L M in the fourth row; use `format = 2` and give `letters`"
            );
            self.report.warn(self.source.problem(line, cause));
        }
        Ok(())
    }

    pub(super) fn field(&mut self, field: &'a layout::Field) -> Result<(), Problem> {
        let (mut cells, mut names, mut next) = (Vec::new(), Vec::new(), field.usual.at);
        for cell in &field.cells {
            let (style, line) = (self.style(cell, &field.usual), self.source.line_of(&cell.name));
            let no_place =
                || self.source.problem(line, "a cell needs `at`, or else its field does");
            let placed =
                style.and_then(|style| Ok((style, cell.at.or(next).ok_or_else(no_place)?)));
            let Some((style, mut at)) = self.keep(placed)? else { continue };
            for name in self.layout.names(&cell.name.get_ref().text()) {
                cells.push(self.cell(&name, line, at, &style)?);
                names.push(NamedCell { name, line, shows: style.shows.map(String::from) });
                at.0 = at.0.saturating_add(style.pitch);
            }
            next = Some(at).filter(|_| !self.layout.is_format_1);
        }
        let name = &field.usual.name;
        self.add(&name.get_ref().text(), self.source.line_of(name), Part::Field(cells), names);
        Ok(())
    }

    fn cell(
        &mut self,
        name: &str,
        line: usize,
        at: Pair,
        style: &Style<'_>,
    ) -> Result<Cell<Id>, Problem> {
        let (mut by_letter, mut bits) = (HashMap::new(), Vec::new());
        for letter in &style.lettered.letters {
            let Some(letter) = letter else {
                self.count_claim("", line)?;
                bits.push(ABSENT);
                continue;
            };
            // Strokes with one letter are one segment.
            if !by_letter.contains_key(letter) {
                let pattern = style.labels.unwrap_or("{cell}{stroke}");
                let id =
                    self.claim(pattern.replace("{stroke}", letter).replace("{cell}", name), line)?;
                if id != ABSENT {
                    self.out.labels.all[id].cell = Some(self.out.labels.cells.len());
                }
                if id != ABSENT && style.labels.is_none() {
                    self.out.labels.spell(id, &format!("{letter}-{name}"), Spelling::NameLast);
                }
                by_letter.insert(letter.clone(), id);
            }
            bits.push(by_letter[letter]);
        }
        let point = self.mark(name, line, style.point, "DP")?;
        let colon = self.mark(name, line, style.colon, "COL")?;
        for (letters, id) in [("DP", point), ("COL", colon)] {
            by_letter.entry(letters.into()).or_insert(id);
        }
        by_letter.retain(|_, id| *id != ABSENT);
        self.out.labels.cells.push(by_letter);
        Ok(Cell { kind: style.lettered.kind, area: area(at, style.size), bits, point, colon })
    }

    /// The label of a point or colon. The table need not have it, unless it is given for one cell.
    fn mark(
        &mut self,
        cell: &str,
        line: usize,
        pattern: Option<&str>,
        usual: &str,
    ) -> Result<Id, Problem> {
        if let Some(pattern) = pattern {
            let id = self.claim(pattern.replace("{cell}", cell), line)?;
            self.out.labels.all[id].is_expected &= !pattern.contains("{cell}");
            return Ok(id);
        }
        let label =
            Label { text: format!("{cell}{usual}"), line, is_guessed: true, ..Label::default() };
        self.count_claim(&label.text, line)?;
        let id = self.out.labels.add(label, Spelling::UsualMark);
        self.out.labels.spell(id, &format!("{usual}{cell}"), Spelling::UsualMark);
        Ok(id)
    }
}
