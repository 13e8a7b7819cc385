//! What has been declared so far, and the parts other than fields.

use std::collections::HashMap;

use faceplate::embedded_graphics::prelude::*;
use faceplate::embedded_graphics::primitives::Rectangle;
use toml::Spanned;

use crate::error::{MOST_PROBLEMS, Problem, Report, quoted};
use crate::kinds::{Kinds, is_percent};
use crate::labels::{ABSENT, Id, Label, Labels, Spelling, key};
use crate::layout::{self, Layout, Pair, Texts};
use crate::parts::{Kind, KindOfCell, Part};
use crate::source::Source;

/// Twice the bits of the largest controller, to allow for gaps and shared bits.
pub(crate) const MOST_SEGMENTS: usize = 20_000;
pub(crate) const LONGEST_LABEL: usize = 64;
const LONGEST_PATTERN: usize = 256;

/// A layout whose labels have no bits yet.
pub(crate) struct Declared {
    pub(crate) size: Size,
    pub(crate) kinds: Vec<Kind>,
    pub(crate) parts: Vec<NamedPart>,
    pub(crate) labels: Labels,
    /// Whether no part was left out for a mistake in it.
    pub(crate) is_whole: bool,
}

pub(crate) struct NamedPart {
    pub(crate) constant: String,
    pub(crate) line: usize,
    pub(crate) part: Part<Id>,
    /// For a field, one for each cell.
    pub(crate) cells: Vec<NamedCell>,
}

pub(crate) struct NamedCell {
    pub(crate) name: String,
    pub(crate) line: usize,
    /// The characters that it has to show, if not all.
    pub(crate) shows: Option<String>,
}

pub(super) struct Declarer<'a> {
    pub(super) layout: &'a Layout,
    pub(super) source: &'a Source<'a>,
    pub(super) report: &'a mut Report,
    pub(super) kinds: Kinds<'a>,
    /// The line that named each constant.
    pub(super) constants: HashMap<String, usize>,
    /// The kinds whose lettering has been said to be assumed.
    pub(super) assumed: Vec<KindOfCell>,
    /// Every label that was asked for, whether or not it could be had.
    pub(super) claims: usize,
    pub(super) left_out: usize,
    pub(super) out: Declared,
}

pub(super) fn area((x, y): Pair, (width, height): Pair) -> Rectangle {
    Rectangle::new(Point::new(x.into(), y.into()), Size::new(width.into(), height.into()))
}

impl<'a> Declarer<'a> {
    /// Notes the error of a step, which leaves something out. A hundred errors are enough.
    pub(super) fn keep<T>(&mut self, step: Result<T, Problem>) -> Result<Option<T>, Problem> {
        self.out.is_whole &= step.is_ok();
        self.left_out += usize::from(step.is_err());
        match step {
            Err(problem) if self.left_out > MOST_PROBLEMS => Err(problem),
            step => Ok(self.report.attempt(step)),
        }
    }

    pub(super) fn count_claim(&mut self, text: &str, line: usize) -> Result<(), Problem> {
        self.claims += 1;
        let is_long =
            text.len() > LONGEST_LABEL && key(text).replace('-', "").len() > LONGEST_LABEL;
        if self.claims > MOST_SEGMENTS || is_long || text.len() > LONGEST_PATTERN {
            let cause = format!(
                "a glass may have {MOST_SEGMENTS} segments, with labels of {LONGEST_LABEL} bytes"
            );
            return Err(self.source.problem(line, cause));
        }
        Ok(())
    }

    /// Declares a label for the thing on `line`.
    pub(super) fn claim(&mut self, text: String, line: usize) -> Result<Id, Problem> {
        self.count_claim(&text, line)?;
        let is_expected = !key(&text).is_empty();
        let (labels, is_format_1) = (&self.out.labels, self.layout.is_format_1);
        let earlier = if is_format_1 { labels.declared(&text) } else { labels.exactly(&text) };
        if let Some(earlier) = earlier.filter(|_| is_expected) {
            let (label, earlier) = (quoted(&key(&text)), self.out.labels.all[earlier].line);
            let cause = format!("the label {label} is also used on line {earlier}");
            self.report.error(self.source.problem(line, cause));
            return Ok(ABSENT);
        }
        let label = Label { text, line, is_expected, ..Label::default() };
        let id = self.out.labels.add(label, Spelling::Declared);
        if !is_format_1 {
            self.out.labels.set_apart(id);
        }
        Ok(id)
    }

