use core::fmt;

use faceplate_fonts::icons::{self, Icon};

use super::MenuEvent;
use super::line::Line;
use super::page::{Role, Rows};
use super::place::{Focus, Place};
use super::title::{Caption, Titles};
use super::view::View;
use super::window::Window;
use crate::input::Command;
use crate::surface::{Area, Ink, Surface};
use crate::text::TextBuffer;
use crate::time::Wake;
use crate::widgets::marks;
use crate::widgets::measure::Room;
use crate::widgets::painter::{erased, paint};

/// Folders that are known only at run time, such as a file system, for a [`Browser`] to show.
///
/// A folder is named by its `path`: the index of the entry that was opened at each level. The top
/// folder's is empty. Only the open folder and the entries in sight are asked for. If your data
/// changes so that a path leads nowhere, give that folder a length of 0.
pub trait Folders {
    /// The number of entries in a folder.
    fn len(&mut self, path: &[usize]) -> usize;

    /// An entry, whose index is below [`len`](Self::len). Lend its name, or build it in `text`.
    fn node<'a>(&'a mut self, path: &[usize], index: usize, text: &'a mut TextBuffer) -> Node<'a>;

    /// The title above a folder's entries. By default there is none.
    fn title<'a>(&'a mut self, _path: &[usize], _text: &'a mut TextBuffer) -> Option<&'a str> {
        None
    }

    /// The entry of a folder that is in use, such as the track that plays. It has a tick, or a `*` where
    /// the display has none, and the folder opens on it. By default there is none.
    fn current(&mut self, _path: &[usize]) -> Option<usize> {
        None
    }

    /// The label of a first row that does what `Command::Back` does. By default there is none.
    fn back_row(&self) -> Option<&str> {
        None
    }
}

/// An entry of a folder.
#[derive(Clone, Copy, Debug)]
pub struct Node<'a> {
    name: &'a str,
    icon: Option<&'a Icon>,
    is_folder: bool,
}

impl<'a> Node<'a> {
    /// An entry that is reported when it is selected.
    pub const fn file(name: &'a str) -> Self {
        Self { name, icon: None, is_folder: false }
    }

    /// An entry that opens, and has the mark of a submenu.
    pub const fn folder(name: &'a str) -> Self {
        Self { is_folder: true, ..Self::file(name) }
    }

    /// Puts an icon before the name.
    #[must_use]
    pub const fn with_icon(self, icon: &'a Icon) -> Self {
        Self { icon: Some(icon), ..self }
    }
}

/// Goes in and out of your [`Folders`], up to `DEPTH` levels deep, and keeps the place in each. It
/// looks and moves as a [`Menu`](super::Menu) does.
///
/// You lend the folders to each call, so they may borrow and need not be `'static`.
///
/// ```
/// use faceplate::widgets::{Browser, Folders, MenuEvent, Node};
/// use faceplate::{input::Command, text::TextBuffer};
///
/// struct Discs<'a>(&'a [usize]);
///
/// impl Folders for Discs<'_> {
///     fn len(&mut self, path: &[usize]) -> usize {
///         path.first().map_or(self.0.len(), |&disc| self.0[disc])
///     }
///
///     fn node<'a>(&'a mut self, path: &[usize], index: usize, text: &'a mut TextBuffer) -> Node<'a> {
///         match path {
///             [] => Node::folder(text.push("Disc ").number(index as i32 + 1).as_str()),
///             _ => Node::file(text.push("Track ").number(index as i32 + 1).as_str()),
///         }
///     }
/// }
///
/// let (mut browser, mut discs) = (Browser::new(), Discs(&[12, 9]));
/// for command in [Command::NEXT, Command::Select, Command::NEXT, Command::NEXT] {
///     browser.handle(command, &mut discs, 0);
/// }
/// assert_eq!(browser.handle(Command::Select, &mut discs, 0), Some(MenuEvent::Action(2)));
/// assert_eq!(browser.place().path(), [1]);
/// ```
pub struct Browser<const DEPTH: usize = 4> {
    view: View,
    place: Place<DEPTH>,
    /// Whether the focus is to go to the current entry, when the folders are next at hand.
    seeks_current: bool,
}

impl Browser {
    /// A browser at the top folder that does not wrap or time out. For another depth than four
    /// levels, use [`with_depth`](Self::with_depth).
    pub const fn new() -> Self {
        Self::with_depth()
    }
}

