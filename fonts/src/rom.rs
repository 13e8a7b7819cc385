mod masks;
mod span;

use core::ops::Range;

pub use masks::*;
use span::Span;

use crate::art::NAMELESS;
use crate::glyph::Glyph;

/// The codes that do not belong to CGRAM.
const CODES: Range<usize> = 0x10..0x100;

type Run = &'static [(char, Glyph)];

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
    #[inline]
    pub const fn without_shapes(self) -> Self {
        if self.spans.is_empty() { self } else { Self { runs: &[], ..self } }
    }

    /// The code that shows `character`.
    pub fn code(&self, character: char) -> Option<u8> {
        let own = match self.spans {
            [] if character == NAMELESS => None,
            [] => self.runs_within(CODES).find_map(|(first, run)| {
                run.iter().position(|&(c, _)| c == character).map(|index| first + index as u8)
            }),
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
        self.runs_within(CODES).flat_map(|(first, run)| {
            run.iter().zip(first..=u8::MAX).map(|(&(_, glyph), code)| (code, glyph))
        })
    }

    /// The first code that shows `glyph` in a cell of `rows` rows, 6 or more.
    pub fn code_of_shape(&self, glyph: Glyph, rows: u8) -> Option<u8> {
        let mut alike = self.sift(CODES, glyph, first_equal);
        alike.find(|(_, shape)| shape.top(rows) == glyph).map(|(code, _)| code)
    }

    /// The ASCII code that looks most like `glyph` in a cell of `rows` rows, 6 or more, if one differs
    /// from it in at most four dots.
    pub fn code_near_shape(&self, glyph: Glyph, rows: u8) -> Option<u8> {
        let alike = self.sift(CODES.start..0x80, glyph, first_near);
        let distances = alike.map(|(code, shape)| (shape.top(rows).distance(glyph), code));
        distances.min().filter(|&(distance, _)| distance <= 4).map(|(_, code)| code)
    }

    /// Those of `codes`, with their shapes, that `sieve` lets through.
    fn sift(
        &self,
        codes: Range<usize>,
        glyph: Glyph,
        sieve: fn(Run, u32) -> Run,
    ) -> impl Iterator<Item = (u8, Glyph)> {
        self.runs_within(codes).flat_map(move |(first, run)| {
            let mut rest = run;
            core::iter::from_fn(move || {
                let (&(_, shape), later) = sieve(rest, glyph.upper).split_first()?;
                rest = later;
                Some((first + (run.len() - later.len() - 1) as u8, shape))
            })
        })
    }

    fn entry(&self, code: u8) -> Option<(char, Glyph)> {
        self.runs
            .iter()
            .find_map(|(first, run)| run.get(usize::from(code.checked_sub(*first)?)).copied())
    }

    /// The runs, cut to these codes.
    fn runs_within(&self, codes: Range<usize>) -> impl Iterator<Item = (u8, Run)> {
        self.runs.iter().map(move |&(first, run)| {
            let index_of = |code: usize| code.saturating_sub(first.into()).min(run.len());
            let part = run.get(index_of(codes.start)..index_of(codes.end)).unwrap_or_default();
            (first.max(codes.start as u8), part)
        })
    }
}

// The inner loops of the searches: each skips to the first shape that its upper six rows do not rule
// out. They are functions of their own so that a Cortex-M0 has the registers for them.

#[inline(never)]
fn first_equal(mut run: Run, upper: u32) -> Run {
    while let [(_, a), (_, b), (_, c), (_, d), later @ ..] = run
        && a.upper != upper
        && b.upper != upper
        && c.upper != upper
        && d.upper != upper
    {
        run = later;
    }
    skip_until(run, |shape| shape.upper == upper)
}

#[inline(never)]
fn first_near(run: Run, upper: u32) -> Run {
    let less_one_dot = |dots: u32| dots & dots.wrapping_sub(1);
    let less_two_dots = |dots| less_one_dot(less_one_dot(dots));
    skip_until(run, |shape| less_two_dots(less_two_dots(shape.upper ^ upper)) == 0)
}

fn skip_until(mut run: Run, passes: impl Fn(&Glyph) -> bool) -> Run {
    while let [(_, shape), later @ ..] = run
        && !passes(shape)
    {
        run = later;
    }
    run
}
