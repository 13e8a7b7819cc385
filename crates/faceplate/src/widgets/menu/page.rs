//! The page of a menu's tree that is open, and how it is drawn.

use core::ops::Range;

use faceplate_fonts::icons;

use super::item::{Entries, Item, Kind};
use super::line::Line;
use super::marking::mark_part;
use super::pair::{Attention, Moment};
use super::place::Focus;
use super::rows::{Role, Roles, Rows};
use super::tree::{Activity, Menu};
use super::window::Window;
use crate::surface::{Area, Ink, Surface};
use crate::text::TextBuffer;
use crate::time::Wake;
use crate::widgets::editors::editor::ValueText;
use crate::widgets::marks;
use crate::widgets::measure::Room;
use crate::widgets::painter::{Painter, erased, paint};

/// The page that a path leads to.
pub(super) struct Page<S: 'static, E: 'static> {
    pub(super) entries: Entries<S, E>,
    /// The item that opened it.
    parent: Option<&'static Item<S, E>>,
    /// How many of the pages on the way may still be open.
    pub(super) usable_depth: usize,
}

impl<S, E: Copy> Page<S, E> {
    #[inline(never)]
    pub(super) fn at(top: Entries<S, E>, path: &[usize], settings: &S) -> Self {
        let mut page = Self { entries: top, parent: None, usable_depth: 0 };
        let mut is_usable = true;
        for &index in path {
            page.parent = page.entries.items().get(index);
            let Some(item @ &Item { kind: Kind::Opens(entries), .. }) = page.parent else { break };
            is_usable &= item.is_usable(settings);
            page.entries = entries;
            page.usable_depth += usize::from(is_usable);
        }
        page
    }

    /// The row that a focus stands for, now that the settings are at hand.
    pub(super) fn resolve(&self, focus: Focus, settings: &S) -> Focus {
        let current = || self.entries.list().and_then(|list| (list.current)(settings));
        if focus == Focus::CurrentEntry { Focus::Entry(current().unwrap_or(0)) } else { focus }
    }
}

/// The items of a page, with the settings that decide which of them are shown.
pub(super) struct Items<'a, S: 'static, E: 'static>(&'static [Item<S, E>], &'a S);

impl<S, E: Copy> Roles for Items<'_, S, E> {
    fn of(&self, index: usize) -> Role {
        match self.0.get(index) {
            Some(item) if !item.is_shown(self.1) => Role::Hidden,
            Some(Item { kind: Kind::Heading(_), .. }) => Role::Shown,
            _ => Role::Focusable,
        }
    }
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
        let area = erased(surface, area, Ink::Normal)?;
        let page = self.catch_up(settings);
        let mut window = self.window(page.entries, settings, area);
        if let Activity::Browsing = self.activity {
            window.draw_position(surface, area)?;
        }
        let wake =
            paint(surface, area, now, |painter| self.paint(painter, &page, &window, settings))?;
        Ok(wake | self.view.timeout(now))
    }

    #[inline(never)]
    pub(super) fn rows<'a>(
        &self,
        entries: Entries<S, E>,
        settings: &'a S,
    ) -> Rows<Items<'a, S, E>> {
        let items = entries.items();
        Rows {
            len: entries.list().map_or(items.len(), |list| (list.len)(settings)),
            has_back_row: self.back_row.is_some(),
            is_list: entries.list().is_some(),
            roles: Items(items, settings),
        }
    }

    fn window(&mut self, entries: Entries<S, E>, settings: &S, area: Area) -> Window {
        let item_rows = if self.stacked.is_some() { 2 } else { 1 };
        let title_rows = u16::from(self.titles.is_some() && area.rows() > item_rows);
        let items = if self.stacked.is_some() { 1 } else { area.rows() - title_rows };
        let rows = self.rows(entries, settings);
        let room = Room::across(area).on_row(title_rows);
        Window::new(&rows, &mut self.place.cursor, room, items)
    }

    fn paint(
        &mut self,
        painter: &mut Painter<'_>,
        page: &Page<S, E>,
        window: &Window,
        settings: &mut S,
    ) {
        let moment = &self.view.moment(painter.now);
        if let Activity::Asking(Item { kind: Kind::Question(question), .. }, answer) = self.activity
        {
            return question.paint(answer, (self.translate, settings), painter, moment);
        }
        window.paint(painter, |painter, room, rank, attention| {
            self.paint_row(painter, room, &page.entries, (rank, attention), settings, moment);
        });
        if let Some(titles) = &self.titles {
            let title =
                (self.translate)(settings, page.parent.map_or(titles.value.0, |item| item.label));
            titles.paint(title, painter, &window.room, &mut self.view);
        }
    }

    #[inline(never)]
    fn paint_row(
        &self,
        painter: &mut Painter<'_>,
        room: &Room,
        entries: &Entries<S, E>,
        (rank, attention): (usize, Attention),
        settings: &mut S,
        moment: &Moment,
    ) {
        let mut text = TextBuffer::new();
        let mut line = Line { attention, ..Line::default() };
        let mut look = self.stacked.as_deref();
        let rows: &Rows<dyn Roles> = &self.rows(*entries, settings);
        match (rows.at(rank, Role::Shown), entries) {
            (Focus::Entry(index), Entries::List(list)) => {
                line.mark = list.mark.filter(|_| (list.current)(settings) == Some(index));
                line.label = (list.label)(settings, index, &mut text);
            }
            (Focus::Entry(index), Entries::Items(items)) => {
                let Some(item) = items.get(index) else { return };
                match &item.kind {
                    Kind::Heading(heading) => look = Some(&**heading),
                    _ if !item.is_usable(settings) => _ = text.push("--"),
                    Kind::Opens(_) => line.mark = Some(&marks::OPENS),
                    _ => {
                        if let Some(part) = self.write_value(item, settings, &mut text) {
                            line.attention = mark_part(painter, room, &mut text, part, moment.ms);
                        }
                    }
                }
                line.label = (self.translate)(settings, item.label);
                line.value = text.as_str();
            }
            _ => {
                line.label = (self.translate)(settings, self.back_row.unwrap_or(""));
                line.icon = Some(&icons::BACK);
            }
        }
        match look {
            Some(look) => look.paint(&line, painter, room, moment),
            None => line.paint(painter, room, moment),
        }
    }

    /// Returns the bytes of the part that is being edited, if any is.
    fn write_value(
        &self,
        item: &Item<S, E>,
        settings: &mut S,
        text: &mut TextBuffer,
    ) -> Option<Range<usize>> {
        let is_edited =
            matches!(self.activity, Activity::Editing(edited) if core::ptr::eq(edited, item));
        let mut value = ValueText::new(text, self.translate, is_edited.then(|| self.edit.edited()));
        item.write_value(settings, &mut value);
        is_edited.then(|| value.finish())
    }
}
