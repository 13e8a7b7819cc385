//! Whether a chip has its supply and has come out of reset.

/// How a board starts a chip that has a RESET pin.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ResetCircuit {
    pub(crate) reset_line: usize,
    /// The line that leaves its resting level when the host talks to this chip.
    pub(crate) strobe_line: usize,
    pub(crate) rise_ns: u64,
    pub(crate) capacitor_nf: u16,
    /// The weakest that the datasheet allows.
    pub(crate) pull_up_kohm: u64,
}

impl ResetCircuit {
    /// The datasheets ask for 12.5 nF for each millisecond of the supply's rise.
    fn capacitor_suffices(&self) -> bool {
        self.capacitor_nf > 0 && u64::from(self.capacitor_nf) * 80_000 >= self.rise_ns
    }

    /// From power-on until RESET can be at 0.85 of the supply, which takes 1.897 time constants.
    fn charge_ns(&self) -> u64 {
        self.rise_ns + self.pull_up_kohm * u64::from(self.capacitor_nf) * 1897
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Supply {
    Off,
    Starting(Start),
    Up,
}

/// A chip that has its supply, and is deaf until it has been reset and RESET has risen.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Start {
    pub(crate) circuit: ResetCircuit,
    charged_at: u64,
    host_low_since: Option<u64>,
    was_reset: bool,
}

impl Start {
    pub(crate) fn new(circuit: ResetCircuit, host_high: bool, now_ns: u64) -> Self {
        Self {
            circuit,
            charged_at: now_ns + circuit.charge_ns(),
            host_low_since: (!host_high).then_some(now_ns),
            was_reset: circuit.capacitor_suffices(),
        }
    }

    pub(crate) fn host_sets_reset(&mut self, high: bool, now_ns: u64) {
        let fell_at = std::mem::replace(&mut self.host_low_since, (!high).then_some(now_ns));
        self.was_reset |= fell_at.is_some_and(|at| now_ns - at >= self.circuit.rise_ns);
    }

    /// When the chip will listen, unless it waits for the host.
    pub(crate) fn ends_at(&self) -> Option<u64> {
        (self.was_reset && self.host_low_since.is_none()).then_some(self.charged_at)
    }

    pub(crate) fn why_deaf(&self) -> &'static str {
        match self.was_reset || self.host_low_since.is_some() {
            true => "the chip is written to while RESET is still low after power-on",
            false => "RESET has not been low for as long as the supply took to rise",
        }
    }
}
