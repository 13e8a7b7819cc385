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
