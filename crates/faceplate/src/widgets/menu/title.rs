//! Titles and headings.

use faceplate_fonts::Glyph;
use faceplate_fonts::icons::Icon;

use super::line::{Line, Look};
use super::view::View;
use crate::text::without_end_padding;
use crate::widgets::marks::Mark;
use crate::widgets::measure::{Align, Room, gap};
use crate::widgets::painter::Painter;

/// How long a title shows that has no row of its own.
const BRIEF_MS: u32 = 1000;
const RULE: Mark =
    Mark { icon: Icon::new(Glyph::new([0, 0, 0, 0b11111]), '-'), sign: "-", plain: "-" };

pub(super) struct Heading;

impl Look for Heading {
    fn paint(&self, line: &mut Line<'_>, painter: &mut Painter<'_>) {
        put_with_rule(painter, &line.room, line.label);
    }
}

pub(super) trait Caption {
    /// Draws after the page, whose first entry has the room `entries`.
    fn paint(&self, text: &str, painter: &mut Painter<'_>, entries: &Room, view: &mut View);
}

/// It holds the title of the top level.
pub(super) struct Titles(pub(super) &'static str);

impl Caption for Titles {
    fn paint(&self, text: &str, painter: &mut Painter<'_>, entries: &Room, view: &mut View) {
        if entries.row > 0 {
            return put_with_rule(painter, &entries.on_row(0), text);
        }
        // Forgotten for good, or it would return when the clock has wrapped.
        view.is_new = view.is_new && !painter.has_passed(view.input_at, BRIEF_MS);
        if view.is_new {
            view.restart();
            painter.clear();
            put_with_rule(painter, &Room::across(painter.area), text);
        }
    }
}

fn put_with_rule(painter: &mut Painter<'_>, room: &Room, text: &str) {
    painter.put(room, text, Align::Left);
    let (end, rest) = painter.surface.fit(room.span(), without_end_padding(text));
    let mut rule = room.starting_at(end + gap(painter.cell));
    if rest.is_empty() && rule.left + 2 * painter.cell <= rule.right {
        while rule.left < rule.right {
            painter.surface.mark(&rule, &RULE);
            rule.left += painter.cell.min(5);
        }
    }
}
