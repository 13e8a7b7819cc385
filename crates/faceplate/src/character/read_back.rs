//! What to read, and what to make of the replies. No I/O.

use super::controller::Setup;
use super::instructions::{CURSOR_RIGHT, rest};
use super::protocol::Protocol;
use crate::bus::{CharacterWrite, NO_REPLY, Wiring, WriteKind};
use crate::flush::character::Address;

const BUSY: u8 = 0x80;

/// A read of the status that tells whether a controller is in step. Neither writes to RAM, even if
/// the chip is out of step or its R/W is grounded.
#[derive(Clone, Copy, Debug)]
pub(super) enum Probe {
    /// Is the address counter where it was left?
    Counter,
    /// Does it step from the end of a line as it should? That takes the right bus width, nibble order
    /// and number of lines.
    Lines,
}

/// A byte of one controller's RAM.
#[derive(Clone, Copy, Debug)]
pub(super) enum Place {
    /// By its index among that controller's cells.
    Cell(u8),
    GlyphRow {
        slot: u8,
        row: u8,
    },
}

impl<const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    Protocol<COLUMNS, ROWS, CANVASES>
{
    /// Each controller's number with each probe.
    pub(super) fn probes() -> impl Iterator<Item = (usize, Probe)> {
        (0..Self::CONTROLLERS).flat_map(|number| [(number, Probe::Counter), (number, Probe::Lines)])
    }

    /// The writes before a probe's read, unless the controller is to be resynchronised anyway. The
    /// exchange counts as interrupted until `judge`.
    pub(super) fn prepare_probe<W: Wiring>(
        &mut self,
        number: usize,
        probe: Probe,
        bus: &mut W,
    ) -> Option<impl Iterator<Item = CharacterWrite> + use<W, COLUMNS, ROWS, CANVASES>> {
        let settings = self.settings_of(number);
        let interrupted = self.interrupted;
        let (controller, _) = self.part(number);
        if !W::CAN_READ || interrupted || controller.setup >= Setup::Resync {
            controller.require(Setup::Resync);
            return None;
        }
        let timing = settings.timing;
        let blind = |byte| CharacterWrite { kind: WriteKind::Probe, ..timing.instruction(byte) };
        let writes = match probe {
            Probe::Counter => {
                [Some(rest(timing.short_ns)), controller.hide_cursor(&settings).map(blind)]
            }
            Probe::Lines => {
                controller.planner.shadow.counter =
                    controller.planner.layout().after(Address::END_OF_LINE);
                [Address::END_OF_LINE.0, CURSOR_RIGHT].map(|byte| Some(blind(byte)))
            }
        };
        bus.select_controller(number);
        self.interrupted = true;
        Some(writes.into_iter().flatten())
    }

    pub(super) fn judge(&mut self, number: usize, status: u8) {
        self.interrupted = false;
        let (controller, _) = self.part(number);
        let expected = controller.planner.shadow.counter.in_ddram();
        if status & BUSY != 0 || expected.is_some_and(|address| address != status) {
            controller.require(Setup::Resync);
            // A backpack whose R/W is grounded never replies, and its chip is probably sound.
            controller.astray = status != NO_REPLY;
        }
    }

    /// The controller and the place of a cell of the module.
    pub(super) fn locate(index: usize) -> (usize, Place) {
        (index / Self::SHARE, Place::Cell((index % Self::SHARE) as u8))
    }

    /// Each controller's number with each byte that it shows or may come to show.
    pub(super) fn places(
        &self,
    ) -> impl Iterator<Item = (usize, Place)> + use<COLUMNS, ROWS, CANVASES> {
        let cgram = self.planner(0).cgram();
        let slots = cgram.slots();
        let rows = cgram.rows();
        let glyph_rows = (0..Self::CONTROLLERS).flat_map(move |number| {
            let rows_of =
                move |slot| (0..rows).map(move |row| (number, Place::GlyphRow { slot, row }));
            slots.clone().flat_map(rows_of)
        });
        (0..COLUMNS * ROWS).map(Self::locate).chain(glyph_rows)
    }

    /// The writes before a read of RAM. The exchange counts as interrupted until `end_read`.
    pub(super) fn prepare_read<W: Wiring>(
        &mut self,
        (number, place): (usize, Place),
        bus: &mut W,
    ) -> impl Iterator<Item = CharacterWrite> + use<W, COLUMNS, ROWS, CANVASES> {
        bus.select_controller(number);
        self.interrupted = true;
        let settings = self.settings_of(number);
        let (controller, _) = self.part(number);
        let planner = &controller.planner;
        // A read needs the address set even if the counter is there.
        let Address(address) = match place {
            Place::Cell(index) => planner.layout().address_of_cell(index),
            Place::GlyphRow { slot, row } => planner.cgram().address(slot, row),
        };
        controller.planner.shadow.counter = Address::UNKNOWN;
        let instructions = controller.hide_cursor(&settings).into_iter().chain([address]);
        instructions.map(move |byte| settings.timing.instruction(byte))
    }

    pub(super) fn end_read(&mut self) {
        self.interrupted = false;
    }

    /// What was last written to a place, unless it is to be rewritten before use anyway.
    pub(super) fn expected(&mut self, (number, place): (usize, Place)) -> Option<u8> {
        let (controller, cells) = self.part(number);
        match place {
            Place::Cell(index) => cells.get(usize::from(index)).map(|cell| cell.held()),
            Place::GlyphRow { slot, row } => controller.planner.cgram().held(slot, row),
        }
    }

    /// Returns whether `byte` is wrong, in which case the next flush that needs it rewrites it.
    pub(super) fn compare(&mut self, at @ (number, place): (usize, Place), byte: u8) -> bool {
        let expected = self.expected(at);
        let (controller, cells) = self.part(number);
        match place {
            Place::Cell(index) if expected != Some(byte) => {
                controller.planner.doubt_cells(cells, index.into()..usize::from(index) + 1)
            }
            Place::GlyphRow { slot, row } if expected != Some(byte & 31) => {
                controller.planner.doubt_rows(slot, 1 << row)
            }
            _ => return false,
        }
        true
    }
}
