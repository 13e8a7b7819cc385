//! Any surface behind one trait object, so that a program has the code that lays out text only once.

use core::ops::Range;

use faceplate_fonts::icons::Icon;

use super::marks::Mark;
use super::measure::{Align, Room, fit, start_of};
use crate::surface::{Area, Surface};

/// Nothing is drawn outside the room. Icons and marks stand at its start.
pub(super) trait AnySurface {
    fn measure<'t>(&self, text: &'t str, x: i32) -> Option<(u16, &'t str)>;
    fn fit<'t>(&self, span: Range<i32>, text: &'t str) -> (i32, &'t str);
    fn start_of(&self, span: Range<i32>, text: &str, align: Align) -> Option<i32>;
    /// Whether an icon appears as itself.
    fn shows(&self, icon: &Icon) -> bool;
    fn erase(&mut self, room: &Room);
    /// Draws from `x`, with no mark where it is cut. Returns whether the text ended within the room.
    fn text(&mut self, room: &Room, text: &str, x: i32) -> bool;
    fn icon(&mut self, room: &Room, icon: &Icon);
    fn mark(&mut self, room: &Room, mark: &Mark);
}

/// A widget's area of a surface.
pub(super) struct Clipped<'a, S: Surface + ?Sized> {
    pub(super) surface: &'a mut S,
    pub(super) area: Area,
    /// The surface's first error, after which nothing more is drawn.
    pub(super) outcome: Result<(), S::Error>,
}

#[inline(never)]
fn part_of(area: &Area, room: &Room) -> Area {
    area.row(room.row).between(room.left, room.right)
}

impl<S: Surface + ?Sized> Clipped<'_, S> {
    fn attempt(&mut self, room: &Room, draw: impl FnOnce(&mut S, Area) -> Result<(), S::Error>) {
        if self.outcome.is_ok() {
            self.outcome = draw(self.surface, part_of(&self.area, room));
        }
    }
}

impl<S: Surface + ?Sized> AnySurface for Clipped<'_, S> {
    fn measure<'t>(&self, text: &'t str, x: i32) -> Option<(u16, &'t str)> {
        self.surface.measure(text, x)
    }

    fn fit<'t>(&self, span: Range<i32>, text: &'t str) -> (i32, &'t str) {
        fit(self.surface, span, text)
    }

    fn start_of(&self, span: Range<i32>, text: &str, align: Align) -> Option<i32> {
        start_of(self.surface, span, text, align)
    }

    fn shows(&self, icon: &Icon) -> bool {
        self.surface.has_pixels() || self.surface.shows(icon.stand_in())
    }

    fn erase(&mut self, room: &Room) {
        self.attempt(room, |surface, area| surface.erase(area, room.ink));
    }

    fn text(&mut self, room: &Room, text: &str, x: i32) -> bool {
        let mut has_ended = true;
        self.attempt(room, |surface, area| {
            has_ended = surface.text_fitting(area, x, text, room.ink)?;
            Ok(())
        });
        has_ended
    }

    fn icon(&mut self, room: &Room, icon: &Icon) {
        self.attempt(room, |surface, area| surface.icon_in(area, *icon, room.ink));
    }

    fn mark(&mut self, room: &Room, mark: &Mark) {
        if self.surface.has_pixels() {
            return self.icon(room, &mark.icon);
        }
        let text = if self.shows(&mark.icon) { mark.sign } else { mark.plain };
        self.text(room, text, room.left);
    }
}