    pub(super) fn add(&mut self, name: &str, line: usize, part: Part<Id>, cells: Vec<NamedCell>) {
        let constant = name.trim().to_ascii_uppercase().replace([' ', '-'], "_");
        let is_word = constant.starts_with(|c: char| c.is_ascii_alphabetic())
            && constant.chars().all(|c| c.is_ascii_alphanumeric() || c == '_');
        if !is_word || constant == "GLASS" || constant == "OPTIONS" {
            let cause = "cannot be a constant's name: start with a letter, use letters, digits \
                and `_`, and avoid `glass` and `options`";
            self.report.error(self.source.problem(line, format_args!("{} {cause}", quoted(name))));
        } else if let Some(earlier) = self.constants.insert(constant.clone(), line) {
            let cause = format!("the name {} is also used on line {earlier}", quoted(&constant));
            self.report.error(self.source.problem(line, cause));
        }
        self.out.parts.push(NamedPart { constant, line, part, cells });
    }

    /// A pattern of labels, which must have each of `places`.
    pub(super) fn pattern(
        &self,
        pattern: Option<&'a Spanned<String>>,
        places: &[&str],
    ) -> Result<Option<&'a str>, Problem> {
        let Some(pattern) = pattern else { return Ok(None) };
        let text = pattern.get_ref();
        let cause = match places.iter().find(|place| !text.contains(**place)) {
            _ if text.len() > LONGEST_PATTERN => "is too long for a label".into(),
            Some(place) => format!("must have `{place}` in it"),
            None => return Ok(Some(text)),
        };
        Err(self.source.problem_at(pattern, format_args!("{} {cause}", quoted(text))))
    }

    pub(super) fn dots(&mut self, dots: &'a layout::Dots) -> Result<(), Problem> {
        let (name, line) = (dots.name.get_ref(), self.source.line_of(&dots.name));
        let pattern = self.pattern(dots.labels.as_ref(), &[]);
        let Some(pattern) = self.keep(pattern)? else { return Ok(()) };
        let (prefix, (width, height)) = (dots.label.as_ref().unwrap_or(name), dots.size);
        let mut bits = Vec::new();
        for (row, column) in
            (1..=height).flat_map(|row| (1..=width).map(move |column| (row, column)))
        {
            let label = match pattern {
                None => format!("{prefix}R{row}C{column}"),
                Some(pattern) => pattern
                    .replace("{row}", &row.to_string())
                    .replace("{column}", &column.to_string()),
            };
            bits.push(self.claim(label, line)?);
        }
        self.add(name, line, Part::Dots(area(dots.at, dots.size), bits), Vec::new());
        Ok(())
    }

    fn claim_all(&mut self, labels: &Texts, line: usize) -> Result<Vec<Id>, Problem> {
        let layout = self.layout;
        labels
            .all()
            .iter()
            .flat_map(|text| layout.names(text))
            .map(|label| self.claim(label, line))
            .collect()
    }

    pub(super) fn meter(&mut self, meter: &layout::Meter) -> Result<(), Problem> {
        let line = self.source.line_of(&meter.name);
        let part = Part::Meter(area(meter.at, meter.size), self.claim_all(&meter.steps, line)?);
        self.add(meter.name.get_ref(), line, part, Vec::new());
        Ok(())
    }

    pub(super) fn icon(&mut self, icon: &layout::Icon) -> Result<(), Problem> {
        let (name, line) = (icon.name.get_ref(), self.source.line_of(&icon.name));
        let (area, id) = (
            area(icon.at, icon.size),
            self.claim(icon.label.as_ref().unwrap_or(name).clone(), line)?,
        );
        self.out.labels.all[id].is_icon = id != ABSENT;
        let part = match (&icon.legend, &icon.outline) {
            (None, Some(corners)) if corners.len() >= 3 && is_percent(corners) => {
                Part::Outline(area, id, corners.clone())
            }
            (legend, outline) => {
                if outline.is_some() {
                    let cause = "an icon has a legend, or else an outline of three or more corners from 0 to 100";
                    self.report.error(self.source.problem(line, cause));
                }
                Part::Legend(area, id, legend.clone().unwrap_or_else(|| name.to_uppercase()))
            }
        };
        self.add(name, line, part, Vec::new());
        Ok(())
    }

    pub(super) fn ignore(&mut self, labels: &Spanned<Texts>) -> Result<(), Problem> {
        for id in self.claim_all(labels.get_ref(), self.source.line_of(labels))? {
            let label = &mut self.out.labels.all[id];
            (label.is_ignored, label.is_expected) = (true, false);
        }
        Ok(())
    }

    pub(super) fn missing(&mut self, labels: &Spanned<Texts>) -> Result<(), Problem> {
        let layout = self.layout;
        let texts = labels.get_ref().all().iter().flat_map(|text| layout.names(text));
        for text in texts.take(MOST_SEGMENTS) {
            match self.out.labels.declared(&text) {
                Some(id) => self.out.labels.all[id].is_expected = false,
                None if !self.out.is_whole => {}
                None => {
                    let cause = format!("{} is no label of this layout", quoted(&text));
                    self.report.error(self.source.problem_at(labels, cause));
                }
            }
        }
        Ok(())
    }
}
