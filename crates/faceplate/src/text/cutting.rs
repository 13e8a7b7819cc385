//! Where text may be cut without changing what it says.

use core::ops::Range;

/// No number that matters is longer, and the limit keeps a frame's cost bounded.
const LONGEST_NUMBER: usize = 24;

/// The part of `text` in `bytes`, or nothing if that would split a character. It stands apart so that
/// a program has the checks once.
#[inline(never)]
pub(crate) fn slice(text: &str, bytes: Range<usize>) -> &str {
    text.get(bytes).unwrap_or("")
}

/// The bytes of the number that the byte `at` is in, with its sign, point and colons.
pub(crate) fn number_at(text: &str, at: usize) -> Option<Range<usize>> {
    let text = text.as_bytes();
    let (mut start, mut end) = (at, at);
    while end - at < LONGEST_NUMBER && is_in_number(text, end) {
        end += 1;
    }
    while at - start < LONGEST_NUMBER && is_in_number(text, start.wrapping_sub(1)) {
        start -= 1;
    }
    (end > at).then_some(start..end)
}

#[inline(never)]
fn is_in_number(text: &[u8], at: usize) -> bool {
    let byte = |at: usize| text.get(at).copied().unwrap_or(b' ');
    let (before, digit_follows) =
        (byte(at.wrapping_sub(1)), byte(at.wrapping_add(1)).is_ascii_digit());
    match byte(at) {
        b'0'..=b'9' => true,
        b'.' | b',' | b':' => digit_follows && before.is_ascii_digit(),
        b'-' | b'+' => digit_follows && !before.is_ascii_alphanumeric(),
        _ => false,
    }
}

/// `text` up to the end of the number in its first word, as in `L3` or `126 ms`. It is empty if
/// that word has none.
pub(crate) fn leading_number(text: &str) -> &str {
    let mut word = text.bytes().take_while(|&byte| byte != b' ');
    let number = word.position(|byte| byte.is_ascii_digit()).and_then(|at| number_at(text, at));
    slice(text, 0..number.map_or(0, |number| number.end))
}

/// What fills the rest of a field of fixed size, as in RDS text and ID3 tags.
fn is_padding(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\r' | b'\n' | b'\0')
}

/// The bytes of `text` that are not padding at either end.
pub(crate) fn unpadded(text: &str) -> Range<usize> {
    let end = text.as_bytes().iter().rposition(|byte| !is_padding(byte)).map_or(0, |last| last + 1);
    text.bytes().take(end).take_while(is_padding).count()..end
}

/// `text` without the padding at its end, of which no more is read than a frame can afford.
pub(crate) fn without_end_padding(text: &str) -> &str {
    let padding = text.bytes().rev().take(256).take_while(is_padding).count();
    slice(text, 0..text.len() - padding)
}
