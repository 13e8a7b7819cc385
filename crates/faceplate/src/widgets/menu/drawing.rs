//! Draws the open page of a menu.

use super::item::{Entries, Item, Kind};
use super::line::Line;
use super::marking::mark_part;
use super::page::{Page, Role};
use super::place::Focus;
use super::tree::{Activity, Menu};
use super::window::Window;
use crate::surface::{Area, Ink, Surface};
use crate::text::TextBuffer;
use crate::time::Wake;
use crate::widgets::editors::editor::{Edited, ValueText};
use crate::widgets::marks;
use crate::widgets::measure::Room;
use crate::widgets::painter::{Painter, erased, paint};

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
        let area = erased(surface, area, Ink::Normal)?;
        let page = self.catch_up(settings);
        let mut window = self.window(page.entries, settings, area, now);
        if let Activity::Browsing = self.activity {
            window.draw_position(surface, area)?;
        }
        let wake =
            paint(surface, area, now, |painter| self.paint(painter, &page, &window, settings))?;
        Ok(wake | self.view.timeout(now))
    }

    fn window(&mut self, entries: Entries<S, E>, settings: &S, area: Area, now: u32) -> Window {
        let item_rows = if self.stacked.is_some() { 2 } else { 1 };
        let title_rows = u16::from(self.titles.is_some() && area.rows() > item_rows);
        let items = if self.stacked.is_some() { 1 } else { area.rows() - title_rows };
        let rows = self.rows(entries, settings);
        let room = Room::across(area).on_row(title_rows);
        Window::new(&rows, &mut self.place.cursor, room, items, self.view.moment(now))
    }

    fn paint(
        &mut self,
        painter: &mut Painter<'_>,
        page: &Page<S, E>,
        window: &Window,
        settings: &mut S,
    ) {
        if let Activity::Asking(Item { kind: Kind::Question(question), .. }, answer) = self.activity
        {
            return question.paint(answer, (self.translate, settings), painter, window.moment);
        }
        window
            .paint(painter, |painter, rank| self.paint_row(painter, window, rank, page, settings));
        if let Some(titles) = &self.titles {
            let title =
                (self.translate)(settings, page.parent.map_or(titles.value.0, |item| item.label));
            titles.paint(title, painter, &window.room, &mut self.view);
        }
    }

    /// It stands apart so that its buffer is off the stack while the display is flushed.
    #[inline(never)]
    fn paint_row(
        &self,
        painter: &mut Painter<'_>,
        window: &Window,
        rank: usize,
        page: &Page<S, E>,
        settings: &mut S,
    ) {
        let mut text = TextBuffer::new();
        let mut line = Line { look: self.stacked.as_deref(), ..window.blank_line(rank) };
        self.fill(&mut line, &mut text, rank, page, settings, painter);
        match line.look {
            Some(look) => look.paint(&mut line, painter),
            None => line.paint(painter),
        }
    }

    /// Says what a row shows. A value, or the label of a list's entry, is written to `text`.
    #[inline(never)]
    fn fill<'a>(
        &self,
        line: &mut Line<'a>,
        text: &'a mut TextBuffer,
        rank: usize,
        page: &Page<S, E>,
        settings: &'a mut S,
        painter: &mut Painter<'_>,
    ) {
        let row = self.rows(page.entries, settings).at(rank, Role::Shown);
        let label = match (row, page.entries) {
            (Focus::Entry(index), Entries::List(list)) => {
                line.mark = list.mark.filter(|_| (list.current)(settings) == Some(index));
                line.label = (list.label)(settings, index, text);
                return;
            }
            (Focus::Entry(index), Entries::Items(items)) => {
                let Some(item) = items.get(index) else { return };
                match &item.kind {
                    Kind::Heading(heading) => line.look = Some(&**heading),
                    _ if !item.is_usable(settings) => _ = text.push("--"),
                    Kind::Opens(_) => line.mark = Some(&marks::OPENS),
                    _ => {
                        let mut unmarked = TextBuffer::new();
                        let edited = self.edited_in(item);
                        let buffer = if edited.is_some() { &mut unmarked } else { &mut *text };
                        let mut value = ValueText::new(buffer, self.translate, edited);
                        item.write_value(settings, &mut value);
                        if edited.is_some() {
                            let part = value.finish();
                            mark_part(painter, line, text, unmarked.as_str(), part);
                        }
                    }
                }
                line.value = text.as_str();
                item.label
            }
            _ => {
                let Some((label, icon)) = self.back_row else { return };
                line.icon = Some(icon);
                label
            }
        };
        line.label = (self.translate)(settings, label);
    }

    fn edited_in(&self, item: &Item<S, E>) -> Option<Edited> {
        let is_open = matches!(self.activity, Activity::Editing(open) if core::ptr::eq(open, item));
        is_open.then(|| self.edit.edited())
    }
}
