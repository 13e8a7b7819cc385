//! The CSV of Saleae Logic, with a time and a row for each change, and that of PulseView, with
//! comments and a row for each sample.
//!
//! Rows are cut up here and not by the `csv` crate, because nearly all of PulseView's are the same
//! as the one before, and can be passed over without being looked into.

use std::io::{BufRead, Read};

use super::{FOREIGN, Flaw, Format, Header, Rate, Visit, gather};
use crate::quoted;

const LONGEST_LINE: u64 = 1 << 16;
const MOST_LINES_OF_HEADER: u64 = 100;

struct Lines<R> {
    text: R,
    /// The last line that was read, with its end, and its number.
    line: Vec<u8>,
    number: u64,
    end: u8,
}

impl<R: BufRead> Lines<R> {
    /// Returns whether there was another.
    fn advance(&mut self) -> Result<bool, Flaw> {
        self.line.clear();
        self.number += 1;
        match self.text.by_ref().take(LONGEST_LINE).read_until(self.end, &mut self.line)? as u64 {
            LONGEST_LINE => Err(self.flaw("a line of a capture may be 64 KiB")),
            length => Ok(length > 0),
        }
    }

    /// Passes the lines that are the same as the last from byte `from` on, and returns their count.
    fn skip_repeats(&mut self, from: usize) -> Result<u64, Flaw> {
        let ahead = self.text.fill_buf()?.chunks_exact(self.line.len());
        let repeats = ahead.take_while(|next| next[from..] == self.line[from..]).count();
        self.text.consume(repeats * self.line.len());
        self.number += repeats as u64;
        Ok(repeats as u64)
    }

    fn flaw(&self, cause: impl std::fmt::Display) -> Flaw {
        Flaw::on_line(self.number, cause)
    }
}

struct Rows<R> {
    lines: Lines<R>,
    delimiter: u8,
    /// The columns of the channels, and the number of columns.
    columns: Vec<usize>,
    width: usize,
    /// Whether the first column is a time. If not, each row is a step.
    is_timed: bool,
    step_ns: f64,
}

fn fields(line: &[u8], delimiter: u8) -> Vec<String> {
    let mut reader = csv::ReaderBuilder::new();
    let mut reader = reader.has_headers(false).delimiter(delimiter).from_reader(line.trim_ascii());
    let record = reader.byte_records().next().and_then(Result::ok).unwrap_or_default();
    record.iter().map(|field| String::from_utf8_lossy(plain(field)).into()).collect()
}

fn plain(field: &[u8]) -> &[u8] {
    let field = field.trim_ascii();
    field.strip_prefix(b"\"").and_then(|field| field.strip_suffix(b"\"")).unwrap_or(field)
}

fn number(field: &[u8]) -> Option<f64> {
    let text = std::str::from_utf8(plain(field)).ok()?;
    text.parse()
        .or_else(|_| text.replace(',', ".").parse())
        .ok()
        .filter(|number: &f64| number.is_finite())
}

/// The nanoseconds in a unit of time, if `heading` names one.
fn unit(heading: &str) -> Option<f64> {
    let heading = heading.to_lowercase();
    let mut words = heading.split(|c: char| !c.is_alphabetic());
    words.find_map(|word| match word {
        "s" | "sec" | "seconds" => Some(1e9),
        "ms" | "milliseconds" => Some(1e6),
        "us" | "µs" | "microseconds" => Some(1e3),
        "ns" | "nanoseconds" => Some(1.0),
        "ps" | "picoseconds" => Some(1e-3),
        _ => None,
    })
}

fn level(field: &[u8]) -> Option<bool> {
    match field {
        b"0" | b"0.0" => Some(false),
        b"1" | b"1.0" => Some(true),
        _ => None,
    }
}

fn is_time(heading: &str) -> bool {
    let heading = heading.to_lowercase();
    heading.starts_with("time") || heading.starts_with("sample") || heading.ends_with("seconds")
}

/// What stands above the rows.
#[derive(Default)]
struct Preamble {
    /// From PulseView's comments.
    rate: Option<Rate>,
    names: Vec<String>,
    headings: Vec<String>,
    delimiter: u8,
    first_row: Vec<String>,
}

impl Preamble {
    /// Leaves `lines` at the first row.
    fn read(lines: &mut Lines<impl BufRead>) -> Result<Self, Flaw> {
        let mut preamble = Self::default();
        while lines.number < MOST_LINES_OF_HEADER && lines.advance()? {
            let line = String::from_utf8_lossy(&lines.line);
            let comment = line.trim_start_matches([';', ' ', '"']);
            let delimiter = [b'\t', b';', b'|']
                .into_iter()
                .find(|byte| lines.line.contains(byte))
                .unwrap_or(b',');
            let row = fields(&lines.line, delimiter);
            let words = |row: &[String]| {
                row.iter().filter(|field| field.contains(char::is_alphanumeric)).count()
            };
            let levels = row.iter().filter(|field| level(field.as_bytes()).is_some()).count();
            if let Some(rate) = comment.strip_prefix("Samplerate:") {
                preamble.rate = rate.trim_end_matches(|c: char| !c.is_alphanumeric()).parse().ok();
            } else if let Some((_, names)) =
                comment.strip_prefix("Channels (").and_then(|rest| rest.split_once("):"))
            {
                let names =
                    names.split([',', ';', '\t', '|']).map(|name| name.trim().trim_matches('"'));
                preamble.names = names.filter(|name| !name.is_empty()).map(String::from).collect();
            } else if words(&row) < 2 || line.starts_with("; ") {
                continue;
            } else if 2 * levels >= words(&row) && !is_time(&row[0]) {
                return Ok(Self { delimiter, first_row: row, ..preamble });
            } else if preamble.headings.first().is_none_or(|first| !is_time(first))
                && words(&row) >= words(&preamble.headings)
            {
                preamble.headings = row;
            }
        }
        let is_capture = !preamble.names.is_empty()
            || preamble.headings.first().is_some_and(|first| is_time(first));
        Err(if is_capture { "the capture has no rows of levels, 0 or 1" } else { FOREIGN }.into())
    }
}

