use faceplate::Wake;

const FIGURE_MS: u32 = 2000;
const WHOLE_MS: u32 = 3000;

/// Times what a single row shows before its scrolling text: the frequency or the track's number, and
/// then a station's name.
#[derive(Default)]
pub(crate) struct Heading {
    shown_ms: u32,
}

impl Heading {
    pub(crate) fn restart(&mut self) {
        self.shown_ms = 0;
    }

    pub(crate) fn advance(&mut self, elapsed_ms: u32) {
        self.shown_ms = self.shown_ms.saturating_add(elapsed_ms);
    }

    pub(crate) fn shows_name(&self) -> bool {
        (FIGURE_MS..WHOLE_MS).contains(&self.shown_ms)
    }

    pub(crate) fn is_over(&self) -> bool {
        self.shown_ms >= WHOLE_MS
    }

    pub(crate) fn wake(&self) -> Wake {
        let next = [FIGURE_MS, WHOLE_MS].into_iter().find(|&ms| ms > self.shown_ms);
        next.map_or(Wake::NEVER, |ms| Wake::after(ms - self.shown_ms))
    }
}
