//! What the name of a channel says of it.

use crate::capture::{Channel, Signal};

/// What people call a line, besides its own name.
fn usual_names(line: &str) -> &'static [&'static str] {
    match line {
        "CS" => &["NCS", "CSN", "CSB", "SS", "NSS", "CE", "ENABLE", "SELECT"],
        "CP" | "CLOCK" => &["CP", "CLOCK", "CLK", "SCK", "SCLK", "SRCLK", "SRCK", "SHCP"],
        "DIO" | "DATA" => &["DIO", "DATA", "DI", "DIN", "DAT", "MOSI", "COPI", "SDI", "SER", "DS"],
        "LOAD" | "LATCH" => &[
            "LOAD", "LATCH", "LAT", "LD", "LE", "STB", "RCLK", "RCK", "STCP", "CS", "SS", "NSS",
            "ENABLE",
        ],
        "RESET" => &["RST", "RES", "NRESET", "NRST", "RESETB", "RESETN"],
        "SCL" => &["SCK", "CLK", "CLOCK"],
        "SDA" => &["DATA"],
        "RS" => &["A0", "DC", "REGISTERSELECT"],
        "RW" => &["RNW", "READWRITE"],
        "E" => &["EN", "ENABLE", "E1", "EN1"],
        "E2" => &["EN2"],
        _ => &[],
    }
}

/// What stands before the number of a data line.
const DATA_STEMS: [&str; 4] = ["DB", "D", "DATA", "DAT"];
/// Names that may have the number of an MCU's port after them.
const NUMBERED: [&str; 5] = ["SCL", "SDA", "SCK", "MOSI", "CS"];
const PREFIXES: [&str; 5] = ["LCD", "SPI", "I2C", "IIC", "TWI"];
/// Words that leave the meaning of a name as it is, as do those with a figure, such as `PB6`.
const ASIDES: [&str; 8] = ["PIN", "GPIO", "CH", "CHANNEL", "I", "O", "IN", "OUT"];
const MOST_WORDS: usize = 8;

/// How closely a channel's name says a line's, from the closest on.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    /// `LCD_E`
    OfTheDisplay,
    /// `E`
    Whole,
    /// `I2C1_SCL`, `SCL (A5)`
    WithNote,
    /// `timer_en`
    Part,
}

/// A line that a channel is named for.
pub(super) struct Mention<'a> {
    pub(super) line: &'static str,
    pub(super) channel: Channel<'a>,
    pub(super) fit: Fit,
    /// What the data lines of one bus have in common.
    pub(super) family: String,
}

/// In capitals, and parted at signs, at the humps of `lcdEnable`, and after a prefix.
fn words(name: &str) -> Vec<String> {
    let (mut parted, mut last) = (String::new(), ' ');
    for letter in name.chars() {
        if last.is_lowercase() && letter.is_uppercase() {
            parted.push(' ');
        }
        parted.extend(letter.to_uppercase());
        last = letter;
    }
    let words = parted.split(|letter: char| !letter.is_alphanumeric()).flat_map(|word| {
        let rest = PREFIXES.iter().find_map(|prefix| word.strip_prefix(prefix)).unwrap_or(word);
        let rest = if rest == word { word } else { rest.trim_start_matches(char::is_numeric) };
        [&word[..word.len() - rest.len()], rest]
    });
    words.filter(|word| !word.is_empty()).map(String::from).collect()
}

/// A name without case, signs such as the `/` of `R/W`, or a prefix such as `LCD_`.
pub(super) fn plain(name: &str) -> String {
    let name = words(name).concat();
    PREFIXES.iter().find_map(|prefix| name.strip_prefix(prefix)).unwrap_or(&name).into()
}

/// Whether a plain name is one of a line's.
pub(super) fn is_name_of(line: &str, name: &str) -> bool {
    match line.strip_prefix("DB") {
        Some(bit) => name.strip_suffix(bit).is_some_and(|stem| DATA_STEMS.contains(&stem)),
        None => name == line || usual_names(line).contains(&name),
    }
}

