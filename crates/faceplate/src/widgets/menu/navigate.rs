use core::fmt;

use heapless::Vec;

use super::edit::{Edit, MenuEvent};
use super::item::{Item, Kind, List};
use super::page::{Entries, Page};
use super::scale::{ACCELERATED_FROM, wrapped};
use crate::input::{Command, Turn};
use crate::time::Wake;
use crate::widgets::scroll::Scroll;

/// A menu over your settings `S` that reports your events `E`, with submenus `DEPTH` levels deep.
///
/// It keeps only where the user is. You own the settings and the clock, and lend them to each call.
///
/// ```
/// use faceplate::input::Command;
/// use faceplate::surface::Surface;
/// use faceplate::widgets::{Item, Menu, MenuEvent, Scale};
///
/// #[derive(Default)]
/// struct Settings { bass: i8, loudness: bool, dimmer: u8 }
/// #[derive(Clone, Copy, Debug, PartialEq)]
/// enum Event { Sound, Reset }
///
/// type Entry = Item<Settings, Event>;
/// const ITEMS: &[Entry] = &[
///     Entry::submenu("Sound", &[
///         Entry::number("Bass", |s| &mut s.bass, &Scale::new(-7..=7).signed()).emits(Event::Sound),
///         Entry::toggle("Loudness", |s| &mut s.loudness).emits(Event::Sound),
///     ]),
///     Entry::submenu("Setup", &[
///         Entry::submenu("Display", &[Entry::number("Dimmer", |s| &mut s.dimmer, &Scale::new(0..=10))]),
///         Entry::action("Reset", Event::Reset),
///     ]),
/// ];
///
/// # let chip = faceplate_sim::CharacterModel::new(11, 2);
/// # let mut display = faceplate::character::Ml9040::<_, 11, 2>::new(chip.bus());
/// let (mut menu, mut settings, now) = (Menu::new(ITEMS), Settings::default(), 0);
/// menu.handle(Command::Select, &mut settings, now);
/// menu.handle(Command::Select, &mut settings, now);
/// assert_eq!(menu.handle(Command::NEXT, &mut settings, now), Some(MenuEvent::Previewed(Event::Sound)));
///
/// let area = display.area();
/// menu.draw(&mut display, area, &mut settings, now)?;
/// display.flush()?;
/// assert_eq!(chip.text()[0], " Bass   >+1");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Menu<S: 'static, E: 'static, const DEPTH: usize = 4> {
    pub(super) edit: Option<Edit<S, E>>,
    pub(super) scroll: Scroll,
    pub(super) input_at: u32,
    timeout_ms: Option<u32>,
    timer_runs: bool,
    wraps: bool,
    pub(super) page: Page<S, E>,
    parents: Vec<Page<S, E>, DEPTH>,
}

impl<S, E: Copy> Menu<S, E> {
    /// A menu of items that does not wrap or time out.
    pub const fn new(items: &'static [Item<S, E>]) -> Self {
        Self::of(Entries::Items(items))
    }

    /// A menu that is one list.
    pub const fn from_list(list: &'static List<S, E>) -> Self {
        Self::of(Entries::List(list))
    }
}

impl<S, E: Copy, const DEPTH: usize> Menu<S, E, DEPTH> {
    /// As [`new`](Menu::new), for submenus that go deeper than four levels, or less deep to save RAM.
    pub const fn with_depth(items: &'static [Item<S, E>]) -> Self {
        Self::of(Entries::Items(items))
    }

    const fn of(entries: Entries<S, E>) -> Self {
        Self {
            edit: None,
            scroll: Scroll::START,
            input_at: 0,
            timeout_ms: None,
            timer_runs: false,
            wraps: false,
            page: Page::new(entries, None),
            parents: Vec::new(),
        }
    }

    /// Lets the focus run from the last entry round to the first.
    #[must_use]
    pub const fn wrapping(mut self) -> Self {
        self.wraps = true;
        self
    }

    /// Makes [`tick`](Self::tick) close the menu after so long without input, cancelling any edit.
    #[must_use]
    pub const fn with_timeout_ms(mut self, ms: u32) -> Self {
        self.timeout_ms = Some(ms);
        self
    }

    /// Starts the idle timer and the scrolling anew. Call it when you bring the menu up.
    #[inline(never)]
    pub fn open(&mut self, now: u32) {
        (self.input_at, self.timer_runs, self.scroll) = (now, true, Scroll::START);
    }

    /// Cancels any edit and returns to the top level, whose focus is kept.
    pub fn close(&mut self, settings: &mut S) -> Option<MenuEvent<E>> {
        while self.leave_page() {}
        self.timer_runs = false;
        self.edit.take()?.cancel(settings)
    }

    /// Moves the focus to an entry of the current level, such as the track that is playing. While a
    /// setting is being edited, the focus stays on it.
    pub fn set_focus(&mut self, index: usize) {
        if self.edit.is_none() {
            (self.page.focus_index, self.scroll) = (index, Scroll::START);
        }
    }

