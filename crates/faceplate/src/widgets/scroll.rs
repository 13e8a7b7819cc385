//! The position of scrolling text, kept as a place in the text so that no frame reads all of it.

use super::label::{Align, Label};
use crate::surface::{Area, Ink, Surface, fit, whole_width};
use crate::text::previous_boundary;
use crate::time::Wake;

/// The space between the end of a looping text and its start.
const GAP_CELLS: u16 = 3;

#[derive(Clone, Copy, Debug)]
pub(super) struct Motion {
    pub(super) ms_per_cell: u16,
    pub(super) pause_ms: u16,
    pub(super) bounces: bool,
    pub(super) align: Align,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// Not drawn yet, so its clock has not started.
    New,
    AtStart,
    Forward,
    AtEnd,
    /// Backward for a bounce; onward to the start for a loop.
    Returning,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Scroll {
    phase: Phase,
    /// The time up to which the position is right.
    since: u32,
    /// The first character in sight, as a byte offset, and how much of it is past the left edge.
    /// At the end of the text, `inset` counts into the gap.
    offset: usize,
    inset: u16,
}

/// What one frame scrolls on.
struct Stage<'a, S: ?Sized> {
    surface: &'a S,
    text: &'a str,
    left: i32,
    right: i32,
}

impl<'a, S: Surface + ?Sized> Stage<'a, S> {
    fn from(&self, offset: usize) -> &'a str {
        self.text.get(offset..).unwrap_or("")
    }

    /// The width of the character at `offset` and the offset after it; past the text, the gap and 0.
    fn step(&self, offset: usize) -> (u16, usize) {
        match self.surface.measure(self.from(offset), self.left) {
            Some((width, rest)) => (width, self.text.len() - rest.len()),
            None => (self.surface.cell_width().saturating_mul(GAP_CELLS), 0),
        }
    }
}

impl Scroll {
    pub(super) const START: Self = Self { phase: Phase::New, since: 0, offset: 0, inset: 0 };

    pub(super) fn draw<S: Surface + ?Sized>(
        &mut self,
        surface: &mut S,
        area: Area,
        (text, ink): (&str, Ink),
        motion: &Motion,
        now: u32,
    ) -> Result<Wake, S::Error> {
        let (left, right) = (area.span().start, area.span().end);
        if area.is_empty() || whole_width(surface, text, left, right).is_some() {
            *self = Self::START;
            return Label::new(text)
                .aligned(motion.align)
                .with_ink(ink)
                .draw(surface, area)
                .map(|()| Wake::NEVER);
        }
        if self.phase == Phase::New || !text.is_char_boundary(self.offset) {
            *self = Self { phase: Phase::AtStart, since: now, ..Self::START };
        }
        let stage = Stage { surface, text, left, right };
        let wake = self.catch_up(&stage, motion, now);
        let (shown, x) = (text.get(self.offset..).unwrap_or(""), left - i32::from(self.inset));
        let looping = self.phase == Phase::Returning && !motion.bounces;
        let tail = looping.then(|| whole_width(surface, shown, x, right)).flatten();
        let again = tail.map(|width| x + i32::from(width) + i32::from(stage.step(text.len()).0));

        surface.erase(area, ink)?;
        surface.text(area, x, shown, ink)?;
        if let Some(x) = again {
            surface.text(area, x, text, ink)?;
        }
        Ok(wake)
    }

    fn catch_up<S: Surface + ?Sized>(
        &mut self,
        stage: &Stage<'_, S>,
        motion: &Motion,
        now: u32,
    ) -> Wake {
        let step_ms = u32::from(motion.ms_per_cell / stage.surface.cell_width().max(1)).max(1);
        let pause_ms = u32::from(motion.pause_ms);
        // After a long sleep, move on by one width and no more, which bounds the cost of a frame.
        let longest =
            pause_ms.saturating_add(step_ms.saturating_mul(stage.right.abs_diff(stage.left)));
        self.since = now.wrapping_sub(now.wrapping_sub(self.since).min(longest));
        loop {
            let moving = matches!(self.phase, Phase::Forward | Phase::Returning);
            let period = if moving { step_ms } else { pause_ms };
            if now.wrapping_sub(self.since) < period {
                return Wake::until(self.since, period, now);
            }
            self.since = self.since.wrapping_add(period);
            self.phase = match self.phase {
                Phase::New | Phase::AtStart => Phase::Forward,
                Phase::AtEnd => Phase::Returning,
                Phase::Forward => {
                    self.forward(stage);
                    let (_, rest) = fit(
                        stage.surface,
                        stage.from(self.offset),
                        stage.left - i32::from(self.inset),
                        stage.right,
                    );
                    if stage.surface.measure(rest, stage.right).is_some() {
                        Phase::Forward
                    } else {
                        Phase::AtEnd
                    }
                }
                Phase::Returning => {
                    if motion.bounces {
                        self.backward(stage)
                    } else {
                        self.forward(stage)
                    }
                    if (self.offset, self.inset) == (0, 0) {
                        Phase::AtStart
                    } else {
                        Phase::Returning
                    }
                }
            };
        }
    }

    #[inline(never)]
    fn forward<S: Surface + ?Sized>(&mut self, stage: &Stage<'_, S>) {
        let (width, next) = stage.step(self.offset);
        self.inset = self.inset.saturating_add(1);
        if self.inset >= width {
            (self.offset, self.inset) = (next, 0);
        }
    }

    fn backward<S: Surface + ?Sized>(&mut self, stage: &Stage<'_, S>) {
        if self.inset == 0 && self.offset > 0 {
            let previous = previous_boundary(stage.text, self.offset);
            // On segment glass, a point may share the cell of the character before it.
            let earlier = previous_boundary(stage.text, previous);
            self.offset = if stage.step(earlier).1 >= self.offset { earlier } else { previous };
            self.inset = stage.step(self.offset).0;
        }
        self.inset = self.inset.saturating_sub(1);
    }
}
