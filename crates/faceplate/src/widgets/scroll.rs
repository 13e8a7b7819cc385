//! The position of scrolling text, kept as a place in the text so that no frame reads all of it.

use super::painter::Painter;
use crate::text::slice;
use crate::time::{Wake, elapsed_ms};

/// The space between the end of a looping text and its start.
pub(super) const GAP_CELLS: i32 = 3;

#[derive(Clone, Copy, Debug)]
pub(super) struct Motion {
    pub(super) ms_per_cell: u16,
    pub(super) pause_ms: u16,
    /// One step on the way from the end back to the start. With none, it is done at the end.
    pub(super) way_back: Option<fn(&mut Scroll, &Painter<'_>, &str)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Phase {
    /// Not drawn yet, so its clock has not started.
    New,
    AtStart,
    Forward,
    AtEnd,
    Returning,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Scroll {
    pub(super) phase: Phase,
    /// The time up to which the position is right.
    pub(super) since: u32,
    /// The first character in sight, as a byte offset, and how much of it is past the left edge.
    /// At the end of the text, `inset` counts into the gap.
    pub(super) offset: usize,
    pub(super) inset: u16,
}

impl Scroll {
    pub(super) const START: Self = Self { phase: Phase::New, since: 0, offset: 0, inset: 0 };

    pub(super) fn is_at_start(&self) -> bool {
        (self.offset, self.inset) == (0, 0)
    }

    /// Starts the clock. It starts again too if the place is not in this text.
    #[inline(never)]
    pub(super) fn start_if_new(&mut self, text: &str, now: u32) {
        if self.phase == Phase::New || !text.is_char_boundary(self.offset) {
            *self = Self { phase: Phase::AtStart, since: now, ..Self::START };
        }
    }

    /// Where the first character in sight stands, and the text from it on.
    #[inline(never)]
    pub(super) fn in_sight<'t>(&self, painter: &Painter<'_>, text: &'t str) -> (i32, &'t str) {
        (painter.spot.room.left - i32::from(self.inset), slice(text, self.offset..text.len()))
    }

    /// Catches up with the time, and returns false once it is done. Text that fits is done after
    /// one pause.
    pub(super) fn advance(
        &mut self,
        painter: &mut Painter<'_>,
        text: &str,
        motion: &Motion,
        now: u32,
    ) -> bool {
        self.start_if_new(text, now);
        let step_ms = u32::from(motion.ms_per_cell)
            .checked_div(painter.cell.unsigned_abs())
            .unwrap_or(0)
            .max(1);
        let pause_ms = u32::from(motion.pause_ms);
        // After a long sleep, move on by one width and no more, which bounds the cost of a frame.
        let longest = pause_ms + step_ms * u32::from(painter.spot.area.width());
        if elapsed_ms(self.since, now) > longest {
            self.since = now.wrapping_sub(longest);
        }
        loop {
            let is_moving = matches!(self.phase, Phase::Forward | Phase::Returning);
            let period = if is_moving { step_ms } else { pause_ms };
            if let Some(wake) = Wake::until(self.since, period, now).pending() {
                painter.wake |= wake;
                return true;
            }
            let since = self.since.wrapping_add(period);
            if let (Phase::Returning, Some(way_back)) = (self.phase, motion.way_back) {
                way_back(self, painter, text);
                self.since = since;
                self.phase = if self.is_at_start() { Phase::AtStart } else { Phase::Returning };
                continue;
            }
            if is_moving {
                self.forward(painter, text);
            }
            // This is asked after a pause too, since the text may have grown.
            let (x, rest) = self.in_sight(painter, text);
            self.phase = match motion.way_back {
                _ if !painter.canvas.fit(&painter.spot.room.from(x), rest).1.is_empty() => {
                    Phase::Forward
                }
                _ if is_moving => Phase::AtEnd,
                Some(_) => Phase::Returning,
                None => return false,
            };
            self.since = since;
        }
    }

    /// One unit onward, and past the end through the gap to the start.
    pub(super) fn forward(&mut self, painter: &Painter<'_>, text: &str) {
        let (width, next) =
            match painter.canvas.measure(self.in_sight(painter, text).1, painter.spot.room.left) {
                Some((width, rest)) => (width.into(), text.len() - rest.len()),
                None => (GAP_CELLS * painter.cell, 0),
            };
        self.inset = self.inset.saturating_add(1);
        if i32::from(self.inset) >= width {
            (self.offset, self.inset) = (next, 0);
        }
    }

    /// Draws where [`advance`](Self::advance) has left it, with a mark at a cut end while it stands.
    pub(super) fn paint(&self, painter: &mut Painter<'_>, text: &str) {
        let (x, rest) = self.in_sight(painter, text);
        if self.is_at_start() {
            painter.put_from(text, x);
        } else if self.phase == Phase::AtEnd {
            painter.put_after_cut(rest, x);
        } else {
            painter.text(rest, x);
        }
    }
}
