//! Finds the lines of an ML9040 that never move, where the traffic needs them to.
//!
//! Sound traffic leaves lines still too: `Hi` on eight bits never raises DB7. So a still line counts
//! only if the traffic is odd, and would not be had that line moved.

use std::cmp::Reverse;

use super::pins::{DATA, E, E2, PinLog, RS, RW};
use super::traffic::{ODD, Traffic, UNHEARD_OF};

/// Fewer writes tell nothing, unless they are a start-up sequence.
const ENOUGH_WRITES: usize = 8;
/// A status read with R/W low is this instruction, as the data lines are pulled up.
const FAILED_READ: u16 = 0xFF;

impl PinLog {
    /// The pins that keep every write from the chip. On a backpack, `is_display` says whether other
    /// signs show that it has one.
    pub(crate) fn held_against_writes(&self, is_display: bool) -> Option<u16> {
        let has_traffic = match self.is_on_backpack {
            true => is_display || self.sets_start_up(),
            false => (self.ever.moved() & DATA).count_ones() > 1,
        };
        let still = !self.ever.moved();
        // The traffic may be for a second controller.
        let enable = if self.is_on_backpack || still & E2 != 0 { still & E } else { 0 };
        Some(enable | still & self.ever.high & RW).filter(|&held| held != 0 && has_traffic)
    }

    /// Of a module with two controllers, an E that never moves.
    pub(crate) fn held_enable(&self) -> Option<u16> {
        let second = if self.is_on_backpack { RW | E2 } else { E2 };
        Some((E | second) & self.pins() & !self.ever.moved()).filter(|&held| held != 0)
    }

    /// The pins that spoil the writes. Less evidence will do if the display `is_wrong` anyway.
    pub(crate) fn held_in_writes(&self, is_wrong: bool) -> Option<u16> {
        let moved = self.in_writes.moved();
        if moved & (RS | DATA) == RS && self.writes.len() >= ENOUGH_WRITES {
            return Some(self.pins() & DATA);
        }
        let traffic = Traffic::of(self);
        let needed = if is_wrong { ODD } else { UNHEARD_OF };
        let spare_evidence = |doubt: u16| {
            let of_start_up =
                if traffic.has_start_up_spoilt_by(doubt) { 2 * UNHEARD_OF } else { 0 };
            let cost = needed + UNHEARD_OF * (doubt.count_ones() - 1);
            (traffic.explained_by(doubt) + of_start_up).checked_sub(cost)
        };
        let ranked = self.doubts().filter_map(|doubt| Some((spare_evidence(doubt)?, doubt)));
        let Some((_, best)) =
            ranked.max_by_key(|&(evidence, doubt)| (evidence, Reverse(doubt.count_ones())))
        else {
            return (is_wrong && self.writes_its_reads(&traffic)).then_some(RW);
        };
        // Text alone does not tell which of several still lines is the one.
        let is_sure = traffic.has_whole_start_up() || traffic.has_start_up_spoilt_by(best);
        match is_sure {
            true => Some(best),
            false => (self.writes.len() >= ENOUGH_WRITES).then(|| self.still_in_writes()),
        }
    }

    /// Whether the chip is set up as working firmware does it, and turned on.
    pub(crate) fn has_whole_start_up(&self) -> bool {
        Traffic::of(self).has_whole_start_up()
    }

    /// Whether a start-up sequence was meant, and a still line spoilt it.
    pub(crate) fn has_spoilt_start_up(&self) -> bool {
        let traffic = Traffic::of(self);
        self.doubts().any(|doubt| traffic.has_start_up_spoilt_by(doubt))
    }

    /// Whether a pin that never moves is high.
    pub(crate) fn is_held_high(&self, pin: u16) -> bool {
        (if pin & (RS | DATA) != 0 { self.in_writes } else { self.ever }).high & pin != 0
    }

    fn still_in_writes(&self) -> u16 {
        self.pins() & (RS | DATA) & !self.in_writes.moved()
    }

    /// Each pin that is the same in all writes, and each two of them.
    fn doubts(&self) -> impl Iterator<Item = u16> + use<> {
        let still = self.still_in_writes();
        (1..=still).filter(move |doubt| doubt & !still == 0 && doubt.count_ones() <= 2)
    }

    /// Whether the host polls the busy flag with R/W low, which writes something after every byte.
    fn writes_its_reads(&self, traffic: &Traffic) -> bool {
        let bytes = traffic.bytes();
        let from_data = &bytes[bytes.iter().take_while(|&byte| byte & RS == 0).count()..];
        let instructions = Vec::from_iter(from_data.iter().copied().filter(|byte| byte & RS == 0));
        let is_interleaved = from_data.len() - instructions.len() > 1
            && from_data.windows(2).all(|pair| pair[0] & pair[1] & RS == 0)
            && traffic.oddness_of(&instructions, 0) >= ODD;
        let failed_reads = bytes.iter().filter(|&&byte| byte == FAILED_READ).count();
        self.pins() & !self.ever.high & RW != 0 && (failed_reads > 1 || is_interleaved)
    }
}
