use faceplate::Wake;
use faceplate::text::TextBuffer;

pub(crate) const TRACKS: usize = 10_000;
const TRACK_MS: u32 = 187_000;

static TITLES: [&str; 8] = [
    "Night Drive – The Long Way Home",
    "Déjà Vu",
    "Zażółć gęślą jaźń",
    "Don’t Look Back…",
    "Кино – Перемен",
    "Summer 🌞 Mix ♪",
    "Cafe\u{301} del Sol",
    "Route 66",
];

pub(crate) fn title(track: usize) -> &'static str {
    TITLES.get(track % TITLES.len()).unwrap_or(&"")
}

pub(crate) struct Player {
    pub(crate) track: usize,
    pub(crate) playing: bool,
    position_ms: u32,
}

impl Player {
    pub(crate) const fn new() -> Self {
        Self { track: 0, playing: true, position_ms: 0 }
    }

    pub(crate) fn play(&mut self, track: usize) {
        *self = Self { track: track % TRACKS, ..Self::new() };
    }

    /// How far the track has played, in minutes and seconds.
    pub(crate) fn time(&self) -> TextBuffer {
        let seconds = self.position_ms / 1000;
        TextBuffer::new().padded(seconds / 60, 1).push(":").padded(seconds % 60, 2).clone()
    }

    /// When the time will next change.
    pub(crate) fn wake(&self) -> Wake {
        if self.playing { Wake::after(1000 - self.position_ms % 1000) } else { Wake::NEVER }
    }

    pub(crate) fn advance(&mut self, elapsed_ms: u32) {
        if self.playing {
            self.position_ms = self.position_ms.saturating_add(elapsed_ms);
        }
        if self.position_ms >= TRACK_MS {
            self.play(self.track + 1);
        }
    }
}
