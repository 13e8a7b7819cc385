//! The layout's `[wiring]`: how the board connects the glass to the controller.

use std::collections::{BTreeMap, HashMap};

use crate::error::{Report, quoted};
use crate::layout::{Layout, expand};
use crate::source::Source;
use crate::table::{Naming, common_number};

/// The controller's output that a pin or a common of the glass is on, counted from 1.
#[derive(Clone, Copy)]
pub(crate) struct Output {
    pub(crate) number: u16,
    /// In the layout.
    pub(crate) line: usize,
}

/// Pins and commons are numbered as the table has them.
#[derive(Default)]
pub(crate) struct Connections {
    /// Without these, the table's own numbers are the SEGs.
    pub(crate) pins: Option<BTreeMap<u32, Output>>,
    pub(crate) commons: BTreeMap<u32, Output>,
}

/// The wires of one sort, and how messages speak of them.
struct Wires {
    outputs: BTreeMap<u32, Output>,
    sources: HashMap<u32, u32>,
    last: u16,
    of_glass: &'static str,
    of_chip: &'static str,
    limited_by: &'static str,
    number: fn(&str) -> Option<u32>,
}

fn common(name: &str) -> Option<u32> {
    common_number(name.trim(), Naming::Worded)
}

impl Connections {
    pub(crate) fn read(layout: &Layout, source: &Source<'_>, report: &mut Report) -> Self {
        let Some(wiring) = &layout.head.wiring else { return Self::default() };
        let mut pins = Wires {
            outputs: BTreeMap::new(),
            sources: HashMap::new(),
            last: layout.chip.segments(),
            of_glass: "pin",
            of_chip: "SEG",
            limited_by: "chip",
            number: |name| name.trim().parse().ok(),
        };
        let mut commons = Wires {
            outputs: BTreeMap::new(),
            sources: HashMap::new(),
            last: (*layout.head.commons.get_ref()).into(),
            of_glass: "common",
            of_chip: "COM",
            limited_by: "duty",
            number: |name| common(name).or_else(|| name.trim().parse().ok()),
        };
        let mut has_pins = wiring.is_empty();
        for (from, to) in wiring {
            let is_common = expand(from).first().is_some_and(|name| common(name).is_some());
            has_pins |= !is_common;
            let wires = if is_common { &mut commons } else { &mut pins };
            let line = source.line_of(to);
            if let Err(cause) = wires.add(from, &to.get_ref().text(), line) {
                report.error(source.problem(line, cause));
            }
            if report.is_full() {
                break;
            }
        }
        Self { pins: has_pins.then_some(pins.outputs), commons: commons.outputs }
    }
}

impl Wires {
    fn numbers(&self, text: &str) -> Result<Vec<u32>, String> {
        let numbers: Option<_> = expand(text).iter().map(|name| (self.number)(name)).collect();
        numbers.ok_or_else(|| {
            format!(
                "{} is not a number or a range; wire pins as `\"5 to 12\" = \"1 to 8\"`, and \
                 commons as `\"COM1 to COM4\" = \"COM4 to COM1\"`",
                quoted(text)
            )
        })
    }

    fn add(&mut self, from: &str, to: &str, line: usize) -> Result<(), String> {
        let (from, to) = (self.numbers(from)?, self.numbers(to)?);
        let Self { last, of_glass, of_chip, limited_by, .. } = *self;
        if from.len() != to.len() {
            return Err(format!("{} {of_glass}s are wired to {} {of_chip}s", from.len(), to.len()));
        }
        for (from, to) in from.into_iter().zip(to) {
            if !(1..=last.into()).contains(&to) {
                return Err(format!(
                    "there is no {of_chip}{to}; the {limited_by} has {of_chip}1 to {of_chip}{last}"
                ));
            }
            if let Some(other) = self.sources.insert(to, from) {
                return Err(format!("{of_chip}{to} is wired to {of_glass}s {other} and {from}"));
            }
            if self.outputs.insert(from, Output { number: to as u16, line }).is_some() {
                return Err(format!("{of_glass} {from} is wired twice"));
            }
        }
        Ok(())
    }
}
