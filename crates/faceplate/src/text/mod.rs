//! Fonts, and the rules that get real track titles onto small displays.
//!
//! Text is handled in whole characters: a base with its combining marks, or an emoji with its
//! modifiers. A character that a font lacks falls back to the second font of a pair, then to a
//! plain spelling (`é` to `e`, `…` to `...`), then to a visible placeholder.

mod brush;
mod buffer;
mod characters;
mod cutting;
mod font;
mod glyphs;
mod mono;
mod spelling;
mod subset;
#[cfg(feature = "u8g2")]
mod u8g2;

pub use brush::Brush;
pub use buffer::TextBuffer;
pub use characters::first_character;
pub use font::Font;
pub use glyphs::{Font5x8, ProportionalFont, Subset};

pub(crate) use brush::EachDot;
pub(crate) use characters::{
    after_first, code_points, first_code_point, previous_boundary, split_first,
};
pub(crate) use cutting::{is_same, slice, unpadded, without_end_padding};
pub(crate) use font::glyph_of;
pub(crate) use glyphs::all_rows_of;
pub(crate) use spelling::spell;
