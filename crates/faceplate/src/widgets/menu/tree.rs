use core::fmt;

use faceplate_fonts::icons::{self, Icon};

use super::MenuEvent;
use super::edit::Edit;
use super::item::{Entries, Item, Kind};
use super::line::Look;
use super::list::List;
use super::page::{Page, Role, Rows};
use super::pair::Stacked;
use super::place::{Focus, Place};
use super::question::Answer;
use super::title::{Caption, Titles};
use super::view::View;
use crate::time::Wake;
use crate::widgets::editors::editor::Translate;
use crate::widgets::linked::Linked;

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
/// assert_eq!(chip.text()[0], " Bass  [+1]");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
// In this order, a small MCU reaches the fields that it uses most with its shortest instructions.
#[repr(C)]
pub struct Menu<S: 'static, E: 'static, const DEPTH: usize = 4> {
    pub(super) activity: Activity<S, E>,
    pub(super) view: View,
    pub(super) top: Entries<S, E>,
    pub(super) translate: Translate<S>,
    pub(super) back_row: Option<(&'static str, &'static Icon)>,
    pub(super) titles: Option<Linked<Titles, dyn Caption>>,
    pub(super) stacked: Option<Linked<Stacked, dyn Look>>,
    pub(super) place: Place<DEPTH>,
    pub(super) edit: Edit,
}

/// What the user is doing with the focused item.
pub(super) enum Activity<S: 'static, E: 'static> {
    Browsing,
    Asking(&'static Item<S, E>, Answer),
    Editing(&'static Item<S, E>),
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

    const fn of(top: Entries<S, E>) -> Self {
        let mut place = Place::top();
        if top.has_a_current_entry() {
            place.cursor.focus = Focus::CurrentEntry;
        }
        Self {
            view: View::new(),
            place,
            activity: Activity::Browsing,
            edit: Edit::NEW,
            top,
            translate: |_, word| word,
            back_row: None,
            titles: None,
            stacked: None,
        }
    }

    /// Lets the focus run from the last entry round to the first.
    #[must_use]
    pub const fn wrapping(mut self) -> Self {
        self.view.wraps = true;
        self
    }

    /// Makes every detent one step, however fast the knob turns or long a key is held.
    #[must_use]
    pub const fn without_acceleration(mut self) -> Self {
        self.view.accelerates = false;
        self
    }

    /// Makes [`tick`](Self::tick) close the menu after so long without input, cancelling any edit.
    #[must_use]
    pub const fn with_timeout_ms(mut self, ms: u32) -> Self {
        self.view.time_allowed = Wake::after(ms);
        self
    }

    /// Gives every page a title in its first row: `top` on the top level, and below it the label that
    /// opened the page. A single row shows the title for a second when the page opens.
    #[must_use]
    pub const fn with_titles(mut self, top: &'static str) -> Self {
        self.titles = Some(Linked::new(Titles(top), |it| it));
        self
    }

    /// Shows one item at a time, with its label above its value, wherever there are two rows or more. A
    /// title then needs a third row, and shows for a second where there is none.
    #[must_use]
    pub const fn stacked(mut self) -> Self {
        self.stacked = Some(Linked::new(Stacked, |it| it));
        self
    }

    /// Starts every page with a row that does what `Command::Back` does, for a knob with no Back key.
    #[must_use]
    pub const fn with_back_row(mut self, label: &'static str) -> Self {
        self.back_row = Some((label, &icons::BACK));
        self
    }

    /// Passes every word through `translate` when it is drawn: labels, titles, questions, options,
    /// units and sides, and `On`, `Off`, `Yes` and `No`. What your own functions write is not passed.
    #[must_use]
    pub const fn translated(
        mut self,
        translate: for<'a> fn(&'a S, &'static str) -> &'a str,
    ) -> Self {
        self.translate = translate;
        self
    }

    /// Starts the idle timer and the scrolling anew. Call it when you bring the menu up. A menu that is
    /// one list goes to its [current entry](List::with_current).
    pub fn open(&mut self, now: u32) {
        self.view.open(now);
        if self.top.has_a_current_entry() {
            self.place.cursor.focus = Focus::CurrentEntry;
        }
    }

    /// Cancels any edit and returns to the top level, whose focus is kept.
    pub fn close(&mut self, settings: &mut S) -> Option<MenuEvent<E>> {
        self.place.leave_to(0);
        self.view.close(&mut self.place.cursor);
        self.cancel(settings)
    }

    /// Moves the focus to an entry of the current level, such as the track that is playing. The index
    /// counts hidden items too. While a setting is being edited, the focus stays on it.
    pub fn set_focus(&mut self, index: usize) {
        if matches!(self.activity, Activity::Browsing) {
            self.place.set_focus(index);
            self.view.restart();
        }
    }

    /// The number of the focused row from 0, and how many rows can take the focus, if any can. It is
    /// for showing: to come back to an item, keep its [`place`](Self::place).
    pub fn position(&self, settings: &S) -> Option<(usize, usize)> {
        let page = Page::at(self.top, self.place.path(), settings);
        let rows = self.rows(page.entries, settings);
        let rank = rows.rank(page.resolve(self.place.cursor.focus, settings), Role::Focusable);
        let count = rows.count(Role::Focusable);
        Some((rank.min(count.checked_sub(1)?), count))
    }

    /// Where the user is, for [`go_to`](Self::go_to).
    pub const fn place(&self) -> &Place<DEPTH> {
        &self.place
    }

    /// The place that these labels lead to from the top level: the first item or the current entry of a page, or the
    /// last item named if that opens none. `None` if there is no such item within `DEPTH`.
    pub fn find(&self, labels: &[&str]) -> Option<Place<DEPTH>> {
        let mut place = Place::top();
        let mut entries = Some(self.top);
        for &label in labels {
            let is_named =
                |item: &&Item<S, E>| item.label == label && !matches!(item.kind, Kind::Heading(_));
            let (index, item) =
                entries?.items().iter().enumerate().find(|(_, item)| is_named(item))?;
            place.set_focus(index);
            entries = item.entries();
            if entries.is_some() {
                place.enter()?;
            }
        }
        if entries.is_some_and(Entries::has_a_current_entry) {
            place.cursor.focus = Focus::CurrentEntry;
        }
        Some(place)
    }

    /// Cancels any edit and opens the menu at a place, or as far toward it as the pages are usable.
    pub fn go_to(
        &mut self,
        place: &Place<DEPTH>,
        settings: &mut S,
        now: u32,
    ) -> Option<MenuEvent<E>> {
        self.place = *place;
        self.view.open(now);
        let cancelled = self.cancel(settings);
        let page = self.catch_up(settings);
        self.place.leave_to(page.usable_depth);
        cancelled
    }

    /// The event of the item that is being edited, for drawing something of your own beside it.
    pub fn editing(&self) -> Option<E> {
        if let Activity::Editing(item) = self.activity { item.event } else { None }
    }

    #[inline(never)]
    pub(super) fn rows<'a>(&self, entries: Entries<S, E>, settings: &'a S) -> Rows<'a, S, E> {
        let items = entries.items();
        Rows {
            len: entries.list().map_or(items.len(), |list| (list.len)(settings)),
            has_back_row: self.back_row.is_some(),
            items,
            settings,
        }
    }
}

impl<S, E, const DEPTH: usize> fmt::Debug for Menu<S, E, DEPTH> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Menu").field("place", &self.place).finish_non_exhaustive()
    }
}
