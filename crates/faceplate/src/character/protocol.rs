//! What to send to an ML9040, and what is known of it afterwards. No I/O.

use faceplate_fonts::Rom;

use super::instructions::*;
use super::options::Options;
use crate::bus::{CharacterWrite, WriteKind};
use crate::flush::Sent;
use crate::flush::character::{ADDRESSES, Cell, Cgram, Ddram, Moves, assign_codes};

const ADDRESSES_PER_REFRESH: u8 = 10;
const REFRESH_ROUND: u8 = ADDRESSES / ADDRESSES_PER_REFRESH;

/// A place that the address counter can point at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Address {
    Text(u8),
    Glyphs(u8),
}

/// How much must be set up before anything else is written. Each includes those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Setup {
    Nothing,
    /// Nibble order, function, entry mode and display control.
    Settings,
    /// The display shift, which only home can find.
    Shift,
    PowerOn,
}

/// The parts of a flush, in order.
#[derive(Clone, Copy, Debug)]
enum Stage {
    Setup(u8),
    Glyphs,
    /// Moves cells that are standing still off the slots that have yet to change.
    Evacuate,
    ContestedGlyphs,
    Text,
}

#[derive(Debug)]
pub(super) struct Protocol {
    pub(super) rom: &'static Rom,
    pub(super) timing: Timing,
    pub(super) ddram: Ddram,
    pub(super) cgram: Cgram,
    /// The wanted display control instruction, and the cell that has the cursor.
    pub(super) control: u8,
    pub(super) cursor: u8,
    pub(super) setup: Setup,
    pub(super) sent: Sent,
    // What the chip is known to be set to.
    counter: Option<Address>,
    chip_control: Option<u8>,
    chip_shift: u8,
    /// Set during every exchange. If it is still set at the next, that one failed or was dropped.
    pub(super) interrupted: bool,
    in_place: bool,
    next_refresh: u8,
    stage: Stage,
}

impl Protocol {
    pub(super) const fn new<const COLUMNS: usize, const ROWS: usize>(
        options: &Options<COLUMNS, ROWS>,
    ) -> Self {
        Self {
            rom: options.rom,
            timing: options.timing,
            ddram: Ddram::new(options.layout),
            cgram: Cgram::new(options.cell_rows),
            control: CONTROL | DISPLAY_ON,
            cursor: 0,
            setup: Setup::PowerOn,
            sent: Sent::NOTHING,
            counter: None,
            chip_control: None,
            chip_shift: 0,
            interrupted: true,
            in_place: options.in_place,
            next_refresh: 0,
            stage: Stage::Text,
        }
    }

    pub(super) fn require(&mut self, setup: Setup) {
        self.setup = self.setup.max(setup);
    }

    /// Makes the next flush rewrite the settings, one slot and the next few addresses.
    pub(super) fn doubt_next_slice(&mut self) {
        let slice = self.next_refresh;
        self.require(if slice == 0 { Setup::Shift } else { Setup::Settings });
        self.ddram.doubt(slice * ADDRESSES_PER_REFRESH..(slice + 1) * ADDRESSES_PER_REFRESH);
        self.cgram.doubt(slice, u16::MAX);
        self.next_refresh = (slice + 1) % REFRESH_ROUND;
    }