pub(super) fn open<R: BufRead + 'static>(
    mut text: R,
    rate: Option<Rate>,
) -> Result<(Header, Box<dyn Format>), Flaw> {
    let start = text.fill_buf()?;
    let end = if start.contains(&b'\r') && !start.contains(&b'\n') { b'\r' } else { b'\n' };
    let mut lines = Lines { text, line: Vec::new(), number: 0, end };
    let Preamble { rate: stated, mut names, mut headings, delimiter, first_row } =
        Preamble::read(&mut lines)?;
    let (rate, time) = (rate.or(stated), headings.first().cloned().unwrap_or_default());
    let is_timed = is_time(&time) || (headings.is_empty() && first_row.len() == names.len() + 1);
    if headings.iter().skip(1).any(|heading| is_time(heading) && unit(heading).is_some()) {
        return Err("the time must be the first column, and one for all channels".into());
    }
    // PulseView heads a column only with its type, and names the channels in a comment.
    if !headings.is_empty() && !headings.iter().any(|heading| heading.eq_ignore_ascii_case("logic"))
    {
        names = headings.split_off(usize::from(is_timed));
    }
    if names.is_empty() {
        return Err(
            lines.flaw("no line above this names the channels; export the CSV with its header")
        );
    }
    let no_rate = "the CSV gives neither times in a unit nor a sample rate; give --sample-rate";
    let step_ns = match (unit(&time), rate) {
        _ if !is_timed || time.to_lowercase().starts_with("sample") => {
            rate.ok_or(no_rate)?.period_ns()
        }
        (None, _) if first_row[0].contains(['.', ',']) => 1e9,
        (unit, Some(rate)) => sigrok_unit(unit, rate, &first_row[0]),
        (unit, None) => unit.ok_or(no_rate)?,
    };
    let columns = (usize::from(is_timed)..).zip(names).filter(|(_, name)| !name.is_empty());
    let (columns, channels): (Vec<usize>, _) = columns.unzip();
    let width = first_row.len().max(columns.last().map_or(0, |last| last + 1));
    let rows = Rows { lines, delimiter, columns, width, is_timed, step_ns };
    Ok((Header { channels, rate, tick: 0.0 }, Box::new(rows)))
}

/// sigrok counts time in the largest unit that is no longer than a sample. Some versions round a
/// sample down to whole units, which shows in that their times start at one sample and not at 0.
fn sigrok_unit(stated: Option<f64>, rate: Rate, first_time: &str) -> f64 {
    let period = rate.period_ns();
    let unit =
        stated.or([1e9, 1e6, 1e3, 1.0].into_iter().find(|&unit| unit <= period)).unwrap_or(1e-3);
    let rounded = (period / unit).floor();
    if rounded > 0.0 && first_time.parse() == Ok(rounded) { period / rounded } else { unit }
}

impl<R: BufRead> Rows<R> {
    /// The levels in the current row.
    fn levels(&self, columns: &[usize]) -> Result<u32, Flaw> {
        let values: Vec<&[u8]> =
            self.lines.line.split(|&byte| byte == self.delimiter).map(plain).collect();
        let given = values.iter().rposition(|value| !value.is_empty()).map_or(0, |last| last + 1);
        if given > self.width || self.columns.last() >= Some(&given) {
            return Err(self.lines.flaw(
                "this row has not one value for each channel, so the file is cut short or damaged",
            ));
        }
        if let Some(&column) = columns.iter().find(|&&column| level(values[column]).is_none()) {
            let value = String::from_utf8_lossy(values[column]);
            return Err(self.lines.flaw(format_args!("{} is not a level, 0 or 1", quoted(&value))));
        }
        Ok(gather(columns, |column| level(values[column]) == Some(true)))
    }
}

impl<R: BufRead> Format for Rows<R> {
    fn play(&mut self, channels: &[usize], visit: Visit<'_>) -> Result<(), Flaw> {
        let columns: Vec<usize> = channels.iter().map(|&channel| self.columns[channel]).collect();
        let (mut row, mut last_time, mut last_values) = (0u64, f64::NEG_INFINITY, Vec::new());
        loop {
            let line = &self.lines.line;
            let time_ends =
                line.iter().position(|&byte| byte == self.delimiter).filter(|_| self.is_timed);
            let (time, values) = line.split_at(time_ends.unwrap_or(0));
            let is_row = line.iter().any(u8::is_ascii_alphanumeric) && !line.starts_with(b";");
            if is_row && values != last_values {
                let levels = self.levels(&columns)?;
                let not_a_time = || {
                    self.lines.flaw(format_args!(
                        "{} is not a time in figures",
                        quoted(&String::from_utf8_lossy(time))
                    ))
                };
                let time =
                    if self.is_timed { number(time).ok_or_else(not_a_time)? } else { row as f64 };
                if time < std::mem::replace(&mut last_time, time) {
                    return Err(self.lines.flaw("the time goes back"));
                }
                if !visit(time * self.step_ns, levels) {
                    return Ok(());
                }
                values.clone_into(&mut last_values);
            }
            if is_row {
                row += 1 + self.lines.skip_repeats(time_ends.unwrap_or(0))?;
            }
            if !self.lines.advance()? {
                return Ok(());
            }
        }
    }
}
