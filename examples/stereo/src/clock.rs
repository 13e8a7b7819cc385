use faceplate::widgets::Scale;

pub(crate) const TIME_OF_DAY: Scale = Scale::time(24);
const MINUTE_MS: u32 = 60_000;

pub(crate) struct Clock {
    /// Since midnight.
    pub(crate) minutes: u16,
    ms: u32,
}

impl Clock {
    pub(crate) const fn new() -> Self {
        Self { minutes: 12 * 60 + 7, ms: 0 }
    }

    pub(crate) fn advance(&mut self, elapsed_ms: u32) {
        self.ms = self.ms.saturating_add(elapsed_ms);
        self.minutes = ((u32::from(self.minutes) + self.ms / MINUTE_MS) % (24 * 60)) as u16;
        self.ms %= MINUTE_MS;
    }

    pub(crate) fn start_minute(&mut self) {
        self.ms = 0;
    }

    pub(crate) fn ms_to_next_minute(&self) -> u32 {
        MINUTE_MS - self.ms
    }
}
