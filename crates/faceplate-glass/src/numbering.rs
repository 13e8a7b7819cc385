//! Turns the numbers that a table gives its pins and commons into the controller's.

use std::collections::HashMap;

use crate::error::{Problem, Report, quoted};
use crate::layout::{Layout, expand};
use crate::source::Source;
use crate::table::{Naming, Pin, Table, common_number};

pub(crate) struct Numbering {
    /// The SEG of each pin, if the layout gives them.
    wiring: Option<HashMap<u32, u16>>,
    /// What the table calls the first of each.
    first_seg: u32,
    first_common: u32,
    segments: u16,
    commons: u8,
}

/// Whether a pin is that of a common, which some tables give the SEG number 0.
fn is_common(pin: &Pin) -> bool {
    pin.cells.iter().any(|(_, cell)| common_number(&cell.text, Naming::Worded).is_some())
}

pub(crate) fn has_seg_0(table: &Table) -> bool {
    table.pins.iter().any(|pin| pin.number == Some(0) && !is_common(pin))
}

impl Numbering {
    /// `used` are the pins that have a label.
    pub(crate) fn new(
        (layout, layout_source): (&Layout, &Source<'_>),
        (table, source): (&Table, &Source<'_>),
        used: &[&Pin],
        report: &mut Report,
    ) -> Self {
        let (segments, commons) = (layout.chip.segments(), *layout.head.commons.get_ref());
        let wiring = wiring(layout, layout_source, report);
        let first_common = u32::from(!table.commons.contains(&0));
        let mut first_seg = u32::from(!has_seg_0(table));
        let glass_pin = used
            .iter()
            .find(|pin| !pin.is_seg)
            .and_then(|pin| Some((pin.number?, pin.heading.line)));
        let problem = |cause: &str| source.problem(table.line, cause);
        let is_0_used = used.iter().any(|pin| pin.number == Some(0));
        match (first_common, first_seg) {
            _ if wiring.is_some() => {}
            (0, 1) if glass_pin.is_none() => report.warn(problem(
                "the commons count from 0 but there is no SEG0, so the SEGs were taken to count \
                 from 1; a `[wiring]` in the layout settles it",
            )),
            // The first release read such a table, and its map must not change.
            (1, 0) if layout.is_format_1 && !is_0_used => {
                first_seg = 1;
                report.warn(problem(
                    "SEG0 is unused, so format 1 counts the SEGs from 1; format 2 counts them from 0",
                ));
            }
            _ => {}
        }
        if let Some((pin, line)) = glass_pin.filter(|_| wiring.is_none()) {
            let cause = "the table numbers only the glass's pins";
            match layout.is_format_1 {
                true => report.warn(source.problem(line, format_args!(
                    "{cause}, so pin {pin} was taken for SEG{}; if that is not how they are wired, \
                     use `format = 2` and give a `[wiring]`",
                    pin.saturating_add(1 - first_seg)
                ))),
                false => report.error(source.problem(line, format_args!(
                    "{cause}, so {} must say how they are wired to SEGs, as in \
                     `wiring = {{ \"5 to 12\" = \"1 to 8\" }}`",
                    layout_source.name
                ))),
            }
        }
        let numbering = Self { wiring, first_seg, first_common, segments, commons };
        let mut all = first_common..first_common + u32::from(commons);
        // If no pin has a number, that is the cause.
        let is_headed = |common: &u32| {
            table.commons.contains(common) || (table.commons.is_empty() && !used.is_empty())
        };
        if let Some(common) = all.find(|common| !is_headed(common)) {
            report.error(problem(&format!(
                "the layout has {commons} commons, but the table has nothing under COM{common}"
            )));
        }
        numbering
    }

    pub(crate) fn seg(&self, pin: u32) -> Result<u16, String> {
        if let Some(wiring) = &self.wiring {
            return wiring
                .get(&pin)
                .copied()
                .ok_or(format!("pin {pin} is not in the layout's `wiring`"));
        }
        let (first, last) = (self.first_seg, self.first_seg + u32::from(self.segments) - 1);
        match (first..=last).contains(&pin) {
            true => Ok((pin + 1 - first) as u16),
            false => Err(format!("there is no SEG{pin}; the chip has SEG{first} to SEG{last}")),
        }
    }

    pub(crate) fn common(&self, common: u32) -> Result<u8, String> {
        let (first, last) = (self.first_common, self.first_common + u32::from(self.commons) - 1);
        match (first..=last).contains(&common) {
            true => Ok((common + 1 - first) as u8),
            false => Err(format!(
                "there is no COM{common}; the layout's duty has COM{first} to COM{last}"
            )),
        }
    }
}

fn wiring(layout: &Layout, source: &Source<'_>, report: &mut Report) -> Option<HashMap<u32, u16>> {
    let (mut seg_of_pin, mut pin_of_seg) = (HashMap::new(), HashMap::new());
    for (pins, segs) in layout.head.wiring.as_ref()? {
        let problem = |cause: String| source.problem_at(segs, cause);
        let numbers = |text: &str| {
            let numbers = expand(text).into_iter().map(|number| number.trim().parse::<u32>().ok());
            numbers.collect::<Option<Vec<_>>>().ok_or_else(|| {
                problem(format!("{} is not a number or a range such as \"5 to 12\"", quoted(text)))
            })
        };
        let mut add = || -> Result<(), Problem> {
            let (pins, segs) = (numbers(pins)?, numbers(&segs.get_ref().text())?);
            if pins.len() != segs.len() {
                return Err(problem(format!(
                    "{} pins are wired to {} SEGs",
                    pins.len(),
                    segs.len()
                )));
            }
            let last = layout.chip.segments();
            for (pin, seg) in pins.into_iter().zip(segs) {
                if !(1..=last.into()).contains(&seg) {
                    return Err(problem(format!(
                        "there is no SEG{seg}; the chip has SEG1 to SEG{last}"
                    )));
                }
                if let Some(other) = pin_of_seg.insert(seg, pin) {
                    return Err(problem(format!("SEG{seg} is wired to pins {other} and {pin}")));
                }
                if seg_of_pin.insert(pin, seg as u16).is_some() {
                    return Err(problem(format!("pin {pin} is wired twice")));
                }
            }
            Ok(())
        };
        report.attempt(add());
        if report.is_full() {
            break;
        }
    }
    Some(seg_of_pin)
}
