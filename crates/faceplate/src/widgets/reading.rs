//! Shows a text that is too long for its area: page by page, or as a scrolling line on one row.

use super::marks;
use super::measure::{Align, Span, icon_width};
use super::painter::Painter;
use super::scroll::{Motion, Phase, Scroll};
use super::wrap::{after_rows, put_rows};
use crate::text::slice;
use crate::time::Wake;

const MOTION: Motion = Motion { ms_per_cell: 200, pause_ms: 900, way_back: None };

/// The room of each row of a page, beside the column of the arrows.
pub(super) fn page_room(painter: &Painter<'_>) -> Span {
    let row = painter.whole_row();
    row.to(row.right - icon_width(painter.cell))
}

/// Catches up with the time, and returns false once all has been shown. On pages, `place` holds where
/// the page starts and since when it is shown.
pub(super) fn advance(
    place: &mut Scroll,
    painter: &mut Painter<'_>,
    text: &str,
    page_ms: u32,
    now: u32,
) -> bool {
    let rows = painter.spot.area.rows();
    if rows <= 1 {
        return place.advance(painter, text, &MOTION, now);
    }
    place.start_if_new(text, now);
    if Wake::until(place.since, page_ms, now).pending().is_none() {
        let rest =
            after_rows(painter, &page_room(painter), slice(text, place.offset..text.len()), rows);
        if rest.is_empty() {
            return false;
        }
        // However late it is, no page is passed over.
        *place =
            Scroll { phase: Phase::Forward, since: now, offset: text.len() - rest.len(), inset: 0 };
    }
    painter.wake |= Wake::until(place.since, page_ms, now);
    true
}

/// Draws where [`advance`] has left it.
pub(super) fn paint(place: &Scroll, painter: &mut Painter<'_>, text: &str, align: Align) {
    let (rows, column) = (painter.spot.area.rows(), painter.whole_row().right - painter.cell);
    if rows <= 1 {
        return place.paint(painter, text);
    }
    if place.offset > 0 {
        painter.mark(&marks::EARLIER, column);
    }
    painter.spot.room = page_room(painter);
    if !put_rows(painter, slice(text, place.offset..text.len()), rows, align).is_empty() {
        (painter.spot.room, painter.spot.row) = (painter.whole_row(), rows - 1);
        painter.mark(&marks::LATER, column);
    }
}
