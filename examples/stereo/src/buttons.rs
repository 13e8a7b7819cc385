/// The keys on the front.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Button {
    /// Switches between the tuner and the player.
    Source,
    /// Steps through the source, the clock and the spectrum. Held, it opens the time in the menu.
    Display,
    /// Pushing the knob: opens the menu, and selects in it.
    Menu,
    /// Leaves or cancels.
    Back,
    /// Seeks down, or goes to the previous track. Held, it tunes by hand.
    Previous,
    /// Seeks up, or goes to the next track. Held, it tunes by hand.
    Next,
    /// A step of the knob to the left, for fronts that have none.
    Minus,
    /// A step of the knob to the right.
    Plus,
    /// Recalls a station. Held, it stores one.
    Preset(u8),
    /// Plays or pauses.
    Play,
    /// Opens the folders of the USB stick.
    Browse,
}

/// The keys by row and column. Four by four fits the key scanner of every variant.
pub static KEY_MAP: [[Button; 4]; 4] = {
    use Button::*;
    [
        [Source, Display, Menu, Back],
        [Previous, Next, Minus, Plus],
        [Preset(0), Preset(1), Preset(2), Preset(3)],
        [Preset(4), Preset(5), Play, Browse],
    ]
};
