//! The question before an action.

use super::line::{Attention, Line, Moment};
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
        let top = Room::across(painter.area);
        let rows = painter.area.rows();
        let (last, label) = put_rows(
            painter,
            top,
            translate(settings, self.0),
            rows.saturating_sub(2),
            Align::Left,
        );
        let words = (translate, settings);
        let mut text = TextBuffer::new();
        write_answers(&mut text, chosen, words, painter.has_signs, rows > 1);
        if !painter.fits(top.span(), text.as_str()) {
            write_answers(&mut text, chosen, words, painter.has_signs, false);
        }
        let value = if rows > 1 { "" } else { text.as_str() };
        Line { label, value, attention: Attention::Focused, moment, ..Line::default() }.paint_pair(
            painter,
            &last,
            LEAST_CELLS,
        );
        if rows > 1 {
            painter.put(
                &last.on_row(last.row + u16::from(!label.is_empty())),
                text.as_str(),
                Align::Center,
            );
        }
    }
}

fn write_answers<S>(
    text: &mut TextBuffer,
    chosen: Answer,
    (translate, settings): (Translate<S>, &S),
    has_signs: bool,
    both: bool,
) {
    *text = TextBuffer::new();
    for (answer, word) in [(Answer::No, "No"), (Answer::Yes, "Yes")] {
        let [open, close] = match answer {
            _ if answer == chosen => {
                if has_signs {
                    &["[", "]"]
                } else {
                    &["", ""]
                }
            }
            _ if !both => continue,
            Answer::No => &[" ", "  "],
            Answer::Yes => &["  ", " "],
        };
        text.push(open).push(translate(settings, word)).push(close);
    }
}
