//! The question before an action. Only an item that has one leads here.

use super::pair::{self, Attention, Moment};
use super::rows::Page;
use crate::input::Turn;
use crate::text::TextBuffer;
use crate::widgets::measure::Align;
use crate::widgets::painter::Painter;
use crate::widgets::row::LEAST_CELLS;
use crate::widgets::wrap::put_rows;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Answer {
    No,
    Yes,
}

impl Answer {
    pub(super) fn turned(self, turn: Turn) -> Self {
        match self {
            _ if turn.steps() % 2 == 0 => self,
            Self::No => Self::Yes,
            Self::Yes => Self::No,
        }
    }
}

pub(super) type DrawQuestion = fn(&mut Painter<'_>, &'static str, &dyn Page, bool, &Moment);

/// With several rows, both answers stand under the question, whose last row scrolls if it must. A single
/// row has the chosen answer beside the question.
pub(super) fn draw(
    painter: &mut Painter<'_>,
    question: &'static str,
    page: &dyn Page,
    is_yes: bool,
    moment: &Moment,
) {
    let (question, no, yes) = (page.word(question), page.word("No"), page.word("Yes"));
    let (open, close) = if painter.has_signs { ("[", "]") } else { ("", "") };
    let (mut one, mut both) = (TextBuffer::new(), TextBuffer::new());
    let one = one.push(open).push(if is_yes { yes } else { no }).push(close).as_str();
    let rows = painter.spot.area.rows();
    let rest = put_rows(painter, question, rows.saturating_sub(2), Align::Left);
    pair::draw(
        painter,
        &[rest, if rows > 1 { "" } else { one }],
        LEAST_CELLS,
        Attention::Focused,
        moment,
    );
    painter.spot.row += u16::from(!rest.is_empty());
    let parts = if is_yes { [" ", no, "  ", one] } else { [one, "  ", yes, " "] };
    let both = parts.iter().fold(&mut both, |both, part| both.push(part)).as_str();
    if rows > 1 {
        painter.put(if painter.fits(both) { both } else { one }, Align::Center);
    }
}
