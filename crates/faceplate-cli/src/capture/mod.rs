//! Reads logic-analyser captures as a stream of changes, whatever their length.

mod csv;
mod rate;
mod sigrok;
mod vcd;

use std::fmt::Display;
use std::fs::File;
use std::io::{BufRead, BufReader, Read, Seek};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;
use indicatif::ProgressBar;
pub(crate) use rate::Rate;

use crate::Result;

const MOST_CHANNELS: usize = 1024;
/// In nanoseconds: a year.
const LONGEST_CAPTURE: f64 = 366.0 * 86_400e9;
const FOREIGN: &str =
    "this is not a sigrok session (.sr), a VCD, or a CSV from Saleae Logic or PulseView";

/// The levels of the chosen channels, from bit 0, at a moment when one of them has changed.
#[derive(Clone, Copy)]
pub(crate) struct Sample {
    /// From the capture's first sample.
    pub(crate) ns: u64,
    pub(crate) levels: u32,
}

/// What is wrong with a capture: the line, if the format has lines, and the cause.
struct Flaw(Option<u64>, String);

impl Flaw {
    fn on_line(line: u64, cause: impl Display) -> Self {
        Self(Some(line), cause.to_string())
    }
}

impl<T: Display> From<T> for Flaw {
    fn from(cause: T) -> Self {
        Self(None, cause.to_string())
    }
}

/// Takes the time and the levels of a sample, and returns whether to go on.
type Visit<'a> = &'a mut dyn FnMut(f64, u32) -> bool;

/// A format whose header has been read.
trait Format {
    /// Visits at least each sample in which one of `channels` changes, with its time in
    /// nanoseconds, which never goes back.
    fn play(&mut self, channels: &[usize], visit: Visit<'_>) -> std::result::Result<(), Flaw>;
}

struct Header {
    channels: Vec<String>,
    /// The sample rate, if the file states it.
    rate: Option<Rate>,
    /// The step in which the file gives its times, in nanoseconds.
    tick: f64,
}

pub(crate) struct Capture {
    name: String,
    pub(crate) channels: Vec<String>,
    pub(crate) rate: Option<Rate>,
    /// No time in the file is finer than so many nanoseconds.
    pub(crate) tick: f64,
    format: Box<dyn Format>,
}

fn refusal(name: &str, Flaw(line, cause): Flaw) -> String {
    format!("{name}{}: {cause}", line.map_or(String::new(), |line| format!(":{line}")))
}

impl Capture {
    /// Tells the format by the contents. `rate` wins over the file's own.
    pub(crate) fn open(path: &Path, rate: Option<Rate>, progress: &ProgressBar) -> Result<Self> {
        let name = path.display().to_string();
        let (header, format) = open(path, rate, progress).map_err(|flaw| refusal(&name, flaw))?;
        let Header { channels, rate: stated, tick } = header;
        if channels.len() > MOST_CHANNELS {
            return Err(format!("{name}: a capture may have {MOST_CHANNELS} channels").into());
        }
        Ok(Self { name, channels, rate: rate.or(stated), tick, format })
    }

    /// Visits the first sample, and each in which one of `channels` changes.
    pub(crate) fn play(
        mut self,
        channels: &[usize],
        visit: &mut dyn FnMut(Sample) -> Result,
    ) -> Result {
        let (mut first_ns, mut last_levels, mut outcome) = (None, None, Ok(()));
        let played = self.format.play(channels, &mut |ns, levels| {
            let ns = ns - *first_ns.get_or_insert(ns);
            if !(0.0..LONGEST_CAPTURE).contains(&ns) {
                outcome = Err(format!("{}: a capture may last a year", self.name).into());
            } else if last_levels.replace(levels) != Some(levels) {
                outcome = visit(Sample { ns: ns.round() as u64, levels });
            }
            outcome.is_ok()
        });
        outcome?;
        let played =
            played.and_then(|()| Ok(first_ns.map(drop).ok_or("the capture has no samples")?));
        Ok(played.map_err(|flaw| refusal(&self.name, flaw))?)
    }
}

fn open(
    path: &Path,
    rate: Option<Rate>,
    progress: &ProgressBar,
) -> std::result::Result<(Header, Box<dyn Format>), Flaw> {
    let file = File::open(path)?;
    progress.set_length(file.metadata()?.len());
    let mut file = BufReader::with_capacity(1 << 16, progress.wrap_read(file));
    if file.fill_buf()?.starts_with(b"PK") {
        file.rewind()?;
        return sigrok::open(file, rate);
    }
    // Text, in whichever Unicode its mark says. A date in another code page does no harm.
    let mut decoder = DecodeReaderBytesBuilder::new();
    decoder.encoding(Some(encoding_rs::UTF_8)).bom_override(true).strip_bom(true);
    let (mut text, mut start) = (decoder.build(file), Vec::new());
    text.by_ref().take(1024).read_to_end(&mut start)?;

    // sigrok-cli may write the sample rate above a VCD.
    let meta =
        start.split_inclusive(|&byte| byte == b'\n').take_while(|line| line.starts_with(b"META "));
    let (meta_lines, meta_bytes) = (meta.clone().count(), meta.map(<[u8]>::len).sum());
    let start = [&vec![b'\n'; meta_lines], &start[meta_bytes..]].concat();
    let first = start.trim_ascii_start().first().copied();
    if start.contains(&0) {
        return Err(FOREIGN.into());
    }
    let text = BufReader::with_capacity(1 << 16, std::io::Cursor::new(start).chain(text));
    match first {
        None => Err("the file is empty".into()),
        // The parser wants a space after the last word.
        Some(b'$') => vcd::open(text.chain(&b"\n"[..])),
        Some(_) => csv::open(text, rate),
    }
}

/// The levels of `channels`, from bit 0.
fn gather(channels: &[usize], mut is_high: impl FnMut(usize) -> bool) -> u32 {
    channels.iter().zip(0..).map(|(&channel, bit)| u32::from(is_high(channel)) << bit).sum()
}
