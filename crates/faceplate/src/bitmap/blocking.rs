//! The blocking loops over the protocol's transfers.

use embedded_hal::digital::OutputPin;

use super::chip::{Chip, HasKeys, HasKnob};
use super::driver::Driver;
use super::protocol::BurstBuffer;
use super::registers::{ALL, BEFORE_KEYS, BEFORE_RAM};
use super::reply::{ALL_ONES, KnobCount, READ_KNOB};
use crate::bus::{BitmapBus, BitmapReadBus, pulse_reset};
use crate::error::Error;
use crate::flush::Sent;
use crate::flush::bitmap::Plan;
use crate::input::Keys;

impl<C: Chip, B: BitmapBus> Driver<C, B> {
    /// Holds the reset pin low for 10 ms, and waits until the chip can be used. Follow it with
    /// [`init`](Self::init). If the supply takes longer than that to rise, keep the pin low from
    /// power-on until it has.
    pub fn reset<P: OutputPin>(&mut self, pin: &mut P) -> Result<(), Error<P::Error>> {
        self.protocol.restart();
        pulse_reset(&mut self.bus, pin)
    }

    /// For a board with a capacitor on RESET: waits for as long as so many nanofarads can hold the
    /// chip in reset after power-on. Follow it with [`init`](Self::init), which would be lost
    /// before. For the usual 125 nF that is 225 ms, or 88 ms on the ML9092.
    pub fn wait_for_reset(&mut self, capacitor_nf: u16) {
        self.protocol.restart();
        for _ in 0..capacitor_nf {
            self.bus.pause(C::FACTS.charge_ns_per_nf);
        }
    }

    /// Writes every register and all RAM with the display off, then shows what has been drawn.
    /// It can be called again at any time.
    pub fn init(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.restart();
        self.flush()
    }

    /// Sends what has changed since the last flush: nothing, if nothing has.
    pub fn flush(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.begin();
        if self.protocol.has_picture_to_send() {
            let mut plan = Plan::NOTHING;
            self.protocol.plan(&mut plan);
            self.write_bursts(&mut plan)?;
        }
        self.write_registers(ALL)?;
        Ok(self.protocol.finish())
    }

    /// Flushes, and also rewrites the settings and two rows, without blanking anything. Call it
    /// now and then: any corruption of the chip is gone after 9 calls on the ML9090A-02, and 5 on
    /// the others. On chips with PWM, one call in each round waits 5 ms.
    pub fn refresh(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.doubt_next_slice();
        self.flush()
    }

    /// Not inlined, so that its buffer and the planner are never on the stack together.
    #[inline(never)]
    fn write_bursts(&mut self, plan: &mut Plan) -> Result<(), Error<B::Error>> {
        let mut buffer = BurstBuffer::EMPTY;
        while let Some(burst) = self.protocol.next_burst(plan, &mut buffer) {
            self.write_registers(BEFORE_RAM)?;
            self.bus.frame(burst, C::FACTS.half_period_ns).map_err(Error::Bus)?;
        }
        Ok(())
    }

    fn write_registers(&mut self, among: u16) -> Result<(), Error<B::Error>> {
        while let Some(write) = self.protocol.next_register(among) {
            if write.wait_ns > 0 {
                self.bus.pause(write.wait_ns);
            }
            self.bus.frame(write.frame(), C::FACTS.half_period_ns).map_err(Error::Bus)?;
        }
        Ok(())
    }
}

impl<C: Chip, B: BitmapReadBus> Driver<C, B> {
    /// Reads which keys are down. [`KeyRequest`](crate::input::KeyRequest) tells when to.
    ///
    /// A faceplate that is off gives [`Error::ImpossibleReply`]. The next flush then writes
    /// everything, and so does the one after the first read that succeeds again.
    pub fn read_keys(&mut self) -> Result<Keys, Error<B::Error>>
    where
        C: HasKeys,
    {
        let mut buffer = [0; 6];
        let reply = buffer.get_mut(..C::FACTS.key_rows.into()).unwrap_or_default();
        self.query(BEFORE_KEYS, C::FACTS.read_keys, reply)?;
        self.protocol.take_keys(reply)
    }

    /// Reads and clears the knob's counter. Where there are keys too, use
    /// [`read_keys_and_knob`](Self::read_keys_and_knob).
    pub fn read_knob(&mut self) -> Result<KnobCount, Error<B::Error>>
    where
        C: HasKnob,
    {
        let mut replies = [[0]; 2];
        for reply in &mut replies {
            self.query(BEFORE_KEYS, READ_KNOB, reply)?;
            if *reply != [ALL_ONES] {
                break;
            }
        }
        self.protocol.take_knob(replies.map(|[byte]| byte))
    }

    /// Reads the keys and the knob, and gives neither unless both are sound. The knob's reply has
    /// no check of its own, so one that has moved counts only between two sound scans of the keys.
    ///
    /// ```
    /// use faceplate::{Error, bitmap::Ml9092_04};
    ///
    /// # let chip = faceplate_sim::BitmapModel::ml9092_04();
    /// let mut display = Ml9092_04::new(chip.bus());
    /// chip.turn(2);
    /// let (keys, knob) = display.read_keys_and_knob()?;
    /// assert_eq!((keys.is_empty(), knob.steps()), (true, 2));
    /// chip.detach();
    /// assert_eq!(display.read_keys_and_knob(), Err(Error::ImpossibleReply));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn read_keys_and_knob(&mut self) -> Result<(Keys, KnobCount), Error<B::Error>>
    where
        C: HasKeys + HasKnob,
    {
        let keys = self.read_keys()?;
        let knob = self.read_knob()?;
        Ok((if knob.steps() == 0 { keys } else { self.read_keys()? }, knob))
    }

    /// Reads the chip's RAM from the start of `row`, running on into the rows after it. Each byte
    /// is eight dots with the lowest SEG in bit 7, and each row starts a new byte.
    pub fn read_ram(&mut self, row: u8, bytes: &mut [u8]) -> Result<(), Error<B::Error>> {
        if bytes.is_empty() {
            return Ok(());
        }
        self.protocol.aim_at_row(row)?;
        self.query(BEFORE_RAM, C::FACTS.read_ram, bytes)
    }

    /// Rewrites the settings, reads all RAM, and flushes. Returns the number of dots that were not
    /// as last sent, and are now repaired.
    pub fn verify(&mut self) -> Result<usize, Error<B::Error>> {
        let mut buffer = BurstBuffer::EMPTY;
        let ram = self.protocol.aim_at_all(&mut buffer)?;
        self.query(BEFORE_RAM, C::FACTS.read_ram, ram)?;
        let wrong = self.protocol.adopt(ram);
        self.flush().map(|_| wrong)
    }

    fn query(
        &mut self,
        registers: u16,
        start: u8,
        reply: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        self.protocol.begin();
        self.write_registers(registers)?;
        let start = self.protocol.on_the_wire(start);
        self.bus.query(start, reply, C::FACTS.half_period_ns).map_err(Error::Bus)?;
        self.protocol.finish_reply(reply);
        Ok(())
    }
}
