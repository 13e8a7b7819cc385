//! The instruments around a chip: its clock, and the logs of traffic and complaints.

use std::fmt;

/// A driver that breaks a rule tends to break it on every byte.
const MOST_COMPLAINTS: usize = 1000;

/// Something that the datasheet forbids, as a model saw it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Complaint {
    at_ns: u64,
    message: String,
}

impl Complaint {
    /// What was wrong, without the time.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Complaint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "at {} ns: {}", self.at_ns, self.message)
    }
}

/// What a chip received. It prints as a line of the `wire` example, such as `spi C2 03`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Transfer {
    /// One chip-select frame.
    Spi(Vec<u8>),
    /// The bytes clocked in before a LOAD pulse.
    Load(Vec<u8>),
    /// One I2C write, with the 7-bit address first.
    I2c(Vec<u8>),
    /// An ML9040 instruction.
    Instruction(u8),
    /// An ML9040 data write.
    Data(u8),
}

impl Transfer {
    fn parts(&self) -> (&'static str, &[u8]) {
        match self {
            Self::Spi(bytes) => ("spi", bytes),
            Self::Load(bytes) => ("load", bytes),
            Self::I2c(bytes) => ("i2c", bytes),
            Self::Instruction(byte) => ("ir", std::slice::from_ref(byte)),
            Self::Data(byte) => ("dr", std::slice::from_ref(byte)),
        }
    }
}

impl fmt::Display for Transfer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (kind, bytes) = self.parts();
        f.write_str(kind)?;
        bytes.iter().try_for_each(|byte| write!(f, " {byte:02X}"))
    }
}

#[derive(Debug)]
pub struct Bench {
    pub(crate) now_ns: u64,
    /// In a replay, the most by which a time between two edges can be off. Otherwise `None`.
    pub(crate) replay_doubt_ns: Option<u64>,
    /// Whether a busy ML9040 takes an access all the same, as in a replay it may have been faster.
    pub(crate) takes_when_busy: bool,
    /// Whether SDA carries a real slave's acknowledges, which then count in place of the model's.
    pub(crate) has_real_acknowledges: bool,
    pub(crate) noise: fastrand::Rng,
    pub(crate) complaints: Vec<Complaint>,
    pub(crate) bytes: u64,
    pub(crate) transfers: Option<Vec<Transfer>>,
}

impl Bench {
    pub(crate) fn new() -> Self {
        Self {
            now_ns: 0,
            replay_doubt_ns: None,
            takes_when_busy: false,
            has_real_acknowledges: false,
            noise: fastrand::Rng::with_seed(1),
            complaints: Vec::new(),
            bytes: 0,
            transfers: None,
        }
    }

    pub(crate) fn complain(&mut self, message: impl fmt::Display) {
        if self.complaints.len() < MOST_COMPLAINTS {
            self.complaints.push(Complaint { at_ns: self.now_ns, message: message.to_string() });
        }
    }

    /// The most by which a time between two edges can be off.
    pub(crate) fn doubt_ns(&self) -> u64 {
        self.replay_doubt_ns.unwrap_or(0)
    }

    /// Whether at least `least_ns` can have passed since something that may never have happened.
    pub(crate) fn has_lasted(&self, since: Option<u64>, least_ns: u64) -> bool {
        since.is_none_or(|since| self.now_ns - since + self.doubt_ns() >= least_ns)
    }

    pub(crate) fn require(&mut self, what: &str, since: Option<u64>, least_ns: u64) {
        if let Some(since) = since.filter(|_| !self.has_lasted(since, least_ns)) {
            self.complain(format_args!(
                "{what} was {} ns; the least is {least_ns}",
                self.now_ns - since
            ));
        }
    }

    pub(crate) fn log(&mut self, transfer: Transfer) {
        self.bytes += transfer.parts().1.len() as u64;
        if let Some(transfers) = &mut self.transfers {
            transfers.push(transfer);
        }
    }
}
