use faceplate::input::{Command, Turn};

/// What the user did in the window or the terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input {
    /// A key went down.
    Down(Key),
    /// A key came up.
    Up(Key),
    /// The mouse wheel turned, away from the user if positive.
    Wheel(i32),
}

impl Input {
    /// A caption that names the keys of [`command`](Self::command).
    pub const COMMAND_KEYS: &str = "wheel or arrows: knob   Enter: select   Backspace: back";

    /// What this asks of a widget, if anything. Right, Up and the wheel away from the user turn the
    /// knob clockwise, and their opposites turn it back. Enter selects, and Backspace goes back.
    pub fn command(self) -> Option<Command> {
        match self {
            Self::Down(Key::Right | Key::Up) => Some(Command::NEXT),
            Self::Down(Key::Left | Key::Down) => Some(Command::PREVIOUS),
            Self::Down(Key::Enter) => Some(Command::Select),
            Self::Down(Key::Backspace) => Some(Command::Back),
            Self::Down(Key::Char(_)) | Self::Up(_) | Self::Wheel(0) => None,
            Self::Wheel(steps) => {
                let steps = steps.clamp(i16::MIN.into(), i16::MAX.into()) as i16;
                Some(Command::Turn(Turn::new(steps)))
            }
        }
    }
}

/// A key of the computer's keyboard. Escape closes the preview and is not reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Key {
    /// A digit, a small letter, a sign or the space.
    Char(char),
    /// Enter or Return.
    Enter,
    /// Backspace.
    Backspace,
    /// The left arrow.
    Left,
    /// The right arrow.
    Right,
    /// The up arrow.
    Up,
    /// The down arrow.
    Down,
}
