//! The question before an action.

use super::line::{Attention, Line, Moment};
use crate::text::{TextBuffer, slice};
use crate::widgets::editors::editor::Translate;
use crate::widgets::measure::{Align, Room};
use crate::widgets::painter::Painter;
use crate::widgets::row::LEAST_CELLS;
use crate::widgets::wrap::put_rows;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Answer {
    No,
    Yes,
}

pub(super) trait Ask<S> {
    fn paint(
        &self,
        chosen: Answer,
        words: (Translate<S>, &S),
        painter: &mut Painter<'_>,
        moment: Moment,
    );
}

pub(super) struct Question(pub(super) &'static str);

impl<S> Ask<S> for Question {
    /// With several rows, both answers stand under the question, whose last row scrolls if it must. A
    /// single row has the chosen answer beside the question.
    fn paint(
        &self,
        chosen: Answer,
        (translate, settings): (Translate<S>, &S),
        painter: &mut Painter<'_>,
        moment: Moment,
    ) {
        let [question, no, yes] = [self.0, "No", "Yes"].map(|word| translate(settings, word));
        let (open, close) = if painter.has_signs { ("[", "]") } else { ("", "") };
        let mut text = TextBuffer::new();
        if chosen == Answer::Yes {
            text.push(" ").push(no).push("  ");
        }
        let start = text.len();
        let end =
            text.push(open).push(if chosen == Answer::Yes { yes } else { no }).push(close).len();
        if chosen == Answer::No {
            text.push("  ").push(yes).push(" ");
        }
        let both = text.as_str();
        let one = slice(both, start..end);

        let rows = painter.area.rows();
        let top = Room::across(painter.area);
        let (last, label) = put_rows(painter, top, question, rows.saturating_sub(2), Align::Left);
        let value = if rows > 1 { "" } else { one };
        let line = Line { label, value, ..Line::blank(last, Attention::Focused, moment) };
        line.paint_pair(painter, LEAST_CELLS);
        if rows > 1 {
            let answers = if painter.fits(top.span(), both) { both } else { one };
            let below = last.on_row(last.row + u16::from(!label.is_empty()));
            painter.put(&below, answers, Align::Center);
        }
    }
}
