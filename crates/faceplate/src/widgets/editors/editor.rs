use core::fmt;
use core::ops::Range;

use crate::input::Turn;
use crate::text::TextBuffer;

/// More than this before the part that is being edited gives way to an ellipsis, so that the part and its
/// brackets have room in a `TextBuffer`.
const MOST_BYTES_BEFORE: usize = 39;

/// Edits a value in your settings `S` part by part, for [`Item::editor`](crate::widgets::Item::editor).
///
/// The menu marks the part, moves on with `Select` and back with `Back`, reports previews, and takes
/// back the knob's changes after a cancel or a time-out. The manual has an equaliser as an example.
pub trait Editor<S> {
    /// How many parts there are, up to 16.
    fn parts(&self, settings: &mut S) -> usize;

    /// A number from which [`set`](Self::set) can restore the part.
    fn get(&self, settings: &mut S, part: usize) -> i32;

    /// Stores a number that `get` or `turned` gave. It is called only for a change. One turn may call it
    /// several times, since a part that was pushed aside is first put back and then made valid.
    fn set(&self, settings: &mut S, part: usize, number: i32);

    /// The part's number after a turn. `original` is the one that it had before editing.
    ///
    /// A turn of no steps must give the nearest valid number, as [`Scale::turned`] does. The menu asks
    /// that of every part after a turn and before it confirms, so one part's range may follow another.
    ///
    /// [`Scale::turned`]: crate::widgets::Scale::turned
    fn turned(&self, settings: &mut S, part: usize, turn: Turn, original: i32) -> i32;

    /// Writes the value, whether it is being edited or not.
    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>);

    /// Whether `Select` on this part confirms the value although more parts follow. By default it
    /// never does.
    fn ends_at(&self, _settings: &mut S, _part: usize) -> bool {
        false
    }
}

/// The part that the knob is on, and the number that is wanted there.
#[derive(Clone, Copy)]
pub(crate) struct Edited {
    pub(crate) part: usize,
    pub(crate) wanted: i32,
}

/// Gives a word of the menu in the user's language.
pub(crate) type Translate<S> = for<'a> fn(&'a S, &'static str) -> &'a str;

pub(super) fn push_word<S>(
    text: &mut TextBuffer,
    word: &'static str,
    translate: Translate<S>,
    settings: &S,
) {
    if !word.is_empty() {
        text.push(translate(settings, word));
    }
}

/// What an [`Editor`] writes to. It notes where the part that is being edited stands, so that the menu
/// can mark it. If that part is not written, the whole value is marked.
pub struct ValueText<'a, S> {
    pub(super) buffer: &'a mut TextBuffer,
    pub(super) translate: Translate<S>,
    pub(super) edited: Option<Edited>,
    pub(super) marked: Range<usize>,
    is_in_edited_part: bool,
}

impl<'a, S> ValueText<'a, S> {
    pub(crate) fn new(
        buffer: &'a mut TextBuffer,
        translate: Translate<S>,
        edited: Option<Edited>,
    ) -> Self {
        Self { buffer, translate, edited, marked: 0..usize::MAX, is_in_edited_part: false }
    }

    /// The part that is being edited, if any is.
    pub fn edited(&self) -> Option<usize> {
        self.edited.map(|edited| edited.part)
    }

    /// The text, for appending a part.
    pub fn part(&mut self, part: usize) -> &mut TextBuffer {
        self.plain();
        if self.edited().is_some_and(|edited| part <= edited)
            && self.buffer.len() > MOST_BYTES_BEFORE
        {
            *self.buffer = TextBuffer::new();
            self.buffer.push_char('…');
        }
        if self.edited() == Some(part) {
            self.marked.start = self.buffer.len();
            self.is_in_edited_part = true;
        }
        self.buffer
    }

    /// The text, for appending what belongs to no part.
    pub fn plain(&mut self) -> &mut TextBuffer {
        if core::mem::take(&mut self.is_in_edited_part) {
            self.marked.end = self.buffer.len();
        }
        self.buffer
    }

    /// Appends a word of the menu in the user's language.
    pub(crate) fn push_word(&mut self, settings: &S, word: &'static str) {
        push_word(self.buffer, word, self.translate, settings);
    }

    /// The bytes to mark.
    pub(crate) fn finish(self) -> Range<usize> {
        self.marked.start..self.marked.end.min(self.buffer.len())
    }
}

impl<S> fmt::Debug for ValueText<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ValueText").field("buffer", &self.buffer).finish_non_exhaustive()
    }
}
