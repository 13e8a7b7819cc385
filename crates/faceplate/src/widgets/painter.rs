//! Draws the text of every widget, a row at a time.

use core::ops::Range;

use super::any_surface::{AnySurface, Clipped};
use super::marks::{self, Mark};
use super::measure::{Align, Room, visible};
use crate::surface::{Area, Ink, Surface};
use crate::text::without_end_padding;
use crate::time::Wake;

/// One frame of one widget. Each method is told the room to work in.
pub(super) struct Painter<'a> {
    pub(super) surface: &'a mut dyn AnySurface,
    pub(super) area: Area,
    pub(super) can_invert: bool,
    pub(super) has_signs: bool,
    /// The width of an icon, a mark or a typical character.
    pub(super) cell: i32,
    pub(super) now: u32,
    /// When what has been drawn so far next changes.
    pub(super) wake: Wake,
}

/// Erases the part of `area` that is on the surface, and returns it.
pub(super) fn erased<S: Surface + ?Sized>(
    surface: &mut S,
    area: Area,
    ink: Ink,
) -> Result<Area, S::Error> {
    let area = visible(surface, area);
    surface.erase(area, ink).map(|()| area)
}

/// Lets `work` draw on an area that is [`erased`].
pub(super) fn paint<S: Surface + ?Sized>(
    surface: &mut S,
    area: Area,
    now: u32,
    work: impl FnOnce(&mut Painter<'_>),
) -> Result<Wake, S::Error> {
    let mut clipped = Clipped { surface, area, outcome: Ok(()) };
    let mut painter = Painter::new(&mut clipped, now);
    work(&mut painter);
    let wake = painter.wake;
    clipped.outcome.map(|()| wake)
}

impl<'a> Painter<'a> {
    #[inline(never)]
    fn new<S: Surface + ?Sized>(clipped: &'a mut Clipped<'_, S>, now: u32) -> Self {
        Self {
            area: clipped.area,
            can_invert: clipped.surface.can_invert(),
            has_signs: clipped.surface.can_draw_signs(),
            cell: clipped.surface.cell_width().max(1).into(),
            now,
            wake: Wake::NEVER,
            surface: clipped,
        }
    }

    /// Whether `period` has passed from `since`. If not, the widget is woken when it has.
    pub(super) fn has_passed(&mut self, since: u32, period: u32) -> bool {
        let wake = Wake::until(since, period, self.now).pending();
        self.wake |= wake.unwrap_or(Wake::NEVER);
        wake.is_none()
    }

    pub(super) fn fits(&self, span: Range<i32>, text: &str) -> bool {
        self.surface.fit(span, text).1.is_empty()
    }

    /// Erases the whole area.
    pub(super) fn clear(&mut self) {
        for row in 0..self.area.rows() {
            self.surface.erase(&Room::across(self.area).on_row(row));
        }
    }

    /// Draws a mark at the start of the room, and erases the rest.
    pub(super) fn mark(&mut self, room: &Room, mark: &Mark) {
        self.surface.erase(room);
        self.surface.mark(room, mark);
    }

    /// Where text that stands still starts, and the text without the padding at its end.
    pub(super) fn aligned<'t>(&self, room: &Room, padded: &'t str, align: Align) -> (i32, &'t str) {
        let text = without_end_padding(padded);
        let x = match align {
            // It is not measured first, so that its glyphs are looked up only once.
            Align::Left => None,
            // Padding that fits may be there to position the text.
            _ => self
                .surface
                .start_of(room.span(), padded, align)
                .or_else(|| self.surface.start_of(room.span(), text, align)),
        };
        (x.unwrap_or(room.left), text)
    }

    /// Draws text that stands still, with a mark if it is cut.
    pub(super) fn put(&mut self, room: &Room, text: &str, align: Align) {
        let (x, text) = self.aligned(room, text, align);
        if !self.surface.text(room, text, x) {
            let (end, _) = self.surface.fit(x..room.right - self.cell, text);
            self.mark(&room.starting_at(end), &marks::CUT_RIGHT);
        }
    }
}
