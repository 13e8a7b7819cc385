/// A row of a page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) enum Focus {
    /// An index among all entries, hidden ones too, so that it stays on its entry as others come and go.
    Entry(usize),
    BackRow,
    /// That of a list, which is not known until the settings are at hand.
    CurrentEntry,
}

/// Where the user is on one page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Cursor {
    pub(super) focus: Focus,
    /// The rows that are scrolled out of sight.
    pub(super) top: usize,
}

impl Cursor {
    const FIRST: Self = Self { focus: Focus::Entry(0), top: 0 };
}

/// Where the user is in a [`Menu`](super::Menu) or a [`Browser`](super::Browser): the pages that are
/// open, and the focus on the last. It holds indices among all entries, hidden ones too, so it still
/// means the same item after others have been hidden or shown.
///
/// To keep it while the power is off, store its [`path`](Self::path) and [`focus`](Self::focus).
///
/// ```
/// use faceplate::widgets::Place;
///
/// let third_of_the_second: Place = Place::new(&[1], 2).unwrap();
/// assert_eq!((third_of_the_second.path(), third_of_the_second.focus()), (&[1][..], 2));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Place<const DEPTH: usize = 4> {
    pub(super) cursor: Cursor,
    depth: usize,
    /// The cursors of the pages above. Those past `depth` are zero.
    path: [usize; DEPTH],
    tops: [usize; DEPTH],
}

impl<const DEPTH: usize> Place<DEPTH> {
    pub(super) const fn top() -> Self {
        Self { cursor: Cursor::FIRST, depth: 0, path: [0; DEPTH], tops: [0; DEPTH] }
    }

    /// The entry `focus` on the page that `path` leads to. `None` if the path is longer than `DEPTH`.
    pub fn new(path: &[usize], focus: usize) -> Option<Self> {
        let mut place = Self::top();
        for &index in path {
            place.set_focus(index);
            place.enter()?;
        }
        place.set_focus(focus);
        Some(place)
    }

    /// The index of the entry that was opened on each page, from the top down.
    pub fn path(&self) -> &[usize] {
        self.path.get(..self.depth).unwrap_or(&[])
    }

    /// The index of the focused entry. On the Back row and on an empty page it is 0. After a list has
    /// shrunk, it is right again from the next `draw` on.
    pub const fn focus(&self) -> usize {
        if let Focus::Entry(index) = self.cursor.focus { index } else { 0 }
    }

    pub(super) fn set_focus(&mut self, index: usize) {
        self.cursor.focus = Focus::Entry(index);
    }

    /// Opens the focused entry, unless that is too deep.
    pub(super) fn enter(&mut self) -> Option<()> {
        *self.path.get_mut(self.depth)? = self.focus();
        *self.tops.get_mut(self.depth)? = self.cursor.top;
        self.cursor = Cursor::FIRST;
        self.depth += 1;
        Some(())
    }

    /// Returns to the page above, if there is one.
    pub(super) fn leave(&mut self) -> Option<()> {
        self.depth = self.depth.checked_sub(1)?;
        self.cursor.focus = Focus::Entry(core::mem::take(self.path.get_mut(self.depth)?));
        self.cursor.top = core::mem::take(self.tops.get_mut(self.depth)?);
        Some(())
    }

    pub(super) fn leave_to(&mut self, depth: usize) {
        while self.depth > depth && self.leave().is_some() {}
    }
}
