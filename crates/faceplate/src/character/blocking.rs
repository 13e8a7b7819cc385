//! The blocking loops over the protocol's transfers.

use faceplate_fonts::Glyph;

use super::driver::Driver;
use super::instructions::STATUS_NS;
use super::piece::Piece;
use super::power_on::MILLISECOND_NS;
use super::protocol::Protocol;
use super::read_back::Place;
use crate::bus::{CharacterBus, CharacterReadBus, Register};
use crate::error::Error;
use crate::flush::Sent;

impl<B: CharacterBus, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    Driver<B, COLUMNS, ROWS, CANVASES>
{
    /// Waits for the power-on reset (40 ms by default), sets the chip up from whatever state it is in,
    /// and shows what has been drawn. It can be called again at any time.
    pub fn init(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.restart();
        self.flush()
    }

    /// Sends the cells and glyph rows that changed. No other cell is disturbed, and the cursor is
    /// hidden meanwhile.
    ///
    /// After an error the module may have lost its power, so the next flush waits as `init` does, and
    /// then rewrites everything.
    pub fn flush(&mut self) -> Result<Sent, Error<B::Error>> {
        self.send(None)
    }

    /// Flushes for at most `bytes` instruction and data writes, and tells through
    /// [`Sent::is_complete`] whether that was all. You may draw before the next piece, which goes on
    /// where this one stopped.
    ///
    /// It always makes progress: a budget of 0 counts as 1. The wait for the power-on reset, at first
    /// and after an error, is spread over pieces, with a millisecond counting as four writes. The five
    /// writes of the start-up sequence after it are never split, and take about 7 ms.
    ///
    /// ```
    /// # let bus = faceplate_sim::CharacterModel::new(20, 4).bus();
    /// let mut display = faceplate::character::Ml9040::<_, 20, 4>::new(bus);
    /// display.init()?;
    /// display.print(0, 0, "Slow Train");
    /// while !display.flush_at_most(4)?.is_complete() {
    ///     // Serve the audio.
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn flush_at_most(&mut self, bytes: usize) -> Result<Sent, Error<B::Error>> {
        self.send(Some(bytes))
    }

    fn send(&mut self, budget: Option<usize>) -> Result<Sent, Error<B::Error>> {
        let Self { bus, protocol, alphabet, .. } = self;
        let mut piece = Piece::new(budget);
        protocol.begin::<B>();
        while protocol.power_on.must_be_silent(&piece) {
            bus.pause(MILLISECOND_NS);
            protocol.power_on.note_silence(&mut piece);
        }
        for number in protocol.turns() {
            let writes = protocol.writes(number, &mut piece, &alphabet.rom, bus);
            let written = bus.write(writes);
            protocol.heed(written)?;
        }
        Ok(self.finish(piece))
    }

    /// Flushes, and also rewrites the settings, one slot and an eighth of the cells, without
    /// disturbing any. Call it now and then: any corruption is gone after 8 calls.
    ///
    /// On a bus that can read, it checks that the chip is in step, and repeats the start-up sequence
    /// only if not. On any other it must repeat it every time, which has been reported to corrupt
    /// CGRAM on some modules.
    ///
    /// From the first call on, text scrolls in place, since a wrong display shift cannot be mended
    /// unseen. If a lone ticker may come to rest before that call, make one right after `init`.
    pub fn refresh(&mut self) -> Result<Sent, Error<B::Error>> {
        self.check()?;
        self.protocol.doubt_strays();
        self.protocol.doubt_next_slice();
        self.flush()
    }

    fn check(&mut self) -> Result<(), Error<B::Error>> {
        for (number, probe) in Protocol::<COLUMNS, ROWS, CANVASES>::probes() {
            if let Some(writes) = self.protocol.prepare_probe(number, probe, &mut self.bus) {
                self.protocol.heed(self.bus.write(writes))?;
                let status = self.protocol.heed(self.bus.read(Register::Status, STATUS_NS))?;
                self.protocol.judge(number, status);
            }
        }
        Ok(())
    }
}

impl<B: CharacterReadBus, const COLUMNS: usize, const ROWS: usize, const CANVASES: usize>
    Driver<B, COLUMNS, ROWS, CANVASES>
{
    /// Flushes, then reads the codes that the chip holds for a row.
    pub fn read_ram(&mut self, row: u8) -> Result<[u8; COLUMNS], Error<B::Error>> {
        let first = usize::from(Self::index(0, row)?);
        self.flush()?;
        let mut codes = [0; COLUMNS];
        for (index, code) in (first..).zip(&mut codes) {
            *code = self.read_byte(Protocol::<COLUMNS, ROWS, CANVASES>::locate(index))?;
        }
        self.flush().map(|_| codes)
    }

    /// Flushes, then reads the glyph that the chip holds in a CGRAM slot. Of two controllers, it asks
    /// the upper one.
    pub fn read_slot(&mut self, slot: u8) -> Result<Glyph, Error<B::Error>> {
        self.check_slot(slot)?;
        self.flush()?;
        let mut glyph = Glyph::BLANK;
        for row in 0..self.alphabet.rows {
            glyph = glyph.with_row(row, self.read_byte((0, Place::GlyphRow { slot, row }))?);
        }
        self.flush().map(|_| glyph)
    }

    /// Checks the chip and rewrites its settings as [`refresh`](Self::refresh) does, flushes, and
    /// reads every cell and slot. Returns the number of codes and glyph rows that were not as last
    /// sent, and are now repaired.
    pub fn verify(&mut self) -> Result<usize, Error<B::Error>> {
        self.check()?;
        self.protocol.doubt_settings(true);
        self.flush()?;
        let mut wrong = 0;
        for place in self.protocol.places() {
            if self.protocol.expected(place).is_some() {
                let byte = self.read_byte(place)?;
                wrong += usize::from(self.protocol.compare(place, byte));
            }
        }
        self.protocol.doubt_strays();
        self.flush().map(|_| wrong)
    }

    fn read_byte(&mut self, place: (usize, Place)) -> Result<u8, Error<B::Error>> {
        let writes = self.protocol.prepare_read(place, &mut self.bus);
        self.protocol.heed(self.bus.write(writes))?;
        let read = self.bus.read(Register::Data, self.protocol.settings.timing.short_ns);
        let byte = self.protocol.heed(read)?;
        self.protocol.end_read();
        Ok(byte)
    }
}
