//! Time as a millisecond counter that wraps.

mod wake;

pub use wake::Wake;

/// It is short so that a widget which was not drawn for weeks is not taken to be ahead of the clock.
const MOST_LAG_MS: u32 = 60_000;

/// The time from `since` to `now` on a millisecond counter that wraps, as widgets and the keypad
/// count it. A `now` that is up to a minute before `since` gives 0: it was read before an interrupt
/// or another task read `since`.
///
/// ```
/// use faceplate::elapsed_ms;
///
/// assert_eq!(elapsed_ms(u32::MAX, 4), 5);
/// assert_eq!(elapsed_ms(1001, 1000), 0);
/// ```
#[inline(never)]
pub const fn elapsed_ms(since: u32, now: u32) -> u32 {
    if since.wrapping_sub(now) <= MOST_LAG_MS { 0 } else { now.wrapping_sub(since) }
}
