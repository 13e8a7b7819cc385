//! The two fonts. Each is a finished table, so that looking a glyph up costs almost nothing.

mod draft;
mod face;
mod repertoire;
pub mod subset;

use crate::art::sheet;
use crate::glyph::Glyph;
use draft::Draft;
use face::Face;
use repertoire::{SLOTS, slot};
use subset::Source;

macro_rules! art {
    ($count:literal, $file:literal) => {
        &sheet::<$count>(include_str!(concat!("../../art/", $file)))
    };
}

const ACCENTS: &[(char, Glyph)] = art!(13, "accents.txt");

const FIXED_DRAFT: Draft = Draft::EMPTY
    .with(art!(96, "rom-20.txt"))
    .with(art!(80, "extended.txt"))
    .with(art!(23, "greek.txt"))
    .with(art!(32, "more-letters.txt"))
    .with(art!(36, "signs.txt"))
    .with(art!(96, "rom-a0.txt"))
    .with(art!(10, "icons.txt"))
    .with_lookalikes()
    .with_accents(art!(23, "short-capitals.txt"), [ACCENTS, ACCENTS]);

static FIXED: Face<SLOTS, 0> = FIXED_SOURCE.whole.copied();

/// What needs all five columns anyway comes from the fixed font.
static PROPORTIONAL: Face = Draft::EMPTY
    .with(art!(95, "proportional/ascii.txt"))
    .with(art!(57, "proportional/others.txt"))
    .with_lookalikes()
    .with_accents(
        art!(11, "proportional/short-capitals.txt"),
        [art!(13, "proportional/accents.txt"), ACCENTS],
    )
    .or(&FIXED_DRAFT)
    .proportional();

/// [`extended`], for a subset to be cut from.
#[doc(hidden)]
pub const FIXED_SOURCE: Source =
    Source { whole: &FIXED_DRAFT.fixed(), ascii: &FIXED_DRAFT.fixed().copied() };

/// [`proportional`], for a subset to be cut from.
#[doc(hidden)]
pub const PROPORTIONAL_SOURCE: Source =
    Source { whole: &PROPORTIONAL, ascii: &PROPORTIONAL.copied() };

/// A 5 x 8 glyph in the style of the ML9040's ROM. There is one for ASCII, the letters of Latin-1
/// and Latin Extended-A, modern Greek, European Cyrillic, half-width katakana, and the signs that
/// are usual in titles and units.
///
/// A letter that looks like a Latin one has exactly the ROM's shape, so on a character display it
/// takes no CGRAM slot.
///
/// ```
/// use faceplate_fonts::extended;
///
/// assert!(extended('ż').is_some());
/// assert_eq!(extended('Р'), extended('P'));
/// ```
#[inline]
pub const fn extended(character: char) -> Option<Glyph> {
    let Some(slot) = slot(character) else { return None };
    if let Some((glyph, _)) = FIXED.get(slot) { Some(glyph) } else { None }
}

/// A glyph of the proportional font, and its width with the space after it. The font is eight rows
/// high and has every character that [`extended`] has.
///
/// ```
/// let width = |c| faceplate_fonts::proportional(c).map(|(_, width)| width);
/// assert_eq!(['i', 'n', 'm'].map(width), [Some(2), Some(5), Some(6)]);
/// ```
#[inline]
pub const fn proportional(character: char) -> Option<(Glyph, u8)> {
    let Some(slot) = slot(character) else { return None };
    PROPORTIONAL.get(slot)
}
