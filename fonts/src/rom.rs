use crate::art::{NAMELESS, sheet};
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
    runs: &'static [(u8, &'static [(char, Glyph)])],
    aliases: &'static [(char, u8)],
}

/// The A01 and B01 masks of the ML9040, which match the common HD44780 A00: ASCII without backslash
/// and tilde, half-width katakana, and some Greek and mathematical signs.
pub static ROM_A01: Rom = Rom::new(&[(0x20, &ASCII), (0xA0, &KATAKANA_AND_SIGNS)]).with_aliases(&[
    ('°', 0xDF),
    ('µ', 0xE4),
    ('·', 0xA5),
    ('•', 0xA5),
    ('\u{2126}', 0xF4),
    ('∑', 0xF6),
]);

pub(crate) static ASCII: [(char, Glyph); 96] = sheet(include_str!("../art/rom-20.txt"));
static KATAKANA_AND_SIGNS: [(char, Glyph); 96] = sheet(include_str!("../art/rom-a0.txt"));

impl Rom {
    /// Takes runs of consecutive codes, each with its first code. Codes 0 to 15 belong to CGRAM
    /// and are never offered. `'\0'` names a shape that stands for no character.
    pub const fn new(runs: &'static [(u8, &'static [(char, Glyph)])]) -> Self {
        Self { runs, aliases: &[] }
    }

    /// Names further characters that a code serves for.
    #[must_use]
    pub const fn with_aliases(self, aliases: &'static [(char, u8)]) -> Self {
        Self { aliases, ..self }
    }

    /// The code that shows `character`.
    pub fn code(&self, character: char) -> Option<u8> {
        if character == NAMELESS {
            return None;
        }
        // Most text is ASCII, and most ROMs have it at its own codes.
        if let Ok(code @ 16..) = u8::try_from(character)
            && self.entry(code).is_some_and(|(c, _)| c == character)
        {
            return Some(code);
        }
        let named = self.entries().map(|(code, c, _)| (c, code));
        let mut all = named.chain(self.aliases.iter().copied());
        all.find(|&(c, code)| c == character && code >= 16).map(|(_, code)| code)
    }

    /// The shape at `code`.
    pub fn glyph(&self, code: u8) -> Option<Glyph> {
        self.entry(code).map(|(_, glyph)| glyph)
    }

    /// Every code with its shape.
    pub fn glyphs(&self) -> impl Iterator<Item = (u8, Glyph)> {
        self.entries().filter(|&(code, ..)| code >= 16).map(|(code, _, glyph)| (code, glyph))
    }

    fn entry(&self, code: u8) -> Option<(char, Glyph)> {
        self.runs
            .iter()
            .find_map(|(first, run)| run.get(usize::from(code.checked_sub(*first)?)).copied())
    }

    fn entries(&self) -> impl Iterator<Item = (u8, char, Glyph)> {
        self.runs.iter().flat_map(|&(first, run)| {
            (first..=u8::MAX).zip(run).map(|(code, &(c, glyph))| (code, c, glyph))
        })
    }
}
