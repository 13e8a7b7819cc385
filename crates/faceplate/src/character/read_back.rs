//! Which addresses to read, and what to make of the replies. No I/O.

use super::protocol::{Address, Protocol};
use crate::bus::CharacterWrite;
use crate::flush::character::ADDRESSES;

/// A byte of RAM that a check compares with the shadow.
#[derive(Clone, Copy, Debug)]
pub(super) enum Check {
    Text(u8),
    GlyphRow(u8, u8),
}

impl Protocol {
    /// The writes before a read. The exchange counts as interrupted until `finish`.
    pub(super) fn prepare_read(
        &mut self,
        address: Address,
    ) -> impl Iterator<Item = CharacterWrite> + use<> {
        self.interrupted = true;
        [self.hide_cursor(), Some(self.aim_for_reading(address))].into_iter().flatten()
    }

    pub(super) fn checks(&self) -> impl Iterator<Item = Check> + use<> {
        let rows = self.cgram.rows;
        let glyph_rows = self
            .cgram
            .slots()
            .flat_map(move |slot| (0..rows).map(move |row| Check::GlyphRow(slot, row)));
        (0..ADDRESSES).map(Check::Text).chain(glyph_rows)
    }

    /// The address of a byte, unless it is to be rewritten before use anyway.
    pub(super) fn address_to_check(&self, check: Check) -> Option<Address> {
        match check {
            Check::Text(address) => self.ddram.held(address).map(|_| Address::Text(address)),
            Check::GlyphRow(slot, row) => (self.cgram.stale(slot) >> row & 1 == 0)
                .then(|| Address::Glyphs(self.cgram.address(slot, row))),
        }
    }

    /// Returns whether `byte` is wrong, in which case the next flush that needs it rewrites it.
    pub(super) fn compare(&mut self, check: Check, byte: u8) -> bool {
        match check {
            Check::Text(address) if self.ddram.held(address) != Some(byte) => {
                self.ddram.doubt(address..address + 1)
            }
            Check::GlyphRow(slot, row) if self.cgram.glyph(slot).row(row) != byte & 31 => {
                self.cgram.doubt(slot, 1 << row)
            }
            _ => return false,
        }
        true
    }
}
