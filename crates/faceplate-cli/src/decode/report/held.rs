//! What the report says of lines that never move.

use super::causes::Findings;
use super::output::Output;
use crate::Result;
use crate::decode::play::{PIN_NAMES, PinLog};

/// `held` has a bit for each pin, and `labels` the name of each bit of the samples.
pub(super) fn cause(log: &PinLog, held: u16, labels: &[String]) -> String {
    let wires = log.wires.iter().filter(|(pin, _)| pin & held != 0);
    let lines = wires.map(|&(pin, from)| {
        let name = PIN_NAMES[pin.ilog2() as usize];
        let level = if log.is_held_high(pin) { "high" } else { "low" };
        match log.is_on_backpack {
            true => format!("{name} is always {level} (output {from} of the backpack)"),
            false => format!("{name} is always {level} (channel {})", labels[from]),
        }
    });
    let advice = match log.is_on_backpack {
        true => "The host sends it so; check which output the firmware takes for each line.",
        false => "Look for a loose wire or probe, a short, or a wrong pin in the firmware.",
    };
    let which = if held.count_ones() > 1 { "one or more of these" } else { "it" };
    format!(
        "{}, but the traffic needs {which} to move. {advice}",
        Vec::from_iter(lines).join(" and ")
    )
}

/// The whole report of a capture in which the `held` pins keep every write from the chip.
pub(crate) fn no_writes(log: &PinLog, held: u16, labels: &[String], output: &mut Output) -> Result {
    output.note("no traffic reaches the display, so there is no screen or picture");
    let mut findings = Findings::default();
    findings.likely(cause(log, held, labels));
    findings.print_causes(false, output)?;
    Ok(output.finish()?)
}
