//! Chooses, of the numbers that stand beside a block of cells, those that name its pins.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::contents::{Entry, Hints};
use super::fillers::names_a_common;
use super::headings::{pin_number, sole_pin_number, words};
use crate::error::{Report, quoted};
use crate::source::Source;

/// A column of a table with a pin on each row, or a row of one with a pin in each column.
#[derive(Default)]
pub(super) struct Lane {
    pub(super) heading: Entry,
    /// What it says of each pin, by the pin's place in the block.
    pub(super) values: BTreeMap<usize, Entry>,
    /// How far it is from the cells. Lanes after them are further than any before.
    pub(super) distance: usize,
    /// Why its values cannot be matched to the pins, if they cannot.
    pub(super) fault: Option<&'static str>,
}

/// What a lane's numbers are, from the least useful.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Sort {
    Words,
    /// Such as `S1/P1`, where the layout was written for the numbers beside them.
    SharedNames,
    Unnamed,
    GlassPins,
    /// Headed by the controller alone, so most likely SEGs.
    Outputs,
    Segs,
    /// Some glass calls its own pins SEG too.
    SegsOfController,
}

impl Lane {
    fn numbers(&self, hints: &Hints<'_>) -> impl Iterator<Item = (usize, (u32, bool))> {
        let number = if hints.takes_any_numbers { sole_pin_number } else { pin_number };
        self.values.iter().filter_map(move |(&place, value)| Some((place, number(&value.text)?)))
    }

    /// `most` is the count of numbers in the block's fullest lane.
    fn sort(&self, most: usize, hints: &Hints<'_>) -> Sort {
        const OWNERS: [&str; 6] = ["DRIVER", "CONTROLLER", "CHIP", "IC", "MCU", "OUTPUT"];
        const PART_NUMBERS: [&str; 7] = ["ML9", "LC75", "PT65", "HT16", "PCF", "STM", "MSP"];
        let words = words(&self.heading.text);
        let has = |wanted: &dyn Fn(&str) -> bool| words.iter().any(|word| wanted(word));
        let says_pin = has(&|word| word.starts_with("PIN") || word == "PAD");
        let segs = self.numbers(hints).filter(|&(_, (_, is_seg))| is_seg).count();
        // The commons' own pins are no SEGs, unless a layout was written for the other numbers.
        let commons = self.values.values().filter(|value| names_a_common(&value.text)).count();
        let commons = if hints.takes_any_numbers || segs == 0 { 0 } else { commons };
        let says_seg = has(&|word| word.starts_with("SEG") || word.ends_with("SEG"))
            || 2 * segs + commons >= most;
        let says_chip = has(&|word| {
            OWNERS.contains(&word) || PART_NUMBERS.iter().any(|part| word.starts_with(part))
        });
        match (says_seg, says_chip, says_pin) {
            _ if self.values.values().all(|value| pin_number(&value.text).is_none()) => Sort::Words,
            _ if self.numbers(hints).next().is_none() => Sort::SharedNames,
            (true, true, _) => Sort::SegsOfController,
            (true, false, _) => Sort::Segs,
            (false, true, false) => Sort::Outputs,
            (false, false, true) => Sort::GlassPins,
            _ => Sort::Unnamed,
        }
    }

    fn starts_with(&self, name: &str) -> bool {
        words(&self.heading.text).first().is_some_and(|word| word.starts_with(name))
    }
}

/// Returns the index of the best lane, and whether its numbers are SEGs.
pub(super) fn choose(
    lanes: &[Lane],
    lanes_are_rows: bool,
    hints: &Hints<'_>,
    (source, report): (&Source<'_>, &mut Report),
) -> Option<(usize, bool)> {
    let by_glass_pins = hints.by_glass_pins;
    let most = lanes.iter().map(|lane| lane.numbers(hints).count()).max()?;
    let sorts: Vec<Sort> = lanes.iter().map(|lane| lane.sort(most, hints)).collect();
    let best = (0..lanes.len()).max_by_key(|&index| {
        let (lane, sort) = (&lanes[index], sorts[index]);
        let is_wanted = by_glass_pins && sort == Sort::GlassPins;
        // Of lanes that are not SEGs, format 1 takes a column that starts with PIN, or the nearest.
        let (sort, place) = match sort {
            Sort::GlassPins if lanes_are_rows || !lane.starts_with("PIN") => {
                (Sort::Unnamed, lane.distance)
            }
            Sort::Words | Sort::Unnamed => (sort, lane.distance),
            _ => (sort, index),
        };
        (is_wanted, sort, lane.starts_with("SEG"), Reverse(place))
    })?;
    let (lane, sort) = (&lanes[best], sorts[best]);
    let problem = |cause: &str| source.problem(lane.heading.line, cause);
    let heading = quoted(&lane.heading.text);
    if let Some(fault) = lane.fault {
        report.error(problem(fault));
    }
    let differs = |other: &Lane| {
        let number = |place| pin_number(&lane.values.get(&place)?.text);
        other
            .numbers(hints)
            .any(|(place, (theirs, _))| number(place).is_some_and(|(ours, _)| ours != theirs))
    };
    let rival = (0..lanes.len()).find(|&other| sorts[other] == sort && differs(&lanes[other]));
    if let Some(rival) = rival.filter(|_| sort >= Sort::Outputs) {
        let rival = quoted(&lanes[rival].heading.text);
        report.warn(problem(&format!(
            "both {heading} and {rival} could be the SEG numbers, and the first was taken; \
             head the right ones `Driver SEG`"
        )));
    } else if sort == Sort::Outputs && !by_glass_pins {
        report.warn(problem(&format!(
            "the numbers headed {heading} were taken for SEG numbers; head them `SEG` if they are"
        )));
    }
    Some((best, sort >= Sort::Outputs || sort == Sort::SharedNames))
}
