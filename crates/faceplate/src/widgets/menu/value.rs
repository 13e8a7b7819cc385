//! Draws a value that is being edited, and a question that is being answered.

use core::ops::Range;

use super::line::{LABEL, Painter, VALUE};
use super::view::Animation;
use crate::surface::{Ink, Surface};
use crate::text::{TextBuffer, leading_number, slice};
use crate::time::{Wake, elapsed_ms};
use crate::widgets::label::{Align, Label};
use crate::widgets::row::Row;
use crate::widgets::scroll::Scroll;

/// A blink is counted from the last input, so that a value is in sight while it changes.
const SHOWN_MS: u32 = 600;
const BLINK_MS: u32 = 900;

/// What stands before and after an edited value.
fn marks<T: Surface + ?Sized>(surface: &T) -> [&'static str; 2] {
    if surface.can_draw_signs() { ["[", "]"] } else { ["=", ""] }
}

impl<T: Surface + ?Sized> Painter<'_, T> {
    /// The label gives way to the value, and the marks give way to its digits.
    pub(super) fn edited(
        &mut self,
        margin: u16,
        label: &str,
        (value, field): (&str, Range<usize>),
        scroll: &mut Scroll,
    ) -> Result<Wake, T::Error> {
        let area = self.area;
        let signs = self.surface.can_draw_signs();
        let [open, close] = marks(self.surface);
        let (left, inner) = area.split_left(self.width_in(area, open).unwrap_or(0));
        let (inner, right) = inner.split_right(self.width_in(area, close).unwrap_or(0));
        let fits = |area, text| self.width_in(area, text).is_some();
        // What may not be cut. On strokes that is all of a value that has room, since it blinks anyway.
        let essential = if !signs && fits(area, value) { value } else { leading_number(value) };
        let marked = fits(inner, essential) || !fits(area, essential);

        let phase = elapsed_ms(self.input_at, self.now) % BLINK_MS;
        let (wake, blanked) = match phase {
            _ if signs && marked => (Wake::NEVER, false),
            0..SHOWN_MS => (Wake::after(SHOWN_MS - phase), false),
            _ => (Wake::after(BLINK_MS - phase), true),
        };
        let mut text = TextBuffer::new();
        let marks = if marked { [open, close] } else { [""; 2] };
        let field_end = write_marked(&mut text, (value, field.clone()), marks, blanked);
        let text = text.as_str();

        let indented = area.split_left(margin).1;
        if fits(indented, text) {
            // Strokes have no ellipsis, and a point in its place would take a cell from the label.
            let label = if signs { Label::new(label) } else { Label::new(label).clipped() };
            Row::new(label, text).draw(self.surface, indented)?;
        } else if field.len() < value.len() {
            // A name that is too long starts as late as it must for its field to be in sight.
            let in_sight =
                |&start: &usize| text.get(start..field_end).is_some_and(|head| fits(area, head));
            let text = (0..field_end).find(in_sight).and_then(|start| text.get(start..));
            self.surface.text(area, area.x().into(), text.unwrap_or(""), Ink::Normal)?;
        } else if marked && !fits(area, text) {
            self.put(left, Label::new(open))?;
            self.put(right, Label::new(close))?;
            return self.scroll(inner, value, scroll, &VALUE);
        } else {
            self.put(area, Label::value(text))?;
        }
        Ok(wake)
    }

    /// With two rows, both answers stand under the question. One row has only the chosen one.
    pub(super) fn question(
        mut self,
        question: &str,
        (answers, chosen): ([&str; 2], bool),
        animation: &mut Animation,
    ) -> Result<Wake, T::Error> {
        let ([open, close], [no, yes]) = (marks(self.surface), answers);
        let (mut one, mut both) = (TextBuffer::new(), TextBuffer::new());
        let one = one.push(open).push(if chosen { yes } else { no }).push(close).as_str();
        let (top, below) = self.area.split_top(1);
        if below.is_empty() {
            return self.label_and_value(question, one, Some(animation));
        }
        let both = match chosen {
            true => both.push(" ").push(no).push("  ").push(one).as_str(),
            false => both.push(one).push("  ").push(yes).push(" ").as_str(),
        };
        let answers = if self.width_in(below, both).is_some() { both } else { one };
        self.put(below.row(0), Label::new(answers).aligned(Align::Center))?;
        self.scroll(top, question, &mut animation.scroll, &LABEL)
    }
}

/// Writes `value` with `marks` round its field, or with a lone first mark before all of it. Returns
/// where the field and its mark end.
fn write_marked(
    text: &mut TextBuffer,
    (value, field): (&str, Range<usize>),
    [open, close]: [&str; 2],
    blanked: bool,
) -> usize {
    let part = |bytes: Range<usize>| slice(value, bytes);
    match close {
        "" => text.push(open).push(part(0..field.start)),
        _ => text.push(part(0..field.start)).push(open),
    };
    if blanked {
        // Points and colons stay, since on segment glass they take no cell.
        for character in part(field.clone()).chars() {
            text.push(match character {
                '.' => ".",
                ':' => ":",
                _ => "_",
            });
        }
    } else {
        text.push(part(field.clone()));
    }
    let end = text.push(close).as_str().len();
    text.push(part(field.end..value.len()));
    end
}
