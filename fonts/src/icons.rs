//! Small pictures for a car stereo.

use crate::art::sheet;
use crate::glyph::Glyph;

/// A picture of 5 x 8 dots, and the character that stands in where dots cannot be set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Icon {
    glyph: Glyph,
    stand_in: char,
}

impl Icon {
    /// An icon of your own.
    pub const fn new(glyph: Glyph, stand_in: char) -> Self {
        Self { glyph, stand_in }
    }

    /// The picture.
    pub const fn glyph(self) -> Glyph {
        self.glyph
    }

    /// The character for segment cells, and for a character display that is out of CGRAM. Choose
    /// a sign, since a letter would read as part of the text beside it.
    pub const fn stand_in(self) -> char {
        self.stand_in
    }
}

const ART: [(char, Glyph); 10] = sheet(include_str!("../art/icons.txt"));

/// A triangle that points right.
pub const PLAY: Icon = Icon::new(ART[0].1, '>');
/// A triangle that points left.
pub const BACK: Icon = Icon::new(ART[1].1, '<');
/// Two upright bars.
pub const PAUSE: Icon = Icon::new(ART[2].1, '=');
/// A square.
pub const STOP: Icon = Icon::new(ART[3].1, '#');
/// A quaver.
pub const NOTE: Icon = Icon::new(ART[4].1, '*');
/// A tick.
pub const CHECK: Icon = Icon::new(ART[5].1, '+');
/// An aerial.
pub const AERIAL: Icon = Icon::new(ART[6].1, '^');
/// A loudspeaker.
pub const SPEAKER: Icon = Icon::new(ART[7].1, '<');
/// An arrow in a circle.
pub const REPEAT: Icon = Icon::new(ART[8].1, '*');
/// A folder.
pub const FOLDER: Icon = Icon::new(ART[9].1, '/');