/// How closely a name fits that has these words besides the line's.
fn fit(name: &str, others: &[&str]) -> Fit {
    let is_aside = |word: &&str| {
        word.contains(char::is_numeric) || PREFIXES.contains(word) || ASIDES.contains(word)
    };
    match others {
        [] => Fit::Whole,
        ["LCD"] => Fit::OfTheDisplay,
        _ if name.contains('(') || others.contains(&"LCD") || others.iter().all(is_aside) => {
            Fit::WithNote
        }
        _ => Fit::Part,
    }
}

/// The channels of a signal that can be lines, each with what it adds to the signal's name. Four
/// bits are a 4-bit bus, whatever their numbers.
fn numbered(signal: &Signal) -> Vec<(String, Channel<'_>)> {
    let numbers = (0..8).map(|number| number.to_string());
    match signal.width() {
        1 => signal.channels().map(|channel| (String::new(), channel)).collect(),
        4 => numbers.skip(4).zip(signal.channels()).collect(),
        _ => numbers.zip(0..).filter_map(|(number, at)| Some((number, signal.bit(at)?))).collect(),
    }
}

/// Each of `lines` that some words in a row of a channel's name stand for, the closest first.
pub(super) fn mentions<'a>(signals: &'a [Signal], lines: &[&'static str]) -> Vec<Mention<'a>> {
    let mut mentions = Vec::new();
    for signal in signals {
        let (words, channels) = (words(&signal.name), numbered(signal));
        let words: Vec<&str> = words.iter().take(MOST_WORDS).map(String::as_str).collect();
        for run in
            (0..words.len()).flat_map(|from| (from + 1..=words.len()).map(move |to| from..to))
        {
            let others = [&words[..run.start], &words[run.end..]].concat();
            let (name, fit) = (words[run].concat(), fit(&signal.name, &others));
            let stem = name.trim_end_matches(char::is_numeric);
            for (number, channel) in &channels {
                let name = if NUMBERED.contains(&stem) && number.is_empty() { stem } else { &name };
                let name = format!("{name}{number}");
                for &line in lines.iter().filter(|line| is_name_of(line, &name)) {
                    let others = others.iter().filter(|word| !word.contains(char::is_numeric));
                    let family = format!("{}{stem} {:?}", signal.path(), Vec::from_iter(others));
                    mentions.push(Mention { line, channel: *channel, fit, family });
                }
            }
        }
    }
    mentions.sort_by_key(|mention| mention.fit);
    mentions
}

/// How far a signal is from being `name` in `scopes`, and its channel if it can be that at all.
fn called<'a>(signal: &'a Signal, scopes: &str, name: &str) -> Option<([bool; 2], Channel<'a>)> {
    let index = plain(name).strip_prefix(&plain(&signal.name))?.to_owned();
    let channel = match signal.width() {
        1 => signal.channels().next().filter(|_| index.is_empty())?,
        _ => signal.bit(index.parse().ok()?)?,
    };
    let [path, scopes] = [&signal.path(), scopes].map(|path| format!(".{}", path.to_lowercase()));
    let is_spelt_so = name == signal.name || name == format!("{}[{index}]", signal.name);
    path.ends_with(&scopes).then_some(([!is_spelt_so, path != scopes], channel))
}

/// The channels that `--channel` may mean: by name, with any of the scopes before it, or by number.
pub(super) fn channels_called<'a>(signals: &'a [Signal], text: &str) -> Vec<Channel<'a>> {
    let points = text.match_indices('.').map(|(at, _)| at + 1);
    let readings: Vec<_> = [0].into_iter().chain(points).map(|at| text.split_at(at)).collect();
    // A number alone is `D3` in sigrok and `Channel 3` in Saleae Logic.
    let found = ["", "D", "Channel"].into_iter().map(|prefix| {
        let readings = readings.iter().map(|(scopes, name)| (scopes, format!("{prefix}{name}")));
        let found = readings.flat_map(|(scopes, name)| {
            signals.iter().filter_map(move |signal| called(signal, scopes, &name))
        });
        found.collect::<Vec<_>>()
    });
    let found = found.into_iter().find(|found| !found.is_empty()).unwrap_or_default();
    let nearest = found.iter().map(|(distance, _)| *distance).min();
    found.into_iter().filter(|(distance, _)| Some(*distance) == nearest).map(|at| at.1).collect()
}
