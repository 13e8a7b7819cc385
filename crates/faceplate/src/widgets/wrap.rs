//! Breaks text into rows, at words, after hyphens and at line ends.

use super::measure::{Align, Room};
use super::painter::Painter;
use crate::text::slice;

/// The first row of `text` in `room`, and the rest. What parts them belongs to neither.
pub(super) fn split_row<'t>(
    painter: &Painter<'_>,
    room: &Room,
    text: &'t str,
) -> (&'t str, &'t str) {
    let end = row_end(painter, room, text);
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

/// A word that is wider than the room is broken where the room ends.
fn row_end(painter: &Painter<'_>, room: &Room, text: &str) -> usize {
    let mut x = room.left;
    let mut rest = text;
    let mut word_end = None;
    loop {
        let at = text.len() - rest.len();
        match text.as_bytes().split_at_checked(at) {
            Some((_, [b'\n' | b'\r', ..])) => return at,
            Some(([.., last], [b' ', ..])) if *last != b' ' => word_end = Some(at),
            // One at the start of a word is a minus.
            Some(([.., last, b'-'], _)) if !matches!(last, b' ' | b'-') => word_end = Some(at),
            _ => {}
        }
        let Some((width, later)) = painter.surface.measure(rest, x) else { return at };
        x += i32::from(width);
        if x > room.right && at > 0 {
            return word_end.unwrap_or(at);
        }
        rest = later;
    }
}

/// What is left of `text` after it has filled all rows of the area.
pub(super) fn after_page<'t>(painter: &Painter<'_>, room: &Room, text: &'t str) -> &'t str {
    (0..painter.area.rows()).fold(text, |rest, _| split_row(painter, room, rest).1)
}

/// Draws `text` on the first rows of the area, up to so many. Returns the room after it, and the text left.
pub(super) fn put_rows<'t>(
    painter: &mut Painter<'_>,
    mut room: Room,
    mut text: &'t str,
    rows: u16,
    align: Align,
) -> (Room, &'t str) {
    while room.row < rows && !text.is_empty() {
        let (row, rest) = split_row(painter, &room, text);
        painter.put(&room, row, align);
        room.row += 1;
        text = rest;
    }
    (room, text)
}
