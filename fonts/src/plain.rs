//! What to show for a character that a font lacks.

use crate::letters::decompose;

/// The nearest plain spelling of `character`: ASCII, or half-width katakana for kana. It is empty
/// where there is none, as for emoji and kanji.
///
/// ```
/// use faceplate_fonts::plain;
///
/// assert!(plain('…').eq("...".chars()));
/// assert!(plain('Ж').eq("Zh".chars()));
/// assert!(plain('ガ').eq("ｶﾞ".chars()));
/// assert_eq!(plain('🎸').count(), 0);
/// ```
pub fn plain(character: char) -> impl Iterator<Item = char> + Clone {
    let mut codes = spelling(character);
    core::iter::from_fn(move || {
        let code = codes as u8;
        codes >>= 8;
        match code {
            0 => None,
            1..128 => Some(char::from(code)),
            _ => char::from_u32(0xFEC0 + u32::from(code)),
        }
    })
}

/// Up to four JIS X 0201 codes, the first in the low byte.
fn spelling(character: char) -> u32 {
    let character = match character {
        'Ά'..='ΐ' | 'Ϊ'..='ΰ' | 'ϊ'..='ώ' => without_marks(without_marks(character)),
        _ => character,
    };
    let Ok(code) = u16::try_from(character) else { return 0 };
    let listed = SIGNS.binary_search_by_key(&code, |sign| sign.0);
    if let Some(&(_, [a, b])) = listed.ok().and_then(|index| SIGNS.get(index)) {
        return u32::from_le_bytes([a, b, 0, 0]);
    }
    if let Some(&(_, letters)) = WORDS.iter().find(|word| word.0 == code) {
        return u32::from_le_bytes(letters);
    }
    if let Some(run) = RUNS.iter().find(|run| code.wrapping_sub(run.first) < run.count.into()) {
        return run.sign.into();
    }
    let (alphabet, index, is_capital) = match character {
        'Α'..='Ω' | 'α'..='ω' => (GREEK, (code - 0x391) % 32, character < 'α'),
        'А'..='я' => (RUSSIAN, (code - 0x410) % 32, character < 'а'),
        'Ѐ'..='Џ' | 'ѐ'..='џ' => (OTHER_CYRILLIC, code % 16, character < 'ѐ'),
        'Ґ'..='ұ' => (TURKIC, (code - 0x490) / 2, code % 2 == 0),
        'ぁ'..='ゖ' => return half_width(code - 0x3041),
        'ァ'..='ヶ' => return half_width(code - 0x30A1),
        '！'..='～' => return (code - 0xFEE0).into(),
        _ => return decompose(character).map_or(0, |(base, _)| base.into()),
    };
    let (first, second) = (at(alphabet, index), at(alphabet, index + alphabet.len() as u16 / 2));
    let first = if is_capital { first.to_ascii_uppercase() } else { first };
    u32::from_le_bytes([first, if second == b' ' { 0 } else { second }, 0, 0])
}

fn at(table: &[u8], index: u16) -> u8 {
    table.get(usize::from(index)).copied().unwrap_or(0)
}

fn half_width(kana: u16) -> u32 {
    let entry = at(&KANA, kana);
    u32::from_le_bytes([0xA0 + entry % 64, at(b"\0\xDE\xDF", (entry / 64).into()), 0, 0])
}

fn without_marks(letter: char) -> char {
    decompose(letter).map_or(letter, |(base, _)| base)
}

const fn sign(character: char, spelling: &[u8]) -> (u16, [u8; 2]) {
    match *spelling {
        [first, second] => (character as u16, [first, second]),
        [first, ..] => (character as u16, [first, 0]),
        [] => (character as u16, [0, 0]),
    }
}

