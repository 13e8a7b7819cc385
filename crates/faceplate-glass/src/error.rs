//! Errors and warnings, gathered so that they come all at once.

use std::fmt::{self, Display};

/// Of errors and of warnings. A table that is read with the wrong layout has one in every cell.
pub(crate) const MOST_PROBLEMS: usize = 100;

/// Ends the refusal of a table's shape.
const OFFER: &str = "any table can be retyped as a list with one segment on each line, as \
    `COM2 SEG17 ST`, or by bit as `D27,9A`";

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Problem {
    file: String,
    line: Option<usize>,
    cause: String,
    /// Whether it is that a table's rows and columns could not be made out.
    is_of_shape: bool,
}

impl Problem {
    pub(crate) fn new(file: impl Display, line: Option<usize>, cause: impl Display) -> Self {
        Self { file: file.to_string(), line, cause: cause.to_string(), is_of_shape: false }
    }

    pub(crate) fn of_shape(self) -> Self {
        Self { is_of_shape: true, ..self }
    }
}

impl Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}:{line}: {}", self.file, self.cause),
            None => write!(f, "{}: {}", self.file, self.cause),
        }
    }
}

/// All that is wrong with a description. It prints a line `file:line: cause` for each mistake, also
/// with `{:?}`, so that returning it from `main` reads well.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    first: Problem,
    others: Vec<Problem>,
    pub(crate) warnings: Vec<String>,
}

impl Error {
    pub(crate) fn in_file(file: impl Display, cause: impl Display) -> Self {
        Self { first: Problem::new(file, None, cause), others: Vec::new(), warnings: Vec::new() }
    }

    /// For a layout that its user has not seen: only what is said of the `table`. If that is
    /// nothing, the table as a whole gets the first cause.
    pub(crate) fn only_of(mut self, table: &str) -> Self {
        self.warnings.retain(|warning| warning.starts_with(table));
        let whole = Problem::new(table, None, format!("no layout fits: {}", self.first.cause));
        let mut all = [self.first].into_iter().chain(self.others).filter(|one| one.file == table);
        Self { first: all.next().unwrap_or(whole), others: all.collect(), warnings: self.warnings }
    }

    /// The file of the first mistake, as it was named.
    pub fn file(&self) -> &str {
        &self.first.file
    }

    /// The line of the first mistake, counted from 1, unless the file as a whole is at fault.
    pub fn line(&self) -> Option<usize> {
        self.first.line
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.first)?;
        self.others.iter().try_for_each(|problem| write!(f, "\n{problem}"))?;
        let shape = [&self.first].into_iter().chain(&self.others).find(|one| one.is_of_shape);
        shape.map_or(Ok(()), |problem| write!(f, "\n{}: {OFFER}", problem.file))
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Display::fmt(self, f)
    }
}

impl std::error::Error for Error {}

/// What has been found so far.
#[derive(Default)]
pub(crate) struct Report {
    errors: Vec<Problem>,
    warnings: Vec<Problem>,
}

impl Report {
    pub(crate) fn error(&mut self, problem: Problem) {
        push(&mut self.errors, problem, "errors");
    }

    pub(crate) fn warn(&mut self, problem: Problem) {
        push(&mut self.warnings, problem, "warnings");
    }

    /// Notes the error of a step, so that the work can go on without its result.
    pub(crate) fn attempt<T>(&mut self, step: Result<T, Problem>) -> Option<T> {
        step.map_err(|problem| self.error(problem)).ok()
    }

    pub(crate) fn has_errors(&self) -> bool {
        !self.errors.is_empty()
    }

    /// Whether more errors would be dropped, so that it is no use to word them.
    pub(crate) fn is_full(&self) -> bool {
        self.errors.len() > MOST_PROBLEMS
    }

    pub(crate) fn without_warnings(self) -> Self {
        Self { warnings: Vec::new(), ..self }
    }

    pub(crate) fn of_shape(self) -> Self {
        Self { errors: self.errors.into_iter().map(Problem::of_shape).collect(), ..self }
    }

    pub(crate) fn append(&mut self, other: Self) {
        other.errors.into_iter().for_each(|problem| self.error(problem));
        other.warnings.into_iter().for_each(|problem| self.warn(problem));
    }

    /// Runs `work`, which may give up with a last error. Returns its result with the warnings, if
    /// there was no error at all.
    pub(crate) fn gather<T>(
        work: impl FnOnce(&mut Self) -> Result<T, Problem>,
    ) -> Result<(T, Vec<String>), Error> {
        let mut report = Self::default();
        let result = work(&mut report);
        let warnings = report.warnings.iter().map(Problem::to_string).collect();
        let (first, others) = match (result, report.errors.split_first()) {
            (Ok(value), None) => return Ok((value, warnings)),
            (Err(last), None) => (last, Vec::new()),
            (result, Some((first, others))) => {
                (first.clone(), others.iter().cloned().chain(result.err()).collect())
            }
        };
        Err(Error { first, others, warnings })
    }
}

fn push(list: &mut Vec<Problem>, problem: Problem, what: &str) {
    if list.len() > MOST_PROBLEMS || list.last() == Some(&problem) {
        return;
    }
    list.push(match list.len() {
        MOST_PROBLEMS => Problem { cause: format!("further {what} are left out"), ..problem },
        _ => problem,
    });
}

/// Text from a file, quoted for a message. Only what is longer than any real cell is cut short.
pub(crate) fn quoted(text: &str) -> String {
    let head: String = text.chars().take(200).collect();
    format!("{head:?}{}", if head.len() < text.len() { "..." } else { "" })
}

/// The first of many things, for a message.
pub(crate) fn listed(things: impl IntoIterator<Item = impl Display>) -> String {
    listed_with(" ", things)
}

pub(crate) fn listed_with(gap: &str, things: impl IntoIterator<Item = impl Display>) -> String {
    let mut things = things.into_iter();
    let first: Vec<String> = things.by_ref().take(100).map(|thing| thing.to_string()).collect();
    match things.count() {
        0 => first.join(gap),
        more => format!("{} and {more} more", first.join(gap)),
    }
}
