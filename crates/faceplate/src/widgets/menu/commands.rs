//! What commands and time do to a menu.

use super::MenuEvent;
use super::edit::{Author, Edit, Value};
use super::item::{Entries, Item, Kind};
use super::line::Side;
use super::page::Page;
use super::place::Focus;
use super::question::Answer;
use super::tree::{Activity, Menu};
use crate::input::{Command, Turn};
use crate::widgets::editors::MOST_NUMBERS;

impl<S, E: Copy, const DEPTH: usize> Menu<S, E, DEPTH> {
    /// Carries out a command.
    // Its locals would otherwise stay on the stack while the menu is drawn, which an AVR cannot spare.
    #[inline(never)]
    pub fn handle(&mut self, command: Command, settings: &mut S, now: u32) -> Option<MenuEvent<E>> {
        let turn = self.view.note(command, now);
        let page = self.catch_up(settings);
        if !self.view.is_usable {
            return self.retreat(page.usable_depth, settings);
        }
        match self.activity {
            Activity::Browsing => self.browse(command, turn, page.entries, settings),
            Activity::Asking(item, answer) => self.answer(command, turn, item, answer),
            Activity::Editing(item) => self.change(command, turn, item, settings),
        }
    }

    /// As [`Command::Confirm`], which is the safer way, since this cannot see the settings. It confirms only
    /// what they held at the last `handle`, `tick` or `draw`, and only if that was valid and its item usable.
    pub fn confirm(&mut self) -> Option<MenuEvent<E>> {
        self.view.restart();
        let Activity::Editing(item) = self.activity else { return None };
        (self.view.is_usable && self.edit.is_valid).then(|| {
            self.activity = Activity::Browsing;
            item.confirmed()
        })
    }

    /// Notices a time-out, and an open item that has been hidden or disabled. Call it before each
    /// draw, until it returns `None`.
    pub fn tick(&mut self, settings: &mut S, now: u32) -> Option<MenuEvent<E>> {
        if self.view.timeout(now).pending().is_none() {
            return self
                .cancel(settings)
                .or_else(|| self.close(settings).or(Some(MenuEvent::Closed)));
        }
        let page = self.catch_up(settings);
        if self.view.is_usable { None } else { self.retreat(page.usable_depth, settings) }
    }

    /// Sees what the program has done to the settings since the last call.
    pub(super) fn catch_up(&mut self, settings: &mut S) -> Page<S, E> {
        let page = Page::at(self.top, self.place.path(), settings);
        self.place.cursor.focus = page.resolve(self.place.cursor.focus, settings);
        self.view.is_usable = page.usable_depth == self.place.path().len();
        if let Activity::Asking(item, _) | Activity::Editing(item) = self.activity {
            self.view.is_usable &= item.is_usable(settings);
            if let Some(setting) = item.as_setting() {
                self.edit.notice(&mut Value { setting, settings }, Author::Program);
            }
        }
        page
    }

    /// Cancels any edit, and leaves the pages below `depth`.
    fn retreat(&mut self, depth: usize, settings: &mut S) -> Option<MenuEvent<E>> {
        self.place.leave_to(depth);
        self.view.restart();
        self.cancel(settings)
    }

    /// Ends an edit or a question, and takes back what the knob did.
    pub(super) fn cancel(&mut self, settings: &mut S) -> Option<MenuEvent<E>> {
        let activity = core::mem::replace(&mut self.activity, Activity::Browsing);
        let Activity::Editing(item) = activity else { return None };
        self.edit.undo(&mut Value { setting: item.as_setting()?, settings });
        item.event.map(MenuEvent::Cancelled)
    }

    fn change(
        &mut self,
        command: Command,
        turn: Turn,
        item: &Item<S, E>,
        settings: &mut S,
    ) -> Option<MenuEvent<E>> {
        let setting = item.as_setting()?;
        let part = usize::from(self.edit.part);
        match command {
            Command::Back if part == 0 => return self.cancel(settings),
            Command::Back => self.edit.part -= 1,
            Command::Select if !setting.ends_at(settings, part) => self.edit.part += 1,
            Command::Turn(_) | Command::Select | Command::Confirm => {
                let has_changed = self.edit.turn(&mut Value { setting, settings }, turn);
                if let Command::Turn(_) = command {
                    return item.event.filter(|_| has_changed).map(MenuEvent::Previewed);
                } else if !self.edit.is_valid {
                    return self.cancel(settings);
                }
                self.activity = Activity::Browsing;
                return Some(item.confirmed());
            }
        }
        None
    }

    fn answer(
        &mut self,
        command: Command,
        turn: Turn,
        item: &'static Item<S, E>,
        answer: Answer,
    ) -> Option<MenuEvent<E>> {
        match command {
            Command::Turn(_) => {
                let other = if answer == Answer::Yes { Answer::No } else { Answer::Yes };
                self.activity =
                    Activity::Asking(item, if turn.steps() % 2 == 0 { answer } else { other });
                self.view.first_side = Side::Value;
            }
            Command::Select | Command::Back => self.activity = Activity::Browsing,
            Command::Confirm => {}
        }
        let agrees = command == Command::Select && answer == Answer::Yes;
        item.event.filter(|_| agrees).map(MenuEvent::Action)
    }

    fn browse(
        &mut self,
        command: Command,
        turn: Turn,
        entries: Entries<S, E>,
        settings: &mut S,
    ) -> Option<MenuEvent<E>> {
        if command == Command::Back {
            return self.back();
        }
        let rows = self.rows(entries, settings);
        self.place.cursor.focus = rows.turned(self.place.cursor.focus, turn, self.view.wraps)?;
        if command == Command::Select { self.select(entries, settings) } else { None }
    }

    fn back(&mut self) -> Option<MenuEvent<E>> {
        self.place.leave().is_none().then(|| {
            self.view.close(&mut self.place.cursor);
            MenuEvent::Closed
        })
    }

    fn select(&mut self, entries: Entries<S, E>, settings: &mut S) -> Option<MenuEvent<E>> {
        let Focus::Entry(index) = self.place.cursor.focus else { return self.back() };
        let item = match entries {
            Entries::List(list) => return Some(MenuEvent::Action((list.pick)(index))),
            Entries::Items(items) => items.get(index).filter(|item| item.is_usable(settings))?,
        };
        match &item.kind {
            Kind::Opens(_) if self.place.enter().is_none() => return Some(MenuEvent::TooDeep),
            Kind::Opens(_) => {
                self.view.is_new = true;
                self.place.cursor.focus = Focus::CurrentEntry;
            }
            Kind::Action => return item.event.map(MenuEvent::Action),
            Kind::Question(..) => self.activity = Activity::Asking(item, Answer::No),
            Kind::Toggle(field) => {
                *field(settings) ^= true;
                self.view.first_side = Side::Value;
                return Some(item.confirmed());
            }
            _ => {
                if item.as_setting()?.numbers(settings) > MOST_NUMBERS {
                    return Some(MenuEvent::TooManyParts);
                }
                self.edit = Edit::NEW;
                self.activity = Activity::Editing(item);
            }
        }
        self.catch_up(settings);
        None
    }
}
