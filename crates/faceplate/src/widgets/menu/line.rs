//! Fits a label and its value into one row.
//!
//! | Mark | On pixels | On cells | On strokes |
//! |---|---|---|---|
//! | focus | inverse | `>` before it | none: there is one row |
//! | submenu | `→` | `→` | `>` |
//! | editing | `[+4]` | `[+4]` | `=+4`, blinking |

use faceplate_fonts::Glyph;
use faceplate_fonts::icons::Icon;

use super::rows::Line;
use super::view::Animation;
use crate::surface::{Area, Bar, Ink, Surface, whole_width};
use crate::text::{leading_number, without_end_padding};
use crate::time::Wake;
use crate::widgets::label::{Align, Label, icon_width};
use crate::widgets::row::{self, LEAST_CELLS, gap, has_cells};
use crate::widgets::scroll::{End, Motion, Scroll};

pub(super) const LABEL: Motion = Motion {
    ms_per_cell: 250,
    pause_ms: 900,
    end: End::Bounce,
    align: Align::Left,
    whole_numbers: false,
};
pub(super) const VALUE: Motion = Motion { align: Align::Right, whole_numbers: true, ..LABEL };
const LABEL_IN_TURN: Motion = Motion { end: End::Stop, ..LABEL };
const VALUE_IN_TURN: Motion = Motion { end: End::Stop, pause_ms: 1500, ..VALUE };

/// A label scrolls beside its value only if it has this much room. Otherwise they take turns.
const CELLS_TO_SCROLL: u16 = 6;

/// It has the shape of the arrow in the ML9040's ROM, and so takes no CGRAM slot there.
const OPENS: Icon = Icon::new(Glyph::new([0, 0b00100, 0b00010, 0b11111, 0b00010, 0b00100]), '→');

/// Draws on one erased row.
pub(super) struct Painter<'a, T: ?Sized> {
    pub(super) surface: &'a mut T,
    pub(super) area: Area,
    pub(super) input_at: u32,
    pub(super) now: u32,
    ink: Ink,
}

impl<'a, T: Surface + ?Sized> Painter<'a, T> {
    pub(super) fn new(surface: &'a mut T, area: Area, input_at: u32, now: u32) -> Self {
        Self { surface, area, input_at, now, ink: Ink::Normal }
    }

    pub(super) fn width_in(&self, area: Area, text: &str) -> Option<u16> {
        whole_width(self.surface, text, area.x().into(), area.span().end)
    }

    pub(super) fn put(&mut self, area: Area, label: Label<'_>) -> Result<Wake, T::Error> {
        label.with_ink(self.ink).put(self.surface, area).map(|()| Wake::NEVER)
    }

    /// Draws `text` from the left, and returns the room that is left after a gap.
    fn lead_with(&mut self, text: &str) -> Result<Area, T::Error> {
        self.put(self.area, Label::new(text))?;
        let width = self.width_in(self.area, text).unwrap_or(u16::MAX);
        Ok(self.area.split_left(width.saturating_add(gap(self.surface))).1)
    }

    /// A title or a heading has a rule after it.
    pub(super) fn heading(mut self, text: &str) -> Result<(), T::Error> {
        let rest = self.lead_with(text)?;
        if has_cells(self.surface, rest, 2) {
            self.surface.bar(rest, Bar::across(0..0, 1))
        } else {
            Ok(())
        }
    }

    /// Only the focused line has an animation. `among_others` leaves room for a mark of the focus.
    pub(super) fn line(
        mut self,
        line: &Line<'_>,
        animation: Option<&mut Animation>,
        among_others: bool,
    ) -> Result<Wake, T::Error> {
        let label = without_end_padding(line.label);
        if line.is_heading {
            return self.heading(label).map(|()| Wake::NEVER);
        }
        let inverts = self.surface.can_invert();
        let margin = u16::from(among_others) * if inverts { 1 } else { self.surface.cell_width() };
        let animation = match (line.edited.clone(), animation) {
            (Some(field), Some(animation)) => {
                return self.edited(margin, label, (line.value, field), &mut animation.scroll);
            }
            (_, animation) => animation,
        };
        let marked = among_others && animation.is_some();
        if !inverts {
            let mark = self.take_left(margin);
            self.put(mark, Label::new(if marked { ">" } else { "" }))?;
        }
        self.icons(line)?;
        if inverts && marked {
            self.ink = Ink::Inverse;
            self.surface.erase(self.area, self.ink)?;
        }
        self.take_left(if inverts { margin } else { 0 });
        self.label_and_value(label, line.value, animation)
    }

