//! The blocking loops over the protocol's transfers.

use faceplate_fonts::Glyph;

use super::driver::Driver;
use super::protocol::{Address, Setup};
use crate::bus::{CharacterBus, CharacterReadBus};
use crate::error::Error;
use crate::flush::Sent;

impl<B: CharacterBus, const COLUMNS: usize, const ROWS: usize> Driver<B, COLUMNS, ROWS> {
    /// Waits out the power-on reset, sets the chip up from whatever state it is in, and shows what
    /// has been drawn. It can be called again at any time.
    pub fn init(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.require(Setup::PowerOn);
        self.flush()
    }

    /// Sends the cells and glyph rows that changed, and puts the cursor back.
    pub fn flush(&mut self) -> Result<Sent, Error<B::Error>> {
        let writes =
            self.protocol.flush(self.cells.as_flattened_mut(), B::FOUR_BIT, self.bus.write_ns());
        self.bus.write(writes)?;
        Ok(self.finish_flush())
    }

    /// Flushes, and also restores nibble order and rewrites the settings, one slot and ten
    /// addresses, without blanking anything. Call it now and then: any corruption is gone after 8
    /// calls. Each waits for about three clear instructions' time.
    pub fn refresh(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.doubt_next_slice();
        self.flush()
    }
}

impl<B: CharacterReadBus, const COLUMNS: usize, const ROWS: usize> Driver<B, COLUMNS, ROWS> {
    /// Flushes, then reads the codes that the chip holds for a row.
    pub fn read_ram(&mut self, row: u8) -> Result<[u8; COLUMNS], Error<B::Error>> {
        let first = usize::from(Self::index(0, row)?);
        self.flush()?;
        let mut codes = [0; COLUMNS];
        for (cell, code) in (first..).zip(&mut codes) {
            *code = self.read_byte(Address::Text(self.protocol.ddram.address_of(cell)))?;
        }
        self.flush().map(|_| codes)
    }

    /// Flushes, then reads the glyph that the chip holds in a CGRAM slot.
    pub fn read_slot(&mut self, slot: u8) -> Result<Glyph, Error<B::Error>> {
        self.check_slot(slot)?;
        self.flush()?;
        let mut glyph = Glyph::BLANK;
        for row in 0..self.protocol.cgram.rows {
            let bits = self.read_byte(Address::Glyphs(self.protocol.cgram.address(slot, row)))?;
            glyph = glyph.with_row(row, bits);
        }
        self.flush().map(|_| glyph)
    }

    /// Rewrites the settings, flushes, and reads all RAM. Returns the number of codes and glyph
    /// rows that were not as last sent, and are now repaired.
    pub fn verify(&mut self) -> Result<usize, Error<B::Error>> {
        self.protocol.require(Setup::Shift);
        self.flush()?;
        let mut wrong = 0;
        for check in self.protocol.checks() {
            if let Some(address) = self.protocol.address_to_check(check) {
                let byte = self.read_byte(address)?;
                wrong += usize::from(self.protocol.compare(check, byte));
            }
        }
        self.flush().map(|_| wrong)
    }

    fn read_byte(&mut self, address: Address) -> Result<u8, Error<B::Error>> {
        self.bus.write(self.protocol.prepare_read(address))?;
        let byte = self.bus.read(crate::bus::Register::Data, self.protocol.timing.short_ns)?;
        self.protocol.finish();
        Ok(byte)
    }
}
