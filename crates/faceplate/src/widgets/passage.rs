//! How a line of a menu shows text that is too long. It keeps no state: all follows from the time.

use super::measure::{Align, Span};
use super::painter::Painter;

/// At each end.
const PAUSE_MS: u32 = 750;
const MS_PER_CELL: u32 = 250;
/// No more of a text than this scrolls into sight, which bounds the cost of a frame.
const MOST_CELLS: i32 = 256;

/// A text's way through its room: a pause at the start, a scroll to the end, and a pause there.
#[derive(Clone, Copy)]
pub(super) struct Passage {
    steps: u32,
    step_ms: u32,
}

impl Passage {
    /// Text that fits or may not scroll makes no steps.
    pub(super) const STILL: Self = Self { steps: 0, step_ms: 1 };

    #[inline(never)]
    pub(super) fn of(painter: &Painter<'_>, text: &str) -> Self {
        let step_ms = MS_PER_CELL.checked_div(painter.cell.unsigned_abs()).unwrap_or(0).max(1);
        Self { steps: overhang(painter, text, painter.spot.room.right), step_ms }
    }

    pub(super) fn moves(self) -> bool {
        self.steps > 0
    }

    pub(super) fn duration_ms(self) -> u32 {
        2 * PAUSE_MS + self.steps * self.step_ms
    }

    /// Draws it as it is `ms` after its start, with a mark at a cut end while it stands.
    #[inline(never)]
    pub(super) fn paint(self, painter: &mut Painter<'_>, text: &str, align: Align, ms: u32) {
        let steps =
            ms.saturating_sub(PAUSE_MS).checked_div(self.step_ms).unwrap_or(0).min(self.steps);
        let x = painter.spot.room.left - steps.cast_signed();
        match steps {
            0 => painter.put(text, align),
            _ if steps == self.steps => painter.put_from(text, x),
            _ => _ = painter.text(text, x),
        }
        let next_ms = if steps < self.steps {
            PAUSE_MS + (steps + 1) * self.step_ms
        } else {
            self.duration_ms()
        };
        painter.wake_in(next_ms - ms);
    }
}

/// How far left of its room `text` must start to end by `right`.
pub(super) fn overhang(painter: &Painter<'_>, text: &str, right: i32) -> u32 {
    let left = painter.spot.room.left;
    let farthest = left - MOST_CELLS * painter.cell;
    let x = painter.canvas.place(&Span { left: farthest, right }, text, Align::Right);
    (left - x.unwrap_or(farthest)).max(0).unsigned_abs()
}
