use core::fmt;

use crate::text::TextBuffer;
use crate::widgets::marks::{self, Mark};

/// Entries that come from your data. Only those in sight are asked for, so a list of any length
/// costs the same, and its length may change at any time. For entries that open, use a
/// [`Browser`](super::Browser).
///
/// ```
/// use faceplate::widgets::{List, Menu};
///
/// struct Disc { tracks: usize }
/// #[derive(Clone, Copy)]
/// struct Play(usize);
///
/// const TRACKS: List<Disc, Play> =
///     List::new(|disc| disc.tracks, |_, index, text| text.push("Track ").number(index as i32 + 1).as_str(), Play);
/// let browser: Menu<Disc, Play> = Menu::from_list(&TRACKS);
/// ```
pub struct List<S, E> {
    pub(super) len: fn(&S) -> usize,
    pub(super) label: EntryLabel<S>,
    pub(super) pick: fn(usize) -> E,
    pub(super) current: fn(&S) -> Option<usize>,
    /// Only a list that can have a current entry links its mark.
    pub(super) mark: Option<&'static Mark>,
}

type EntryLabel<S> = for<'a> fn(&'a S, usize, &'a mut TextBuffer) -> &'a str;

impl<S, E> List<S, E> {
    /// `label` lends the text of an entry, or builds it in the buffer. `pick` makes the event for
    /// an entry that is selected. Both get only indices below `len`.
    pub const fn new(len: fn(&S) -> usize, label: EntryLabel<S>, pick: fn(usize) -> E) -> Self {
        Self { len, label, pick, current: |_| None, mark: None }
    }

    /// `current` tells which entry is in use, if any is, such as the station that plays. That entry has
    /// a tick, or a `*` where the display has none, and the list opens on it.
    ///
    /// Write `List::with_current(List::new(..), ..)`, and the closures get their types from the constant's.
    /// Rust does not infer those through a method call.
    #[must_use]
    pub const fn with_current(self, current: fn(&S) -> Option<usize>) -> Self {
        Self { current, mark: Some(&marks::CURRENT), ..self }
    }
}

impl<S, E> fmt::Debug for List<S, E> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("List").finish_non_exhaustive()
    }
}
