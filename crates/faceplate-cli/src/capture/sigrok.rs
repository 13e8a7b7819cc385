//! sigrok's session files: a zip of a `metadata` text and the raw samples in chunks.

use std::io::{Read, Seek};

use zip::ZipArchive;

use super::format::{Flaw, Format, Header, Levels, Opened, Visit};
use super::rate::Rate;
use super::signal::{Place, Signal};

const LARGEST_METADATA: u64 = 1 << 16;
const LARGEST_SAMPLE: usize = 1024;
/// Bytes that are read at once.
const BUFFER: usize = 1 << 16;
/// Samples that are passed over at once if nothing changes.
const BLOCK: usize = 64;

struct Session<R> {
    zip: ZipArchive<R>,
    chunks: Vec<String>,
    /// The bytes of a sample.
    unit: usize,
    period_ns: f64,
}

fn damaged(error: impl std::fmt::Display) -> Flaw {
    format!("the session file is cut short or damaged ({error})").into()
}

pub(super) fn open<R: Read + Seek + 'static>(file: R, rate: Option<Rate>) -> Opened {
    let (mut zip, mut metadata) = (ZipArchive::new(file).map_err(damaged)?, Vec::new());
    let entry = zip.by_name("metadata").map_err(
        |_| "this archive is no sigrok session; from Saleae Logic or a spreadsheet, export CSV",
    )?;
    entry.take(LARGEST_METADATA).read_to_end(&mut metadata).map_err(damaged)?;
    let metadata = String::from_utf8_lossy(&metadata);
    let device = metadata.split("[device 2]").next().unwrap_or_default();
    let keys = device.lines().filter_map(|line| line.split_once('='));
    let keys: Vec<(&str, &str)> = keys.map(|(key, value)| (key.trim(), value.trim())).collect();
    let value = |wanted| keys.iter().find(|(key, _)| *key == wanted).map(|(_, value)| *value);

    let first = value("capturefile").ok_or("the session has no logic channels")?;
    let unit = value("unitsize").and_then(|unit| unit.parse().ok());
    let unit = unit.filter(|unit| (1..=LARGEST_SAMPLE).contains(unit));
    let unit =
        unit.ok_or_else(|| format!("a session may have 1 to {LARGEST_SAMPLE} bytes a sample"))?;
    let rate = match (rate, value("samplerate")) {
        (Some(rate), _) => rate,
        (None, stated) => {
            stated.ok_or("the session states no sample rate; give --sample-rate")?.parse()?
        }
    };
    let probes = keys.iter().filter_map(|(key, name)| {
        let bit = key.strip_prefix("probe")?.parse::<usize>().ok()?.checked_sub(1)?;
        (bit < 8 * unit).then(|| Signal::of_one_bit(name.replace("\\s", " "), bit))
    });
    let signals = probes.collect();

    // The first version of the format has one chunk, without a number.
    let prefix = format!("{first}-");
    let names = (0..zip.len()).filter_map(|index| zip.name_for_index(index));
    let chunks = match names
        .filter(|name| name.as_ref().is_ok_and(|name| name.starts_with(&prefix)))
        .count()
    {
        0 => vec![first.to_owned()],
        count => (1..=count).map(|number| format!("{prefix}{number}")).collect(),
    };
    if let Some(chunk) = chunks.iter().find(|chunk| zip.index_for_name(chunk).is_none()) {
        return Err(damaged(format_args!("it lacks the samples {chunk:?}")));
    }
    let session = Session { zip, chunks, unit, period_ns: rate.period_ns() };
    Ok((Header { signals, rate: Some(rate), tick: 0.0 }, Box::new(session)))
}

/// The bits of the wanted channels in a block of samples.
fn block_mask(unit: usize, channels: &[Place], wanted: u64) -> Vec<u8> {
    let mut mask = vec![0u8; unit];
    let channels = channels.iter().enumerate().filter(|(at, _)| wanted >> at & 1 != 0);
    channels.for_each(|(_, (bit, _))| mask[bit / 8] |= 1 << (bit % 8));
    mask.repeat(BLOCK)
}

fn differ(these: &[u8], those: &[u8], mask: &[u8]) -> bool {
    let changes = these.iter().zip(those).zip(mask);
    changes.fold(0, |any, ((this, that), mask)| any | (this ^ that) & mask) != 0
}

fn levels(sample: &[u8], channels: &[Place]) -> Levels {
    let bits = channels.iter().map(|(bit, _)| u64::from(sample[bit / 8] >> (bit % 8) & 1));
    Levels { high: bits.zip(0..).map(|(level, at)| level << at).sum(), unknown: 0 }
}

impl<R: Read + Seek> Format for Session<R> {
    fn play(&mut self, channels: &[Place], _: usize, visit: Visit<'_>) -> Result<(), Flaw> {
        let (unit, mut wanted) = (self.unit, u64::MAX);
        let mut mask = block_mask(unit, channels, wanted);
        // The buffer starts with the sample before, so that each can be compared with its neighbour.
        let (mut buffer, mut filled, mut count) = (vec![0; unit + BUFFER], unit, 0u64);
        for chunk in &self.chunks {
            let mut chunk = self.zip.by_name(chunk).map_err(damaged)?;
            while let read @ 1.. = chunk.read(&mut buffer[filled..]).map_err(damaged)? {
                filled += read;
                let whole = filled - filled % unit;
                let (now, before) = (&buffer[unit..whole], &buffer[..whole - unit]);
                for (now, before) in now.chunks(unit * BLOCK).zip(before.chunks(unit * BLOCK)) {
                    if count > 0 && !differ(now, before, &mask) {
                        count += (now.len() / unit) as u64;
                        continue;
                    }
                    for (sample, before) in now.chunks(unit).zip(before.chunks(unit)) {
                        if count == 0 || differ(sample, before, &mask) {
                            match visit(count as f64 * self.period_ns, levels(sample, channels)) {
                                0 => return Ok(()),
                                same if same == wanted => {}
                                fewer => {
                                    (wanted, mask) = (fewer, block_mask(unit, channels, fewer))
                                }
                            }
                        }
                        count += 1;
                    }
                }
                buffer.copy_within(whole - unit..filled, 0);
                filled -= whole - unit;
            }
        }
        if filled != unit {
            return Err(damaged("it ends within a sample"));
        }
        if count > 0 {
            visit(count as f64 * self.period_ns, levels(&buffer, channels));
        }
        Ok(())
    }
}
