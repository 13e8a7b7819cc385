//! What to send to an ML9489 or ML9477, and what is known of it afterwards. No I/O.

use super::chip::{Chip, Outputs};
use super::frame::Frame;
use super::options::FrameRate;
use crate::bus::{Framing, SegmentCommand};
use crate::error::Error;
use crate::flush::Sent;
use crate::flush::segment::{BLANK, DISPLAY, FRAME_RATE, Job, Queue, lines, settings_of};

/// What the controller holds once the queue is empty. Another controller needs only the first two.
#[derive(Debug)]
pub(super) struct Shadow<C: Outputs> {
    pub(super) bits: C::Bits,
    /// Set during every transfer. If it is still set at the next flush, that one failed.
    pub(super) void: bool,
    on: bool,
    frame_rate: FrameRate,
    queue: Queue,
    /// Four places for each chip, as in the queue.
    next_refresh_line: u8,
}

impl<C: Outputs> Shadow<C> {
    pub(super) const UNKNOWN: Self = Self {
        bits: C::BLANK,
        void: true,
        on: false,
        frame_rate: FrameRate::Hz130,
        queue: Queue::EMPTY,
        next_refresh_line: 0,
    };

    /// Makes the next flush write everything, with the display off until that is done.
    pub(super) fn restart(&mut self) {
        self.void = true;
        self.queue.pending |= BLANK;
        self.queue.start_over();
    }
}

impl<C: Chip> Shadow<C> {
    pub(super) fn set_frame_rate(&mut self, rate: FrameRate) {
        if core::mem::replace(&mut self.frame_rate, rate) != rate {
            self.queue.pending |= FRAME_RATE;
        }
    }

    /// Makes the next flush rewrite the settings and the next line.
    pub(super) fn doubt_next_slice(&mut self, commons: u8) {
        let line = self.next_refresh_line;
        self.queue.pending |= FRAME_RATE | DISPLAY | lines(1 << line);
        let next = if line % 4 + 1 == commons { (line | 3) + 1 } else { line + 1 };
        self.next_refresh_line = if next == 4 * C::FACTS.chips { 0 } else { next };
    }

    /// Queues what differs, for a flush of at most `budget` bytes.
    pub(super) fn begin<'a, 'g, E>(
        &'a mut self,
        frame: &'a Frame<'g, C>,
        framing: Framing,
        budget: usize,
    ) -> Result<Flush<'a, 'g, C>, Error<E>> {
        frame.check_glass()?;
        if core::mem::take(&mut self.void) {
            self.queue.pending |= !BLANK;
        }
        if core::mem::replace(&mut self.on, frame.on) != frame.on {
            self.queue.pending |= DISPLAY;
        }
        self.queue.pending |= lines(self.take_changed_lines(frame));
        self.queue.pending &= jobs_of(frame, framing);
        Ok(Flush { shadow: self, frame, framing, budget, sent: Sent::NOTHING })
    }

    fn take_changed_lines(&mut self, frame: &Frame<'_, C>) -> u32 {
        let wanted = C::bytes(&frame.bits).chunks_exact(C::FACTS.line_bytes);
        let held = C::bytes(&self.bits).chunks_exact(C::FACTS.line_bytes);
        let chips = usize::from(C::FACTS.chips);
        let mut changed = 0;
        for (index, (wanted, held)) in wanted.zip(held).enumerate() {
            if wanted != held {
                changed |= 1 << (4 * (index % chips) + index / chips);
            }
        }
        self.bits = frame.bits;
        changed
    }
}

/// The jobs that this chip, duty and bus have.
fn jobs_of<C: Chip>(frame: &Frame<'_, C>, framing: Framing) -> u64 {
    let first = frame.options.first_address;
    let last = if framing == Framing::I2c { first + C::FACTS.chips - 1 } else { first };
    let settings = settings_of(first / 4) | settings_of(last / 4);
    let absent = if C::FACTS.frame_rate.is_none() { FRAME_RATE } else { 0 };
    let commons = 0x1111_1111 * ((1 << frame.options.commons) - 1);
    settings & !absent | lines(commons >> (32 - 4 * C::FACTS.chips))
}

/// A flush under way. Follow each command with `record`.
pub(super) struct Flush<'a, 'g, C: Chip> {
    shadow: &'a mut Shadow<C>,
    frame: &'a Frame<'g, C>,
    framing: Framing,
    budget: usize,
    pub(super) sent: Sent,
}

impl<'a, C: Chip> Flush<'a, '_, C> {
    /// The next command, if the budget has room for it. The first always has room.
    pub(super) fn next_command(&mut self) -> Option<SegmentCommand<'a>> {
        let job = self.shadow.queue.next()?;
        let command = self.command(job)?;
        let bytes = self.framing.bytes(&command);
        if self.sent.bytes() > 0 && self.sent.bytes() + bytes > self.budget {
            self.sent.more_left = true;
            return None;
        }
        self.sent.count(bytes);
        // If it is dropped, a serial frame can latch as any command. An I2C message spoils only its
        // own line, which is still queued.
        self.shadow.void = self.framing == Framing::Serial;
        Some(command)
    }

    pub(super) fn record<E>(&mut self, outcome: Result<(), E>) -> Result<(), Error<E>> {
        self.shadow.void = outcome.is_err();
        match outcome {
            Ok(()) => self.shadow.queue.done(),
            // The chip may have lost its supply, so the display must again come on last.
            Err(_) => self.shadow.queue.start_over(),
        }
        outcome.map_err(Error::Bus)
    }

    fn command(&self, job: Job) -> Option<SegmentCommand<'a>> {
        let facts = C::FACTS;
        let options = &self.frame.options;
        let (bits, bank, line) = match job {
            Job::Line { chip, common } => {
                let address = options.first_address + chip;
                let start = usize::from(common * facts.chips + chip) * facts.line_bytes;
                let line = C::bytes(&self.frame.bits).get(start..start + facts.line_bytes)?;
                (facts.write_line | address << 2 | common, address / 4, line)
            }
            Job::FrameRate { bank } => {
                (facts.frame_rate? | (self.shadow.frame_rate as u8) << 4, bank, &[][..])
            }
            Job::Display { bank } if self.frame.on => (facts.display_on, bank, &[][..]),
            Job::Display { bank } | Job::Blank { bank } => (facts.display_off, bank, &[][..]),
        };
        Some(SegmentCommand {
            bits,
            length: facts.command_bits,
            bank,
            line,
            seg1_first: options.seg1_first,
        })
    }
}
