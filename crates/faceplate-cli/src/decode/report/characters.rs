//! Watches an ML9040 for what leaves a display blank or wrong.

use faceplate_sim::{CharacterModel, ControllerState, Transfer};

use super::causes::Findings;
use super::cgram::TextInCgram;
use super::nibbles::NibbleOrder;
use super::output::Time;
use super::unseen::Unseen;
use crate::capture::Sample;
use crate::decode::play::{Events, Job, Panel, Rig, is_busy_write};
use crate::decode::setup::{Bus, Setup, Start};

/// A glass that is blank for less at the end may be between a clear and its text.
const LEFT_BLANK_NS: u64 = 50_000_000;

pub(super) struct CharacterWatch {
    model: CharacterModel,
    setup: Setup,
    controllers: Vec<(ControllerState, NibbleOrder)>,
    /// Two controllers fill their glass, so only a single one has this.
    unseen: Option<Unseen>,
    cgram: TextInCgram,
    has_start_up: bool,
    was_function_set: bool,
    /// The time of the last transfer, once there has been text.
    written_ns: Option<u64>,
    busy_writes: u64,
    first_busy_write_ns: u64,
    /// The bit of E2 in the samples if the size leaves no controller for it, its level and its
    /// rises.
    idle_enable: Option<(usize, bool, u64)>,
}

impl CharacterWatch {
    pub(super) fn of(job: Job<'_>, rig: &Rig<'_>) -> Option<Self> {
        let Panel::Character(model) = &rig.panel else { return None };
        let states = (0..).map_while(|number| model.controller_state(number));
        let controllers: Vec<_> = states.map(|state| (state, NibbleOrder::default())).collect();
        let is_single = controllers.len() == 1;
        Some(Self {
            model: model.clone(),
            setup: rig.setup.clone(),
            controllers,
            unseen: is_single.then(|| Unseen::new(job.size())),
            cgram: TextInCgram::default(),
            has_start_up: rig.setup.start == Start::PowerOn,
            was_function_set: false,
            written_ns: None,
            busy_writes: 0,
            first_busy_write_ns: 0,
            idle_enable: rig
                .setup
                .hookup
                .channel("E2")
                .filter(|_| is_single)
                .map(|bit| (bit, true, 0)),
        })
    }

    pub(super) fn see(&mut self, Sample { ns, levels }: Sample, events: &Events) {
        for (number, (state, order)) in self.controllers.iter_mut().enumerate() {
            let before =
                std::mem::replace(state, self.model.controller_state(number).unwrap_or(*state));
            if *state != before || !events.is_empty() {
                order.see(ns, before, *state, events);
            }
            if let Some(unseen) = &mut self.unseen {
                events.transfers.iter().for_each(|transfer| unseen.see(transfer, before, *state));
            }
        }
        // A transfer does not tell which of two controllers it is for.
        let is_in_cgram = self.controllers.iter().all(|(state, _)| state.address.is_none());
        for transfer in &events.transfers {
            self.cgram.see(ns, transfer, is_in_cgram);
            if self.written_ns.is_some() || matches!(transfer, Transfer::Data(_)) {
                self.written_ns = Some(ns);
            }
            let is_function_set = matches!(transfer, Transfer::Instruction(0x20..0x40));
            let is_second = std::mem::replace(&mut self.was_function_set, is_function_set);
            self.has_start_up |=
                is_function_set && (is_second || self.setup.start == Start::EightBits);
        }
        let is_excused = || self.controllers.iter().any(|(_, order)| order.explains_busy_write(ns));
        if events.complaints.iter().any(is_busy_write) && !is_excused() {
            if self.busy_writes == 0 {
                self.first_busy_write_ns = ns;
            }
            self.busy_writes += 1;
        }
        if let Some((bit, was_high, rises)) = &mut self.idle_enable {
            let is_high = levels >> *bit & 1 != 0;
            *rises += u64::from(!std::mem::replace(was_high, is_high) && is_high);
        }
    }

    /// `end_ns` is the end of the capture.
    pub(super) fn find(&mut self, end_ns: u64, findings: &mut Findings) {
        findings.lacks_start_up = !self.has_start_up;
        self.find_busy_writes(findings);
        self.controllers.iter_mut().for_each(|(_, order)| order.find(end_ns, findings));
        let is_wide =
            |(state, order): &(ControllerState, NibbleOrder)| state.eight_bits && !order.is_lost();
        let is_module = self.setup.hookup.bus == Bus::Module;
        let has_four_lines = !is_module && self.setup.hookup.bit_of("DB0").is_none();
        if self.controllers.iter().any(is_wide) && has_four_lines {
            findings.likely(
                "the chip is left on an 8-bit bus, of which there are only four lines. Either the \
                 start-up sequence does not end with a change to 4 bits, or the capture lacks DB0 to DB3.",
            );
        }
        let is_blank = self.model.codes().iter().flatten().all(|&code| code == b' ')
            && self.written_ns.is_none_or(|ns| end_ns - ns >= LEFT_BLANK_NS);
        // Halves of different bytes make any instruction.
        if !self.controllers.iter().any(|(_, order)| order.was_ever_lost()) {
            self.cgram.find(is_blank, findings);
        }
        if let Some(unseen) = &self.unseen {
            unseen.find(self.controllers[0].0, findings);
        }
        if let Some((.., strobes @ 1..)) = self.idle_enable {
            findings.left_out.push(format!(
                "{strobes} strobe(s) of E2 are left out, which go to a second controller; try --size 40x4"
            ));
        }
        if self.controllers.iter().any(|(state, _)| !state.display_on) {
            findings.likely("the display is left off. The instruction 0C turns it on.");
        } else if is_module && self.model.contrast().is_none() {
            findings.likely(
                "the ST7032's voltage follower is left off. The instructions 39, 6C and 38 turn it on.",
            );
        } else if is_blank && !findings.has_likely_cause() {
            findings.likely("the display is on, but the host leaves no text on it.");
        }
    }

    pub(super) fn find_backlight(&self, findings: &mut Findings) {
        if !self.model.backlight() {
            let level = if self.setup.is_backlight_active_low() { "high" } else { "low" };
            findings.likely(format!(
                "the backlight is left off: its output is {level}, which lights only a few \
                 backpacks that are wired as this one is."
            ));
        }
    }

    fn find_busy_writes(&self, findings: &mut Findings) {
        let (count @ 1.., first) = (self.busy_writes, Time(self.first_busy_write_ns)) else {
            return;
        };
        let shown = match self.setup.loses_while_busy {
            true => {
                "The screens are those of a chip that loses them; --while-busy take shows a faster one."
            }
            false => {
                "The screens are those of a chip that is fast enough. A slower one loses them, and may \
                 lose nibble order; --while-busy lose shows that."
            }
        };
        findings.likely(format!(
            "the host does not wait: {count} write(s) come while the chip is busy, first at {first}. {shown}"
        ));
    }
}
