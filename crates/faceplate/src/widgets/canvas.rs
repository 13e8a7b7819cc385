//! Any surface behind one trait object, so that a program has the code that lays out text only once.

use faceplate_fonts::icons::Icon;

use super::marks::Mark;
use super::measure::{Align, Span, fit, place};
use crate::surface::{Area, Ink, Surface};

/// Where and how the next thing is drawn.
pub(super) struct Spot {
    /// The widget's area, outside which nothing is drawn.
    pub(super) area: Area,
    /// The row of that area, and the room on it.
    pub(super) row: u16,
    pub(super) room: Span,
    pub(super) ink: Ink,
}

impl Spot {
    #[inline(never)]
    fn clipped(&self) -> Area {
        self.area.row(self.row).between(self.room.left, self.room.right)
    }
}

/// Icons and marks stand at the start of the room.
pub(super) trait Canvas {
    fn measure<'t>(&self, text: &'t str, x: i32) -> Option<(u16, &'t str)>;
    fn fit<'t>(&self, span: &Span, text: &'t str) -> (i32, &'t str);
    fn place(&self, span: &Span, text: &str, align: Align) -> Option<i32>;
    fn erase(&mut self, spot: &Spot);
    /// Returns whether the text ended within the room.
    fn text(&mut self, spot: &Spot, text: &str, x: i32) -> bool;
    fn icon(&mut self, spot: &Spot, icon: &Icon);
    fn mark(&mut self, spot: &Spot, mark: &Mark);
}

pub(super) struct Guarded<'a, S: Surface + ?Sized> {
    pub(super) surface: &'a mut S,
    /// The surface's first error, after which nothing more is drawn.
    pub(super) outcome: Result<(), S::Error>,
}

impl<S: Surface + ?Sized> Guarded<'_, S> {
    fn attempt(&mut self, spot: &Spot, draw: impl FnOnce(&mut S, Area) -> Result<(), S::Error>) {
        if self.outcome.is_ok() {
            self.outcome = draw(self.surface, spot.clipped());
        }
    }
}

impl<S: Surface + ?Sized> Canvas for Guarded<'_, S> {
    fn measure<'t>(&self, text: &'t str, x: i32) -> Option<(u16, &'t str)> {
        self.surface.measure(text, x)
    }

    fn fit<'t>(&self, span: &Span, text: &'t str) -> (i32, &'t str) {
        fit(self.surface, span, text)
    }

    fn place(&self, span: &Span, text: &str, align: Align) -> Option<i32> {
        place(self.surface, span, text, align)
    }

    fn erase(&mut self, spot: &Spot) {
        self.attempt(spot, |surface, area| surface.erase(area, spot.ink));
    }

    fn text(&mut self, spot: &Spot, text: &str, x: i32) -> bool {
        let mut ended = true;
        self.attempt(spot, |surface, area| {
            surface.text_fitting(area, x, text, spot.ink).map(|fits| ended = fits)
        });
        ended
    }

    fn icon(&mut self, spot: &Spot, icon: &Icon) {
        self.attempt(spot, |surface, area| surface.icon_in(area, *icon, spot.ink));
    }

    fn mark(&mut self, spot: &Spot, mark: &Mark) {
        if self.surface.has_pixels() {
            return self.icon(spot, &mark.icon);
        }
        let text = if self.surface.shows(mark.icon.stand_in()) { mark.sign } else { mark.plain };
        self.text(spot, text, spot.room.left);
    }
}
