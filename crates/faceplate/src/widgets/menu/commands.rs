//! What commands and time do to a menu.

use super::event::MenuEvent;
use super::item::{Entries, Kind};
use super::page::Open;
use super::place::{BACK, CURRENT};
use super::tree::Menu;
use crate::input::{Command, Turn};

impl<S, E: Copy, const DEPTH: usize> Menu<S, E, DEPTH> {
    /// Carries out a command.
    pub fn handle(&mut self, command: Command, settings: &mut S, now: u32) -> Option<MenuEvent<E>> {
        let turn = self.view.note(command, now);
        let open = self.open_page(settings);
        if self.has_lost_its_place(&open, settings) {
            return self.retreat(open.usable_depth, settings);
        }
        let Some(item) = self.active else {
            if command == Command::Back {
                return self.back();
            }
            let entries = open.entries;
            let focus =
                self.level(entries, settings).rows().turned(open.focus, turn, self.view.wraps)?;
            self.place.cursor.focus = focus;
            return if command == Command::Select { self.select(entries, settings) } else { None };
        };
        let part = self.edit.part;
        match (item.its_editor(), command) {
            (Some(editor), Command::Turn(_)) => {
                let has_changed = self.edit.turn(editor, settings, turn);
                return item.event.filter(|_| has_changed).map(MenuEvent::Previewed);
            }
            (Some(editor), Command::Select) => {
                if part + 1 >= editor.parts(settings) || editor.ends_at(settings, part) {
                    self.active = None;
                    return Some(item.confirmed());
                }
                self.edit.part += 1;
            }
            (Some(_), Command::Back) if part > 0 => self.edit.part -= 1,
            (None, Command::Turn(_)) => {
                self.edit.part ^= usize::from(turn.steps() % 2 != 0);
                self.view.value_first = true;
            }
            (None, Command::Select) => {
                self.active = None;
                return item.event.filter(|_| part == 1).map(MenuEvent::Action);
            }
            (_, Command::Back) => return self.cancel(settings),
        }
        None
    }

    /// Confirms the value that is being edited as it stands, whichever part the knob is on. It suits a
    /// long press. With nothing being edited, it only starts the scrolling anew.
    pub fn confirm(&mut self) -> Option<MenuEvent<E>> {
        self.view.restart();
        self.active.take_if(|item| item.its_editor().is_some()).map(|item| item.confirmed())
    }

    /// Notices a time-out, and an open item that has been hidden or disabled. Call it before each
    /// draw, until it returns `None`.
    pub fn tick(&mut self, settings: &mut S, now: u32) -> Option<MenuEvent<E>> {
        if self.view.timeout(now).pending().is_none() {
            return self
                .cancel(settings)
                .or_else(|| self.close(settings).or(Some(MenuEvent::Closed)));
        }
        let open = self.open_page(settings);
        self.has_lost_its_place(&open, settings)
            .then(|| self.retreat(open.usable_depth, settings))?
    }

    fn has_lost_its_place(&self, open: &Open<S, E>, settings: &S) -> bool {
        open.usable_depth < self.place.path().len()
            || self.active.is_some_and(|item| !item.is_usable(settings))
    }

    /// Cancels any edit, and leaves the pages below `depth`.
    fn retreat(&mut self, depth: usize, settings: &mut S) -> Option<MenuEvent<E>> {
        self.place.leave_to(depth);
        self.view.restart();
        self.cancel(settings)
    }

    /// Ends an edit or a question with nothing changed.
    pub(super) fn cancel(&mut self, settings: &mut S) -> Option<MenuEvent<E>> {
        let item = self.active.take()?;
        self.edit.undo(item.its_editor()?, settings);
        item.event.map(MenuEvent::Cancelled)
    }

    fn back(&mut self) -> Option<MenuEvent<E>> {
        self.place.leave().is_none().then(|| {
            self.view.close(&mut self.place.cursor);
            MenuEvent::Closed
        })
    }

    fn select(&mut self, entries: Entries<S, E>, settings: &mut S) -> Option<MenuEvent<E>> {
        let index = self.place.cursor.focus;
        let item = match entries {
            _ if index == BACK => return self.back(),
            Entries::List(list) => return Some(MenuEvent::Action((list.pick)(index))),
            Entries::Items(items) => items.get(index).filter(|item| item.is_usable(settings))?,
        };
        match &item.kind {
            Kind::Opens(_) if self.place.enter().is_none() => return Some(MenuEvent::TooDeep),
            Kind::Opens(_) => {
                (self.view.is_new, self.place.cursor.focus) = (true, CURRENT);
                self.place.cursor.focus = self.open_page(settings).focus;
            }
            Kind::Action => return item.event.map(MenuEvent::Action),
            Kind::Question(..) => (self.active, self.edit.part) = (Some(item), 0),
            Kind::Toggle(field) => {
                *field(settings) ^= true;
                self.view.value_first = true;
                return Some(item.confirmed());
            }
            Kind::Setting(..) | Kind::Heading(_) | Kind::Value(_) => {
                let editor = item.its_editor()?;
                if !self.edit.begin(editor, settings) {
                    return Some(MenuEvent::TooManyParts);
                }
                self.active = Some(item);
                let was_invalid = self.edit.turn(editor, settings, Turn::new(0));
                return item.event.filter(|_| was_invalid).map(MenuEvent::Previewed);
            }
        }
        None
    }
}
