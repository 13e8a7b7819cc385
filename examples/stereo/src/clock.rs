use faceplate::text::TextBuffer;

const MINUTE_MS: u32 = 60_000;

pub(crate) struct Clock {
    pub(crate) hours: u8,
    pub(crate) minutes: u8,
    ms: u32,
}

impl Clock {
    pub(crate) const fn new() -> Self {
        Self { hours: 12, minutes: 7, ms: 0 }
    }

    pub(crate) fn advance(&mut self, elapsed_ms: u32) {
        self.ms = self.ms.saturating_add(elapsed_ms);
        let minutes = u32::from(self.hours) * 60 + u32::from(self.minutes) + self.ms / MINUTE_MS;
        (self.hours, self.minutes) = ((minutes / 60 % 24) as u8, (minutes % 60) as u8);
        self.ms %= MINUTE_MS;
    }

    pub(crate) fn start_minute(&mut self) {
        self.ms = 0;
    }

    pub(crate) fn ms_to_next_minute(&self) -> u32 {
        MINUTE_MS - self.ms
    }
}

/// Hours and minutes, or minutes and seconds.
pub(crate) fn write_time(text: &mut TextBuffer, large: u32, small: u32) {
    text.padded(large, 1).push(":").padded(small, 2);
}
