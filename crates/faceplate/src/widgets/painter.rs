//! Draws the text of every widget, a row at a time.

use faceplate_fonts::icons::Icon;

use super::canvas::{Canvas, Guarded, Spot};
use super::marks::{self, Mark};
use super::measure::{Align, Span, icon_width, visible};
use crate::surface::{Area, Ink, Surface};
use crate::text::without_end_padding;
use crate::time::Wake;

/// Its methods work in the room of its spot, which a widget narrows as it goes.
pub(super) struct Painter<'a> {
    pub(super) spot: Spot,
    pub(super) can_invert: bool,
    pub(super) has_signs: bool,
    /// The width of an icon, a mark or a typical character.
    pub(super) cell: i32,
    /// When what has been drawn so far next changes.
    pub(super) wake: Wake,
    pub(super) canvas: &'a mut dyn Canvas,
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

/// Lets `work` draw on an area that is [`erased`], starting with all of its first row.
pub(super) fn paint<S: Surface + ?Sized>(
    surface: &mut S,
    area: Area,
    work: impl FnOnce(&mut Painter<'_>),
) -> Result<Wake, S::Error> {
    let cell = surface.cell_width().max(1).into();
    let (can_invert, has_signs) = (surface.can_invert(), surface.can_draw_signs());
    let spot = Spot { area, row: 0, room: Span::of(area), ink: Ink::Normal };
    let mut canvas = Guarded { surface, outcome: Ok(()) };
    let mut painter =
        Painter { spot, can_invert, has_signs, cell, wake: Wake::NEVER, canvas: &mut canvas };
    work(&mut painter);
    let wake = painter.wake;
    canvas.outcome.map(|()| wake)
}

impl Painter<'_> {
    pub(super) fn whole_row(&self) -> Span {
        Span::of(self.spot.area)
    }

    pub(super) fn wake_in(&mut self, ms: u32) {
        self.wake |= Wake::after(ms);
    }

    #[inline(never)]
    pub(super) fn fits(&self, text: &str) -> bool {
        self.canvas.fit(&self.spot.room, text).1.is_empty()
    }

    /// Where the text starts, if all of it fits.
    #[inline(never)]
    pub(super) fn place(&self, text: &str, align: Align) -> Option<i32> {
        self.canvas.place(&self.spot.room, text, align)
    }

    pub(super) fn erase(&mut self) {
        self.canvas.erase(&self.spot);
    }

    /// Draws from `x`, cut at the ends of the room with no mark. Returns whether the text ended.
    #[inline(never)]
    pub(super) fn text(&mut self, text: &str, x: i32) -> bool {
        self.canvas.text(&self.spot, text, x)
    }

    /// Draws an icon at the left, and takes it out of the room.
    pub(super) fn icon(&mut self, icon: &Icon) {
        self.canvas.icon(&self.spot, icon);
        self.spot.room.left += icon_width(self.cell);
    }

    /// Draws a mark at `x`, with nothing after it.
    #[inline(never)]
    pub(super) fn mark(&mut self, mark: &Mark, x: i32) {
        let left = core::mem::replace(&mut self.spot.room.left, x);
        self.erase();
        self.canvas.mark(&self.spot, mark);
        self.spot.room.left = left;
    }

    /// Where text that stands still starts, and the text without the padding at its end.
    pub(super) fn start<'t>(&self, padded: &'t str, align: Align) -> (i32, &'t str) {
        let text = without_end_padding(padded);
        let x = match align {
            // It is not measured first, so that its glyphs are looked up only once.
            Align::Left => None,
            // Padding that fits may be there to place the text.
            _ => self.place(padded, align).or_else(|| self.place(text, align)),
        };
        (x.unwrap_or(self.spot.room.left), text)
    }

    /// Draws text that stands still, with a mark if it is cut.
    #[inline(never)]
    pub(super) fn put(&mut self, text: &str, align: Align) {
        let (x, text) = self.start(text, align);
        self.put_to_right(text, x);
    }

    /// Draws text that stands still from `x`, with a mark at each end where it is cut.
    pub(super) fn put_from(&mut self, text: &str, x: i32) {
        if x < self.spot.room.left {
            self.put_after_cut(text, x)
        } else {
            self.put_to_right(text, x)
        }
    }

    /// The same for the rest of a text whose start is cut off.
    pub(super) fn put_after_cut(&mut self, mut text: &str, mut x: i32) {
        self.mark(&marks::CUT_LEFT, self.spot.room.left);
        while x < self.spot.room.left + self.cell
            && let Some((width, rest)) = self.canvas.measure(text, x)
        {
            (x, text) = (x + i32::from(width), rest);
        }
        self.put_to_right(text, x);
    }

    #[inline(never)]
    fn put_to_right(&mut self, text: &str, x: i32) {
        if !self.canvas.text(&self.spot, text, x) {
            let (end, _) =
                self.canvas.fit(&Span { left: x, right: self.spot.room.right - self.cell }, text);
            self.mark(&marks::CUT_RIGHT, end);
        }
    }
}
