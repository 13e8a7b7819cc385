//! The async loops over the protocol's transfers.

use embedded_hal::digital::OutputPin;

use super::chip::{Chip, HasKeys, HasKnob};
use super::driver::Driver;
use super::protocol::BurstBuffer;
use super::registers::{ALL, BEFORE_KEYS, BEFORE_RAM};
use super::reply::{ALL_ONES, KnobCount, READ_KNOB};
use crate::bus::{AsyncBitmapBus, pulse_reset_async};
use crate::error::Error;
use crate::flush::Sent;
use crate::flush::bitmap::Plan;
use crate::input::Keys;

impl<C: Chip, B: AsyncBitmapBus> Driver<C, B> {
    /// [`reset`](Self::reset) for an async bus. If it is dropped, the pin goes high again and the
    /// next flush writes everything; at power-on, call it again for a whole pulse.
    pub async fn reset_async<P: OutputPin>(&mut self, pin: &mut P) -> Result<(), Error<P::Error>> {
        self.protocol.restart();
        pulse_reset_async(&mut self.bus, pin).await
    }

    /// [`wait_for_reset`](Self::wait_for_reset) for an async bus.
    pub async fn wait_for_reset_async(&mut self, capacitor_nf: u16) {
        self.protocol.restart();
        for _ in 0..capacitor_nf {
            self.bus.pause(C::FACTS.charge_ns_per_nf).await;
        }
    }

    /// [`init`](Self::init) for an async bus.
    pub async fn init_async(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.restart();
        self.flush_async().await
    }

    /// [`flush`](Self::flush) for an async bus. Dropping it part-way is safe: the next flush
    /// repairs whatever it left undone.
    pub async fn flush_async(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.begin();
        if self.protocol.has_picture_to_send() {
            let mut plan = Plan::NOTHING;
            let mut buffer = BurstBuffer::EMPTY;
            self.protocol.plan(&mut plan);
            while let Some(burst) = self.protocol.next_burst(&mut plan, &mut buffer) {
                self.write_registers_async(BEFORE_RAM).await?;
                self.bus.frame(burst).await.map_err(Error::Bus)?;
            }
        }
        self.write_registers_async(ALL).await?;
        Ok(self.protocol.finish())
    }

    /// [`refresh`](Self::refresh) for an async bus.
    pub async fn refresh_async(&mut self) -> Result<Sent, Error<B::Error>> {
        self.protocol.doubt_next_slice();
        self.flush_async().await
    }

    async fn write_registers_async(&mut self, among: u16) -> Result<(), Error<B::Error>> {
        while let Some(write) = self.protocol.next_register(among) {
            if write.wait_ns > 0 {
                self.bus.pause(write.wait_ns).await;
            }
            self.bus.frame(write.frame()).await.map_err(Error::Bus)?;
        }
        Ok(())
    }

    /// [`read_keys`](Self::read_keys) for an async bus.
    pub async fn read_keys_async(&mut self) -> Result<Keys, Error<B::Error>>
    where
        C: HasKeys,
    {
        let mut buffer = [0; 6];
        let reply = buffer.get_mut(..C::FACTS.key_rows.into()).unwrap_or_default();
        self.query_async(BEFORE_KEYS, C::FACTS.read_keys, reply).await?;
        self.protocol.take_keys(reply)
    }

    /// [`read_knob`](Self::read_knob) for an async bus.
    pub async fn read_knob_async(&mut self) -> Result<KnobCount, Error<B::Error>>
    where
        C: HasKnob,
    {
        let mut replies = [[0]; 2];
        for reply in &mut replies {
            self.query_async(BEFORE_KEYS, READ_KNOB, reply).await?;
            if *reply != [ALL_ONES] {
                break;
            }
        }
        self.protocol.take_knob(replies.map(|[byte]| byte))
    }

    /// [`read_keys_and_knob`](Self::read_keys_and_knob) for an async bus.
    pub async fn read_keys_and_knob_async(&mut self) -> Result<(Keys, KnobCount), Error<B::Error>>
    where
        C: HasKeys + HasKnob,
    {
        let keys = self.read_keys_async().await?;
        let knob = self.read_knob_async().await?;
        Ok((if knob.steps() == 0 { keys } else { self.read_keys_async().await? }, knob))
    }

    /// [`read_ram`](Self::read_ram) for an async bus.
    pub async fn read_ram_async(
        &mut self,
        row: u8,
        bytes: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        if bytes.is_empty() {
            return Ok(());
        }
        self.protocol.aim_at_row(row)?;
        self.query_async(BEFORE_RAM, C::FACTS.read_ram, bytes).await
    }

    /// [`verify`](Self::verify) for an async bus.
    pub async fn verify_async(&mut self) -> Result<usize, Error<B::Error>> {
        let mut buffer = BurstBuffer::EMPTY;
        let ram = self.protocol.aim_at_all(&mut buffer)?;
        self.query_async(BEFORE_RAM, C::FACTS.read_ram, ram).await?;
        let wrong = self.protocol.adopt(ram);
        self.flush_async().await.map(|_| wrong)
    }

    async fn query_async(
        &mut self,
        registers: u16,
        start: u8,
        reply: &mut [u8],
    ) -> Result<(), Error<B::Error>> {
        self.protocol.begin();
        self.write_registers_async(registers).await?;
        let start = self.protocol.on_the_wire(start);
        self.bus.query(start, reply).await.map_err(Error::Bus)?;
        self.protocol.finish_reply(reply);
        Ok(())
    }
}