/// In the order of their codes.
#[rustfmt::skip]
static SIGNS: &[(u16, [u8; 2])] = &[
    sign('\\', b"/"), sign('~', b"-"), sign('¡', b"!"), sign('¢', b"c"), sign('£', b"L"),
    sign('¤', b"$"), sign('¥', b"Y"), sign('¦', b"|"), sign('§', b"S"), sign('ª', b"a"),
    sign('¬', b"-"), sign('°', b"o"), sign('±', b"+-"), sign('²', b"2"), sign('³', b"3"),
    sign('µ', b"u"), sign('¶', b"P"), sign('·', b"-"), sign('¹', b"1"), sign('º', b"o"),
    sign('¿', b"?"), sign('Æ', b"AE"), sign('Þ', b"Th"), sign('ß', b"ss"), sign('æ', b"ae"),
    sign('þ', b"th"), sign('Ĳ', b"IJ"), sign('ĳ', b"ij"), sign('Œ', b"OE"), sign('œ', b"oe"),
    sign('\u{387}', b"-"), sign('Һ', b"H"), sign('һ', b"h"), sign('Ә', b"A"), sign('ә', b"a"),
    sign('Ө', b"O"), sign('ө', b"o"), sign('•', b"*"), sign('‹', b"<"), sign('›', b">"),
    sign('℃', b"C"), sign('℉', b"F"), sign('№', b"No"), sign('™', b"TM"), sign('←', b"<-"),
    sign('↑', b"^"), sign('→', b"->"), sign('↓', b"v"), sign('√', b"V"), sign('∞', b"oo"),
    sign('≈', b"~"), sign('≠', b"<>"), sign('≤', b"<="), sign('≥', b">="), sign('█', b"#"),
    sign('■', b"#"), sign('▲', b"^"), sign('▶', b">"), sign('▼', b"v"), sign('◀', b"<"),
    sign('●', b"*"), sign('★', b"*"), sign('♥', b"<3"), sign('♪', b"*"), sign('♫', b"*"),
    sign('♭', b"b"), sign('♯', b"#"), sign('✓', b"+"), sign('、', b"\xA4"), sign('。', b"\xA1"),
    sign('「', b"\xA2"), sign('」', b"\xA3"), sign('゛', b"\xDE"), sign('゜', b"\xDF"), sign('・', b"\xA5"),
    sign('ー', b"\xB0"),
];

/// Spellings of three or four letters. Without its space, 3½ would read as 31/2.
#[rustfmt::skip]
static WORDS: [(u16, [u8; 4]); 10] = [
    ('…' as u16, *b"...\0"), ('©' as u16, *b"(c)\0"), ('®' as u16, *b"(R)\0"), ('€' as u16, *b"EUR\0"),
    ('\u{2126}' as u16, *b"Ohm\0"), ('₽' as u16, *b"RUB\0"), ('‰' as u16, *b"o/oo"),
    ('¼' as u16, *b" 1/4"), ('½' as u16, *b" 1/2"), ('¾' as u16, *b" 3/4"),
];

/// Characters at consecutive codes, for all of which one sign stands.
struct Run {
    first: u16,
    count: u8,
    sign: u8,
}

const fn run(first: char, count: u8, sign: u8) -> Run {
    Run { first: first as u16, count, sign }
}

/// Spaces, dashes and quotation marks.
#[rustfmt::skip]
static RUNS: [Run; 14] = [
    run('\u{A0}', 1, b' '), run('\u{2000}', 11, b' '), run('\u{202F}', 1, b' '), run('\u{3000}', 1, b' '),
    run('‐', 6, b'-'), run('−', 1, b'-'),
    run('‘', 4, b'\''), run('′', 1, b'\''), run('´', 1, b'\''), run('ʼ', 1, b'\''),
    run('“', 4, b'"'), run('″', 1, b'"'), run('«', 1, b'"'), run('»', 1, b'"'),
];

// Each alphabet in the order of its codes: the first Latin letter of each, and then the second.
const GREEK: &[u8] = concat!("avgdezitiklmnxoprsstyfcpo", "       h              hs ").as_bytes();
const RUSSIAN: &[u8] =
    concat!("abvgdezzijklmnoprstufhtcss'y'eyy", "      h               shhc    ua").as_bytes();
const OTHER_CYRILLIC: &[u8] = concat!("eedgediijlnckiud", "  jj z   jj j  z").as_bytes();
const TURKIC: &[u8] = concat!("gggjzqqqqnnpwstuu", "                 ").as_bytes();

/// For each of ァ to ヶ: its JIS X 0201 code less A0, plus 64 for a dakuten or 128 for a handakuten.
static KANA: [u8; 86] = [
    7, 17, 8, 18, 9, 19, 10, 20, 11, 21, 22, 86, 23, 87, 24, 88, 25, 89, 26, 90, 27, 91, 28, 92,
    29, 93, 30, 94, 31, 95, 32, 96, 33, 97, 15, 34, 98, 35, 99, 36, 100, 37, 38, 39, 40, 41, 42,
    106, 170, 43, 107, 171, 44, 108, 172, 45, 109, 173, 46, 110, 174, 47, 48, 49, 50, 51, 12, 52,
    13, 53, 14, 54, 55, 56, 57, 58, 59, 60, 60, 18, 20, 6, 61, 83, 22, 25,
];

#[cfg(test)]
#[test]
fn the_signs_are_in_order() {
    assert!(SIGNS.is_sorted_by(|a, b| a.0 < b.0));
}
