//! Where a moving text stands. A [`Pass`] tells that from the time alone, and a [`Scroll`] keeps the
//! pass short however long the text is.

use core::ops::Range;

use super::marks;
use super::measure::{Align, Room};
use super::painter::Painter;
use crate::text::{after_first, slice};
use crate::time::{Wake, elapsed_ms};

/// So many steps of any tempo take a time that a `u32` holds.
const WIDEST: u16 = 0x3FFF;

#[derive(Clone, Copy, Debug)]
pub(super) struct Tempo {
    pub(super) ms_per_cell: u16,
    /// At each end.
    pub(super) pause_ms: u16,
}

impl Tempo {
    /// That of every text whose tempo the user cannot set.
    pub(super) const USUAL: Self = Self { ms_per_cell: 250, pause_ms: 750 };
}

/// A text's way through its room: a pause, so many steps of one unit, and another pause.
#[derive(Clone, Copy)]
pub(super) struct Pass {
    pub(super) steps: u32,
    pub(super) step_ms: u32,
    pub(super) pause_ms: u32,
}

/// Where a text stands, with the units that it has moved to the left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Stand {
    AtStart,
    Moving(u32),
    Resting(u32),
}

/// How far `text` must move to end within `span`, up to `most`.
pub(super) fn overhang(painter: &Painter<'_>, span: Range<i32>, text: &str, most: u32) -> u32 {
    let farthest = span.start - most.cast_signed();
    let x = painter.surface.start_of(farthest..span.end, text, Align::Right).unwrap_or(farthest);
    (span.start - x).max(0).cast_unsigned()
}

impl Pass {
    pub(super) fn new(painter: &Painter<'_>, tempo: Tempo, steps: u32) -> Self {
        let step_ms = u32::from(tempo.ms_per_cell).checked_div(painter.cell.cast_unsigned());
        Self { steps, step_ms: step_ms.unwrap_or(0).max(1), pause_ms: tempo.pause_ms.into() }
    }

    /// By the width of the area.
    pub(super) fn across(painter: &Painter<'_>, tempo: Tempo) -> Self {
        Self::new(painter, tempo, painter.area.width().min(WIDEST).into())
    }

    pub(super) fn ms(&self) -> u32 {
        self.ms_to(self.steps) + self.pause_ms
    }

    fn ms_to(&self, step: u32) -> u32 {
        self.pause_ms + step * self.step_ms
    }

    fn steps_in(&self, ms: u32) -> u32 {
        ms.saturating_sub(self.pause_ms).checked_div(self.step_ms).unwrap_or(0)
    }

    /// Where the text stands so long into the pass. The widget is woken for the next step, or the end.
    pub(super) fn stand(&self, painter: &mut Painter<'_>, ms: u32) -> Stand {
        let step = self.steps_in(ms).min(self.steps);
        let next = if step < self.steps { self.ms_to(step + 1) } else { self.ms() };
        if ms < next {
            painter.wake |= Wake::after(next - ms);
        }
        match step {
            0 => Stand::AtStart,
            _ if step < self.steps => Stand::Moving(step),
            _ => Stand::Resting(step),
        }
    }
}

impl Stand {
    pub(super) fn moved(self) -> u32 {
        if let Self::Moving(moved) | Self::Resting(moved) = self { moved } else { 0 }
    }

    /// Draws the text, with a mark at each cut end unless it moves.
    pub(super) fn paint(
        self,
        painter: &mut Painter<'_>,
        room: &Room,
        mut text: &str,
        align: Align,
    ) {
        let mut x = room.left - self.moved().cast_signed();
        match self {
            Self::AtStart => painter.put(room, text, align),
            Self::Moving(_) => _ = painter.surface.text(room, text, x),
            Self::Resting(_) => {
                // The mark takes a cell, and with it every character that reaches into that.
                painter.surface.mark(room, &marks::CUT_LEFT);
                while x < room.left + painter.cell
                    && let Some((width, rest)) = painter.surface.measure(text, x)
                {
                    x += i32::from(width);
                    text = rest;
                }
                painter.put(&room.starting_at(x), text, Align::Left);
            }
        }
    }
}

/// The pass of a text of any length. It drops the characters that have gone by, so that no frame reads
/// them again.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scroll {
    /// When the text came to stand where it does. The clock starts with the first frame.
    pub(super) since: Option<u32>,
    pub(super) offset: usize,
    /// That of the text from `offset` on.
    pub(super) stand: Stand,
}

impl Scroll {
    pub(super) const NEW: Self = Self { since: None, offset: 0, stand: Stand::AtStart };

    pub(super) fn rest<'t>(&self, text: &'t str) -> &'t str {
        slice(text, self.offset..text.len())
    }

    /// Catches up with the time, and returns whether the pass is over. `since` then tells when it ended.
    pub(super) fn advance(
        &mut self,
        painter: &mut Painter<'_>,
        room: &Room,
        text: &str,
        tempo: Tempo,
    ) -> bool {
        if !text.is_char_boundary(self.offset) {
            *self = Self::NEW;
        }
        let rest = self.rest(text);
        let mut pass = Pass::across(painter, tempo);
        let was_ms = if self.stand == Stand::AtStart { 0 } else { pass.ms_to(self.stand.moved()) };
        let mut ms = was_ms + self.waited_ms(painter.now, &pass);
        pass.steps = overhang(painter, room.span(), rest, pass.steps_in(ms).min(WIDEST.into()) + 1);
        if matches!(self.stand, Stand::Resting(end) if end < pass.steps) {
            // The text has grown, and goes on from where it rests.
            ms = was_ms;
        }
        if ms < pass.pause_ms {
            // A marquee's user has set the pause, and is told when it ends.
            painter.wake |= Wake::after(pass.pause_ms - ms);
        }

        let stand = pass.stand(painter, ms);
        let is_over = ms >= pass.ms();
        let (x, in_sight) =
            painter.surface.fit(room.left - stand.moved().cast_signed()..room.left, rest);
        let inset = (room.left - x).cast_unsigned();
        self.offset = text.len() - in_sight.len();
        let (stand, reached_ms) = match stand {
            _ if is_over => (Stand::Moving(inset), pass.ms()),
            Stand::AtStart if self.offset == 0 => (Stand::AtStart, 0),
            _ if stand.moved() < pass.steps => (Stand::Moving(inset), pass.ms_to(stand.moved())),
            _ => (Stand::Resting(inset), pass.ms_to(stand.moved())),
        };
        self.stand = stand;
        self.since = Some(painter.now.wrapping_sub(ms - reached_ms));
        is_over
    }

    /// A frame that is very late moves on by one pass across the area, which bounds its cost.
    pub(super) fn waited_ms(&self, now: u32, across: &Pass) -> u32 {
        elapsed_ms(self.since.unwrap_or(now), now).min(across.ms())
    }

    pub(super) fn come_round(&mut self) {
        *self = Self { since: self.since, ..Self::NEW };
    }

    /// Goes to the character of `new` that has as many before it as it had in `old`, or else starts anew.
    pub(super) fn keep_character(&mut self, old: &str, new: &str) {
        let mut passed = slice(old, 0..self.offset);
        let mut rest = new;
        while let Some(later) = after_first(passed) {
            passed = later;
            rest = after_first(rest).unwrap_or("");
        }
        self.offset = new.len() - rest.len();
        if rest.is_empty() {
            *self = Self::NEW;
        }
    }
}
