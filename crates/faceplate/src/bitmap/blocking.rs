//! The blocking loops over the protocol's transfers.

use embedded_hal::digital::OutputPin;

use super::chip::{Chip, HasKeys, HasKnob};
use super::driver::Driver;
use super::protocol::BurstBuffer;
use super::registers::{ALL, BEFORE_KEYS, BEFORE_RAM, PWM_GAP_NS};
use super::reply::{KnobCount, READ_KNOB, decode_keys};
use crate::bus::{BitmapBus, BitmapReadBus, pulse_reset};
use crate::error::Error;
use crate::flush::Sent;
use crate::flush::bitmap::Plan;
use crate::input::Keys;

impl<C: Chip, B: BitmapBus> Driver<C, B> {
    /// Pulses the reset pin and waits until the chip can be used. Follow it with
    /// [`init`](Self::init). A board that resets the chip with a capacitor needs only `init`.
    pub fn reset<P: OutputPin>(&mut self, pin: &mut P) -> Result<(), Error<P::Error>> {
        self.protocol.restart();
        pulse_reset(&mut self.bus, pin)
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
        let mut buffer = [0; size_of::<BurstBuffer>()];
        while let Some(burst) = self.protocol.next_burst(plan, &mut buffer) {
            self.write_registers(BEFORE_RAM)?;
            self.bus.frame(burst, C::FACTS.half_period_ns).map_err(Error::Bus)?;
        }
        Ok(())
    }

    fn write_registers(&mut self, among: u16) -> Result<(), Error<B::Error>> {
        while let Some(write) = self.protocol.next_register(among) {
            if write.starts_pwm_batch {
                self.bus.pause(PWM_GAP_NS);
            }
            self.bus.frame(write.frame(), C::FACTS.half_period_ns).map_err(Error::Bus)?;
        }
        Ok(())
    }
}

impl<C: Chip, B: BitmapReadBus> Driver<C, B> {
    /// Reads which keys are down. [`KeyRequest`](crate::input::KeyRequest) tells when to.
    pub fn read_keys(&mut self) -> Result<Keys, Error<B::Error>>
    where
        C: HasKeys,
    {
        let mut buffer = [0; 6];
        let reply = buffer.get_mut(..C::FACTS.key_rows.into()).unwrap_or_default();
        self.query(BEFORE_KEYS, C::FACTS.read_keys, reply)?;
        decode_keys::<C>(reply).ok_or(Error::ImpossibleReply)
    }

    /// Reads and clears the knob's counter. KREQ stands for the keys and the knob alike, so read
    /// both whenever it asks.
    pub fn read_knob(&mut self) -> Result<KnobCount, Error<B::Error>>
    where
        C: HasKnob,
    {
        let mut reply = [0];
        self.query(BEFORE_KEYS, READ_KNOB, &mut reply)?;
        KnobCount::decode(reply).ok_or(Error::ImpossibleReply)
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
        let mut buffer = [0; size_of::<BurstBuffer>()];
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
