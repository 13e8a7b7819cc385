//! When one controller on a 4-bit bus lost its nibble order, and when it had it again.
//!
//! In step, RS changes only between bytes, and a host pauses there too. Out of step, both happen
//! within what the chip takes for a byte. A pause alone proves nothing, since an interrupt can make
//! one anywhere, but it tells more closely when.

use faceplate_sim::{ControllerState, Transfer};

use super::causes::Findings;
use super::output::Time;
use crate::decode::play::{Events, is_busy_write, is_nibble_slip};

/// No host waits so long for the second half of a byte.
const ABANDONED_NS: u64 = 20_000_000;

struct Loss {
    between: [u64; 2],
    regained_ns: Option<u64>,
}

#[derive(Default)]
pub(super) struct NibbleOrder {
    /// The time of a first nibble that has no second yet, and those of the last byte's two.
    half_ns: Option<u64>,
    last_byte: Option<[u64; 2]>,
    was_data: Option<bool>,
    has_had_data: bool,
    in_step_ns: u64,
    /// The first byte since then with a pause in it.
    suspect_ns: Option<u64>,
    is_lost: bool,
    /// When a nibble that the busy chip lost last put it in step.
    resynced_ns: Option<u64>,
    first_loss: Option<Loss>,
    losses: u64,
}

impl NibbleOrder {
    pub(super) fn see(
        &mut self,
        ns: u64,
        before: ControllerState,
        now: ControllerState,
        events: &Events,
    ) {
        if events.complaints.iter().any(is_busy_write) {
            self.see_busy_write(ns, now.between_nibbles);
        }
        match (self.half_ns, now.between_nibbles) {
            (None, true) if !before.between_nibbles => self.begin_byte(ns),
            (Some(first_ns), false) => self.end_byte([first_ns, ns], events),
            (None, false) if before.eight_bits && !now.eight_bits => {
                (self.in_step_ns, self.suspect_ns, self.last_byte) = (ns, None, None);
            }
            // Two halves made a function set. A host that meant it would go back to four bits.
            (None, false) if before.eight_bits && self.has_had_data => {
                if let ([Transfer::Data(_)], Some([_, ns])) =
                    (&events.transfers[..], self.last_byte)
                {
                    self.lose(ns);
                }
            }
            _ => {}
        }
    }

    pub(super) fn is_lost(&self) -> bool {
        self.is_lost
    }

    pub(super) fn was_ever_lost(&self) -> bool {
        self.first_loss.is_some()
    }

    /// Whether the nibbles are out of step, or only just were. The chip then turns busy between the
    /// halves of a byte, which is not for the host to wait for.
    pub(super) fn explains_busy_write(&self, ns: u64) -> bool {
        self.is_lost || self.resynced_ns == Some(ns)
    }

    /// Hard after a byte with a pause in it, this is that byte's true second half. If the chip
    /// loses it, the nibbles are in step again, which some start-up sequences rely on.
    fn see_busy_write(&mut self, ns: u64, is_taken: bool) {
        let Some([first_ns, second_ns]) = self.last_byte.filter(|_| self.half_ns.is_none()) else {
            return;
        };
        if self.has_had_data && second_ns - first_ns > 2 * (ns - second_ns) {
            self.lose(second_ns);
            if !is_taken {
                self.regain(ns);
                (self.last_byte, self.resynced_ns) = (None, Some(ns));
            }
        }
    }

    fn begin_byte(&mut self, ns: u64) {
        self.half_ns = Some(ns);
        let Some([first_ns, second_ns]) = self.last_byte else { return };
        let (within, after) = (second_ns - first_ns, ns - second_ns);
        if after > 2 * within {
            (self.in_step_ns, self.suspect_ns) = (first_ns, None);
        } else if within > 2 * after {
            self.suspect_ns.get_or_insert(second_ns);
        }
    }

    fn end_byte(&mut self, nibbles @ [first_ns, second_ns]: [u64; 2], events: &Events) {
        (self.half_ns, self.last_byte) = (None, Some(nibbles));
        let is_data = events.transfers.last().map(|transfer| matches!(transfer, Transfer::Data(_)));
        self.has_had_data |= is_data == Some(true);
        let was_data = std::mem::replace(&mut self.was_data, is_data);
        if events.complaints.iter().any(is_nibble_slip) {
            self.lose(second_ns);
        } else if was_data.zip(is_data).is_some_and(|(was, is)| was != is) {
            self.regain(first_ns);
        }
    }

    fn regain(&mut self, ns: u64) {
        (self.in_step_ns, self.suspect_ns, self.is_lost) = (ns, None, false);
        self.first_loss.iter_mut().for_each(|loss| _ = loss.regained_ns.get_or_insert(ns));
    }

    fn lose(&mut self, ns: u64) {
        self.losses += u64::from(!std::mem::replace(&mut self.is_lost, true));
        let between = [self.in_step_ns, self.suspect_ns.unwrap_or(ns)];
        self.first_loss.get_or_insert(Loss { between, regained_ns: None });
    }

    /// `end_ns` is the end of the capture.
    pub(super) fn find(&mut self, end_ns: u64, findings: &mut Findings) {
        match self.half_ns {
            Some(ns) if end_ns - ns >= ABANDONED_NS || self.suspect_ns.is_some() => self.lose(ns),
            Some(ns) if !self.is_lost => findings.left_out.push(format!(
                "1 nibble at {} is left out, as the capture ends before its second; if the host had \
                 finished, nibble order was lost",
                Time(ns)
            )),
            _ => {}
        }
        let Some(Loss { between, regained_ns }) = &self.first_loss else { return };
        let [from, to] = between.map(Time);
        let then = match (regained_ns, self.losses) {
            (None, _) => "and it is never regained".into(),
            (Some(ns), 1) => format!("and regained by {}", Time(*ns)),
            (Some(_), losses) => format!("the first of {losses} times"),
        };
        findings.likely(format!(
            "nibble order is lost between {from} and {to}, {then}. The chip got a strobe of E too \
             many or too few there, and joins the halves of different bytes."
        ));
    }
}
