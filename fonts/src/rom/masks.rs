//! The mask ROMs of the modules on sale.
//!
//! The A01 is from the ML9040's datasheet. A code of the others is here only if two public tables
//! agree on it; the manual names them. Where two characters have one code, the code's own comes first.

use super::Rom;
use super::shapes;
use super::span::{Span, one, span};

/// The A01 and B01 masks of the ML9040: ASCII without backslash and tilde, half-width katakana, and
/// some Greek and mathematical signs. It has the dots of every code.
pub static ROM_A01: Rom = Rom {
    shapes: Some(&shapes::OF_A01),
    ..Rom::of_spans(&[COMMON, JAPANESE, &[one('ˣ', 0xEB), one('£', 0xED)]])
};

/// The A00 mask of the HD44780, which most modules have. It is [`ROM_A01`] with `ñ`, and without `£`
/// and `ˣ`. The dots of its ASCII and katakana are taken to be the A01's.
pub static ROM_A00: Rom =
    Rom { shapes: Some(&shapes::OF_A00), ..Rom::of_spans(&[COMMON, JAPANESE, &[one('ñ', 0xEE)]]) };

/// The European A02 mask of the HD44780: all of ASCII, most of Latin-1, Cyrillic capitals, and some
/// Greek letters and signs. It has no full block, and its dots are not known.
pub static ROM_A02: Rom = Rom::of_spans(&[EUROPEAN, LOOKALIKES]);

/// The English and Russian mask of Winstar and other modules, with `Б` at code A0. Its dots are not
/// known.
pub static ROM_CYRILLIC: Rom = Rom::of_spans(&[COMMON, RUSSIAN, LOOKALIKES]);

/// What all these masks share, for a module whose ROM you do not know: ASCII up to `z`, without the
/// backslash. Everything else then comes from CGRAM.
pub static ROM_SAFE: Rom = Rom::of_spans(&[COMMON, LOOKALIKES]);

const COMMON: &[Span] = &[span(' ', '[', 0x20), span(']', 'z', 0x5D)];

#[rustfmt::skip]
const JAPANESE: &[Span] = &[
    one('¥', 0x5C), span('{', '}', 0x7B), one('→', 0x7E), one('←', 0x7F), span('｡', 'ﾟ', 0xA1),
    one('α', 0xE0), one('ä', 0xE1), one('β', 0xE2), one('ε', 0xE3), one('μ', 0xE4), one('σ', 0xE5),
    one('ρ', 0xE6), one('√', 0xE8), one('¢', 0xEC), one('ö', 0xEF), one('θ', 0xF2), one('∞', 0xF3),
    one('Ω', 0xF4), one('ü', 0xF5), one('Σ', 0xF6), one('π', 0xF7), one('千', 0xFA), one('万', 0xFB),
    one('円', 0xFC), one('÷', 0xFD), one('█', 0xFF),

    one('°', 0xDF), one('µ', 0xE4), one('·', 0xA5), one('•', 0xA5), one('\u{2126}', 0xF4),
    one('∑', 0xF6),
];

#[rustfmt::skip]
const EUROPEAN: &[Span] = &[
    span(' ', '~', 0x20),
    one('▶', 0x10), one('◀', 0x11), span('“', '”', 0x12), span('⏫', '⏬', 0x14), one('●', 0x16),
    one('↵', 0x17), one('↑', 0x18), one('↓', 0x19), one('→', 0x1A), one('←', 0x1B),
    span('≤', '≥', 0x1C), one('▲', 0x1E), one('▼', 0x1F), one('⌂', 0x7F),
    one('Б', 0x80), one('Д', 0x81), span('Ж', 'Й', 0x82), one('Л', 0x86), one('П', 0x87),
    one('У', 0x88), span('Ц', 'Ы', 0x89), one('Э', 0x8F),
    one('α', 0x90), one('♪', 0x91), one('Γ', 0x92), one('π', 0x93), one('Σ', 0x94), one('σ', 0x95),
    one('♬', 0x96), one('τ', 0x97), one('Ω', 0x9A), one('δ', 0x9B), one('∞', 0x9C),
    one('♥', 0x9D), one('ε', 0x9E), one('∩', 0x9F), one('‖', 0xA0),
    span('¡', '§', 0xA1), one('ƒ', 0xA8), span('©', '«', 0xA9), span('Ю', 'Я', 0xAC), one('®', 0xAE),
    span('°', '³', 0xB0), span('µ', '·', 0xB5), one('ω', 0xB8), span('¹', '×', 0xB9), one('Φ', 0xD8),
    span('Ù', '÷', 0xD9), span('ù', 'ÿ', 0xF9),

    one('Г', 0x92), one('Ф', 0xD8), one('Ё', 0xCB), one('ё', 0xEB), one('Π', 0x87), one('μ', 0xB5),
    one('•', 0xB7), one('\u{2126}', 0x9A), one('∑', 0x94),
];

#[rustfmt::skip]
const RUSSIAN: &[Span] = &[
    one('↵', 0x7E),
    one('Б', 0xA0), one('Г', 0xA1), one('Ё', 0xA2), span('Ж', 'Й', 0xA3), one('Л', 0xA7),
    one('П', 0xA8), span('У', 'Ф', 0xA9), span('Ч', 'Ш', 0xAB), span('Ъ', 'Ы', 0xAD),
    span('Э', 'Я', 0xAF), span('б', 'г', 0xB2), one('ё', 0xB5), span('ж', 'н', 0xB6), one('п', 0xBE),
    one('т', 0xBF), span('ч', 'ш', 0xC0), span('ъ', 'я', 0xC2), one('£', 0xCF), one('↑', 0xD9),
    one('↓', 0xDA), one('Д', 0xE0), one('Ц', 0xE1), one('Щ', 0xE2), one('д', 0xE3), one('ф', 0xE4),
    one('ц', 0xE5), one('щ', 0xE6),

    // The mask leaves this one to the Latin letter.
    one('Ь', b'b'),
];

/// Cyrillic and Greek letters that look like Latin ones. Where a ROM's dots are known, a driver
/// finds these by their shapes.
#[rustfmt::skip]
const LOOKALIKES: &[Span] = &[
    one('А', b'A'), one('В', b'B'), one('Е', b'E'), one('К', b'K'), one('М', b'M'),
    one('Н', b'H'), one('О', b'O'), one('Р', b'P'), one('С', b'C'), one('Т', b'T'), one('Х', b'X'),
    one('І', b'I'), one('Ј', b'J'), one('Ѕ', b'S'), one('а', b'a'), one('е', b'e'),
    one('о', b'o'), one('р', b'p'), one('с', b'c'), one('у', b'y'), one('х', b'x'), one('і', b'i'),
    one('ј', b'j'), one('ѕ', b's'),
    span('Α', 'Β', b'A'), one('Ε', b'E'), one('Ζ', b'Z'), one('Η', b'H'), one('Ι', b'I'),
    one('Κ', b'K'), span('Μ', 'Ν', b'M'), one('Ο', b'O'), one('Ρ', b'P'), one('Τ', b'T'),
    one('Υ', b'Y'), one('Χ', b'X'), one('ο', b'o'),
];
