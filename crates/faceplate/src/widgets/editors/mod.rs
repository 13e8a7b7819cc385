//! How each kind of setting is read, changed and written, and what a menu asks of them all.

pub(super) mod choice;
pub(super) mod date;
pub(super) mod digits;
pub(super) mod editor;
pub(super) mod name;
pub(super) mod number;
pub(super) mod own;
pub(super) mod scale;
mod time;

use self::editor::ValueText;
use crate::input::Turn;

pub(super) const MOST_NUMBERS: usize = 16;

/// What an edit keeps beside the settings.
pub(super) struct Draft {
    /// The most numbers that the value has had during the edit.
    pub(super) count: u8,
    /// The numbers that the settings would hold if the knob had not been touched.
    pub(super) originals: [i32; MOST_NUMBERS],
    /// What the user asks of a value that is one number. The settings hold the nearest valid one, so
    /// the 31st of a month comes back after February.
    pub(super) wanted: i32,
}

impl Draft {
    fn original(&self, index: usize) -> i32 {
        self.originals.get(index).copied().unwrap_or(0)
    }

    pub(super) fn start_from(&mut self, index: usize, stored: i32) {
        if let Some(original) = self.originals.get_mut(index) {
            *original = stored;
        }
        self.wanted = stored;
    }
}

/// A value in the settings `S`. The knob visits its parts, and an edit keeps it as numbers: either
/// one for all of it, or one for each part.
pub(super) trait Setting<S> {
    fn numbers(&self, _settings: &mut S) -> usize {
        1
    }

    fn get(&self, settings: &mut S, index: usize) -> i32;

    fn set(&self, settings: &mut S, index: usize, number: i32);

    /// Turns a part, and stores the nearest valid value. With no steps it does only the latter.
    fn turn(&self, settings: &mut S, part: usize, turn: Turn, draft: &mut Draft);

    /// Whether the settings hold the valid value that is nearest to the draft.
    fn is_valid(&self, settings: &mut S, draft: &Draft) -> bool;

    /// Takes over a number that the program has stored. Editing begins so, from a draft of zeros.
    fn follow(&self, _settings: &mut S, index: usize, stored: i32, draft: &mut Draft) {
        draft.start_from(index, stored);
    }

    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>);

    /// Whether `Select` on this part confirms the value.
    fn ends_at(&self, _settings: &mut S, _part: usize) -> bool {
        true
    }
}
