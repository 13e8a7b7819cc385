//! The question before an action. Only an item that has one leads here.

use super::pair::{self, Attention, Moment};
use super::rows::Page;
use crate::text::TextBuffer;
use crate::widgets::measure::Align;
use crate::widgets::painter::Painter;
use crate::widgets::reading::{MS_PER_ROW, page_room, paint_page};
use crate::widgets::row::LEAST_CELLS;
use crate::widgets::wrap::{after_rows, put_rows};

pub(super) type DrawQuestion = fn(&mut Painter<'_>, &'static str, &dyn Page, bool, &Moment);

/// With several rows, both answers stand under the question. One row has the chosen one beside it.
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
    if painter.spot.area.rows() <= 1 {
        return pair::draw(painter, &[question, one], LEAST_CELLS, Attention::Focused, moment);
    }
    match painter.spot.area.rows() - 1 {
        1 => {
            pair::draw(painter, &[question, ""], LEAST_CELLS, Attention::Focused, moment);
            painter.spot.row = 1;
        }
        rows => wrap(painter, question, rows, moment.ms),
    }
    let parts = if is_yes { [" ", no, "  ", one] } else { [one, "  ", yes, " "] };
    let both = parts.iter().fold(&mut both, |both, part| both.push(part)).as_str();
    painter.put(if painter.fits(both) { both } else { one }, Align::Center);
}

/// Draws on up to `rows` rows, page by page if that takes more, and goes to the row below.
fn wrap<'t>(painter: &mut Painter<'_>, question: &'t str, rows: u16, ms: u32) {
    if after_rows(painter, &painter.whole_row(), question, rows).is_empty() {
        put_rows(painter, question, rows, Align::Left);
        return;
    }
    let (room, page_ms) = (page_room(painter), MS_PER_ROW * u32::from(rows).max(1));
    let next = |page: &&'t str| {
        Some(after_rows(painter, &room, page, rows)).filter(|rest| !rest.is_empty())
    };
    let mut pages = core::iter::successors(Some(question), next);
    let number = (ms / page_ms).checked_rem(pages.clone().count() as u32).unwrap_or(0);
    let page = pages.nth(number as usize).unwrap_or(question);
    paint_page(painter, page, number > 0, rows, Align::Left);
    painter.wake_in(page_ms - ms % page_ms);
    painter.spot.row = rows;
}
