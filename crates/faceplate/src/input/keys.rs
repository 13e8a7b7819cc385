pub(super) const ROWS: usize = 6;
pub(super) const COLUMNS: usize = 5;

/// Which keys are down: a matrix of up to six rows and five columns, or up to thirty pins.
///
/// ```
/// use faceplate::input::Keys;
///
/// let keys = Keys::NONE.with_row(2, 0b00101);
/// assert!(keys.is_down(2, 0) && keys.is_down(2, 2) && !keys.is_down(0, 2));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Keys(pub(super) u32);

impl Keys {
    /// No key down.
    pub const NONE: Self = Self(0);

    /// From keys that each have a pin, for [`Keypad::pins`](super::Keypad::pins). `true` is down.
    pub fn from_pins<const N: usize>(down: [bool; N]) -> Self {
        const { assert!(N <= ROWS * COLUMNS, "there can be at most 30 keys") };
        Self(down.iter().rev().fold(0, |bits, &down| bits << 1 | u32::from(down)))
    }

    /// Adds the keys of one row of a matrix, with column 0 in bit 0. Rows past 5 and columns past 4
    /// do not exist.
    #[must_use]
    pub const fn with_row(self, row: u8, columns: u8) -> Self {
        match row as usize {
            row @ 0..ROWS => Self(self.0 | (columns as u32 & 31) << (row * COLUMNS)),
            _ => self,
        }
    }

    /// Whether the key between R`row` and C`column` is down.
    pub const fn is_down(self, row: u8, column: u8) -> bool {
        (row as usize) < ROWS
            && (column as usize) < COLUMNS
            && self.row(row as usize) >> column & 1 != 0
    }

    /// Whether no key is down.
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    const fn row(self, row: usize) -> u32 {
        self.0 >> (row * COLUMNS) & 31
    }

    /// The keys at the corners of a rectangle. Without diodes, any three of them fake the fourth.
    pub(super) fn ambiguous(self) -> u32 {
        let mut corners = 0;
        for row in 0..ROWS {
            for other in (0..ROWS).filter(|&other| other != row) {
                let shared = self.row(row) & self.row(other);
                if shared & shared.wrapping_sub(1) != 0 {
                    corners |= shared << (row * COLUMNS);
                }
            }
        }
        corners
    }
}
