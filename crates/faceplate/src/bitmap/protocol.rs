//! What to send to an ML9090A or ML9092, and what is known of it afterwards. No I/O.

use super::chip::Chip;
use super::options::Options;
use super::registers::{FLIP_COMMONS, PWM, Register, RegisterWrite, Registers, SLOW_KEY_SCAN};
use super::reply::{KnobCount, decode_keys};
use crate::error::{Error, OutOfRange};
use crate::flush::Sent;
use crate::flush::bitmap::{Columns, LONGEST_BURST, Mode, Picture, Plan, ROW_BYTES, Request};
use crate::input::Keys;

/// A start byte and the words after it. Aligned, it is cleared a `u32` at a time.
#[repr(align(4))]
pub(super) struct BurstBuffer([u8; LONGEST_BURST + 1]);

impl BurstBuffer {
    pub(super) const EMPTY: Self = Self([0; LONGEST_BURST + 1]);
}

const ROWS_PER_REFRESH: u8 = 2;

#[derive(Debug)]
pub(super) struct Protocol<C: Chip> {
    pub(super) options: Options<C>,
    pub(super) registers: Registers,
    /// Set during every exchange. If it is still set at the next, that one failed or was dropped.
    interrupted: bool,
    /// Whether the last reply of each kind was impossible. A dead line can pass for a knob at rest,
    /// so that says nothing of the keys.
    keys_were_lost: bool,
    knob_was_lost: bool,
    next_refresh_row: u8,
    sent: Sent,
    doubted_rows: u32,
    pub(super) wanted: C::Ram,
    held: C::Ram,
}

impl<C: Chip> Protocol<C> {
    const COLUMNS: Columns = Columns::of(C::FACTS.segments);

    pub(super) const fn new(options: Options<C>) -> Self {
        let duty = options.commons + 2 - C::FACTS.commons;
        let flip = if options.orientation.swaps_top_and_bottom() { FLIP_COMMONS } else { 0 };
        Self {
            options,
            registers: Registers::new(
                SLOW_KEY_SCAN | flip | C::FACTS.port_enable | duty,
                options.floating_ports,
            ),
            interrupted: true,
            keys_were_lost: false,
            knob_was_lost: false,
            next_refresh_row: 0,
            sent: Sent::NOTHING,
            doubted_rows: 0,
            wanted: C::Ram::BLANK,
            held: C::Ram::BLANK,
        }
    }

    /// Makes the next flush write everything, with the display off until that is done.
    pub(super) fn restart(&mut self) {
        self.interrupted = true;
        self.registers.resend(Register::Blank.bit());
    }

    /// Makes the next flush rewrite the settings and the next few rows.
    pub(super) fn doubt_next_slice(&mut self) {
        // PWM costs a wait of 5 ms, so it is rewritten only once in a round.
        let spared = if self.next_refresh_row == 0 { 0 } else { PWM };
        self.registers.resend(C::FACTS.registers & !spared);
        self.doubted_rows |= !(u32::MAX << ROWS_PER_REFRESH) << self.next_refresh_row;
        self.next_refresh_row += ROWS_PER_REFRESH;
        if self.next_refresh_row >= self.options.commons {
            self.next_refresh_row = 0;
        }
    }

    pub(super) fn begin(&mut self) {
        if core::mem::replace(&mut self.interrupted, true) {
            // A garbled start byte can be any instruction, so nothing is known any more.
            self.registers.resend(C::FACTS.registers | Register::Deselect.bit());
            self.doubted_rows = u32::MAX;
        }
        self.sent = Sent::NOTHING;
    }

    pub(super) fn finish(&mut self) -> Sent {
        self.interrupted = false;
        self.sent
    }

    pub(super) fn has_picture_to_send(&self) -> bool {
        self.doubted_rows != 0 || self.wanted.differs_from(&self.held)
    }

    /// Plans the picture. The shadow is updated at once: `interrupted` voids it until `finish`.
    #[inline(never)]
    pub(super) fn plan(&mut self, plan: &mut Plan) {
        let control = self.registers.get(Register::Control1);
        let request = Request {
            doubted_rows: core::mem::take(&mut self.doubted_rows),
            columns: Self::COLUMNS,
            may_wrap: self.options.may_wrap,
            rows: self.options.commons,
            mode: (!self.registers.is_pending(Register::Control1.bit()))
                .then_some(Mode::of(control)),
        };
        plan.make(&self.wanted, &mut self.held, &request);
        self.registers.set(Register::Control1, plan.mode.applied_to(control));
    }

