//! Clipping that holds for any coordinates. `Rectangle::intersection` overflows on extreme ones.

use core::ops::Range;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::Size;
use embedded_graphics::primitives::Rectangle;

/// The columns and rows of `area` that lie on a screen of `size`.
pub(crate) fn visible(area: &Rectangle, size: Size) -> (Range<u32>, Range<u32>) {
    (
        span(area.top_left.x, area.size.width, size.width),
        span(area.top_left.y, area.size.height, size.height),
    )
}

fn span(start: i32, length: u32, limit: u32) -> Range<u32> {
    let first = start.cast_unsigned();
    if first <= limit && length <= limit - first {
        return first..first + length;
    }
    let first = start.max(0).unsigned_abs();
    let end = first.saturating_add(length.saturating_sub(hidden(start)));
    first.min(limit)..end.min(limit)
}

fn hidden(start: i32) -> u32 {
    start.min(0).unsigned_abs()
}

/// Hands `put` the colours of `area` that land on the screen, and skips the others in bulk.
pub(crate) fn for_each_visible(
    area: &Rectangle,
    size: Size,
    colors: impl IntoIterator<Item = BinaryColor>,
    mut put: impl FnMut(u32, u32, bool),
) -> Option<()> {
    for_each_visible_row(area, size, colors, |columns, y, colors| {
        for x in columns {
            put(x, y, colors.next()?.is_on());
        }
        Some(())
    })
}

/// As [`for_each_visible`], a row at a time: `put` takes one colour for each of the columns.
pub(crate) fn for_each_visible_row<I: IntoIterator<Item = BinaryColor>>(
    area: &Rectangle,
    size: Size,
    colors: I,
    mut put: impl FnMut(Range<u32>, u32, &mut I::IntoIter) -> Option<()>,
) -> Option<()> {
    let (columns, rows) = visible(area, size);
    let mut colors = colors.into_iter();
    let width = area.size.width;
    let above = hidden(area.top_left.y).saturating_mul(width);
    let mut skip = above.saturating_add(hidden(area.top_left.x));
    for y in rows.filter(|_| !columns.is_empty()) {
        // In pieces, since a `usize` may have only 16 bits.
        while let Some(last_skipped) = skip.checked_sub(1) {
            let piece = usize::try_from(last_skipped).unwrap_or(usize::MAX);
            colors.nth(piece)?;
            skip = last_skipped - piece as u32;
        }
        put(columns.clone(), y, &mut colors)?;
        skip = width - (columns.end - columns.start);
    }
    Some(())
}
