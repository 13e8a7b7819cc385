//! The question before an action. Only an item that has one leads here.

use super::line::{Moment, pair, repeat};
use crate::text::TextBuffer;
use crate::widgets::measure::Align;
use crate::widgets::painter::Painter;
use crate::widgets::row::LEAST_CELLS;

pub(super) type Words<'a, 'w> = &'a dyn Fn(&'static str) -> &'w str;
pub(super) type DrawQuestion = fn(&mut Painter<'_>, &'static str, bool, Words<'_, '_>, Moment);

/// With several rows, both answers stand under the question. One row has the chosen one beside it.
pub(super) fn draw(
    painter: &mut Painter<'_>,
    question: &'static str,
    is_yes: bool,
    word: Words<'_, '_>,
    moment: Moment,
) {
    let (question, no, yes) = (word(question), word("No"), word("Yes"));
    let (open, close) = if painter.has_signs { ("[", "]") } else { ("", "") };
    let (mut one, mut both) = (TextBuffer::new(), TextBuffer::new());
    let one = one.push(open).push(if is_yes { yes } else { no }).push(close).as_str();
    if painter.spot.area.rows() <= 1 {
        return pair(painter, &[question, one], LEAST_CELLS, true, moment);
    }
    repeat(painter, question, moment.ms);
    let parts = if is_yes { [" ", no, "  ", one] } else { [one, "  ", yes, " "] };
    let both = parts.iter().fold(&mut both, |both, part| both.push(part)).as_str();
    painter.spot.row = 1;
    painter.put(if painter.fits(both) { both } else { one }, Align::Center);
}
