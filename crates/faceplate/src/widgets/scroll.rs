//! The position of scrolling text, kept as a place in the text so that no frame reads all of it.

use core::ops::Range;

use super::label::{Align, Label};
use crate::surface::{Area, Ink, Surface, fit, measure_one, whole_width};
use crate::text::{number_at, previous_boundary, slice};
use crate::time::{Wake, elapsed_ms};

/// The space between the end of a looping text and its start.
const GAP_CELLS: u16 = 3;

#[derive(Clone, Copy, Debug)]
pub(super) struct Motion {
    pub(super) ms_per_cell: u16,
    pub(super) pause_ms: u16,
    pub(super) end: End,
    /// Where text that fits stands.
    pub(super) align: Align,
    /// Whether a number that an edge cuts is hidden while it moves, too. At rest it always is.
    pub(super) whole_numbers: bool,
}

/// What follows the pause at the end of the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum End {
    Loop,
    Bounce,
    /// It is done. So is text that fits, after one pause.
    Stop,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Phase {
    /// Not drawn yet, so its clock has not started.
    New,
    /// All of the text fits.
    Still,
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
struct Stage<'s, 'a, S: ?Sized> {
    surface: &'s S,
    text: &'a str,
    left: i32,
    right: i32,
}

impl<'s, 'a, S: Surface + ?Sized> Stage<'s, 'a, S> {
    fn new(surface: &'s S, area: Area, text: &'a str) -> Self {
        Self { surface, text, left: area.span().start, right: area.span().end }
    }

    fn part(&self, bytes: Range<usize>) -> &'a str {
        slice(self.text, bytes)
    }

    fn from(&self, offset: usize) -> &'a str {
        self.part(offset..self.text.len())
    }

    fn fits(&self, text: &str) -> bool {
        whole_width(self.surface, text, self.left, self.right).is_some()
    }

    /// The width of the character at `offset` and the offset after it; past the text, the gap and 0.
    fn step(&self, offset: usize) -> (u16, usize) {
        match measure_one(self.surface, self.from(offset), self.left) {
            Some((width, rest)) => (width, self.text.len() - rest.len()),
            None => (self.surface.cell_width().saturating_mul(GAP_CELLS), 0),
        }
    }
}

impl Scroll {
    pub(super) const START: Self = Self { phase: Phase::New, since: 0, offset: 0, inset: 0 };

    /// Whether there is more of the text to come than has been shown so far.
    pub(super) fn is_under_way(&self) -> bool {
        !matches!(self.phase, Phase::New | Phase::Still)
    }

    /// Moves the place to where `locate` says that it is in a new text, or else to the start.
    pub(super) fn relocate(&mut self, locate: impl FnOnce(usize) -> Option<usize>) {
        if !matches!(self.phase, Phase::New | Phase::Still | Phase::AtStart) {
            *self = locate(self.offset).map_or(Self::START, |offset| Self { offset, ..*self });
        }
    }

    /// Catches up with the time, and returns when it next moves, or `None` once it has stopped.
    pub(super) fn advance<S: Surface + ?Sized>(
        &mut self,
        surface: &S,
        area: Area,
        text: &str,
        motion: &Motion,
        now: u32,
    ) -> Option<Wake> {
        let stage = Stage::new(surface, area, text);
        if area.is_empty() || stage.fits(text) {
            if self.phase != Phase::Still {
                *self = Self { phase: Phase::Still, since: now, ..Self::START };
            }
            let wake = Wake::until(self.since, motion.pause_ms.into(), now);
            return if motion.end == End::Stop { wake.pending() } else { Some(Wake::NEVER) };
        }
        if !self.is_under_way() || !text.is_char_boundary(self.offset) {
            *self = Self { phase: Phase::AtStart, since: now, ..Self::START };
        }
        let step_ms = u32::from(motion.ms_per_cell / surface.cell_width().max(1)).max(1);
        let pause_ms = u32::from(motion.pause_ms);
        // After a long sleep, move on by one width and no more, which bounds the cost of a frame.
        let longest = pause_ms.saturating_add(step_ms.saturating_mul(area.width().into()));
        if elapsed_ms(self.since, now) > longest {
            self.since = now.wrapping_sub(longest);
        }
        loop {
            let period = match self.phase {
                Phase::Forward | Phase::Returning => step_ms,
                _ if motion.whole_numbers || self.may_rest(&stage) => pause_ms,
                _ => 0,
            };
            if elapsed_ms(self.since, now) < period {
                return Some(Wake::until(self.since, period, now));
            }
            self.phase = self.next_phase(&stage, motion.end)?;
            self.since = self.since.wrapping_add(period);
        }
    }