    /// The frame of the next burst. Its address is left pending in the registers.
    pub(super) fn next_burst<'b>(
        &mut self,
        plan: &mut Plan,
        buffer: &'b mut BurstBuffer,
    ) -> Option<&'b [u8]> {
        let [start, words @ ..] = &mut buffer.0;
        let burst = plan.next_burst(&self.wanted, words)?;
        *start = C::FACTS.write_ram;
        self.address(burst.x, burst.y);
        let frame = buffer.0.get_mut(..=burst.words)?;
        self.order_bits(frame);
        self.sent.count(frame.len());
        Some(frame)
    }

    pub(super) fn next_register(&mut self, among: u16) -> Option<RegisterWrite> {
        let mut write = self.registers.take(among)?;
        self.order_bits(&mut write.bytes);
        self.sent.count(write.frame().len());
        Some(write)
    }

    fn address(&mut self, x: u8, y: u8) {
        self.registers.set(Register::X, x);
        self.registers.set(Register::Y, y);
        self.registers.resend(Register::X.bit() | Register::Y.bit());
    }

    /// Converts between the datasheet's bytes and the bus's, either way.
    #[inline(never)]
    fn order_bits(&self, bytes: &mut [u8]) {
        if self.options.lsb_first {
            bytes.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
        }
    }

    pub(super) fn on_the_wire(&self, mut start: u8) -> u8 {
        self.order_bits(core::slice::from_mut(&mut start));
        start
    }

    pub(super) fn finish_reply(&mut self, reply: &mut [u8]) {
        self.order_bits(reply);
        self.finish();
    }

    /// An impossible reply voids the shadow, for the faceplate may be off. So does the next sound
    /// one, for it may have come back since the last flush.
    pub(super) fn take_keys<E>(&mut self, reply: &[u8]) -> Result<Keys, Error<E>> {
        let keys = decode_keys::<C>(reply);
        self.interrupted |= self.keys_were_lost || keys.is_none();
        self.keys_were_lost = keys.is_none();
        keys.ok_or(Error::ImpossibleReply)
    }

    /// As [`take_keys`](Self::take_keys).
    pub(super) fn take_knob<E>(&mut self, replies: [u8; 2]) -> Result<KnobCount, Error<E>> {
        let count = KnobCount::decode(replies);
        self.interrupted |= self.knob_was_lost || count.is_none();
        self.knob_was_lost = count.is_none();
        count.ok_or(Error::ImpossibleReply)
    }

    /// Leaves the mode and address for reading 8-bit words from the start of `row` pending.
    pub(super) fn aim_at_row(&mut self, row: u8) -> Result<(), OutOfRange> {
        if row >= self.options.commons {
            return Err(OutOfRange);
        }
        let control = self.registers.get(Register::Control1);
        self.registers.set(Register::Control1, Mode::BYTES_ALONG_ROWS.applied_to(control));
        self.address(0, row);
        Ok(())
    }

    /// Prepares to read all of the RAM, and returns the part of `buffer` that it will fill.
    pub(super) fn aim_at_all<'b>(
        &mut self,
        buffer: &'b mut BurstBuffer,
    ) -> Result<&'b mut [u8], OutOfRange> {
        // Registers cannot be read, and after a reset the wrong duty would garble the reply.
        self.registers.resend(C::FACTS.registers);
        self.aim_at_row(0)?;
        buffer
            .0
            .get_mut(..usize::from(Self::COLUMNS.eight_bit * self.options.commons))
            .ok_or(OutOfRange)
    }

    /// Takes what was read as the shadow, and counts the dots in which the shadow was wrong.
    pub(super) fn adopt(&mut self, ram: &[u8]) -> usize {
        let rows = self.held.bytes_mut().as_chunks_mut::<ROW_BYTES>().0;
        let mut wrong = 0;
        for (held, read) in rows.iter_mut().zip(ram.chunks(Self::COLUMNS.eight_bit.into())) {
            for ((held, read), x) in held.iter_mut().zip(read).zip((0..).step_by(8)) {
                // The last byte of a row may be only partly RAM.
                let read = read & !(0xFFu16 >> (C::FACTS.segments - x).min(8)) as u8;
                wrong += (core::mem::replace(held, read) ^ read).count_ones() as usize;
            }
        }
        wrong
    }
}