impl<const DEPTH: usize> Browser<DEPTH> {
    /// As [`new`](Browser::new), for any depth.
    pub const fn with_depth() -> Self {
        Self { view: View::new(), place: Place::top(), seeks_current: true }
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

    /// Makes [`tick`](Self::tick) report `Closed` after so long without input. The place is kept.
    #[must_use]
    pub const fn with_timeout_ms(mut self, ms: u32) -> Self {
        self.view.time_allowed = Wake::after(ms);
        self
    }

    /// Starts the idle timer and the scrolling anew. Call it when you bring the browser up. The focus goes
    /// to the open folder's [current entry](Folders::current), if it has one.
    pub fn open(&mut self, now: u32) {
        self.view.open(now);
        self.seeks_current = true;
    }

    /// Where the user is.
    pub const fn place(&self) -> &Place<DEPTH> {
        &self.place
    }

    /// Opens the browser at a place, or as far toward it as there still are folders.
    pub fn go_to(&mut self, place: &Place<DEPTH>, folders: &mut impl Folders, now: u32) {
        let is_folder = |&(depth, &index): &(usize, &usize)| {
            let above = place.path().get(..depth).unwrap_or(&[]);
            index < folders.len(above)
                && folders.node(above, index, &mut TextBuffer::new()).is_folder
        };
        self.place = *place;
        self.place.leave_to(place.path().iter().enumerate().take_while(is_folder).count());
        self.view.open(now);
        self.seeks_current = false;
    }

    /// Carries out a command. Selecting a file gives `Action` with its index in the open folder.
    pub fn handle(
        &mut self,
        command: Command,
        folders: &mut impl Folders,
        now: u32,
    ) -> Option<MenuEvent<usize>> {
        let turn = self.view.note(command, now);
        self.settle(folders);
        let mut row = Focus::BackRow;
        if command != Command::Back {
            let rows = rows(folders, self.place.path());
            row = rows.turned(self.place.cursor.focus, turn, self.view.wraps)?;
            self.place.cursor.focus = row;
        }
        if let Command::Turn(_) | Command::Confirm = command {
            return None;
        }
        let Focus::Entry(index) = row else {
            return self.place.leave().is_none().then(|| self.closed());
        };
        let opens = folders.node(self.place.path(), index, &mut TextBuffer::new()).is_folder;
        if !opens {
            return Some(MenuEvent::Action(index));
        }
        if self.place.enter().is_none() {
            return Some(MenuEvent::TooDeep);
        }
        self.view.is_new = true;
        self.seeks_current = true;
        self.settle(folders);
        None
    }

    fn settle(&mut self, folders: &mut impl Folders) {
        if core::mem::take(&mut self.seeks_current)
            && let Some(index) = folders.current(self.place.path())
        {
            self.place.set_focus(index);
        }
    }

    /// Notices a time-out.
    pub fn tick(&mut self, now: u32) -> Option<MenuEvent<usize>> {
        self.view.timeout(now).pending().is_none().then(|| self.closed())
    }

    fn closed(&mut self) -> MenuEvent<usize> {
        self.view.close(&mut self.place.cursor);
        MenuEvent::Closed
    }

    /// Draws as many entries as `area` has rows.
    pub fn draw<T: Surface + ?Sized>(
        &mut self,
        surface: &mut T,
        area: Area,
        folders: &mut impl Folders,
        now: u32,
    ) -> Result<Wake, T::Error> {
        self.settle(folders);
        let area = erased(surface, area, Ink::Normal)?;
        let has_title = folders.title(self.place.path(), &mut TextBuffer::new()).is_some();
        let title_rows = u16::from(has_title && area.rows() > 1);
        let rows = rows(folders, self.place.path());
        let room = Room::across(area).on_row(title_rows);
        let height = area.rows() - title_rows;
        let mut window =
            Window::new(&rows, &mut self.place.cursor, room, height, self.view.moment(now));
        window.draw_position(surface, area)?;
        let path = self.place.path();
        let wake = paint(surface, area, now, |painter| {
            window.paint(painter, |painter, rank| {
                let mut text = TextBuffer::new();
                let mut line = window.blank_line(rank);
                fill(&mut line, &mut text, folders, path, rows.at(rank, Role::Shown));
                line.paint(painter);
            });
            if let Some(title) = folders.title(path, &mut TextBuffer::new()) {
                Titles("").paint(title, painter, &window.room, &mut self.view);
            }
        })?;
        Ok(wake | self.view.timeout(now))
    }
}

impl<const DEPTH: usize> Default for Browser<DEPTH> {
    fn default() -> Self {
        Self::with_depth()
    }
}

impl<const DEPTH: usize> fmt::Debug for Browser<DEPTH> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Browser").field("place", &self.place).finish_non_exhaustive()
    }
}

fn rows(folders: &mut impl Folders, path: &[usize]) -> Rows<'static, (), ()> {
    Rows {
        len: folders.len(path),
        has_back_row: folders.back_row().is_some(),
        items: &[],
        settings: &(),
    }
}

fn fill<'a>(
    line: &mut Line<'a>,
    text: &'a mut TextBuffer,
    folders: &'a mut impl Folders,
    path: &[usize],
    row: Focus,
) {
    let Focus::Entry(index) = row else {
        line.label = folders.back_row().unwrap_or("");
        line.icon = Some(&icons::BACK);
        return;
    };
    let is_current = folders.current(path) == Some(index);
    let node = folders.node(path, index, text);
    line.label = node.name;
    line.icon = node.icon;
    line.mark =
        if is_current { Some(&marks::CURRENT) } else { node.is_folder.then_some(&marks::OPENS) };
}
