//! Lays a menu out for whatever room there is.

use super::item::Kind;
use super::navigate::Menu;
use super::page::Entries;
use super::row::Row;
use crate::surface::{Area, Bar, Ink, Surface, visible};
use crate::text::TextBuffer;
use crate::time::Wake;
use crate::widgets::label::Align;

/// On a narrower surface of cells, a column for the position is more than the text can spare.
const CELLS_FOR_POSITION: u16 = 12;

impl<S, E: Copy, const DEPTH: usize> Menu<S, E, DEPTH> {
    /// Draws as many entries as `area` has rows. With one row, it shows the focused entry alone.
    ///
    /// It changes no setting; it takes them as `&mut` only because that is how items point at them.
    pub fn draw<T: Surface + ?Sized>(
        &mut self,
        surface: &mut T,
        area: Area,
        settings: &mut S,
        now: u32,
    ) -> Result<Wake, T::Error> {
        let (mut wake, area) = (self.timeout(now), visible(surface, area));
        surface.erase(area, Ink::Normal)?;
        let (focus, count) = self.page.position(settings).unwrap_or_default();
        let mut row = Row::new(surface, area, now);
        if count == 0 {
            return row.put(area, "---", Align::Center).map(|()| wake);
        }
        let (rows, pixels) = (usize::from(area.rows()).min(count), row.has_pixels());
        let top =
            self.page.top_place.min(focus).max((focus + 1).saturating_sub(rows)).min(count - rows);
        self.page.top_place = top;

        let has_thumb =
            count > rows && self.edit.is_none() && (pixels || area.width() >= CELLS_FOR_POSITION);
        let (body, thumb_column) =
            area.split_right(u16::from(has_thumb) * if pixels { 3 } else { 1 });
        // Scaled to 16 bits, which is finer than any display.
        let (mut below, mut shown, mut all) = (count - top - rows, rows, count);
        while all > 0x8000 {
            (below, shown, all) = (below / 2, shown / 2 + 1, all / 2 + 1);
        }
        row.surface
            .bar(thumb_column, Bar::position(below as u16..(below + shown) as u16, all as u16))?;

        for (line, place) in (0..area.rows()).zip(top..top + rows) {
            let marked = place == focus && area.rows() > 1 && self.edit.is_none();
            let margin;
            (margin, row.area) = body.row(line).split_left((area.rows() > 1).into());
            row.ink = if marked { Ink::Inverse } else { Ink::Normal };
            // Cells cannot be inverse, so there the focus has a mark before it.
            row.put(margin, if marked && !pixels { ">" } else { "" }, Align::Left)?;
            let (scroll, edit) = match place == focus {
                true => (Some(&mut self.scroll), self.edit.as_ref()),
                false => (None, None),
            };

            let mut value = TextBuffer::new();
            wake |= match (self.page.at(place, settings), &self.page.entries) {
                ((index, None), Entries::List(list)) => {
                    row.text(row.area, (list.label)(settings, index, &mut value), scroll)?
                }
                ((_, None), _) => Wake::NEVER,
                ((_, Some(item)), _) => {
                    item.write_value(settings, &mut value);
                    let opens = matches!(item.kind, Kind::Submenu(_) | Kind::List(_));
                    match (edit, &item.kind) {
                        (Some(edit), Kind::Name(field)) => row.name(
                            item.label,
                            field(settings).letters(),
                            edit.cursor,
                            self.input_at,
                        )?,
                        (Some(_), _) => row.editing(item.label, value.as_str(), scroll)?,
                        (None, _) => row.browsing(item.label, value.as_str(), opens, scroll)?,
                    }
                }
            };
        }
        Ok(wake)
    }
}
