use crate::time::Wake;

/// A value that is shown for a while and then goes, such as the volume after a turn of the knob.
///
/// ```
/// let mut volume = faceplate::widgets::Overlay::new(2000);
/// volume.show(17, 500);
/// assert_eq!(volume.current(2499), Some(&17));
/// assert_eq!(volume.wake(2499).ms(), Some(1));
/// assert_eq!(volume.current(2500), None);
/// ```
#[derive(Clone, Debug)]
pub struct Overlay<T> {
    value: Option<T>,
    since: u32,
    duration_ms: u32,
}

impl<T> Overlay<T> {
    /// An overlay that is hidden, and stays for `duration_ms` each time it is shown.
    pub const fn new(duration_ms: u32) -> Self {
        Self { value: None, since: 0, duration_ms }
    }

    /// Shows `value`, for the whole duration from now.
    pub fn show(&mut self, value: T, now: u32) {
        self.value = Some(value);
        self.since = now;
    }

    /// Hides it at once.
    pub fn hide(&mut self) {
        self.value = None;
    }

    /// What to draw in place of the usual screen, if anything.
    pub fn current(&mut self, now: u32) -> Option<&T> {
        // Forgotten for good, or it would return when the clock has wrapped.
        if self.wake(now) == Wake::after(0) {
            self.hide();
        }
        self.value.as_ref()
    }

    /// When it will go.
    pub fn wake(&self, now: u32) -> Wake {
        if self.value.is_some() {
            Wake::until(self.since, self.duration_ms, now)
        } else {
            Wake::NEVER
        }
    }
}
