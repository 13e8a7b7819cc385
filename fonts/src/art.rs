//! Reads the sheets in `art/` at compile time.
//!
//! A sheet is a series of blocks with a blank line after each. A block's first line names its
//! pictures (`␣` is the space, `none` has no character), and the pictures stand below, five columns
//! wide and one apart. Anything but a space or a full stop is a lit dot.

#![expect(clippy::indexing_slicing, reason = "runs only at compile time")]

use crate::glyph::Glyph;

const PITCH: usize = 6;

/// The name of a picture that stands for no character.
pub(crate) const NAMELESS: char = '\0';

pub(crate) const fn sheet<const N: usize>(art: &str) -> [(char, Glyph); N] {
    let mut glyphs = [(NAMELESS, Glyph::BLANK); N];
    let (mut rest, mut count) = (art.as_bytes(), 0);
    while !rest.is_empty() {
        let first = count;
        let (mut names, mut row);
        (names, rest) = split(rest, b'\n');
        while !names.is_empty() {
            let (name, later) = split(names, b' ');
            (glyphs[count].0, count, names) = (character(name), count + 1, later.trim_ascii());
        }
        let mut y = 0;
        while {
            (row, rest) = split(rest, b'\n');
            !row.is_empty()
        } {
            let mut column = 0;
            while column < row.len() {
                if !matches!(row[column], b' ' | b'.') {
                    let glyph = &mut glyphs[first + column / PITCH].1;
                    *glyph = glyph.with_row(y, glyph.row(y) | 16 >> (column % PITCH));
                }
                column += 1;
            }
            y += 1;
        }
    }
    assert!(count == N, "the sheet has fewer pictures than its table");
    glyphs
}

const fn split(bytes: &[u8], separator: u8) -> (&[u8], &[u8]) {
    let mut at = 0;
    while at < bytes.len() {
        if bytes[at] == separator {
            return (bytes.split_at(at).0, bytes.split_at(at + 1).1);
        }
        at += 1;
    }
    (bytes, &[])
}

/// The first character of UTF-8 text, and the rest.
pub(crate) const fn first_of(text: &[u8]) -> Option<(char, &[u8])> {
    let (first, rest) = match text {
        [] => return None,
        [0..0x80, ..] => text.split_at(1),
        [0..0xE0, ..] => text.split_at(2),
        [0..0xF0, ..] => text.split_at(3),
        _ => text.split_at(4),
    };
    Some((character(first), rest))
}

/// `none`, like any other name of four bytes, is no character of a font.
const fn character(name: &[u8]) -> char {
    let code = match *name {
        [a] => a as u32,
        [a, b] => (a as u32 & 31) << 6 | b as u32 & 63,
        [a, b, c] => (a as u32 & 15) << 12 | (b as u32 & 63) << 6 | c as u32 & 63,
        _ => 0,
    };
    match char::from_u32(code) {
        Some('␣') => ' ',
        Some(c) => c,
        None => NAMELESS,
    }
}
