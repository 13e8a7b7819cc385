//! The controller and the wiring of a draft.

use std::collections::BTreeMap;

use super::sheet::{Sheet, range, runs};
use crate::chip::Chip;
use crate::error::{Problem, Report, quoted};
use crate::numbering::has_seg_0;
use crate::source::Source;
use crate::table::{Pin, Table, is_blank};

/// The pins that have a label, by their numbers.
pub(super) fn used_pins(table: &Table) -> BTreeMap<u32, &Pin> {
    let is_used = |pin: &&Pin| {
        let has_label = pin.cells.iter().any(|(_, cell)| !is_blank(&cell.text));
        has_label && !pin.is_a_common(table)
    };
    table.pins.iter().filter(is_used).map(|pin| (pin.number, pin)).collect()
}

/// An ML9489 becomes as long a cascade as the table needs.
pub(super) fn write(
    sheet: &mut Sheet,
    chip: Chip,
    duty: Option<u8>,
    (table, source): (&Table, &Source<'_>),
    report: &mut Report,
) -> Result<(), Problem> {
    let largest = if let Chip::Ml9489(_) = chip { Chip::Ml9489(8) } else { chip };
    let (pins, segs) = pins(largest, table, source, report)?;
    let commons = commons(chip, duty, table, source, report)?;
    match chip {
        Chip::Ml9477 => sheet.head.push("chip = \"ml9477\"".into()),
        Chip::Lc75823 => sheet.head.push("chip = \"lc75823\"".into()),
        Chip::Ml9489(_) => {
            sheet.head.push("chip = \"ml9489\"".into());
            sheet
                .head
                .extend((segs > 160).then(|| format!("chips = {}", segs.div_ceil(160).min(8))));
        }
        Chip::Other(segments) => sheet.head.push(format!("segments = {segments}")),
    }
    sheet.head.push(format!("commons = {}", table.commons.len()));
    if !(pins.is_empty() && commons.is_empty()) {
        let start = if pins.is_empty() && commons[0].starts_with('#') { "\n# " } else { "\n" };
        sheet.tables.push(format!("{start}[wiring]"));
        sheet.tables.extend(pins.into_iter().chain(commons));
    }
    Ok(())
}

/// Returns the lines of `[wiring]` for the pins, and the last SEG.
fn pins(
    chip: Chip,
    table: &Table,
    source: &Source<'_>,
    report: &mut Report,
) -> Result<(Vec<String>, u32), Problem> {
    let used = used_pins(table);
    let Some(first) = used.values().find(|pin| !pin.is_seg) else {
        let last = used.keys().next_back().copied().unwrap_or(0);
        return Ok((Vec::new(), last.saturating_add(has_seg_0(table).into())));
    };
    if let Some(Pin { heading, .. }) = used.values().nth(chip.segments().into()) {
        let (pins, segs, pin) = (used.len(), chip.segments(), quoted(&heading.text));
        let cause =
            format!("the table uses {pins} pins, and the chip's {segs} SEGs end before {pin}");
        return Err(source.problem(heading.line, cause));
    }
    let cause = "the table numbers only the glass's pins, so `[wiring]` puts them on the SEGs in \
        order; correct it";
    report.warn(source.problem(first.heading.line, cause));
    let (mut lines, mut segs) = (vec!["# A guess: the SEGs that the pins are on.".into()], 0);
    for (first, last) in runs(used.into_keys()) {
        lines.push(format!(
            "{} = {}",
            range(first, last),
            range(segs + 1, segs + 1 + (last - first))
        ));
        segs += 1 + (last - first);
    }
    Ok((lines, segs))
}

/// Returns the lines of `[wiring]` for the commons, which are a comment if they count as usual.
fn commons(
    chip: Chip,
    duty: Option<u8>,
    table: &Table,
    source: &Source<'_>,
    report: &mut Report,
) -> Result<Vec<String>, Problem> {
    let (count, first) = (table.commons.len(), u32::from(!table.commons.contains_key(&0)));
    let (fewest, most) = duty.map_or(chip.commons().into_inner(), |duty| (duty, duty));
    let wanted = match duty.filter(|_| chip.commons().len() > 1) {
        Some(duty) => format!("`--commons` is {duty}"),
        None => chip.drives(),
    };
    let cause = format!("{wanted}, and the table has {count}");
    if let Some(heading) = table.commons.values().nth(most.into()) {
        let cause = format!("{cause}, so there is none for {}", quoted(&heading.text));
        return Err(source.problem(heading.line, cause));
    }
    let last = table.commons.keys().next_back().copied().unwrap_or(first);
    let gaps = (first..=last).filter(|common| !table.commons.contains_key(common));
    let gaps: Vec<u32> = gaps.take(most.into()).collect();
    if (1..=table.unread_commons().count()).contains(&gaps.len()) {
        return Err(table.too_few_commons(source, &format!("the table has no COM{}", gaps[0])));
    }
    if count < fewest.into() {
        return Err(table.too_few_commons(source, &cause));
    }
    let commons = |first: u32, last: u32| range(format!("COM{first}"), format!("COM{last}"));
    if gaps.is_empty() {
        let reversed = format!("{} = {}", commons(first, last), commons(count as u32, 1));
        let hint = format!("# {reversed} # if the board wires the commons in reverse");
        return Ok((count > 1).then_some(hint).into_iter().collect());
    }
    let cause = format!("the table has no COM{}, so `[wiring]` puts its commons in order", gaps[0]);
    report.warn(source.problem(table.line, cause + "; correct it"));
    let wires = table.commons.keys().zip(1..);
    Ok(wires.map(|(from, to)| format!("COM{from} = \"COM{to}\" # a guess")).collect())
}
