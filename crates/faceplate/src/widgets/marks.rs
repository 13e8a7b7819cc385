//! The marks that widgets draw.

use faceplate_fonts::Glyph;
use faceplate_fonts::icons::Icon;

/// A picture for pixels. Cells show the icon's character if they can, and else plain ASCII.
pub(super) struct Mark {
    pub(super) icon: Icon,
    pub(super) sign: &'static str,
    pub(super) plain: &'static str,
}

const ELLIPSIS: Icon = Icon::new(Glyph::new([0, 0, 0, 0, 0, 0, 0b10101]), '…');
const ARROW: Icon = Icon::new(Glyph::new([0, 0b00100, 0b00010, 0b11111, 0b00010, 0b00100]), '→');
const TICK: Icon = Icon::new(Glyph::new([0, 0b00001, 0b00011, 0b10110, 0b11100, 0b01000]), '✓');
pub(super) const ABOVE: Icon =
    Icon::new(Glyph::new([0, 0b00100, 0b00100, 0b01110, 0b01110, 0b11111]), '▲');
pub(super) const BELOW: Icon =
    Icon::new(Glyph::new([0, 0b11111, 0b01110, 0b01110, 0b00100, 0b00100]), '▼');

pub(super) const CUT_LEFT: Mark = Mark { icon: ELLIPSIS, sign: "…", plain: "<" };
pub(super) const CUT_RIGHT: Mark = Mark { icon: ELLIPSIS, sign: "…", plain: ">" };
pub(super) const OPENS: Mark = Mark { icon: ARROW, sign: "→", plain: ">" };
pub(super) const CURRENT: Mark = Mark { icon: TICK, sign: "✓", plain: "*" };
pub(super) const EARLIER: Mark = Mark { icon: ABOVE, sign: "▲", plain: "^" };
/// A `v` could touch the text, and pass for its last letter.
pub(super) const LATER: Mark = Mark { icon: BELOW, sign: "▼", plain: ">" };
