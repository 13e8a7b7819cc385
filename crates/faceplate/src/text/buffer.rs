use core::fmt;

use heapless::String;

use super::characters::previous_boundary;
use super::cutting::{number_at, slice};

/// A short text built without the heap, and without the weight of `core::fmt` unless you use it.
///
/// What does not fit in its 48 bytes is replaced by an ellipsis, and a number is never cut.
///
/// ```
/// use faceplate::text::TextBuffer;
///
/// let mut text = TextBuffer::new();
/// text.push("FM ").decimal(985, 1).push(" ").padded(7, 2).push(" ").number(-3);
/// assert_eq!(text.as_str(), "FM 98.5 07 -3");
/// ```
#[derive(Clone, Debug, Default)]
pub struct TextBuffer {
    text: String<{ CAPACITY + ELLIPSIS.len() }>,
    full: bool,
}

const CAPACITY: usize = 48;
const POWERS_OF_TEN: [u32; 10] =
    [1_000_000_000, 100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1_000, 100, 10, 1];
const ELLIPSIS: &str = "…";

impl TextBuffer {
    /// An empty text.
    pub const fn new() -> Self {
        Self { text: String::new(), full: false }
    }

    /// The text so far.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// Appends text.
    pub fn push(&mut self, text: &str) -> &mut Self {
        if !self.full {
            let room = CAPACITY.saturating_sub(self.text.len());
            self.full = text.len() > room;
            let mut fits = text.len();
            if self.full {
                let past = (room + 1..=text.len()).find(|&at| text.is_char_boundary(at));
                fits = previous_boundary(text, past.unwrap_or(0));
                fits = number_at(text, fits).map_or(fits, |number| number.start);
            }
            // Both fit: the string has room for the ellipsis beyond `CAPACITY`.
            for part in [slice(text, 0..fits), if self.full { ELLIPSIS } else { "" }] {
                let _ = self.text.push_str(part);
            }
        }
        self
    }

    /// Appends a whole number.
    pub fn number(&mut self, value: i32) -> &mut Self {
        self.decimal(value, 0)
    }

    /// Appends a number with leading zeros up to `digits`, which is at most 10.
    pub fn padded(&mut self, value: u32, digits: u8) -> &mut Self {
        self.digits(value, digits.max(1), 0)
    }

    /// Appends a number with a point before its last `decimals` digits, which are at most 9.
    pub fn decimal(&mut self, value: i32, decimals: u8) -> &mut Self {
        self.push(if value < 0 { "-" } else { "" }).magnitude(value.unsigned_abs(), 1, decimals)
    }

    pub(crate) fn magnitude(&mut self, value: u32, digits: u8, decimals: u8) -> &mut Self {
        self.digits(value, digits.max(decimals.min(9) + 1), decimals.min(9))
    }

    fn digits(&mut self, mut value: u32, least: u8, decimals: u8) -> &mut Self {
        // Built apart, so that a number that does not fit is left out whole.
        let (mut number, mut begun) = (String::<11>::new(), false);
        for (place, &unit) in (0..10).rev().zip(&POWERS_OF_TEN) {
            // A few subtractions are cheaper than a division on a small core.
            let mut digit = b'0';
            while value >= unit {
                (value, digit) = (value - unit, digit + 1);
            }
            begun |= digit != b'0' || place < least;
            // Ten digits and a point always fit.
            if begun {
                let _ = number.push(char::from(digit & 0x7F));
            }
            if place == decimals && place > 0 {
                let _ = number.push('.');
            }
        }
        self.push(&number)
    }
}

impl AsRef<str> for TextBuffer {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl fmt::Write for TextBuffer {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.push(text);
        Ok(())
    }
}
