//! One edit of a value, and the rules by which it never spoils a setting.
//!
//! The knob changes the settings at once, so that the program can preview them. But the program may
//! change them too, so an edit remembers how it last saw each number. One that has changed since is the
//! program's, and becomes the original.

use crate::input::Turn;
use crate::widgets::editors::editor::Edited;
use crate::widgets::editors::{Draft, MOST_NUMBERS, Setting};

/// A value, with the settings that hold it.
pub(super) struct Value<'a, S> {
    pub(super) setting: &'a dyn Setting<S>,
    pub(super) settings: &'a mut S,
}

/// Who has changed the settings.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Author {
    Knob,
    Program,
}

pub(super) struct Edit {
    /// The part of the value that the knob changes.
    pub(super) part: u8,
    /// Whether the settings hold what the user sees, and that is valid.
    pub(super) is_valid: bool,
    /// Whether the originals were not valid to begin with.
    was_invalid: bool,
    /// A [`digest`] of each number as it last was.
    seen: [u16; MOST_NUMBERS],
    draft: Draft,
}

/// It takes half the RAM of a copy, and differs for any two numbers that are under 28,000 apart.
fn digest(number: i32) -> u16 {
    (number.cast_unsigned().wrapping_mul(0x9E37_79B9) >> 16) as u16
}

impl Edit {
    /// It has seen no numbers yet, so the first [`notice`](Self::notice) takes them all as originals.
    pub(super) const NEW: Self = Self {
        draft: Draft { count: 0, originals: [0; MOST_NUMBERS], wanted: 0 },
        seen: [0; MOST_NUMBERS],
        part: 0,
        was_invalid: false,
        is_valid: false,
    };

    /// Looks for numbers that have changed since the last call, and returns whether any has.
    pub(super) fn notice<S>(&mut self, value: &mut Value<'_, S>, author: Author) -> bool {
        let Value { setting, settings } = value;
        let known = self.draft.count.into();
        let mut has_changed = false;
        self.draft.count = setting.numbers(settings).min(MOST_NUMBERS).max(known) as u8;
        for (index, seen) in (0..self.draft.count.into()).zip(&mut self.seen) {
            let stored = setting.get(settings, index);
            let differs = digest(stored) != *seen;
            *seen = digest(stored);
            if index >= known || differs && author == Author::Program {
                setting.follow(settings, index, stored, &mut self.draft);
            }
            has_changed |= differs || index >= known;
        }
        self.is_valid = setting.is_valid(settings, &self.draft);
        self.was_invalid |= has_changed && !self.is_valid;
        has_changed
    }

    pub(super) fn edited(&self) -> Edited {
        Edited { part: self.part.into(), wanted: self.draft.wanted }
    }

    /// Returns whether the settings changed. With no steps, it makes them valid.
    pub(super) fn turn<S>(&mut self, value: &mut Value<'_, S>, turn: Turn) -> bool {
        value.setting.turn(value.settings, self.part.into(), turn, &mut self.draft);
        self.notice(value, Author::Knob)
    }

    /// Stores the originals, and returns whether any number differed.
    pub(super) fn restore<S>(&self, Value { setting, settings }: &mut Value<'_, S>) -> bool {
        let mut has_differed = false;
        // A setter may keep its part within another's range, so each gets as many tries as there are.
        for _ in 0..self.draft.count {
            for (index, &original) in (0..self.draft.count.into()).zip(&self.draft.originals) {
                if setting.get(settings, index) != original {
                    setting.set(settings, index, original);
                    has_differed = true;
                }
            }
        }
        has_differed
    }

    /// Starts a new edit from what is stored, even in a masked code.
    pub(super) fn take_as_stored<S>(&mut self, value: &mut Value<'_, S>) {
        self.draft.start_from(0, value.setting.get(value.settings, 0));
        self.notice(value, Author::Program);
    }

    /// Takes back what the knob did. A value whose range has shrunk meanwhile goes back as far as it may.
    pub(super) fn undo<S>(&mut self, value: &mut Value<'_, S>) {
        self.notice(value, Author::Program);
        if self.restore(value) && !self.was_invalid {
            self.draft.wanted = self.draft.originals[0];
            value.setting.turn(value.settings, 0, Turn::new(0), &mut self.draft);
        }
    }
}
