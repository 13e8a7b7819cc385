//! The user's [`Editor`] as a setting.

use core::panic::RefUnwindSafe;

use super::editor::{Editor, ValueText};
use super::{Draft, MOST_NUMBERS, Setting};
use crate::input::Turn;

/// It keeps a number for each part, and never asks the editor about a part that has gone.
pub(crate) struct Own<S: 'static>(pub(crate) &'static (dyn Editor<S> + Sync + RefUnwindSafe));

/// What the user wants of each part, so that one which another has pushed aside can come back. It takes
/// the half of the draft that the originals leave free, if they do.
fn wanted(draft: &mut Draft) -> &mut [i32] {
    let free_half = &mut draft.originals[MOST_NUMBERS / 2..];
    free_half.get_mut(..draft.count.into()).unwrap_or(&mut [])
}

impl<S> Own<S> {
    fn turned(&self, settings: &mut S, part: usize, turn: Turn, draft: &Draft) -> i32 {
        let exists = part < self.0.parts(settings);
        if exists { self.0.turned(settings, part, turn, draft.original(part)) } else { 0 }
    }
}

impl<S> Setting<S> for Own<S> {
    fn numbers(&self, settings: &mut S) -> usize {
        self.0.parts(settings)
    }

    fn get(&self, settings: &mut S, part: usize) -> i32 {
        if part < self.0.parts(settings) { self.0.get(settings, part) } else { 0 }
    }

    fn set(&self, settings: &mut S, part: usize, number: i32) {
        if part < self.0.parts(settings) && self.0.get(settings, part) != number {
            self.0.set(settings, part, number);
        }
    }

    fn turn(&self, settings: &mut S, turned: usize, turn: Turn, draft: &mut Draft) {
        if turn.steps() != 0 {
            let number = self.turned(settings, turned, turn, draft);
            // The turned part is set first, to make room for the others, and last, to stand whatever they did.
            self.set(settings, turned, number);
            for (part, wanted) in wanted(draft).iter_mut().enumerate() {
                if part == turned {
                    *wanted = number;
                }
                self.set(settings, part, *wanted);
            }
            self.set(settings, turned, number);
        }
        // The others give way first. A chain of ranges needs a round for each link.
        let count = usize::from(draft.count);
        for step in 0..count * count {
            let part = (turned + 1 + step) % count.max(1);
            let nearest = self.turned(settings, part, Turn::new(0), draft);
            self.set(settings, part, nearest);
        }
    }

    fn is_valid(&self, settings: &mut S, draft: &Draft) -> bool {
        (0..draft.count.into()).all(|part| {
            self.get(settings, part) == self.turned(settings, part, Turn::new(0), draft)
        })
    }

    fn follow(&self, _: &mut S, part: usize, stored: i32, draft: &mut Draft) {
        draft.start_from(part, stored);
        if let Some(wanted) = wanted(draft).get_mut(part) {
            *wanted = stored;
        }
    }

    fn write(&self, settings: &mut S, text: &mut ValueText<'_, S>) {
        self.0.write(settings, text);
    }

    fn ends_at(&self, settings: &mut S, part: usize) -> bool {
        part + 1 >= self.0.parts(settings).min(MOST_NUMBERS) || self.0.ends_at(settings, part)
    }
}
