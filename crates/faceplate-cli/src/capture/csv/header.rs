//! What stands above the rows of a CSV.

use std::io::BufRead;

use super::fields::{date, fields, level, number, unit};
use super::lines::Lines;
use super::rows::{Clock, Rows};
use crate::capture::format::{FOREIGN, Flaw, Header, Opened};
use crate::capture::rate::Rate;
use crate::capture::signal::Signal;

const MOST_LINES_OF_HEADER: u64 = 100;
/// Headings that only the tables of Saleae Logic's protocol analyzers have.
const ANALYZER_HEADINGS: [&str; 5] =
    ["packet id", "start_time", "analyzer name", "parity error", "framing error"];
const WHAT_TO_EXPORT: &str = "export the digital channels themselves, with a column for each \
    (in Saleae Logic, File > Export Raw Data, as CSV)";

fn is_time(heading: &str) -> bool {
    let heading = heading.to_lowercase();
    heading.starts_with("time") || heading.starts_with("sample") || heading.ends_with("seconds")
}

fn is_moment(field: &str) -> bool {
    number(field.as_bytes()).is_some() || date(field.as_bytes()).is_some()
}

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
        let (mut preamble, mut has_times) = (Self::default(), false);
        while lines.number < MOST_LINES_OF_HEADER && lines.advance()? {
            let line = String::from_utf8_lossy(&lines.line);
            let comment = line.trim_start_matches([';', ' ', '"']);
            // A name may hold a sign that is the delimiter elsewhere, and a number a comma.
            let count = |sign: &u8| lines.line.iter().filter(|&byte| byte == sign).count();
            let delimiter = [b',', b'|', b';', b'\t'].into_iter().max_by_key(count).unwrap_or(b',');
            let row = fields(&lines.line, delimiter);
            let words = |row: &[String]| {
                row.iter().filter(|field| field.contains(char::is_alphanumeric)).count()
            };
            let levels = row.iter().filter(|field| level(field.as_bytes()).is_some()).count();
            has_times |= words(&row) > 1 && row.iter().take(2).any(|heading| is_time(heading));
            if row.iter().any(|field| ANALYZER_HEADINGS.contains(&&*field.to_lowercase())) {
                let cause = "this is a protocol analyzer's table, which has no levels of the lines";
                return Err(format!("{cause}; {WHAT_TO_EXPORT}").into());
            } else if let Some(rate) = comment.strip_prefix("Samplerate:") {
                preamble.rate = rate.trim_end_matches(|c: char| !c.is_alphanumeric()).parse().ok();
            } else if let Some((_, names)) =
                comment.strip_prefix("Channels (").and_then(|rest| rest.split_once("):"))
            {
                let names =
                    names.split([',', ';', '\t', '|']).map(|name| name.trim().trim_matches('"'));
                preamble.names = names.filter(|name| !name.is_empty()).map(String::from).collect();
            } else if words(&row) < 2 || line.starts_with("; ") {
                continue;
            } else if (2 * levels >= words(&row) && !is_time(&row[0]))
                || (has_times && levels > 0 && is_moment(&row[0]))
            {
                return Ok(Self { delimiter, first_row: row, ..preamble });
            } else if preamble.headings.first().is_none_or(|first| !is_time(first))
                && words(&row) >= words(&preamble.headings)
            {
                preamble.headings = row;
            }
        }
        let is_capture = has_times || !preamble.names.is_empty();
        let no_levels = format!("the capture has no rows of levels, 0 or 1; {WHAT_TO_EXPORT}");
        Err(if is_capture { &no_levels } else { FOREIGN }.into())
    }
}

pub(in crate::capture) fn open<R: BufRead + 'static>(text: R, rate: Option<Rate>) -> Opened {
    let mut lines = Lines::new(text)?;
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
    let clock = match (date(first_row[0].as_bytes()), unit(&time), rate) {
        _ if !is_timed => Clock::Rows(rate.ok_or(no_rate)?.period_ns()),
        (Some(first), ..) => Clock::Dates(first),
        _ if time.to_lowercase().starts_with("sample") => {
            Clock::Figures(rate.ok_or(no_rate)?.period_ns())
        }
        (_, None, _) if first_row[0].contains(['.', ',']) => Clock::Figures(1e9),
        (_, unit, Some(rate)) => Clock::Figures(sigrok_unit(unit, rate, &first_row[0])),
        (_, unit, None) => Clock::Figures(unit.ok_or(no_rate)?),
    };
    let columns = (usize::from(is_timed)..).zip(names).filter(|(_, name)| !name.is_empty());
    let signals: Vec<_> = columns.map(|(column, name)| Signal::of_one_bit(name, column)).collect();
    let named = signals.last().map_or(0, |last| last.wire + 1);
    let rows = Rows { lines, delimiter, widths: named..=named.max(first_row.len()), clock };
    Ok((Header { signals, rate, tick: 0.0 }, Box::new(rows)))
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
