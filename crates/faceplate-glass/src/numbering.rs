//! Turns the numbers that a table gives its pins and commons into the controller's.

use crate::connections::Connections;
use crate::error::Report;
use crate::layout::Layout;
use crate::source::Source;
use crate::table::{Naming, Pin, Table, common_number};

pub(crate) struct Numbering {
    connections: Connections,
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
    table.pins.iter().any(|pin| pin.number == 0 && !is_common(pin))
}

impl Numbering {
    /// `used` are the pins that have a label.
    pub(crate) fn new(
        (layout, layout_source): (&Layout, &Source<'_>),
        (table, source): (&Table, &Source<'_>),
        connections: Connections,
        used: &[&Pin],
        report: &mut Report,
    ) -> Self {
        let (segments, commons) = (layout.chip.segments(), *layout.head.commons.get_ref());
        let wiring = &connections.pins;
        let first_common = u32::from(!table.commons.contains_key(&0));
        let is_0_used = used.iter().any(|pin| pin.number == 0);
        let mut first_seg = u32::from(!is_0_used && !has_seg_0(table));
        let glass_pin =
            used.iter().find(|pin| !pin.is_seg).map(|pin| (pin.number, pin.heading.line));
        let problem = |cause: &str| source.problem(table.line, cause);
        match (first_common, first_seg) {
            _ if wiring.is_some() => {}
            (0, 1) if glass_pin.is_none() => report.warn(problem(
                "the commons count from 0 but there is no SEG0, so the SEGs were taken to count \
                 from 1; a `[wiring]` of the pins settles it",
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
        let numbering = Self { connections, first_seg, first_common, segments, commons };
        if !numbering.connections.commons.is_empty() {
            numbering.check_wired_commons(table, layout_source, report);
            return numbering;
        }
        let mut all = first_common..first_common + u32::from(commons);
        // A table with no commons has been refused already.
        let is_headed =
            |common: &u32| table.commons.contains_key(common) || table.commons.is_empty();
        if let Some(common) = all.find(|common| !is_headed(common)) {
            let cause = format!(
                "the layout has {commons} commons, but the table has nothing under COM{common}"
            );
            report.error(table.too_few_commons(source, &cause));
        }
        numbering
    }

    /// A common that `[wiring]` leaves out keeps its number, which no other may then be given.
    fn check_wired_commons(&self, table: &Table, layout: &Source<'_>, report: &mut Report) {
        let wired = &self.connections.commons;
        for (common, output) in wired {
            let mut unwired = table.commons.keys().filter(|other| !wired.contains_key(other));
            let cause = if !table.commons.contains_key(common) {
                format!("the table has no COM{common}; on the left, number commons as it does")
            } else if let Some(other) =
                unwired.find(|&&other| self.common(other) == self.common(*common))
            {
                format!(
                    "the table's COM{other} is also on COM{}, unless you wire it elsewhere",
                    output.number
                )
            } else {
                continue;
            };
            report.error(layout.problem(output.line, cause));
        }
    }

    pub(crate) fn seg(&self, pin: u32) -> Result<u16, String> {
        if let Some(wiring) = &self.connections.pins {
            return wiring
                .get(&pin)
                .map(|output| output.number)
                .ok_or(format!("pin {pin} is not in the layout's `wiring`"));
        }
        let (first, last) = (self.first_seg, self.first_seg + u32::from(self.segments) - 1);
        match (first..=last).contains(&pin) {
            true => Ok((pin + 1 - first) as u16),
            false => Err(format!("there is no SEG{pin}; the chip has SEG{first} to SEG{last}")),
        }
    }

    pub(crate) fn common(&self, common: u32) -> Result<u8, String> {
        if let Some(output) = self.connections.commons.get(&common) {
            return Ok(output.number as u8);
        }
        let (first, last) = (self.first_common, self.first_common + u32::from(self.commons) - 1);
        match (first..=last).contains(&common) {
            true => Ok((common + 1 - first) as u8),
            false => Err(format!(
                "there is no COM{common}; the layout's duty has COM{first} to COM{last}"
            )),
        }
    }
}
