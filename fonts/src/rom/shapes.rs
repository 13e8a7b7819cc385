//! The dots of the A01 and A00 masks.
//!
//! The fixed font has most of them, so they are not stored again. To find a shape without asking the
//! font for every code, there is a digest of each.

#![expect(clippy::indexing_slicing, reason = "only at compile time")]

use crate::art::sheet;
use crate::faces::extended;
use crate::glyph::Glyph;

/// The codes from 20 and from A0.
const ART: [[(char, Glyph); 96]; 2] =
    [sheet(include_str!("../../art/rom-20.txt")), sheet(include_str!("../../art/rom-a0.txt"))];

/// The codes from E0, some of which are taller than the font or have no character.
static SIGNS: [Glyph; 32] = {
    let (mut signs, mut index) = ([Glyph::BLANK; 32], 0);
    while index < signs.len() {
        (signs[index], index) = (ART[1][64 + index].1, index + 1);
    }
    signs
};

static DIGESTS: [u16; 192] = {
    let (mut digests, mut index) = ([0; 192], 0);
    while index < digests.len() {
        (digests[index], index) = (digest(ART[index / 96][index % 96].1), index + 1);
    }
    digests
};

/// The upper six rows, folded in two. Digests differ in no more bits than their glyphs do in dots.
const fn digest(glyph: Glyph) -> u16 {
    (glyph.upper ^ glyph.upper >> 16) as u16
}

#[derive(Debug)]
pub(super) struct Shapes {
    pub(super) at: fn(u8) -> Option<Glyph>,
    digests: &'static [u16],
}

pub(super) static OF_A01: Shapes = Shapes { at: of_a01, digests: &DIGESTS };

/// The signs of the A00 are drawn otherwise, apart from the block.
pub(super) static OF_A00: Shapes =
    Shapes { at: |code| of_a01(code).filter(|_| !matches!(code, 0xE0..=0xFE)), digests: &DIGESTS };

fn of_a01(code: u8) -> Option<Glyph> {
    extended(match code {
        0x5C => '¥',
        0x7E => '→',
        0x7F => '←',
        0x20..0x80 => code.into(),
        0xA0 => ' ',
        0xA1..0xE0 => char::from_u32(u32::from('｡') - 0xA1 + u32::from(code))?,
        _ => return SIGNS.get(usize::from(code.checked_sub(0xE0)?)).copied(),
    })
}

impl Shapes {
    /// The codes that their digests do not rule out as `glyph`.
    pub(super) fn maybe_equal(&self, glyph: Glyph) -> impl Iterator<Item = u8> {
        sift(self.digests, move |other| other == digest(glyph))
    }

    /// The ASCII codes that their digests do not put more than four dots from `glyph`.
    pub(super) fn maybe_near(&self, glyph: Glyph) -> impl Iterator<Item = u8> {
        let less_one_dot = |dots: u16| dots & dots.wrapping_sub(1);
        let less_two_dots = move |dots| less_one_dot(less_one_dot(dots));
        let ascii = self.digests.get(..96).unwrap_or_default();
        sift(ascii, move |other| less_two_dots(less_two_dots(other ^ digest(glyph))) == 0)
    }
}

fn sift(digests: &[u16], passes: impl Fn(u16) -> bool + Copy) -> impl Iterator<Item = u8> {
    let mut rest = digests;
    core::iter::from_fn(move || {
        (_, rest) = skip_until(rest, passes).split_first()?;
        let index = (digests.len() - rest.len() - 1) as u8;
        Some(index + if index < 96 { 0x20 } else { 0x40 })
    })
}

// A function of its own, so that a Cortex-M0 has the registers for it.
#[inline(never)]
fn skip_until(mut digests: &[u16], passes: impl Fn(u16) -> bool) -> &[u16] {
    while let [a, b, c, d, later @ ..] = digests
        && !(passes(*a) || passes(*b) || passes(*c) || passes(*d))
    {
        digests = later;
    }
    while let [first, later @ ..] = digests
        && !passes(*first)
    {
        digests = later;
    }
    digests
}

#[cfg(test)]
#[test]
fn every_code_has_the_shape_of_the_art() {
    for (sheet, first) in ART.iter().zip([0x20, 0xA0]) {
        for (&(_, shape), code) in sheet.iter().zip(first..=u8::MAX) {
            assert_eq!(of_a01(code), Some(shape), "{code:02X}");
        }
    }
    assert_eq!((0..=u8::MAX).filter_map(of_a01).count(), 192);
}
