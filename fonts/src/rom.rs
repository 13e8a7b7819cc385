mod masks;
mod shapes;
mod span;

pub use masks::*;
use shapes::Shapes;
use span::Span;

use crate::art::NAMELESS;
use crate::glyph::Glyph;

/// The codes below belong to CGRAM.
const FIRST_CODE: u8 = 0x10;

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
    /// In place of those of `runs`.
    shapes: Option<&'static Shapes>,
    /// A pointer, so that a program with one of this crate's ROMs links only the search of spans.
    code_of: fn(&Self, char) -> Option<u8>,
}

impl Rom {
    /// Takes runs of consecutive codes, each with its first code. Codes 0 to 15 belong to CGRAM
    /// and are never offered. `'\0'` names a shape that stands for no character.
    pub const fn new(runs: &'static [(u8, &'static [(char, Glyph)])]) -> Self {
        Self { spans: &[], runs, aliases: &[], shapes: None, code_of: Self::code_anywhere }
    }

    /// One of this crate's, of whose shapes only the one that every mask has is known.
    const fn of_spans(spans: &'static [&'static [Span]]) -> Self {
        const SPACE: Rom = Rom::new(&[(0x20, &[(' ', Glyph::BLANK)])]);
        Self { spans, code_of: Self::code_in_spans, ..SPACE }
    }

    /// Names further characters that a code serves for.
    #[must_use]
    pub const fn with_aliases(self, aliases: &'static [(char, u8)]) -> Self {
        Self { aliases, code_of: Self::code_anywhere, ..self }
    }

    /// One of this crate's ROMs with its characters alone, so that a program does not link its
    /// shapes. Any other stays as it is.
    #[must_use]
    #[inline]
    pub const fn without_shapes(self) -> Self {
        if self.spans.is_empty() { self } else { Self { runs: &[], shapes: None, ..self } }
    }

    /// The code that shows `character`.
    pub fn code(&self, character: char) -> Option<u8> {
        (self.code_of)(self, character)
    }

    fn code_in_spans(&self, character: char) -> Option<u8> {
        self.spans.iter().find_map(|spans| spans.iter().find_map(|span| span.code(character)))
    }

    fn code_anywhere(&self, character: char) -> Option<u8> {
        let own = match self.spans {
            [] if character == NAMELESS => None,
            [] => self.find_in_runs(|_, (own, _)| own == character),
            _ => self.code_in_spans(character),
        };
        own.or_else(|| {
            let alias =
                self.aliases.iter().find(|&&(c, code)| c == character && code >= FIRST_CODE);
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
        match self.shapes {
            Some(shapes) => (shapes.at)(code),
            None => self.entry(code).map(|(_, glyph)| glyph),
        }
    }

    /// Every code whose shape is known, with that shape.
    pub fn glyphs(&self) -> impl Iterator<Item = (u8, Glyph)> {
        (FIRST_CODE..=u8::MAX).filter_map(|code| Some((code, self.glyph(code)?)))
    }

    /// The first code that shows `glyph` in a cell of `rows` rows, 6 or more.
    pub fn code_of_shape(&self, glyph: Glyph, rows: u8) -> Option<u8> {
        let is_it = |shape: Glyph| shape.upper == glyph.upper && shape.top(rows) == glyph;
        match self.shapes {
            Some(shapes) => {
                shapes.maybe_equal(glyph).find(|&code| (shapes.at)(code).is_some_and(is_it))
            }
            None => self.find_in_runs(|_, (_, shape)| is_it(shape)),
        }
    }

    /// The ASCII code that looks most like `glyph` in a cell of `rows` rows, 6 or more, if one differs
    /// from it in at most four dots.
    pub fn code_near_shape(&self, glyph: Glyph, rows: u8) -> Option<u8> {
        let (mut least, mut nearest) = (5, None);
        let mut consider = |code: u8, shape: Glyph| {
            let distance = shape.top(rows).distance(glyph);
            if distance < least && code.is_ascii() {
                (least, nearest) = (distance, Some(code));
            }
            least == 0
        };
        match self.shapes {
            Some(shapes) => shapes
                .maybe_near(glyph)
                .find(|&code| (shapes.at)(code).is_some_and(|shape| consider(code, shape))),
            None => self.find_in_runs(|code, (_, shape)| consider(code, shape)),
        };
        nearest
    }

    fn entry(&self, code: u8) -> Option<(char, Glyph)> {
        self.runs
            .iter()
            .find_map(|(first, run)| run.get(usize::from(code.checked_sub(*first)?)).copied())
    }

    /// The first code of the runs, apart from CGRAM's, whose entry `is_wanted`.
    fn find_in_runs(&self, mut is_wanted: impl FnMut(u8, (char, Glyph)) -> bool) -> Option<u8> {
        for &(first, run) in self.runs {
            for (code, &entry) in (usize::from(first)..0x100).zip(run) {
                if code >= FIRST_CODE.into() && is_wanted(code as u8, entry) {
                    return Some(code as u8);
                }
            }
        }
        None
    }
}
