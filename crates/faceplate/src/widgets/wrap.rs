//! Breaks text into rows, at words and at line ends.

use super::measure::{Align, Span};
use super::painter::Painter;
use crate::text::slice;

/// The first row of `text` in `room`, and the rest. What parts them belongs to neither. A word that
/// is wider than the room is broken where the room ends.
#[inline(never)]
pub(super) fn split_row<'t>(
    painter: &Painter<'_>,
    room: &Span,
    text: &'t str,
) -> (&'t str, &'t str) {
    let (mut x, mut rest, mut word_end, mut is_in_word) = (room.left, text, 0, false);
    let end = loop {
        let (at, first) = (text.len() - rest.len(), rest.as_bytes().first());
        let is_space = first == Some(&b' ');
        if is_space && is_in_word {
            word_end = at;
        }
        is_in_word = !is_space;
        let (Some((width, later)), false) =
            (painter.canvas.measure(rest, x), matches!(first, Some(b'\n' | b'\r')))
        else {
            break at;
        };
        (x, rest) = (x + i32::from(width), later);
        if x > room.right && at > 0 {
            break if word_end > 0 { word_end } else { at };
        }
    };
    let after = text.as_bytes().get(end..).unwrap_or(&[]);
    let spaces = after.iter().take_while(|&&byte| byte == b' ').count();
    let line_end = match after.get(spaces..) {
        Some([b'\r', b'\n', ..]) => 2,
        Some([b'\r' | b'\n', ..]) => 1,
        _ => 0,
    };
    // A text that ends in something unseen must still get shorter.
    let next = if end + spaces + line_end == 0 { text.len() } else { end + spaces + line_end };
    (slice(text, 0..end), slice(text, next..text.len()))
}

/// What is left of `text` after so many rows.
#[inline(never)]
pub(super) fn after_rows<'t>(
    painter: &Painter<'_>,
    room: &Span,
    text: &'t str,
    rows: u16,
) -> &'t str {
    (0..rows).fold(text, |rest, _| split_row(painter, room, rest).1)
}

/// Draws `text` on up to `rows` rows, and leaves the painter on the row after it. Returns what is left.
#[inline(never)]
pub(super) fn put_rows<'t>(
    painter: &mut Painter<'_>,
    mut text: &'t str,
    rows: u16,
    align: Align,
) -> &'t str {
    for _ in 0..rows {
        if text.is_empty() {
            break;
        }
        let (row, rest) = split_row(painter, &painter.spot.room, text);
        painter.put(row, align);
        (painter.spot.row, text) = (painter.spot.row + 1, rest);
    }
    text
}
