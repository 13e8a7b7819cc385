//! What to send to one ML9040, and what is known of its registers afterwards. No I/O.

use super::instructions::*;
use crate::bus::{CharacterWrite, WriteKind};
use crate::flush::character::{Address, Cell, Job, Layout, Planner};

/// How much must be set up before anything else is written. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Setup {
    Nothing,
    /// The font, entry mode and display control.
    Settings,
    /// The start-up sequence, which restores nibble order and the number of lines.
    Resync,
    /// The same with the waits of power-on, though nothing is blanked, as the picture may be sound.
    Replug,
    PowerOn,
}

/// The writes of the start-up sequence. The picture is wrong between them, so they stay together.
pub(super) const RESYNC_WRITES: usize = 5;

/// How a controller should be set.
#[derive(Clone, Copy, Debug)]
pub(super) struct Settings {
    pub(super) timing: Timing,
    pub(super) four_bit: bool,
    /// The display control instruction, and the index of the cell that has the cursor.
    pub(super) control: u8,
    pub(super) cursor: u8,
}

// Here and in the structs within, single bytes come first: a Cortex-M0 reaches only the first 32 with
// one instruction, and an AVR the first 64.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(super) struct Controller {
    pub(super) setup: Setup,
    /// The next step of the setup.
    step: u8,
    /// Whether the setup includes the home instruction, the only one that finds the display shift.
    pub(super) needs_home: bool,
    /// Whether a check found the chip in another state than it was left in.
    pub(super) astray: bool,
    control: Option<u8>,
    pub(super) planner: Planner,
}

impl Controller {
    /// All zeros, which cost no flash to set up.
    pub(super) const ABSENT: Self =
        Self { setup: Setup::Nothing, ..Self::new(Planner::new(Layout::EMPTY, 0, 0, None, None)) };

    #[inline(always)]
    pub(super) const fn new(planner: Planner) -> Self {
        Self {
            setup: Setup::PowerOn,
            step: 0,
            needs_home: false,
            astray: false,
            control: None,
            planner,
        }
    }

    pub(super) fn require(&mut self, setup: Setup) {
        self.setup = self.setup.max(setup);
        self.step = 0;
    }

    /// Takes nothing about the chip for granted: with nibbles out of step, anything may have run.
    pub(super) fn forget(&mut self, cells: &mut [Cell]) {
        self.require(Setup::Resync);
        self.planner.forget(cells, self.setup == Setup::PowerOn);
        self.needs_home = true;
        self.astray = false;
    }

    pub(super) fn is_before_resync(&self) -> bool {
        self.setup >= Setup::Resync && self.step == 0
    }

    pub(super) fn is_amid_resync(&self) -> bool {
        self.setup >= Setup::Resync && (1..=RESYNC_WRITES).contains(&self.step.into())
    }

    pub(super) fn has_more(&self, cells: &[Cell], settings: &Settings) -> bool {
        self.setup > Setup::Nothing
            || self.planner.has_work(cells)
            || self.control != Some(settings.control)
            || self.cursor_address(settings).is_some_and(|at| self.planner.shadow.counter != at)
    }

    /// What to send next once it is set up, of at most `writes` writes, which is not 0.
    // Not inlined, which keeps the loop over a run of codes tight.
    #[inline(never)]
    pub(super) fn next_job(
        &mut self,
        cells: &mut [Cell],
        settings: &Settings,
        writes: usize,
    ) -> Option<Job> {
        if self.control.is_some_and(|control| control & CURSOR != 0) && self.planner.has_work(cells)
        {
            return self.hide_cursor(settings).map(Job::Instruction);
        }
        (self.planner.next_job(cells, writes))
            .or_else(|| self.cursor_address(settings).and_then(|at| self.planner.shadow.aim(at)))
            .or_else(|| self.set_control(settings.control).map(Job::Instruction))
    }

    pub(super) fn next_of_setup(&mut self, settings: &Settings) -> CharacterWrite {
        loop {
            self.step += 1;
            if let Some(write) = self.setup_step(self.step - 1, settings) {
                return write;
            }
        }
    }

    /// The datasheet's start-up sequence. Three function sets reach 8-bit mode from any state; if
    /// the first completes half a transfer, that may be a home, hence the long wait after it.
    fn setup_step(&mut self, step: u8, settings: &Settings) -> Option<CharacterWrite> {
        let timing = settings.timing;
        let power_on = self.setup == Setup::PowerOn;
        let resync = self.setup >= Setup::Resync;
        let two_lines = self.planner.layout().has_two_lines();
        let font = if self.planner.cgram().rows() > 8 { TALL_FONT } else { 0 };
        let function = FUNCTION | font | if two_lines { TWO_LINES } else { 0 };
        let instruction = match step {
            0 => {
                self.planner.shadow.counter = Address::UNKNOWN;
                self.control = None;
                return resync.then_some(rest(timing.long_ns));
            }
            1..=4 if !resync || step == 4 && !settings.four_bit => return None,
            1..=4 => {
                let (least_ns, own_ns) = match step {
                    1 if self.setup >= Setup::Replug => (FIRST_SYNC_NS, timing.long_ns),
                    1 => (0, timing.long_ns),
                    _ => (SYNC_NS, timing.short_ns),
                };
                let byte = function | if step < 4 { EIGHT_BIT } else { 0 };
                let busy_ns = own_ns.max(least_ns);
                return Some(CharacterWrite { kind: WriteKind::Sync, byte, busy_ns });
            }
            // A check finds the number of lines, but not the font, which only one line can change.
            5 if !resync && two_lines => return None,
            5 => {
                let byte = function | if settings.four_bit { 0 } else { EIGHT_BIT };
                return Some(CharacterWrite {
                    kind: WriteKind::EndOfStartUp,
                    byte,
                    busy_ns: timing.short_ns,
                });
            }
            6 if power_on => self.set_control(CONTROL)?,
            6 => self.hide_cursor(settings)?,
            7 if !self.needs_home => return None,
            7 => {
                self.planner.shadow.counter = Address::HOME;
                if power_on { CLEAR } else { HOME }
            }
            _ => {
                self.setup = Setup::Nothing;
                self.needs_home = false;
                ENTRY_INCREMENT
            }
        };
        Some(timing.instruction(instruction))
    }

    fn cursor_address(&self, settings: &Settings) -> Option<Address> {
        (settings.control & CURSOR != 0)
            .then(|| self.planner.layout().address_of_cell(settings.cursor))
    }

    /// The cursor shows wherever the address counter points, even in CGRAM.
    pub(super) fn hide_cursor(&mut self, settings: &Settings) -> Option<u8> {
        self.set_control(self.control.unwrap_or(settings.control) & !CURSOR)
    }

    fn set_control(&mut self, instruction: u8) -> Option<u8> {
        (self.control.replace(instruction) != Some(instruction)).then_some(instruction)
    }
}
