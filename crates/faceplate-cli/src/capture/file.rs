//! Opens a capture in whichever format, and turns its samples into changes.

use std::fs::File;
use std::io::{BufRead, BufReader, Read, Seek};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;
use indicatif::ProgressBar;

use super::format::{FOREIGN, Flaw, Format, Header, Levels, Opened};
use super::rate::Rate;
use super::signal::Channel;
use super::{csv, sigrok, vcd};
use crate::Result;

/// In nanoseconds: a year.
const LONGEST_CAPTURE: f64 = 366.0 * 86_400e9;

/// The levels of the chosen channels, from bit 0, at a moment when one of them has changed.
#[derive(Clone, Copy)]
pub(crate) struct Sample {
    /// From the capture's first sample.
    pub(crate) ns: u64,
    pub(crate) levels: u64,
}

/// The stretches in which the file has no level for a channel, with a level before and after.
#[derive(Clone, Copy, Default)]
pub(crate) struct Gaps {
    pub(crate) count: u64,
    pub(crate) first_ns: u64,
}

/// What is known when a capture has been read.
pub(crate) struct Ending {
    /// The time of the last sample, at which nothing need have changed.
    pub(crate) ns: u64,
    /// For each channel.
    pub(crate) gaps: Vec<Gaps>,
}

/// Keeps each channel's last level through its gaps.
struct Bridge {
    levels: u64,
    ever_known: u64,
    in_gap: u64,
    gaps: Vec<Gaps>,
}

impl Bridge {
    fn see(&mut self, ns: u64, Levels { high, unknown }: Levels) {
        let in_gap = unknown & self.ever_known;
        if in_gap != self.in_gap {
            for (bit, gaps) in self.gaps.iter_mut().enumerate() {
                match (self.in_gap >> bit & 1, in_gap >> bit & 1) {
                    (0, 1) if gaps.count == 0 => gaps.first_ns = ns,
                    (1, 0) => gaps.count += 1,
                    _ => {}
                }
            }
        }
        self.levels = self.levels & unknown | high;
        (self.ever_known, self.in_gap) = (self.ever_known | !unknown, in_gap);
    }
}

pub(crate) struct Capture {
    name: String,
    format: Box<dyn Format>,
}

impl Capture {
    /// The channels that can be read at once.
    pub(crate) const MOST_CHANNELS: usize = u64::BITS as usize;

    /// Tells the format by the contents. `rate` wins over the file's own.
    pub(crate) fn open(
        path: &Path,
        rate: Option<Rate>,
        progress: &ProgressBar,
    ) -> Result<(Header, Self)> {
        let name = path.display().to_string();
        let (header, format) = open(path, rate, progress).map_err(|flaw| flaw.in_file(&name))?;
        Ok((Header { rate: rate.or(header.rate), ..header }, Self { name, format }))
    }

    /// Visits the first sample, and each in which a wanted channel changes. `visit` returns the
    /// bits of those that it still wants. The channels after the first `named` may hold anything.
    pub(crate) fn play(
        mut self,
        channels: &[Channel<'_>],
        named: usize,
        visit: &mut dyn FnMut(Sample) -> Result<u64>,
    ) -> Result<Ending> {
        let places: Vec<_> = channels.iter().map(|channel| channel.place()).collect();
        let gaps = vec![Gaps::default(); channels.len()];
        let mut bridge = Bridge { levels: 0, ever_known: 0, in_gap: 0, gaps };
        let mut wanted = (0..channels.len()).map(|bit| 1 << bit).sum::<u64>();
        let (mut first_ns, mut last_ns, mut visited, mut outcome) = (None, 0, None, Ok(()));
        let played = self.format.play(&places, named, &mut |ns, levels| {
            let ns = ns - *first_ns.get_or_insert(ns);
            if !(0.0..LONGEST_CAPTURE).contains(&ns) {
                outcome = Err(format!("{}: a capture may last a year", self.name).into());
                return 0;
            }
            last_ns = ns.round() as u64;
            bridge.see(last_ns, levels);
            let levels = bridge.levels & wanted;
            if bridge.ever_known & wanted != 0 && visited != Some(levels) {
                match visit(Sample { ns: last_ns, levels }) {
                    Ok(still_wanted) => wanted &= still_wanted,
                    Err(error) => (outcome, wanted) = (Err(error), 0),
                }
                visited = Some(levels & wanted);
            }
            wanted
        });
        outcome?;
        played.map_err(|flaw| flaw.in_file(&self.name))?;
        visited.ok_or_else(|| Flaw::from("the capture has no samples").in_file(&self.name))?;
        Ok(Ending { ns: last_ns, gaps: bridge.gaps })
    }
}

fn open(path: &Path, rate: Option<Rate>, progress: &ProgressBar) -> Opened {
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
        Some(b'$') => vcd::open(text),
        Some(_) => csv::open(text, rate),
    }
}
