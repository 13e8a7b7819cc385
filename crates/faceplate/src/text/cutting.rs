//! Parts of a text.

use core::ops::Range;

/// The part of `text` in `bytes`, or nothing if that would split a character. It stands apart so that
/// a program has the checks once.
#[inline(never)]
pub(crate) fn slice(text: &str, bytes: Range<usize>) -> &str {
    text.get(bytes).unwrap_or("")
}

/// Whether two texts are equal. One that is given again at every frame is not read.
pub(crate) fn is_same(a: &str, b: &str) -> bool {
    core::ptr::eq(a, b) || a == b
}

/// What fills the rest of a field of fixed size, as in RDS text and ID3 tags.
fn is_padding(byte: &u8) -> bool {
    matches!(byte, b' ' | b'\r' | b'\n' | b'\0')
}

/// The bytes of `text` that are not padding at either end.
pub(crate) fn unpadded(text: &str) -> Range<usize> {
    let text = without_end_padding(text);
    text.bytes().take_while(is_padding).count()..text.len()
}

/// `text` without the padding at its end.
pub(crate) fn without_end_padding(text: &str) -> &str {
    let padding = text.bytes().rev().take_while(is_padding).count();
    slice(text, 0..text.len() - padding)
}