    fn take_left(&mut self, width: u16) -> Area {
        let left;
        (left, self.area) = self.area.split_left(width);
        left
    }

    fn icons(&mut self, line: &Line<'_>) -> Result<(), T::Error> {
        let (width, signs) = (icon_width(self.surface), self.surface.can_draw_signs());
        if let Some(&icon) = line.icon {
            let place = self.take_left(width);
            self.surface.icon(place, icon)?;
        }
        if line.opens {
            let place;
            (self.area, place) = self.area.split_right(width);
            match place.split_right(self.surface.cell_width()).1 {
                place if signs => self.surface.icon(place, OPENS)?,
                place => _ = self.put(place, Label::new(">"))?,
            }
        }
        Ok(())
    }

    pub(super) fn label_and_value(
        &mut self,
        label: &str,
        value: &str,
        animation: Option<&mut Animation>,
    ) -> Result<Wake, T::Error> {
        let least = if animation.is_some() { CELLS_TO_SCROLL } else { LEAST_CELLS };
        let sides = row::split(self.surface, self.area, value).filter(|&(left, _)| {
            value.is_empty()
                || has_cells(self.surface, left, least)
                || self.width_in(left, label).is_some()
        });
        if let Some((_, right)) = sides {
            self.surface.text(right, right.x().into(), value, self.ink)?;
        }
        match (sides, animation) {
            (Some((left, _)), Some(animation)) => {
                self.scroll(left, label, &mut animation.scroll, &LABEL)
            }
            (Some((left, _)), None) => self.put(left, Label::new(label)),
            (None, Some(animation)) => self.take_turns(label, value, animation),
            (None, None) => {
                let rest = self.lead_with(label)?;
                self.put(rest, Label::value(value))
            }
        }
    }

    fn take_turns(
        &mut self,
        label: &str,
        value: &str,
        animation: &mut Animation,
    ) -> Result<Wake, T::Error> {
        loop {
            let (text, motion) = match animation.shows_value {
                true => (value, &VALUE_IN_TURN),
                false => (label, &LABEL_IN_TURN),
            };
            // Each turn begins with a pause or a step, so the second round ends the loop.
            if let Some(wake) =
                self.scroll_until_done(self.area, text, &mut animation.scroll, motion)?
            {
                return Ok(wake);
            }
            *animation = Animation::starting(!animation.shows_value);
        }
    }

    pub(super) fn scroll(
        &mut self,
        area: Area,
        text: &str,
        scroll: &mut Scroll,
        motion: &Motion,
    ) -> Result<Wake, T::Error> {
        Ok(self.scroll_until_done(area, text, scroll, motion)?.unwrap_or(Wake::NEVER))
    }

    /// It draws nothing once it is done.
    fn scroll_until_done(
        &mut self,
        area: Area,
        text: &str,
        scroll: &mut Scroll,
        motion: &Motion,
    ) -> Result<Option<Wake>, T::Error> {
        // A value that starts with a number stands still, so that the number stays in sight.
        let stands = motion.whole_numbers && !leading_number(text).is_empty();
        let wake =
            scroll.advance(self.surface, area, if stands { "" } else { text }, motion, self.now);
        match wake {
            None => {}
            Some(_) if stands => _ = self.put(area, Label::value(text))?,
            Some(_) => scroll.paint(self.surface, area, (text, self.ink), motion)?,
        }
        Ok(wake)
    }
}
