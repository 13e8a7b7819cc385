//! Lays a page out for whatever room there is.

use faceplate_fonts::Glyph;
use faceplate_fonts::icons::Icon;

use super::line::Painter;
use super::place::Cursor;
use super::rows::{Role, Rows};
use super::view::View;
use crate::surface::{Area, Bar, Ink, Surface, visible};
use crate::text::TextBuffer;
use crate::time::Wake;
use crate::widgets::label::{Align, Label};
use crate::widgets::row::{gap, has_cells};

/// On a narrower surface of cells, a column for the position is more than the text can spare.
const CELLS_FOR_POSITION: u16 = 12;
/// How long a single row shows the title of a page that has just been opened.
const TITLE_MS: u32 = 1000;

const MORE_ABOVE: Icon =
    Icon::new(Glyph::new([0, 0b00100, 0b00100, 0b01110, 0b01110, 0b11111]), '^');
const MORE_BELOW: Icon =
    Icon::new(Glyph::new([0, 0b11111, 0b01110, 0b01110, 0b00100, 0b00100]), '_');
const MORE_BOTH_WAYS: Icon =
    Icon::new(Glyph::new([0b00100, 0b01110, 0b11111, 0, 0b11111, 0b01110, 0b00100]), '*');

impl View {
    pub(super) fn draw<T: Surface + ?Sized>(
        &mut self,
        surface: &mut T,
        area: Area,
        (cursor, rows): (&mut Cursor, &mut Rows<'_>),
        is_editing: bool,
        now: u32,
    ) -> Result<Wake, T::Error> {
        let area = visible(surface, area);
        surface.erase(area, Ink::Normal)?;
        let mut wake = self.timeout(now);
        let count = rows.count(Role::Shown);
        let focus = rows.focus(cursor.focus);
        let several = area.rows() > 1;

        let mut text = TextBuffer::new();
        let brief = Wake::until(self.input_at, TITLE_MS, now).pending().filter(|_| self.is_new);
        self.is_new = brief.is_some();
        let title = rows.page.title(&mut text).filter(|_| several || self.is_new);
        let room = usize::from(area.rows().saturating_sub(title.is_some().into()));
        let has_position =
            room > 0 && count > room && !is_editing && has_room_for_position(surface, area);
        let (body, column) = area.split_right(if has_position { gap(surface) } else { 0 });
        let (top_row, body) = body.split_top(title.is_some().into());
        if let Some(title) = title {
            Painter::new(surface, top_row, self.input_at, now).heading(title)?;
            wake |= brief.filter(|_| !several).unwrap_or(Wake::NEVER);
        }
        if count == 0 {
            return Label::new("---").aligned(Align::Center).put(surface, body).map(|()| wake);
        }
        if room == 0 {
            return Ok(wake);
        }

        let shown = room.min(count);
        cursor.top = first_in_sight(rows, focus, cursor.top, shown).min(count - shown);
        if has_position {
            draw_position(surface, column, cursor.top, shown, count)?;
        }
        for (row, place) in (0..body.rows()).zip(cursor.top..cursor.top + shown) {
            let (index, mut text) = (rows.index_at(place, Role::Shown), TextBuffer::new());
            let animation = (focus == Some(index)).then_some(&mut self.animation);
            let painter = Painter::new(surface, body.row(row), self.input_at, now);
            wake |= painter.line(&rows.line(index, &mut text), animation, several)?;
        }
        Ok(wake)
    }
}

/// Scrolls as little as keeps the focus in sight, with the headings above it if there is room.
fn first_in_sight(rows: &Rows<'_>, focus: Option<usize>, top: usize, shown: usize) -> usize {
    let Some((place, _)) = focus.and_then(|focus| rows.position(focus, Role::Shown)) else {
        return 0;
    };
    let is_heading =
        |&place: &usize| rows.page.role(rows.index_at(place, Role::Shown)) == Some(Role::Shown);
    let headed = (0..place).rev().take_while(is_heading).last().unwrap_or(place);
    top.min(headed).max((place + 1).saturating_sub(shown))
}

/// A scroll bar that is one row high reads as punctuation, and so does any mark that strokes can make.
fn has_room_for_position<T: Surface + ?Sized>(surface: &T, area: Area) -> bool {
    match surface.has_pixels() {
        true => area.rows() > 1,
        false => surface.can_draw_signs() && has_cells(surface, area, CELLS_FOR_POSITION),
    }
}

/// A scroll bar on pixels. In a cell its thumb would read as a comma, so there arrows tell which way
/// there is more.
fn draw_position<T: Surface + ?Sized>(
    surface: &mut T,
    column: Area,
    mut top: usize,
    mut shown: usize,
    mut count: usize,
) -> Result<(), T::Error> {
    if !surface.has_pixels() {
        let (above, below) = (top > 0, top + shown < count);
        if above && below && column.rows() == 1 {
            return surface.icon(column, MORE_BOTH_WAYS);
        }
        if above {
            surface.icon(column.row(0), MORE_ABOVE)?;
        }
        if below {
            surface.icon(column.row(column.rows() - 1), MORE_BELOW)?;
        }
        return Ok(());
    }
    // Scaled to 16 bits, which is finer than any display.
    while count > 0x8000 {
        (top, shown, count) = (top / 2, shown.div_ceil(2), count / 2);
    }
    // Eight steps to a row, of which the thumb takes at least four.
    let (scale, hidden) =
        (8 * usize::from(column.rows().min(256)), count.saturating_sub(shown).max(1));
    let length = (scale * shown / count.max(1)).max(4).min(scale);
    let end = scale - ((scale - length) * top.min(hidden) + hidden / 2) / hidden;
    surface.bar(column, Bar::position((end - length) as u16..end as u16, scale as u16))
}
