mod masks;
mod span;

pub use masks::*;
use span::Span;

use crate::art::NAMELESS;
use crate::glyph::Glyph;

/// What a character controller's mask ROM holds: the character and the shape at each code.
///
/// ```
/// use faceplate_fonts::{Glyph, Rom};
///
/// // A mask with Cyrillic from code A0. A blank shape keeps a code out of use for drawings.
/// const ROM: Rom = Rom::new(&[
///     (0x20, &[(' ', Glyph::BLANK), ('!', Glyph::new([4, 4, 4, 4, 0, 0, 4]))]),
///     (0xA0, &[('Б', Glyph::BLANK), ('Г', Glyph::BLANK)]),
/// ]);
/// assert_eq!(ROM.code('Г'), Some(0xA1));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Rom {
    /// The characters of this crate's ROMs. If there are any, `runs` serves only for its shapes.
    spans: &'static [&'static [Span]],
    runs: &'static [(u8, &'static [(char, Glyph)])],
    aliases: &'static [(char, u8)],
}

impl Rom {
    /// Takes runs of consecutive codes, each with its first code. Codes 0 to 15 belong to CGRAM
    /// and are never offered. `'\0'` names a shape that stands for no character.
    pub const fn new(runs: &'static [(u8, &'static [(char, Glyph)])]) -> Self {
        Self { spans: &[], runs, aliases: &[] }
    }

    /// Names further characters that a code serves for.
    #[must_use]
    pub const fn with_aliases(self, aliases: &'static [(char, u8)]) -> Self {
        Self { aliases, ..self }
    }

    /// One of this crate's ROMs with its characters alone, so that a program does not link its
    /// shapes. Any other stays as it is.
    #[must_use]
    pub const fn without_shapes(self) -> Self {
        if self.spans.is_empty() { self } else { Self { runs: &[], ..self } }
    }

    /// The code that shows `character`.
    pub fn code(&self, character: char) -> Option<u8> {
        let own = match self.spans {
            [] if character == NAMELESS => None,
            [] => self.entries().find(|&(_, c, _)| c == character).map(|(code, ..)| code),
            groups => groups.iter().find_map(|spans| spans.iter().find_map(|s| s.code(character))),
        };
        own.or_else(|| {
            let alias = self.aliases.iter().find(|&&(c, code)| c == character && code >= 16);
            alias.map(|&(_, code)| code)
        })
    }

    /// The character at `code`.
    pub fn character(&self, code: u8) -> Option<char> {
        match self.spans {
            [] => self.entry(code).map(|(c, _)| c).filter(|&c| c != NAMELESS),
            groups => groups.iter().copied().flatten().find_map(|span| span.character(code)),
        }
    }

    /// The shape at `code`, if it is known.
    pub fn glyph(&self, code: u8) -> Option<Glyph> {
        self.entry(code).map(|(_, glyph)| glyph)
    }

    /// Every code whose shape is known, with that shape.
    pub fn glyphs(&self) -> impl Iterator<Item = (u8, Glyph)> {
        self.entries().map(|(code, _, glyph)| (code, glyph))
    }

    fn entry(&self, code: u8) -> Option<(char, Glyph)> {
        self.runs
            .iter()
            .find_map(|(first, run)| run.get(usize::from(code.checked_sub(*first)?)).copied())
    }

    fn entries(&self) -> impl Iterator<Item = (u8, char, Glyph)> {
        self.runs.iter().flat_map(|&(first, run)| {
            let codes = usize::from(first)..0x100;
            let entries = codes.zip(run).map(|(code, &(c, glyph))| (code as u8, c, glyph));
            entries.skip(16usize.saturating_sub(first.into()))
        })
    }
}
