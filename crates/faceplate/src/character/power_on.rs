//! The waits for a module's own power-on reset, during which it ignores what it is told. They go a
//! millisecond at a time, so that a flush in pieces can stop between any two.

use super::piece::Piece;
use crate::bus::{CharacterWrite, WriteKind};

pub(super) const MILLISECOND_NS: u32 = 1_000_000;

#[derive(Debug)]
pub(super) struct PowerOn {
    /// How long the reset may take.
    ms: u16,
    /// What is left of the wait of `init`. It is silent, since the supply may still be rising.
    silent_ms: u16,
    /// What is left of the wait after an error. The power may come back at any moment, so this time
    /// counts only while the module answers calls.
    calling_ms: u16,
}

impl PowerOn {
    pub(super) const fn new(ms: u16) -> Self {
        Self { ms, silent_ms: ms, calling_ms: 0 }
    }

    pub(super) fn restart(&mut self) {
        self.silent_ms = self.ms;
    }

    pub(super) fn note_error(&mut self) {
        self.calling_ms = self.ms;
    }

    /// The millisecond after the last call may have been cut short.
    pub(super) fn note_interruption(&mut self) {
        self.calling_ms = self.calling_ms.saturating_add((self.calling_ms > 0).into());
    }

    pub(super) fn must_be_silent(&self, piece: &Piece) -> bool {
        self.silent_ms > 0 && piece.writes_left() > 0
    }

    pub(super) fn note_silence(&mut self, piece: &mut Piece) {
        self.silent_ms -= 1;
        piece.count_a_millisecond();
    }

    pub(super) fn next_call(&mut self, piece: &mut Piece) -> Option<CharacterWrite> {
        self.calling_ms = self.calling_ms.checked_sub(1)?;
        piece.count_a_millisecond();
        let kind = if self.calling_ms == 0 { WriteKind::LastCall } else { WriteKind::Call };
        Some(CharacterWrite { kind, byte: 0, busy_ns: MILLISECOND_NS })
    }
}
