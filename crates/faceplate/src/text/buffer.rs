use core::fmt;

use arrayvec::ArrayString;

use super::characters::split_first;

/// A short text built without the heap, and without the weight of `core::fmt` unless you use it.
///
/// What does not fit in its 48 bytes is replaced by an ellipsis.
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
    /// Unlike the string of `heapless`, it takes a character without linking `memcpy`.
    text: ArrayString<{ CAPACITY + ELLIPSIS.len_utf8() }>,
    full: bool,
}

const CAPACITY: usize = 48;
const ELLIPSIS: char = '…';

impl TextBuffer {
    /// An empty text.
    pub const fn new() -> Self {
        Self { text: ArrayString::new_const(), full: false }
    }

    /// The text so far.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub(crate) fn len(&self) -> usize {
        self.text.len()
    }

    /// Appends text.
    #[inline(never)]
    pub fn push(&mut self, mut text: &str) -> &mut Self {
        while !self.full
            && let Some((character, rest)) = split_first(text)
        {
            // A letter stays with its accent, which takes two bytes and starts with CC or CD.
            self.append(character, if let [0xCC | 0xCD, ..] = rest.as_bytes() { 2 } else { 0 });
            text = rest;
        }
        self
    }

    pub(crate) fn push_char(&mut self, character: char) -> &mut Self {
        self.append(character, 0)
    }

    #[inline(never)]
    fn append(&mut self, mut character: char, bytes_to_spare: usize) -> &mut Self {
        if !self.full {
            self.full = self.text.len() + character.len_utf8() + bytes_to_spare > CAPACITY;
            if self.full {
                character = ELLIPSIS;
            }
            // The string has room for the ellipsis beyond `CAPACITY`.
            let _ = self.text.try_push(character);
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

    fn digits(&mut self, value: u32, least: u8, decimals: u8) -> &mut Self {
        let mut place = 0;
        let mut unit = 1;
        while place < 9 && (place + 1 < least || unit * 10 <= value) {
            place += 1;
            unit *= 10;
        }
        while let Some(upper) = value.checked_div(unit) {
            self.push_char(char::from(b'0' + (upper % 10) as u8));
            if place == decimals && place > 0 {
                self.push_char('.');
            }
            place = place.wrapping_sub(1);
            unit /= 10;
        }
        self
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
