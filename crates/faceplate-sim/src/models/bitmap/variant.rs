//! What differs between the ML9090A and ML9092 variants.

/// The switching characteristics, in nanoseconds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Switching {
    pub(super) cycle: u64,
    pub(super) clock_pulse: u64,
    pub(super) deselected: u64,
    pub(super) select_setup: u64,
    pub(super) select_hold: u64,
    pub(super) data_setup: u64,
    pub(super) data_hold: u64,
    pub(super) output_delay: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Variant {
    Ml9090a01,
    Ml9090a02,
    Ml9092_01 { kps: bool },
    Ml9092_02,
    Ml9092_03,
    Ml9092_04,
}

impl Variant {
    pub(super) fn is_ml9092(self) -> bool {
        !matches!(self, Self::Ml9090a01 | Self::Ml9090a02)
    }

    pub(super) fn segments(self) -> usize {
        match self {
            Self::Ml9090a01 | Self::Ml9090a02 => 80,
            Self::Ml9092_01 { .. } => 56,
            _ => 60,
        }
    }

    pub(super) fn commons(self) -> usize {
        if self == Self::Ml9090a02 { 18 } else { 10 }
    }

    /// Rows and columns.
    pub(super) fn key_matrix(self) -> (usize, usize) {
        match self {
            Self::Ml9092_01 { kps: false } => (0, 0),
            Self::Ml9092_02 | Self::Ml9092_03 => (6, 4),
            _ => (5, 5),
        }
    }

    pub(super) fn has_pwm(self) -> bool {
        matches!(self, Self::Ml9092_01 { .. } | Self::Ml9092_04)
    }

    pub(super) fn has_doubler(self) -> bool {
        matches!(self, Self::Ml9092_01 { .. } | Self::Ml9092_02)
    }

    pub(super) fn has_standby(self) -> bool {
        matches!(self, Self::Ml9092_03 | Self::Ml9092_04)
    }

    /// The pins of ports A to D.
    pub(super) fn port_masks(self) -> [u8; 4] {
        match self {
            Self::Ml9090a01 => [1, 0xFF, 0, 0],
            Self::Ml9092_01 { kps: false } => [1, 7, 31, 31],
            Self::Ml9092_01 { .. } | Self::Ml9092_04 => [1, 7, 0, 0],
            _ => [1, 0, 0, 0],
        }
    }

    /// One key scan with KT = 0, at the typical oscillator frequency.
    pub(super) fn scan_ns(self) -> u64 {
        if self.is_ml9092() { 1536 * 1_000_000 / 306 } else { 3780 * 1_000_000 / 740 }
    }

    pub(super) fn switching(self) -> Switching {
        let [
            cycle,
            clock_pulse,
            deselected,
            select_setup,
            select_hold,
            data_setup,
            data_hold,
            output_delay,
        ] = match self.is_ml9092() {
            true => [500, 200, 100, 30, 150, 50, 50, 100],
            false => [1000, 400, 200, 60, 290, 100, 15, 200],
        };
        Switching {
            cycle,
            clock_pulse,
            deselected,
            select_setup,
            select_hold,
            data_setup,
            data_hold,
            output_delay,
        }
    }
}
