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
    let code = u32::from(character);
    let listed = SIGNS.binary_search_by_key(&code, |&(sign, _)| sign.into());
    if let Some(&(_, [a, b])) = listed.ok().and_then(|index| SIGNS.get(index)) {
        return u32::from_le_bytes([a, b, 0, 0]);
    }
    let at = |table: &[u8], index: u32| table.get(index as usize).map_or(0, |&b| u32::from(b));
    let letter = |table: &[u8], index: u32, capital: bool| {
        let (first, second) = (at(table, index), at(table, index + table.len() as u32 / 2));
        let first = if capital { (first as u8).to_ascii_uppercase().into() } else { first };
        if second == u32::from(b' ') { first } else { first | second << 8 }
    };
    match character {
        '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{3000}' => u32::from(b' '),
        '‐'..='―' | '−' => u32::from(b'-'),
        '‘'..='‛' | '′' | '´' | 'ʼ' => u32::from(b'\''),
        '“'..='‟' | '″' | '«' | '»' => u32::from(b'"'),
        '…' => u32::from_le_bytes(*b"...\0"),
        '©' => u32::from_le_bytes(*b"(c)\0"),
        '®' => u32::from_le_bytes(*b"(R)\0"),
        '€' => u32::from_le_bytes(*b"EUR\0"),
        '\u{2126}' => u32::from_le_bytes(*b"Ohm\0"),
        '₽' => u32::from_le_bytes(*b"RUB\0"),
        '‰' => u32::from_le_bytes(*b"o/oo"),
        // Without the space, 3½ would read as 31/2.
        '¼' => u32::from_le_bytes(*b" 1/4"),
        '½' => u32::from_le_bytes(*b" 1/2"),
        '¾' => u32::from_le_bytes(*b" 3/4"),
        'Α'..='Ω' | 'α'..='ω' => letter(GREEK, (code - 0x391) % 32, character < 'α'),
        'А'..='я' => letter(RUSSIAN, (code - 0x410) % 32, character < 'а'),
        'Ѐ'..='Џ' | 'ѐ'..='џ' => letter(OTHER_CYRILLIC, code % 16, character < 'ѐ'),
        'Ґ'..='ұ' => letter(TURKIC, (code - 0x490) / 2, code % 2 == 0),
        'ぁ'..='ゖ' | 'ァ'..='ヶ' => {
            let entry = at(&KANA, (code - 0x3041) % 0x60);
            (0xA0 + entry % 64) | at(b"\0\xDE\xDF", entry / 64) << 8
        }
        '！'..='～' => code - 0xFEE0,
        _ => decompose(character).map_or(0, |(base, _)| u32::from(base)),
    }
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
