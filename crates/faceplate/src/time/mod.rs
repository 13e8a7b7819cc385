//! Time as a millisecond counter that wraps.

mod wake;

pub use wake::Wake;
