//! The async loops over the protocol's transfers.

use faceplate_fonts::Glyph;

use super::driver::Driver;
use super::protocol::{Address, Setup};
use crate::bus::{AsyncCharacterBus, AsyncCharacterReadBus};
use crate::error::Error;
use crate::flush::Sent;

impl<B: AsyncCharacterBus, const COLUMNS: usize, const ROWS: usize> Driver<B, COLUMNS, ROWS> {
    /// [`init`](Self::init) for an async bus.
    pub async fn init_async(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.require(Setup::PowerOn);
        self.flush_async().await
    }

    /// [`flush`](Self::flush) for an async bus. Dropping it part-way is safe: the next flush
    /// repairs whatever it left undone.
    pub async fn flush_async(&mut self) -> Result<Sent, Error<B::Error>> {
        let writes =
            self.protocol.flush(self.cells.as_flattened_mut(), B::FOUR_BIT, self.bus.write_ns());
        self.bus.write(writes).await?;
        Ok(self.finish_flush())
    }

    /// [`refresh`](Self::refresh) for an async bus.
    pub async fn refresh_async(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.doubt_next_slice();
        self.flush_async().await
    }
}

impl<B: AsyncCharacterReadBus, const COLUMNS: usize, const ROWS: usize> Driver<B, COLUMNS, ROWS> {
    /// [`read_ram`](Self::read_ram) for an async bus.
    pub async fn read_ram_async(&mut self, row: u8) -> Result<[u8; COLUMNS], Error<B::Error>> {
        let first = usize::from(Self::index(0, row)?);
        self.flush_async().await?;
        let mut codes = [0; COLUMNS];
        for (cell, code) in (first..).zip(&mut codes) {
            *code =
                self.read_byte_async(Address::Text(self.protocol.ddram.address_of(cell))).await?;
        }
        self.flush_async().await.map(|_| codes)
    }

    /// [`read_slot`](Self::read_slot) for an async bus.
    pub async fn read_slot_async(&mut self, slot: u8) -> Result<Glyph, Error<B::Error>> {
        self.check_slot(slot)?;
        self.flush_async().await?;
        let mut glyph = Glyph::BLANK;
        for row in 0..self.protocol.cgram.rows {
            let bits = self
                .read_byte_async(Address::Glyphs(self.protocol.cgram.address(slot, row)))
                .await?;
            glyph = glyph.with_row(row, bits);
        }
        self.flush_async().await.map(|_| glyph)
    }

    /// [`verify`](Self::verify) for an async bus.
    pub async fn verify_async(&mut self) -> Result<usize, Error<B::Error>> {
        self.protocol.require(Setup::Shift);
        self.flush_async().await?;
        let mut wrong = 0;
        for check in self.protocol.checks() {
            if let Some(address) = self.protocol.address_to_check(check) {
                let byte = self.read_byte_async(address).await?;
                wrong += usize::from(self.protocol.compare(check, byte));
            }
        }
        self.flush_async().await.map(|_| wrong)
    }

    async fn read_byte_async(&mut self, address: Address) -> Result<u8, Error<B::Error>> {
        self.bus.write(self.protocol.prepare_read(address)).await?;
        let byte = self.bus.read(crate::bus::Register::Data, self.protocol.timing.short_ns).await?;
        self.protocol.finish();
        Ok(byte)
    }
}
