//! Keys and knobs: from raw scans to events, and the commands that widgets take.
//!
//! Time is a millisecond counter of yours, which may wrap.

mod command;
mod event;
mod key_request;
mod keypad;
mod keys;
mod pace;

pub use command::{Command, Turn};
pub use event::{Event, QueueFull};
pub use key_request::KeyRequest;
pub use keypad::Keypad;
pub use keys::Keys;

pub(crate) use pace::Pace;
