//! Fonts, and the rules that get real track titles onto small displays.
//!
//! Text is handled in whole characters: a base with its combining marks, or an emoji with its
//! modifiers. A character that a font lacks falls back to the second font of a pair, then to a
//! plain spelling (`é` to `e`, `…` to `...`), then to a visible placeholder.

mod buffer;
mod characters;
mod font;
mod spelling;
#[cfg(feature = "u8g2")]
mod u8g2;

pub use buffer::TextBuffer;
pub use characters::first_character;
pub use font::{Font, Font5x8};

pub(crate) use characters::previous_boundary;
pub(crate) use font::{dots_of, glyph_of};
pub(crate) use spelling::spell;
