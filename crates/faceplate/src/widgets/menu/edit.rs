use crate::input::Turn;
use crate::widgets::editors::editor::Editor;

pub(super) const MOST_PARTS: usize = 16;

/// How far editing has got, and what it takes to undo it.
pub(super) struct Edit {
    /// The part of the value that the knob changes.
    pub(super) part: usize,
    originals: [i32; MOST_PARTS],
}

impl Edit {
    pub(super) const NEW: Self = Self { part: 0, originals: [0; MOST_PARTS] };

    /// Keeps the value. Returns false if it has too many parts for that.
    pub(super) fn begin<S>(&mut self, editor: &dyn Editor<S>, settings: &mut S) -> bool {
        let Some(originals) = self.originals.get_mut(..editor.parts(settings)) else {
            return false;
        };
        for (part, original) in originals.iter_mut().enumerate() {
            *original = editor.get(settings, part);
        }
        self.part = 0;
        true
    }

    /// Turns the part, and then brings the others into their ranges. Returns whether any changed.
    #[inline(never)]
    pub(super) fn turn<S>(&self, editor: &dyn Editor<S>, settings: &mut S, mut turn: Turn) -> bool {
        let (parts, mut part, mut has_changed) = (editor.parts(settings), self.part, false);
        for _ in 0..parts {
            part = if part < parts { part } else { 0 };
            let number =
                editor.turned(settings, part, turn, self.originals.get(part).copied().unwrap_or(0));
            has_changed |= change(editor, settings, part, number);
            (part, turn) = (part + 1, Turn::new(0));
        }
        has_changed
    }

    pub(super) fn undo<S>(&self, editor: &dyn Editor<S>, settings: &mut S) {
        for (part, &original) in (0..editor.parts(settings)).zip(&self.originals) {
            change(editor, settings, part, original);
        }
    }
}

/// A setter may be slow, or round what it is given.
#[inline(never)]
fn change<S>(editor: &dyn Editor<S>, settings: &mut S, part: usize, number: i32) -> bool {
    let old = editor.get(settings, part);
    number != old && {
        editor.set(settings, part, number);
        editor.get(settings, part) != old
    }
}
