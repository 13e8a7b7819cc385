//! Tells which part of a page is in sight.

use faceplate_fonts::Glyph;
use faceplate_fonts::icons::Icon;

use super::marks::{ABOVE, BELOW};
use crate::surface::{Area, Bar, Ink, Surface};

const BOTH_WAYS: Icon =
    Icon::new(Glyph::new([0b00100, 0b01110, 0b11111, 0, 0b11111, 0b01110, 0b00100]), '▼');

/// Where a display has no arrows, `^` and `v` stand in, and the letter needs a space before it.
fn has_arrows<S: Surface + ?Sized>(surface: &S) -> bool {
    surface.shows(BELOW.stand_in())
}

/// The room at the right that [`arrows`] take.
pub(super) fn arrows_width<S: Surface + ?Sized>(surface: &S) -> u16 {
    if has_arrows(surface) { surface.cell_width() } else { 2 }
}

/// Tells in the last column of an erased area which way there is more.
pub(super) fn arrows<S: Surface + ?Sized>(
    surface: &mut S,
    area: Area,
    above: bool,
    below: bool,
) -> Result<(), S::Error> {
    let column = area.split_right(surface.cell_width()).1;
    for row in 0..area.rows() {
        let (icon, plain) = match (above && row == 0, below && row + 1 == area.rows()) {
            (false, false) => continue,
            (true, false) => (&ABOVE, "^"),
            (false, true) => (&BELOW, "v"),
            (true, true) => (&BOTH_WAYS, "v"),
        };
        match has_arrows(surface) {
            true => surface.icon(column.row(row), *icon)?,
            false => surface.text(column.row(row), column.x().into(), plain, Ink::Normal)?,
        }
    }
    Ok(())
}

/// A scroll bar for `shown` entries from `top` on, of `count`.
pub(super) fn scroll_bar(mut top: usize, mut shown: usize, mut count: usize) -> Bar {
    // Scaled down to what a bar counts, which is finer than any display.
    while count > 0x4000 {
        (top, shown, count) = (top / 2, shown / 2, count / 2);
    }
    // A thumb that is shorter would be hard to see on two rows.
    let (hidden, below) = (count - shown, count.saturating_sub(top + shown));
    let length = shown.max(hidden / 4);
    Bar::position(below as u16..(below + length) as u16, (hidden + length) as u16)
}
