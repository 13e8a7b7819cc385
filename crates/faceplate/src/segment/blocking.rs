//! The blocking loops over the protocol's transfers.

use embedded_hal::digital::OutputPin;

use super::chip::Chip;
use super::driver::Driver;
use super::link::Link;
use crate::bus::{CHARGE_NS_PER_NF, SegmentBus, pulse_reset};
use crate::error::Error;
use crate::flush::Sent;

impl<C: Chip, B: SegmentBus<C>> Driver<'_, C, B> {
    /// Holds the reset pin low for 10 ms, and waits until the chip can be used. Follow it with
    /// [`init`](Self::init). If the supply takes longer than that to rise, keep the pin low from
    /// power-on until it has.
    pub fn reset<P: OutputPin>(&mut self, pin: &mut P) -> Result<(), Error<P::Error>> {
        self.shadow.restart();
        pulse_reset(&mut self.bus, pin)
    }

    /// For a board with a capacitor on RESET: waits for as long as so many nanofarads can hold the
    /// chip in reset after power-on. Follow it with [`init`](Self::init), which would be lost
    /// before. For the usual 125 nF that is 225 ms.
    pub fn wait_for_reset(&mut self, capacitor_nf: u16) {
        self.shadow.restart();
        for _ in 0..capacitor_nf {
            self.bus.pause(CHARGE_NS_PER_NF);
        }
    }

    /// Flushes a piece of at most `bytes`. Call it again until [`Sent::is_complete`]; drawing in
    /// between is fine, and every common gets its turn.
    ///
    /// One command is sent even if it is over the budget. The longest is a common of one chip: 5
    /// bytes on the ML9477, and 21 on the ML9489, or 24 on I2C.
    ///
    /// ```
    /// # let bus = faceplate_sim::SegmentModel::ml9489(4, 1).bus();
    /// let mut display = faceplate::segment::Ml9489::new(bus);
    /// display.init()?;
    /// display.set_all_bits(true);
    /// while !display.flush_at_most(42)?.is_complete() {
    ///     // Serve the audio.
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn flush_at_most(&mut self, bytes: usize) -> Result<Sent, Error<B::Error>> {
        let mut flush = self.shadow.begin(&self.frame, B::FRAMING, bytes)?;
        while let Some(command) = flush.next_command() {
            flush.record(self.bus.command(command))?;
        }
        Ok(flush.sent)
    }
}

impl<C: Chip, B: SegmentBus<C>> Link<C> for B {
    type Report = Sent;
    type Error = B::Error;

    fn send(driver: &mut Driver<'_, C, B>) -> Result<Sent, Error<B::Error>> {
        driver.flush_at_most(usize::MAX)
    }

    fn doubt(driver: &mut Driver<'_, C, B>) {
        driver.shadow.doubt_next_slice(driver.frame.options.commons);
    }
}
