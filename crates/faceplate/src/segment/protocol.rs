//! What to send to an ML9489 or ML9477, and what is known of it afterwards. No I/O.

use super::chip::Chip;
use super::glass::Bit;
use super::options::Options;
use crate::bus::SegmentCommand;
use crate::error::Error;
use crate::flush::Sent;
use crate::flush::segment::changed_lines;

// Settings that are yet to be sent, in the order of sending. Each has a bit for either value of
// SA0, because on I2C those are two slaves.
const BLANK: u8 = 0b00_0011;
pub(super) const FRAME_RATE: u8 = 0b00_1100;
pub(super) const DISPLAY: u8 = 0b11_0000;

#[derive(Debug)]
pub(super) struct Protocol<'g, C: Chip> {
    pub(super) options: Options<'g, C>,
    pub(super) on: bool,
    pub(super) frame_rate: u8,
    pub(super) pending_settings: u8,
    /// Four bits for each chip.
    pending_lines: u32,
    /// Set during every flush. If it is still set at the next, that one failed or was dropped.
    interrupted: bool,
    next_refresh_chip: u8,
    next_refresh_common: u8,
    pub(super) sent: Sent,
    pub(super) wanted: C::Latches,
    held: C::Latches,
}

impl<'g, C: Chip> Protocol<'g, C> {
    pub(super) const fn new(options: Options<'g, C>) -> Self {
        Self {
            options,
            on: true,
            frame_rate: 0,
            pending_settings: 0,
            pending_lines: 0,
            interrupted: true,
            next_refresh_chip: 0,
            next_refresh_common: 0,
            sent: Sent::NOTHING,
            wanted: C::BLANK,
            held: C::BLANK,
        }
    }

    /// The chip, the common, the byte of that line and the mask in that byte.
    fn locate(&self, bit: Bit) -> Option<(usize, usize, usize, u8)> {
        let (common, segment) = (bit.com().checked_sub(1)?, bit.seg().checked_sub(1)?);
        let (chip, segment) = (segment / C::FACTS.segments, segment % C::FACTS.segments);
        let place = (chip.into(), common.into(), usize::from(segment / 8), 1 << (segment % 8));
        (common < self.options.commons).then_some(place)
    }

    pub(super) fn get(&self, bit: Bit) -> Option<bool> {
        let (chip, common, byte, mask) = self.locate(bit)?;
        Some(self.wanted.as_ref().get(chip)?.get(common)?.as_ref().get(byte)? & mask != 0)
    }

    pub(super) fn set(&mut self, bit: Bit, lit: bool) -> Option<()> {
        let (chip, common, byte, mask) = self.locate(bit)?;
        let byte = self.wanted.as_mut().get_mut(chip)?.get_mut(common)?.as_mut().get_mut(byte)?;
        *byte = if lit { *byte | mask } else { *byte & !mask };
        Some(())
    }

    /// Makes the next flush write everything, with the display off until that is done.
    pub(super) fn restart(&mut self) {
        self.interrupted = true;
        self.pending_settings |= BLANK;
    }

    /// Makes the next flush rewrite the settings and the next line.
    pub(super) fn doubt_next_slice(&mut self) {
        self.pending_settings |= FRAME_RATE | DISPLAY;
        self.pending_lines |= 1 << (4 * self.next_refresh_chip + self.next_refresh_common);
        self.next_refresh_common += 1;
        if self.next_refresh_common == self.options.commons {
            self.next_refresh_common = 0;
            self.next_refresh_chip = (self.next_refresh_chip + 1) % C::FACTS.chips;
        }
    }

    pub(super) fn begin<E>(&mut self) -> Result<(), Error<E>> {
        let last = self.options.glass.last_bit();
        if last != Bit::NONE && self.get(last).is_none() {
            return Err(Error::GlassDoesNotFit);
        }
        if core::mem::replace(&mut self.interrupted, true) {
            // A frame cut short can latch as any command.
            self.pending_settings |= FRAME_RATE | DISPLAY;
            self.pending_lines = u32::MAX;
        }
        let (wanted, held) =
            (self.wanted.as_ref().as_flattened(), self.held.as_ref().as_flattened());
        self.pending_lines |= changed_lines(wanted, held);
        let driven = 0x1111_1111 * ((1 << self.options.commons) - 1);
        self.pending_lines &= driven >> (32 - 4 * C::FACTS.chips);
        // `interrupted` voids the shadow until `finish`.
        self.held = self.wanted;
        self.sent = Sent::NOTHING;
        Ok(())
    }

    pub(super) fn finish(&mut self) -> Sent {
        self.interrupted = false;
        self.sent
    }

    /// The next command. With `addressed`, a setting goes to each bank in use and not just once.
    pub(super) fn next_command(&mut self, addressed: bool) -> Option<SegmentCommand<'_>> {
        let first = self.options.first_address;
        let last = if addressed { first + C::FACTS.chips - 1 } else { first };
        self.pending_settings &= 0b01_0101 << (first / 4) | 0b01_0101 << (last / 4);
        if C::FACTS.frame_rate.is_none() {
            self.pending_settings &= !FRAME_RATE;
        }

        let (bits, bank, line);
        if self.pending_settings & !DISPLAY == 0 && self.pending_lines != 0 {
            let index = self.pending_lines.trailing_zeros() as u8;
            self.pending_lines &= self.pending_lines - 1;
            let address = first + index / 4;
            (bits, bank) = (C::FACTS.write_line | address << 2 | (index % 4), address / 4);
            line = self.wanted.as_ref().as_flattened().get(usize::from(index))?.as_ref();
        } else {
            let index = self.pending_settings.trailing_zeros() as u8;
            self.pending_settings &= self.pending_settings.checked_sub(1)?;
            bits = match 1 << index {
                setting if setting & FRAME_RATE != 0 => C::FACTS.frame_rate? | self.frame_rate << 4,
                setting if setting & DISPLAY != 0 && self.on => C::FACTS.display_on,
                _ => C::FACTS.display_off,
            };
            (bank, line) = (index % 2, &[]);
        }
        let (length, seg1_first) = (C::FACTS.command_bits, self.options.seg1_first);
        Some(SegmentCommand { bits, length, bank, line, seg1_first })
    }
}
