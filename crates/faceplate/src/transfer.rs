//! What planners hand to buses.

/// One command for a segment chip, with the line of segments that goes with it.
#[derive(Clone, Copy, Debug)]
pub struct SegmentCommand<'a> {
    /// C7 to C0. The ML9477's six bits are C5 to C0.
    pub(crate) bits: u8,
    /// Six for the ML9477, eight for the ML9489.
    pub(crate) length: u8,
    /// SA0, which I2C moves into the slave address.
    pub(crate) bank: u8,
    /// SEG1 is bit 0 of the first byte. Empty for a setting.
    pub(crate) line: &'a [u8],
    /// Whether SEG1 goes first on a serial bus.
    pub(crate) seg1_first: bool,
}

impl SegmentCommand<'_> {
    /// The bytes of a three-wire frame, in time order and each for sending from its top bit:
    /// padding, the line from its last SEG, then the command from C0.
    pub(crate) fn serial<'b>(&self, buffer: &'b mut [u8; 21]) -> &'b [u8] {
        let padding = 8 - self.length;
        let (mut forward, mut backward) = (self.line.iter(), self.line.iter().rev());
        let mut previous = 0u8;
        for slot in buffer.iter_mut().take(self.line.len() + 1) {
            let segments = match self.seg1_first {
                true => forward.next().map(|byte| byte.reverse_bits()),
                false => backward.next().copied(),
            };
            let byte = segments.unwrap_or(self.bits.reverse_bits());
            *slot = (u16::from_be_bytes([previous, byte]) >> padding) as u8;
            previous = byte;
        }
        buffer.get(..=self.line.len()).unwrap_or_default()
    }
}

/// One write to the ML9040, and the time that the chip needs after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CharacterWrite {
    pub(crate) kind: WriteKind,
    pub(crate) byte: u8,
    pub(crate) busy_ns: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum WriteKind {
    /// No write: E is brought low, in case a transfer was cut short.
    Rest,
    /// A single strobe even on a 4-bit bus, after which the busy flag cannot be trusted.
    Sync,
    Instruction,
    Data,
}