    /// Draws where [`advance`](Self::advance) has left it, on an erased area.
    pub(super) fn paint<S: Surface + ?Sized>(
        &self,
        surface: &mut S,
        area: Area,
        (text, ink): (&str, Ink),
        motion: &Motion,
    ) -> Result<(), S::Error> {
        if self.phase == Phase::Still {
            return Label::new(text).aligned(motion.align).with_ink(ink).put(surface, area);
        }
        let stage = Stage::new(&*surface, area, text);
        let (mut x, mut shown) = (self.x(&stage), stage.from(self.offset));
        if motion.whole_numbers || !matches!(self.phase, Phase::Forward | Phase::Returning) {
            let [left, right] = self.cut_numbers(&stage);
            let start = left.map_or(self.offset, |number| number.end);
            x = fit(stage.surface, stage.part(self.offset..start), x, stage.right).0;
            shown = stage.part(start..right.map_or(text.len(), |number| number.start));
        }
        let looping = self.phase == Phase::Returning && motion.end == End::Loop;
        let tail = looping.then(|| whole_width(stage.surface, shown, x, stage.right)).flatten();
        let again = tail.map(|width| x + i32::from(width) + i32::from(stage.step(text.len()).0));

        surface.text(area, x, shown, ink)?;
        again.map_or(Ok(()), |x| surface.text(area, x, text, ink))
    }

    fn x<S: ?Sized>(&self, stage: &Stage<'_, '_, S>) -> i32 {
        stage.left - i32::from(self.inset)
    }

    /// The text from the first character that the right edge cuts.
    fn out_of_sight<'a, S: Surface + ?Sized>(&self, stage: &Stage<'_, 'a, S>) -> &'a str {
        fit(stage.surface, stage.from(self.offset), self.x(stage), stage.right).1
    }

    /// The numbers that the left and the right edge cut.
    fn cut_numbers<S: Surface + ?Sized>(
        &self,
        stage: &Stage<'_, '_, S>,
    ) -> [Option<Range<usize>>; 2] {
        let left = number_at(stage.text, self.offset);
        let right = number_at(stage.text, stage.text.len() - self.out_of_sight(stage).len());
        [left.filter(|number| number.start < self.offset || self.inset > 0), right]
    }

    /// A number that is wider than the area can only be read as it passes.
    fn may_rest<S: Surface + ?Sized>(&self, stage: &Stage<'_, '_, S>) -> bool {
        self.cut_numbers(stage).into_iter().flatten().all(|number| stage.fits(stage.part(number)))
    }

    fn next_phase<S: Surface + ?Sized>(
        &mut self,
        stage: &Stage<'_, '_, S>,
        end: End,
    ) -> Option<Phase> {
        match self.phase {
            Phase::Returning if end == End::Bounce => self.backward(stage),
            Phase::Forward | Phase::Returning => self.forward(stage),
            _ => {}
        }
        Some(match self.phase {
            Phase::New | Phase::Still | Phase::AtStart => Phase::Forward,
            Phase::Returning if (self.offset, self.inset) == (0, 0) => Phase::AtStart,
            Phase::Returning => Phase::Returning,
            // The text may have grown during the pause at its end.
            _ if measure_one(stage.surface, self.out_of_sight(stage), stage.right).is_some() => {
                Phase::Forward
            }
            Phase::Forward => Phase::AtEnd,
            Phase::AtEnd if end == End::Stop => return None,
            Phase::AtEnd => Phase::Returning,
        })
    }

    fn forward<S: Surface + ?Sized>(&mut self, stage: &Stage<'_, '_, S>) {
        let (width, next) = stage.step(self.offset);
        self.inset = self.inset.saturating_add(1);
        if self.inset >= width {
            (self.offset, self.inset) = (next, 0);
        }
    }

    fn backward<S: Surface + ?Sized>(&mut self, stage: &Stage<'_, '_, S>) {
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
