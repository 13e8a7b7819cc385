//! sigrok's session files: a zip of a `metadata` text and the raw samples in chunks.

use std::io::{Read, Seek};

use zip::ZipArchive;

use super::{Flaw, Format, Header, Rate, Visit, gather};

const LARGEST_METADATA: u64 = 1 << 16;
const LARGEST_SAMPLE: usize = 16;
/// Samples that are read at once, and that are passed over at once if nothing changes.
const BUFFER: usize = 1 << 16;
const BLOCK: usize = 64;

struct Session<R> {
    zip: ZipArchive<R>,
    chunks: Vec<String>,
    /// The bytes of a sample, and the bit of each channel in it.
    unit: usize,
    bits: Vec<usize>,
    period_ns: f64,
}

fn damaged(error: impl std::fmt::Display) -> Flaw {
    format!("the session file is cut short or damaged ({error})").into()
}

pub(super) fn open<R: Read + Seek + 'static>(
    file: R,
    rate: Option<Rate>,
) -> Result<(Header, Box<dyn Format>), Flaw> {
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
        (bit < 8 * unit).then(|| (bit, name.replace("\\s", " ")))
    });
    let (bits, channels) = probes.unzip();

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
    let session = Session { zip, chunks, unit, bits, period_ns: rate.period_ns() };
    Ok((Header { channels, rate: Some(rate), tick: 0.0 }, Box::new(session)))
}

impl<R: Read + Seek> Format for Session<R> {
    fn play(&mut self, channels: &[usize], visit: Visit<'_>) -> Result<(), Flaw> {
        let (unit, bits) = (self.unit, channels.iter().map(|&channel| self.bits[channel]));
        let (bits, mut mask): (Vec<usize>, _) = (bits.collect(), vec![0u8; unit]);
        bits.iter().for_each(|bit| mask[bit / 8] |= 1 << (bit % 8));
        let mask = mask.repeat(BLOCK);
        let differs = |these: &[u8], those: &[u8]| {
            let changes = these.iter().zip(those).zip(&mask);
            changes.fold(0, |any, ((this, that), mask)| any | (this ^ that) & mask) != 0
        };
        // The buffer starts with the sample before, so that each can be compared with its neighbour.
        let (mut buffer, mut filled, mut count) = (vec![0; unit * (1 + BUFFER)], unit, 0u64);
        for chunk in &self.chunks {
            let mut chunk = self.zip.by_name(chunk).map_err(damaged)?;
            while let read @ 1.. = chunk.read(&mut buffer[filled..]).map_err(damaged)? {
                filled += read;
                let whole = filled - filled % unit;
                let (now, before) = (&buffer[unit..whole], &buffer[..whole - unit]);
                for (now, before) in now.chunks(unit * BLOCK).zip(before.chunks(unit * BLOCK)) {
                    if count > 0 && !differs(now, before) {
                        count += (now.len() / unit) as u64;
                        continue;
                    }
                    for (sample, before) in now.chunks(unit).zip(before.chunks(unit)) {
                        let levels = || gather(&bits, |bit| sample[bit / 8] >> (bit % 8) & 1 != 0);
                        if (count == 0 || differs(sample, before))
                            && !visit(count as f64 * self.period_ns, levels())
                        {
                            return Ok(());
                        }
                        count += 1;
                    }
                }
                buffer.copy_within(whole - unit..filled, 0);
                filled -= whole - unit;
            }
        }
        if filled == unit { Ok(()) } else { Err(damaged("it ends within a sample")) }
    }
}
