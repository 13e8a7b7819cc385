//! What the fields of a CSV say.

use chrono::{DateTime, FixedOffset, NaiveDateTime};

pub(super) fn fields(line: &[u8], delimiter: u8) -> Vec<String> {
    let mut reader = csv::ReaderBuilder::new();
    let mut reader = reader.has_headers(false).delimiter(delimiter).from_reader(line.trim_ascii());
    let record = reader.byte_records().next().and_then(Result::ok).unwrap_or_default();
    record.iter().map(|field| String::from_utf8_lossy(plain(field)).into()).collect()
}

pub(super) fn plain(field: &[u8]) -> &[u8] {
    let field = field.trim_ascii();
    field.strip_prefix(b"\"").and_then(|field| field.strip_suffix(b"\"")).unwrap_or(field)
}

pub(super) fn number(field: &[u8]) -> Option<f64> {
    let text = std::str::from_utf8(plain(field)).ok()?;
    text.parse()
        .or_else(|_| text.replace(',', ".").parse())
        .ok()
        .filter(|number: &f64| number.is_finite())
}

/// The nanoseconds in a unit of time, if `heading` names one.
pub(super) fn unit(heading: &str) -> Option<f64> {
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

/// A time as ISO 8601 writes it, with or without its zone.
pub(super) fn date(field: &[u8]) -> Option<NaiveDateTime> {
    let text = str::from_utf8(plain(field)).ok()?;
    let zoned = text.parse::<DateTime<FixedOffset>>().map(|date| date.naive_utc());
    zoned.or_else(|_| text.replacen(' ', "T", 1).parse()).ok()
}

/// A level, or `Some(None)` for the X with which Saleae Logic says that it has none.
pub(super) fn level(field: &[u8]) -> Option<Option<bool>> {
    match field {
        b"0" | b"0.0" => Some(Some(false)),
        b"1" | b"1.0" => Some(Some(true)),
        b"X" | b"x" => Some(None),
        _ => None,
    }
}
