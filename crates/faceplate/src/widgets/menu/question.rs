//! The question before an action.

use super::pair::{self, Attention, Moment};
use crate::text::TextBuffer;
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
        answer: Answer,
        words: (Translate<S>, &S),
        painter: &mut Painter<'_>,
        moment: &Moment,
    );
}

pub(super) struct Question(pub(super) &'static str);

impl<S> Ask<S> for Question {
    /// With several rows, both answers stand under the question, whose last row scrolls if it must. A
    /// single row has the chosen answer beside the question.
    fn paint(
        &self,
        answer: Answer,
        (translate, settings): (Translate<S>, &S),
        painter: &mut Painter<'_>,
        moment: &Moment,
    ) {
        let [question, no, yes] = [self.0, "No", "Yes"].map(|word| translate(settings, word));
        let (open, close) = if painter.has_signs { ("[", "]") } else { ("", "") };
        let mut one = TextBuffer::new();
        let one =
            one.push(open).push(if answer == Answer::Yes { yes } else { no }).push(close).as_str();

        let rows = painter.area.rows();
        let top = Room::across(painter.area);
        let (last, rest) = put_rows(painter, top, question, rows.saturating_sub(2), Align::Left);
        let beside = if rows > 1 { "" } else { one };
        pair::paint(painter, &last, &[rest, beside], LEAST_CELLS, Attention::Focused, moment);
        if rows > 1 {
            let parts = match answer {
                Answer::No => [one, "  ", yes, " "],
                Answer::Yes => [" ", no, "  ", one],
            };
            let mut both = TextBuffer::new();
            let both = parts.iter().fold(&mut both, |both, part| both.push(part)).as_str();
            let room = &last.on_row(last.row + u16::from(!rest.is_empty()));
            painter.put(
                room,
                if painter.fits(room.span(), both) { both } else { one },
                Align::Center,
            );
        }
    }
}
