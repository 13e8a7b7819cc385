//! Which bit each label of the table is on.

use std::collections::{BTreeSet, HashMap};

use faceplate::segment::Bit;

use crate::error::{Error, quoted};
use crate::source::Source;
use crate::table::{self, Crossing, common_number, pin_number};

/// What tables put where nothing is connected.
const NOTHING: [&str; 4] = ["NC", "N.C.", "N/C", "N/A"];

pub(crate) struct Wire {
    pub(crate) bit: Bit,
    pub(crate) shared: bool,
    pub(crate) line: usize,
}

/// Labels are compared without case, hyphens or underscores.
pub(crate) fn normal(label: &str) -> String {
    label.trim().to_uppercase().replace(['-', '_', '–', '—'], "")
}

fn labels(cell: &str) -> Vec<String> {
    if common_number(cell).is_some()
        || NOTHING.iter().any(|nothing| nothing.eq_ignore_ascii_case(cell))
    {
        return Vec::new();
    }
    let parts = cell.split(|c: char| c.is_whitespace() || matches!(c, '+' | '/' | ',' | ';' | '&'));
    parts.map(normal).filter(|label| !label.is_empty()).collect()
}

/// Reads the table for a chip with so many commons and segments.
pub(crate) fn read(
    source: &Source<'_>,
    commons: u8,
    segments: u16,
) -> Result<HashMap<String, Wire>, Error> {
    let mut wires: HashMap<String, Wire> = HashMap::new();
    let (mut taken, mut headed) = (HashMap::new(), BTreeSet::new());
    let heading_line = table::read(
        source,
        &mut |Crossing { line, common, pin: (pin, pin_line), text }| {
            headed.insert(common);
            let labels = labels(&text);
            if labels.is_empty() {
                return Ok(());
            }
            let Some(seg) = pin_number(&pin) else {
                return Err(source.error(
                    pin_line,
                    format_args!(
                        "{} is not a SEG number, but has {} on it",
                        quoted(&pin),
                        quoted(&text)
                    ),
                ));
            };
            if !(1..=u32::from(segments)).contains(&seg) {
                return Err(source.error(
                    pin_line,
                    format_args!("there is no SEG{seg}; the chip has SEG1 to SEG{segments}"),
                ));
            }
            if !(1..=u32::from(commons)).contains(&common) {
                return Err(source.error(
                    line,
                    format_args!(
                        "there is no COM{common}; the layout's duty has COM1 to COM{commons}"
                    ),
                ));
            }
            let (bit, shared) = (Bit::new(common as u8, seg as u16), labels.len() > 1);
            if let Some(earlier) = taken.insert(bit, line) {
                return Err(source.error(line, format_args!("{bit} is used here and on line {earlier}; to share a bit, write `1A+1D` in one cell")));
            }
            for label in labels {
                if let Some(Wire { bit: other, line: earlier, .. }) = wires.get(&label) {
                    return Err(source.error(
                        line,
                        format_args!(
                            "{} is on {bit} here and on {other} on line {earlier}",
                            quoted(&label)
                        ),
                    ));
                }
                wires.insert(label, Wire { bit, shared, line });
            }
            Ok(())
        },
    )?;
    match (1..=u32::from(commons)).find(|common| !headed.contains(common)) {
        Some(common) => Err(source.error(
            heading_line,
            format_args!(
                "the layout has {commons} commons, but the table has nothing under COM{common}"
            ),
        )),
        None => Ok(wires),
    }
}
