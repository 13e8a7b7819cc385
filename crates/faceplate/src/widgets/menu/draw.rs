//! Lays a menu out for whatever room there is.

use super::item::Kind;
use super::navigate::Menu;
use super::page::Entries;
use crate::surface::{Area, Bar, Ink, Surface};
use crate::text::TextBuffer;
use crate::wake::Wake;
use crate::widgets::label::{Align, Label, visible};
use crate::widgets::scroll::{Motion, Scroll};

const MOTION: Motion =
    Motion { ms_per_cell: 250, pause_ms: 900, bounces: true, align: Align::Left };
const BLINK_MS: u32 = 400;
/// On a narrower surface of cells, a column for the position is more than the text can spare.
const CELLS_FOR_POSITION: u16 = 12;

/// One row being drawn.
struct Row<'a, T: ?Sized> {
    surface: &'a mut T,
    area: Area,
    ink: Ink,
    /// Only the focused row scrolls.
    scroll: Option<&'a mut Scroll>,
    now: u32,
}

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
        let Some((focus, count)) = self.page.position(settings).filter(|_| !area.is_empty()) else {
            return Label::new("---").aligned(Align::Center).draw(surface, area).map(|()| wake);
        };
        let (rows, pixels) = (usize::from(area.rows()).min(count), surface.cell_width() > 1);
        let top =
            self.page.top_place.min(focus).max((focus + 1).saturating_sub(rows)).min(count - rows);
        self.page.top_place = top;

        let mut body = area;
        if count > rows && (pixels || area.width() >= CELLS_FOR_POSITION) {
            let rail;
            (body, rail) = area.split_right(if pixels { 3 } else { 1 });
            // Scaled to 16 bits, which is finer than any display.
            let scaled = |place: usize| (place / (count / 0x8000 + 1)) as u16;
            let below = scaled(count - top - rows);
            surface.bar(rail, Bar::position(below..below + scaled(rows).max(1), scaled(count)))?;
        }
        for (row, place) in (0..area.rows()).zip(top..top + rows) {
            let (focused, line) = (place == focus, body.row(row));
            let marked = focused && area.rows() > 1 && self.edit.is_none();
            let ink = if marked && pixels { Ink::Inverse } else { Ink::Normal };
            let (margin, line) = line.split_left((area.rows() > 1).into());
            Label::new(if marked && !pixels { ">" } else { "" })
                .with_ink(ink)
                .draw(surface, margin)?;
            let mut row =
                Row { surface, area: line, ink, scroll: focused.then_some(&mut self.scroll), now };

            let mut value = TextBuffer::new();
            let (index, item) = self.page.at(place, settings);
            wake |= match (item, &self.page.entries, self.edit.as_ref().filter(|_| focused)) {
                (None, Entries::List(list), _) => {
                    row.text(row.area, (list.label)(settings, index, &mut value))?
                }
                (None, ..) => Wake::NEVER,
                (Some(item), _, edit) => {
                    item.write_value(settings, &mut value);
                    match (edit, &item.kind) {
                        (Some(edit), Kind::Name(field)) => row.name(
                            item.label,
                            field(settings).letters(),
                            edit.cursor,
                            now.wrapping_sub(self.input_at),
                        )?,
                        (Some(_), _) => row.editing(item.label, value.as_str())?,
                        (None, kind) => row.browsing(
                            item.label,
                            value.as_str(),
                            matches!(kind, Kind::Submenu(_) | Kind::List(_)),
                        )?,
                    }
                }
            };
        }
        Ok(wake)
    }
}

impl<T: Surface + ?Sized> Row<'_, T> {
    #[inline(never)]
    fn width_of(&self, text: &str) -> u16 {
        Label::new(text).width(self.surface, self.area).unwrap_or(u16::MAX)
    }

    /// The least space between a label and its value.
    fn gap(&self) -> u16 {
        self.surface.cell_width().div_ceil(3)
    }

    fn text(&mut self, area: Area, text: &str) -> Result<Wake, T::Error> {
        match &mut self.scroll {
            Some(scroll) => scroll.draw(self.surface, area, (text, self.ink), &MOTION, self.now),
            None => {
                Label::new(text).with_ink(self.ink).draw(self.surface, area).map(|()| Wake::NEVER)
            }
        }
    }

    fn browsing(&mut self, label: &str, mut value: &str, opens: bool) -> Result<Wake, T::Error> {
        let (width, gap) = (self.area.width(), self.gap());
        let spare = width.saturating_sub(self.width_of(label));
        if opens && value.is_empty() && spare >= self.width_of("›").saturating_add(gap) {
            value = "›";
        }
        if value.is_empty() {
            return self.text(self.area, label);
        }
        let needed = self.width_of(value).saturating_add(gap);
        // The value keeps its place only if that leaves the label room to be read.
        if needed > spare
            && width.saturating_sub(needed) < self.surface.cell_width().saturating_mul(7)
        {
            return self
                .text(self.area, TextBuffer::new().push(label).push(" ").push(value).as_str());
        }
        let (left, right) = self.area.split_right(needed);
        Label::new(value).aligned(Align::Right).with_ink(self.ink).draw(self.surface, right)?;
        self.text(left, label)
    }

    /// Gives the value `width` at the right and the label what is left, and returns the value's area.
    fn make_room(&mut self, label: &str, width: u16) -> Result<Area, T::Error> {
        let (left, right) = self.area.split_right(width);
        let readable = left.width() >= self.surface.cell_width().saturating_mul(3);
        Label::new(if readable { label } else { "" }).clipped().draw(self.surface, left)?;
        Ok(right)
    }

    /// The value is inverse on pixels, and on cells has the focus mark before it.
    fn editing(&mut self, label: &str, value: &str) -> Result<Wake, T::Error> {
        let (width, pixels) = (self.width_of(value), self.surface.cell_width() > 1);
        let area = self.make_room(label, width.saturating_add(1))?;
        let (mark, area) = area.split_left((area.width() != width).into());
        self.ink = Ink::Inverse;
        Label::new(if pixels { "" } else { ">" }).with_ink(self.ink).draw(self.surface, mark)?;
        self.text(area, value)
    }

    /// The letter being set is inverse on pixels, and on cells blinks.
    fn name(
        &mut self,
        label: &str,
        letters: &[u8],
        cursor: usize,
        idle_ms: u32,
    ) -> Result<Wake, T::Error> {
        let (pitch, gap) = (self.surface.cell_width(), self.gap());
        let width = pitch.saturating_mul(letters.len() as u16);
        let (mark, mut rest) = self.make_room(label, width.saturating_add(gap))?.split_right(width);
        Label::new(if pitch == 1 { ">" } else { "" }).draw(self.surface, mark)?;
        let room = usize::from(rest.width().checked_div(pitch).unwrap_or(0));
        let blinked = pitch == 1 && idle_ms / BLINK_MS % 2 == 1;
        for (place, &letter) in letters.iter().enumerate().skip((cursor + 1).saturating_sub(room)) {
            let letter = if place == cursor && blinked { '_' } else { char::from(letter) };
            let ink = if place == cursor { Ink::Inverse } else { Ink::Normal };
            let cell;
            (cell, rest) = rest.split_left(pitch);
            Label::new(letter.encode_utf8(&mut [0; 4]))
                .aligned(Align::Right)
                .with_ink(ink)
                .clipped()
                .draw(self.surface, cell)?;
        }
        Ok(if pitch == 1 { Wake::after(BLINK_MS - idle_ms % BLINK_MS) } else { Wake::NEVER })
    }
}
