//! The async loops over the protocol's transfers.

use faceplate_fonts::Glyph;

use super::driver::Driver;
use super::instructions::STATUS_NS;
use super::piece::Piece;
use super::power_on::MILLISECOND_NS;
use super::protocol::Protocol;
use super::read_back::Place;
use crate::bus::{AsyncCharacterBus, AsyncCharacterReadBus, Register};
use crate::error::Error;
use crate::flush::Sent;

impl<B: AsyncCharacterBus, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    Driver<B, COLUMNS, ROWS, CANVASES>
{
    /// [`init`](Self::init) for an async bus.
    pub async fn init_async(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.restart();
        self.flush_async().await
    }

    /// [`flush`](Self::flush) for an async bus. Dropping it part-way is safe, but the next flush
    /// must then resynchronise the chip and rewrite everything. Where time is short, use
    /// [`flush_at_most_async`](Self::flush_at_most_async) and let each piece finish.
    pub async fn flush_async(&mut self) -> Result<Sent, Error<B::Error>> {
        self.send_async(None).await
    }

    /// [`flush_at_most`](Self::flush_at_most) for an async bus.
    pub async fn flush_at_most_async(&mut self, bytes: usize) -> Result<Sent, Error<B::Error>> {
        self.send_async(Some(bytes)).await
    }

    async fn send_async(&mut self, budget: Option<usize>) -> Result<Sent, Error<B::Error>> {
        let Self { bus, protocol, alphabet, .. } = self;
        let mut piece = Piece::new(budget);
        protocol.begin::<B>();
        while protocol.power_on.must_be_silent(&piece) {
            bus.pause(MILLISECOND_NS).await;
            protocol.power_on.note_silence(&mut piece);
        }
        for number in protocol.turns() {
            let writes = protocol.writes(number, &mut piece, &alphabet.rom, bus);
            let written = bus.write(writes).await;
            protocol.heed(written)?;
        }
        Ok(self.finish(piece))
    }

    /// [`refresh`](Self::refresh) for an async bus.
    pub async fn refresh_async(&mut self) -> Result<Sent, Error<B::Error>> {
        self.check_async().await?;
        self.protocol.doubt_strays();
        self.protocol.doubt_next_slice();
        self.flush_async().await
    }

    async fn check_async(&mut self) -> Result<(), Error<B::Error>> {
        for (number, probe) in Protocol::<COLUMNS, ROWS, CANVASES>::probes() {
            if let Some(writes) = self.protocol.prepare_probe(number, probe, &mut self.bus) {
                self.protocol.heed(self.bus.write(writes).await)?;
                let status =
                    self.protocol.heed(self.bus.read(Register::Status, STATUS_NS).await)?;
                self.protocol.judge(number, status);
            }
        }
        Ok(())
    }
}

impl<B: AsyncCharacterReadBus, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    Driver<B, COLUMNS, ROWS, CANVASES>
{
    /// [`read_ram`](Self::read_ram) for an async bus.
    pub async fn read_ram_async(&mut self, row: u8) -> Result<[u8; COLUMNS], Error<B::Error>> {
        let first = usize::from(Self::index(0, row)?);
        self.flush_async().await?;
        let mut codes = [0; COLUMNS];
        for (index, code) in (first..).zip(&mut codes) {
            *code =
                self.read_byte_async(Protocol::<COLUMNS, ROWS, CANVASES>::locate(index)).await?;
        }
        self.flush_async().await.map(|_| codes)
    }

    /// [`read_slot`](Self::read_slot) for an async bus.
    pub async fn read_slot_async(&mut self, slot: u8) -> Result<Glyph, Error<B::Error>> {
        self.check_slot(slot)?;
        self.flush_async().await?;
        let mut glyph = Glyph::BLANK;
        for row in 0..self.alphabet.rows {
            glyph = glyph
                .with_row(row, self.read_byte_async((0, Place::GlyphRow { slot, row })).await?);
        }
        self.flush_async().await.map(|_| glyph)
    }

    /// [`verify`](Self::verify) for an async bus.
    pub async fn verify_async(&mut self) -> Result<usize, Error<B::Error>> {
        self.check_async().await?;
        self.protocol.doubt_settings(true);
        self.flush_async().await?;
        let mut wrong = 0;
        for place in self.protocol.places() {
            if self.protocol.expected(place).is_some() {
                let byte = self.read_byte_async(place).await?;
                wrong += usize::from(self.protocol.compare(place, byte));
            }
        }
        self.protocol.doubt_strays();
        self.flush_async().await.map(|_| wrong)
    }

    async fn read_byte_async(&mut self, place: (usize, Place)) -> Result<u8, Error<B::Error>> {
        let writes = self.protocol.prepare_read(place, &mut self.bus);
        self.protocol.heed(self.bus.write(writes).await)?;
        let read = self.bus.read(Register::Data, self.protocol.settings.timing.short_ns).await;
        let byte = self.protocol.heed(read)?;
        self.protocol.end_read();
        Ok(byte)
    }
}
