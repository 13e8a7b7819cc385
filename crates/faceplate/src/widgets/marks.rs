//! The marks that widgets draw, and those that tell which part of a page is in sight.

use faceplate_fonts::Glyph;
use faceplate_fonts::icons::Icon;

use super::measure::{Room, icon_width};
use super::painter::Painter;
use crate::surface::Bar;

/// A picture for pixels. Cells show the icon's character if they can, and else plain ASCII.
pub(super) struct Mark {
    pub(super) icon: Icon,
    pub(super) sign: &'static str,
    pub(super) plain: &'static str,
}

const ELLIPSIS: Icon = Icon::new(Glyph::new([0, 0, 0, 0, 0, 0, 0b10101]), '…');
const ARROW: Icon = Icon::new(Glyph::new([0, 0b00100, 0b00010, 0b11111, 0b00010, 0b00100]), '→');
const TICK: Icon = Icon::new(Glyph::new([0, 0b00001, 0b00011, 0b10110, 0b11100, 0b01000]), '✓');
const ABOVE: Icon = Icon::new(Glyph::new([0, 0b00100, 0b00100, 0b01110, 0b01110, 0b11111]), '▲');
const BELOW: Icon = Icon::new(Glyph::new([0, 0b11111, 0b01110, 0b01110, 0b00100, 0b00100]), '▼');
const BOTH_WAYS: Icon =
    Icon::new(Glyph::new([0b00100, 0b01110, 0b11111, 0, 0b11111, 0b01110, 0b00100]), '▼');

pub(super) const CUT_LEFT: Mark = Mark { icon: ELLIPSIS, sign: "…", plain: "<" };
pub(super) const CUT_RIGHT: Mark = Mark { icon: ELLIPSIS, sign: "…", plain: ">" };
pub(super) const OPENS: Mark = Mark { icon: ARROW, sign: "→", plain: ">" };
pub(super) const CURRENT: Mark = Mark { icon: TICK, sign: "✓", plain: "*" };

/// The room at the right that [`put_arrows`] needs. A `v` has a space before it, or it could pass for
/// the last letter of the text.
pub(super) fn arrows_width(painter: &Painter<'_>) -> i32 {
    if painter.surface.shows(&BELOW) { icon_width(painter.cell) } else { 2 }
}

/// Tells in the last column which way there is more.
pub(super) fn put_arrows(painter: &mut Painter<'_>, above: bool, below: bool) {
    let top = Room::across(painter.area);
    let rows = painter.area.rows();
    for row in 0..rows {
        let (icon, plain) = match (above && row == 0, below && row + 1 == rows) {
            (false, false) => continue,
            (true, false) => (&ABOVE, "^"),
            (false, true) => (&BELOW, "v"),
            (true, true) => (&BOTH_WAYS, "v"),
        };
        let room = &top.starting_at(top.right - painter.cell).on_row(row);
        match painter.surface.shows(&BELOW) {
            true => painter.surface.icon(room, icon),
            false => _ = painter.surface.text(room, plain, room.left),
        }
    }
}

/// A scroll bar for `shown` entries from `top` on, of `count`.
pub(super) fn scroll_bar(mut top: usize, mut shown: usize, mut count: usize) -> Bar {
    // Scaled down to what a bar counts, which is finer than any display.
    while count > 0x4000 {
        top /= 2;
        shown /= 2;
        count /= 2;
    }
    let hidden = count - shown;
    let below = hidden.saturating_sub(top);
    // A thumb that is shorter would be hard to see on two rows.
    let length = shown.max(hidden / 4);
    Bar::position(below as u16..(below + length) as u16, (hidden + length) as u16)
}
