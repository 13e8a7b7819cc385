//! Titles and headings. Only a menu or an item that has one leads here.

use faceplate_fonts::Glyph;
use faceplate_fonts::icons::Icon;

use super::view::View;
use crate::text::without_end_padding;
use crate::time::Wake;
use crate::widgets::marks::Mark;
use crate::widgets::measure::{Align, gap};
use crate::widgets::painter::Painter;

/// How long a single row shows the title of a page that has just been opened.
const BRIEF_MS: u32 = 1000;
const RULE: Mark =
    Mark { icon: Icon::new(Glyph::new([0, 0, 0, 0b11111]), '-'), sign: "-", plain: "-" };

pub(super) type DrawTitle = fn(&mut Painter<'_>, &str, &mut View, u32);

/// Draws on the first row, after the page.
pub(super) fn title(painter: &mut Painter<'_>, text: &str, view: &mut View, now: u32) {
    painter.spot.row = 0;
    if painter.spot.area.rows() <= 1 {
        let brief = Wake::until(view.input_at, BRIEF_MS, now).pending();
        // Forgotten for good, or it would return when the clock has wrapped.
        view.is_new &= brief.is_some();
        let Some(wake) = brief.filter(|_| view.is_new) else { return };
        view.restart();
        painter.wake |= wake;
        painter.spot.room = painter.whole_row();
        painter.erase();
    }
    heading(painter, text);
}

/// Draws `text` with a rule after it.
pub(super) fn heading(painter: &mut Painter<'_>, text: &str) {
    painter.put(text, Align::Left);
    let (end, rest) = painter.canvas.fit(&painter.spot.room, without_end_padding(text));
    let (room, mut x) = (painter.spot.room, end + gap(painter.cell));
    if rest.is_empty() && x + 2 * painter.cell <= room.right {
        while x < room.right {
            painter.spot.room.left = x;
            painter.canvas.mark(&painter.spot, &RULE);
            x += painter.cell.min(5);
        }
    }
}