    /// The place of the focus from 0 and the number of entries shown, if there are any.
    pub fn position(&self, settings: &S) -> Option<(usize, usize)> {
        self.page.position(settings)
    }

    /// The event of the item that is being edited, for drawing something of your own beside it.
    pub fn editing(&self) -> Option<E> {
        self.edit.as_ref()?.item.event
    }

    /// Carries out a command.
    pub fn handle(&mut self, command: Command, settings: &mut S, now: u32) -> Option<MenuEvent<E>> {
        self.open(now);
        if self.has_lost_its_place(settings) {
            return self.retreat(settings);
        }
        let Some(edit) = &mut self.edit else {
            return match command {
                Command::Turn(turn) => self.move_focus(turn, settings),
                Command::Select => self.select(settings),
                Command::Back if self.leave_page() => None,
                Command::Back => self.close(settings).or(Some(MenuEvent::Closed)),
            };
        };
        match command {
            Command::Turn(turn) => return edit.turn(turn, settings),
            Command::Select if edit.advance(settings) => {}
            Command::Select => return self.edit.take()?.item.event.map(MenuEvent::Confirmed),
            Command::Back if edit.cursor > 0 => edit.cursor -= 1,
            Command::Back => return self.edit.take()?.cancel(settings),
        }
        None
    }

    /// Notices a time-out, and an open item that has been hidden or disabled. Call it before each
    /// draw, until it returns `None`.
    pub fn tick(&mut self, settings: &mut S, now: u32) -> Option<MenuEvent<E>> {
        if self.timeout(now) == Wake::after(0) {
            let cancelled = self.edit.take().and_then(|edit| edit.cancel(settings));
            return cancelled.or_else(|| self.close(settings).or(Some(MenuEvent::Closed)));
        }
        if self.has_lost_its_place(settings) { self.retreat(settings) } else { None }
    }

    pub(super) fn timeout(&self, now: u32) -> Wake {
        self.timeout_ms
            .filter(|_| self.timer_runs)
            .map_or(Wake::NEVER, |ms| Wake::until(self.input_at, ms, now))
    }

    fn has_lost_its_place(&self, settings: &S) -> bool {
        let is_gone =
            |item: Option<&Item<S, E>>| item.is_some_and(|item| !item.is_usable(settings));
        is_gone(self.edit.as_ref().map(|edit| edit.item))
            || is_gone(self.page.opener)
            || self.parents.iter().any(|page| is_gone(page.opener))
    }

    fn retreat(&mut self, settings: &mut S) -> Option<MenuEvent<E>> {
        let cancelled = self.edit.take().and_then(|edit| edit.cancel(settings));
        while self.has_lost_its_place(settings) && self.leave_page() {}
        cancelled
    }

    fn leave_page(&mut self) -> bool {
        self.scroll = Scroll::START;
        // A swap, because an assignment would link `memmove`: over a kilobyte on a Cortex-M0.
        if let Some(parent) = self.parents.last_mut() {
            core::mem::swap(&mut self.page, parent);
        }
        self.parents.pop().is_some()
    }

    fn move_focus(&mut self, turn: Turn, settings: &S) -> Option<MenuEvent<E>> {
        let (place, count) = self.page.position(settings)?;
        let steps = if count >= ACCELERATED_FROM { turn.accelerated() } else { turn.steps() };
        let place = match self.wraps {
            true => wrapped(place, steps, count),
            false => place.saturating_add_signed(steps.into()).min(count - 1),
        };
        self.page.focus_index = self.page.at(place, settings).0;
        None
    }

    fn select(&mut self, settings: &mut S) -> Option<MenuEvent<E>> {
        let (index, item) = self.page.at(self.page.position(settings)?.0, settings);
        self.page.focus_index = index;
        if let Entries::List(list) = self.page.entries {
            return Some(MenuEvent::Action((list.pick)(index)));
        }
        let item = item.filter(|item| item.is_usable(settings))?;
        let entries = match item.kind {
            Kind::Submenu(items) => Entries::Items(items),
            Kind::List(list) => Entries::List(list),
            Kind::Action => return item.event.map(MenuEvent::Action),
            Kind::Toggle(field) => {
                *field(settings) ^= true;
                return item.event.map(MenuEvent::Confirmed);
            }
            _ => {
                self.edit = Edit::begin(item, settings);
                return None;
            }
        };
        let parent = core::mem::replace(&mut self.page, Page::new(entries, Some(item)));
        self.page = self.parents.push(parent).err()?;
        Some(MenuEvent::TooDeep)
    }
}

impl<S, E, const DEPTH: usize> fmt::Debug for Menu<S, E, DEPTH> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Menu")
            .field("level", &self.parents.len())
            .field("focus", &self.page.focus_index)
            .finish_non_exhaustive()
    }
}