    /// The writes of one flush, for a bus that is `four_bit` and on which a write takes `write_ns`.
    pub(super) fn flush<'a>(
        &'a mut self,
        cells: &'a mut [Cell],
        four_bit: bool,
        write_ns: u32,
    ) -> impl Iterator<Item = CharacterWrite> + 'a {
        if core::mem::replace(&mut self.interrupted, true) || self.setup == Setup::PowerOn {
            // With nibbles out of step, any instruction may have run.
            self.require(Setup::Shift);
            self.ddram.doubt(0..ADDRESSES);
            self.ddram.shift = 0;
            self.cgram.slots().for_each(|slot| self.cgram.doubt(slot, u16::MAX));
        }
        (self.stage, self.sent) = (Stage::Setup(0), Sent::NOTHING);
        core::iter::from_fn(move || {
            let write = self.next_write(cells, four_bit, write_ns)?;
            self.sent.count((write.kind != WriteKind::Rest).into());
            Some(write)
        })
    }

    pub(super) fn finish(&mut self) -> Sent {
        (self.interrupted, self.setup) = (false, Setup::Nothing);
        self.sent
    }

    fn next_write(
        &mut self,
        cells: &mut [Cell],
        four_bit: bool,
        write_ns: u32,
    ) -> Option<CharacterWrite> {
        loop {
            let write = match self.stage {
                Stage::Setup(step) if self.setup > Setup::Nothing && step < 9 => {
                    self.stage = Stage::Setup(step + 1);
                    self.setup_step(step, four_bit)
                }
                Stage::Setup(_) => {
                    let ddram = &mut self.ddram;
                    let evacuate = &mut |cell, code| ddram.put(ddram.address_of(cell), code);
                    self.sent.approximated =
                        assign_codes(cells, &mut self.cgram, self.rom, evacuate);
                    self.enter(Stage::Glyphs)
                }
                Stage::Glyphs => self.next_glyph_row(false).or_else(|| self.enter(Stage::Evacuate)),
                Stage::Evacuate => self.next_text().or_else(|| self.enter(Stage::ContestedGlyphs)),
                Stage::ContestedGlyphs => {
                    self.next_glyph_row(true).or_else(|| self.plan_text(cells, write_ns))
                }
                Stage::Text => {
                    return self
                        .next_text()
                        .or_else(|| self.next_shift())
                        .or_else(|| self.next_control());
                }
            };
            if write.is_some() {
                return write;
            }
        }
    }

    fn enter(&mut self, stage: Stage) -> Option<CharacterWrite> {
        self.stage = stage;
        None
    }

    /// The datasheet's start-up sequence. Three function sets reach 8-bit mode from any state; if
    /// the first completes half a transfer, that may be a home, hence the long wait after it.
    fn setup_step(&mut self, step: u8, four_bit: bool) -> Option<CharacterWrite> {
        let (timing, power_on) = (self.timing, self.setup == Setup::PowerOn);
        let lines = if self.ddram.layout.two_lines { TWO_LINES } else { 0 };
        let function = FUNCTION | lines | if self.cgram.rows > 8 { TALL_FONT } else { 0 };
        let sync = |byte, busy_ns| Some(CharacterWrite { kind: WriteKind::Sync, byte, busy_ns });
        match step {
            0 => {
                (self.counter, self.chip_control) = (None, None);
                let busy_ns = if power_on { timing.power_on_ns() } else { timing.long_ns };
                Some(CharacterWrite { kind: WriteKind::Rest, byte: 0, busy_ns })
            }
            1 => sync(function | EIGHT_BIT, if power_on { FIRST_SYNC_NS } else { timing.long_ns }),
            2 | 3 => sync(function | EIGHT_BIT, SYNC_NS),
            4 if four_bit => sync(function, SYNC_NS),
            5 => Some(timing.instruction(if four_bit { function } else { function | EIGHT_BIT })),
            6 if power_on => self.set_control(CONTROL),
            7 if power_on => {
                self.ddram = Ddram::new(self.ddram.layout);
                Some(self.return_home(CLEAR))
            }
            7 if self.setup == Setup::Shift => Some(self.return_home(HOME)),
            8 => Some(timing.instruction(ENTRY_INCREMENT)),
            _ => None,
        }
    }

    fn return_home(&mut self, instruction: u8) -> CharacterWrite {
        (self.counter, self.chip_shift) = (Some(Address::Text(0)), 0);
        self.timing.instruction(instruction)
    }

    fn plan_text(&mut self, cells: &[Cell], write_ns: u32) -> Option<CharacterWrite> {
        self.stage = Stage::Text;
        let Timing { short_ns, long_ns } = self.timing;
        let clear_cost = (long_ns + write_ns).checked_div(short_ns + write_ns).unwrap_or(u32::MAX);
        // A repair must not blank or move a picture that is probably fine.
        let moves =
            (!self.in_place && self.setup == Setup::Nothing).then_some(Moves { clear_cost });
        self.ddram.plan(cells, self.text_counter(), moves).then(|| self.return_home(CLEAR))
    }

    fn text_counter(&self) -> Option<u8> {
        match self.counter? {
            Address::Text(address) => Some(address),
            Address::Glyphs(_) => None,
        }
    }

    fn next_text(&mut self) -> Option<CharacterWrite> {
        let address = self.ddram.next_due(self.text_counter())?;
        self.aim(Address::Text(address)).or_else(|| {
            // The datasheet does not say where the counter goes from the last address.
            self.counter = (address + 1 < ADDRESSES).then_some(Address::Text(address + 1));
            Some(self.timing.data(self.ddram.take(address)))
        })
    }

    fn next_glyph_row(&mut self, evacuated: bool) -> Option<CharacterWrite> {
        let (slot, row) = self.cgram.next_due(evacuated)?;
        let address = self.cgram.address(slot, row);
        self.hide_cursor().or_else(|| self.aim(Address::Glyphs(address))).or_else(|| {
            self.counter = Some(Address::Glyphs(address + 1));
            Some(self.timing.data(self.cgram.take(slot, row)))
        })
    }

    fn next_shift(&mut self) -> Option<CharacterWrite> {
        let (layout, length) = (self.ddram.layout, self.ddram.layout.line_length());
        let (instruction, step) = match layout.wrap(self.ddram.shift + length - self.chip_shift) {
            0 => return None,
            leftward if leftward <= length / 2 => (SHIFT_LEFT, 1),
            _ => (SHIFT_RIGHT, length - 1),
        };
        self.chip_shift = layout.wrap(self.chip_shift + step);
        Some(self.timing.instruction(instruction))
    }

    fn next_control(&mut self) -> Option<CharacterWrite> {
        let has_cursor = self.control & (UNDERLINE | BLINK) != 0;
        let aim =
            has_cursor.then(|| self.aim(Address::Text(self.ddram.address_of(self.cursor.into()))));
        aim.flatten().or_else(|| self.set_control(self.control))
    }

    /// The chip shows its cursor even while the address counter points into CGRAM.
    pub(super) fn hide_cursor(&mut self) -> Option<CharacterWrite> {
        let control = Some(self.chip_control.unwrap_or(self.control))
            .filter(|control| control & (UNDERLINE | BLINK) != 0)?;
        self.set_control(control & !(UNDERLINE | BLINK))
    }

    fn set_control(&mut self, control: u8) -> Option<CharacterWrite> {
        (self.chip_control.replace(control) != Some(control))
            .then(|| self.timing.instruction(control))
    }

    fn aim(&mut self, address: Address) -> Option<CharacterWrite> {
        (self.counter.replace(address) != Some(address)).then(|| self.address_instruction(address))
    }

    /// A read needs the address set even if the counter is there, and leaves it unknown.
    pub(super) fn aim_for_reading(&mut self, address: Address) -> CharacterWrite {
        self.counter = None;
        self.address_instruction(address)
    }

    fn address_instruction(&self, address: Address) -> CharacterWrite {
        let line_length = self.ddram.layout.line_length();
        self.timing.instruction(match address {
            Address::Glyphs(address) => CGRAM_ADDRESS | address,
            Address::Text(address) if address < line_length => DDRAM_ADDRESS | address,
            Address::Text(address) => DDRAM_ADDRESS | SECOND_LINE | (address - line_length),
        })
    }
}
