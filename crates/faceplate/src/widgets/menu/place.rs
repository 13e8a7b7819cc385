/// The focus of a page while it is on the Back row, which is none of the page's entries.
pub(super) const BACK: usize = usize::MAX;
/// The focus of a list that is to open on its current entry, until the settings are at hand.
pub(super) const CURRENT: usize = usize::MAX - 1;
/// The indices above this stand for other things.
pub(super) const MOST_ENTRIES: usize = usize::MAX - 2;

/// Where the user is on one page.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Cursor {
    /// An index among all entries, hidden ones too, so that it stays on its entry as others come and go.
    pub(super) focus: usize,
    /// The rows that are scrolled out of sight.
    pub(super) top: usize,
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
    pub(super) const TOP: Self =
        Self { cursor: Cursor { focus: 0, top: 0 }, depth: 0, path: [0; DEPTH], tops: [0; DEPTH] };

    /// The entry `focus` on the page that `path` leads to. `None` if the path is longer than `DEPTH`.
    pub fn new(path: &[usize], focus: usize) -> Option<Self> {
        let mut place = Self::TOP;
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
        if self.cursor.focus > MOST_ENTRIES { 0 } else { self.cursor.focus }
    }

    pub(super) fn set_focus(&mut self, index: usize) {
        self.cursor.focus = index.min(MOST_ENTRIES);
    }

    /// Opens the focused entry, unless that is too deep.
    pub(super) fn enter(&mut self) -> Option<()> {
        let (focus, top) = (self.path.get_mut(self.depth)?, self.tops.get_mut(self.depth)?);
        (*focus, *top) = (self.cursor.focus, self.cursor.top);
        self.cursor = Self::TOP.cursor;
        self.depth += 1;
        Some(())
    }

    /// Returns to the page above, if there is one.
    pub(super) fn leave(&mut self) -> Option<()> {
        self.depth = self.depth.checked_sub(1)?;
        let focus = core::mem::take(self.path.get_mut(self.depth)?);
        self.cursor = Cursor { focus, top: core::mem::take(self.tops.get_mut(self.depth)?) };
        Some(())
    }

    pub(super) fn leave_to(&mut self, depth: usize) {
        while self.depth > depth && self.leave().is_some() {}
    }
}
