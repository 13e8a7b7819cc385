//! What to show for a character that a font lacks.

use crate::latin::decompose;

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
    let code = u32::from(character);
    let listed = SIGNS.iter().find(|&&(sign, _)| u32::from(sign) == code);
    if let Some(&(_, [a, b])) = listed {
        return u32::from_le_bytes([a, b, 0, 0]);
    }
    let at = |table: &[u8], index: u32| table.get(index as usize).map_or(0, |&b| u32::from(b));
    match character {
        '\u{A0}' | '\u{2000}'..='\u{200A}' | '\u{202F}' | '\u{3000}' => u32::from(b' '),
        '‐'..='―' | '−' => u32::from(b'-'),
        '‘'..='‛' | '′' | '´' | 'ʼ' => u32::from(b'\''),
        '“'..='‟' | '″' | '«' | '»' => u32::from(b'"'),
        '…' => u32::from_le_bytes(*b"...\0"),
        '©' => u32::from_le_bytes(*b"(c)\0"),
        '®' => u32::from_le_bytes(*b"(R)\0"),
        '€' => u32::from_le_bytes(*b"EUR\0"),
        'Ș'..='ț' => at(b"SsTt", code - 0x218),
        '\u{1EA0}'..='\u{1EF9}' => at(VIETNAMESE, (code - 0x1EA0) / 2) + 32 * (code & 1),
        'А'..='я' => {
            let index = (code - 0x410) % 32;
            let (first, second) = (at(CYRILLIC[0], index), at(CYRILLIC[1], index));
            let capital = character < 'а' && first >= u32::from(b'a');
            let second = if second == u32::from(b' ') { 0 } else { second };
            (first - 32 * u32::from(capital)) | second << 8
        }
        'ぁ'..='ゖ' | 'ァ'..='ヶ' => {
            let entry = at(&KANA, (code - 0x3041) % 0x60);
            (0xA0 + entry % 64) | at(b"\0\xDE\xDF", entry / 64) << 8
        }
        '！'..='～' => code - 0xFEE0,
        _ => decompose(character).map_or(0, |(base, _)| u32::from(base)),
    }
}

const fn sign(character: char, spelling: &[u8]) -> (u16, [u8; 2]) {
    match *spelling {
        [first, second] => (character as u16, [first, second]),
        [first, ..] => (character as u16, [first, 0]),
        [] => (character as u16, [0, 0]),
    }
}

#[rustfmt::skip]
static SIGNS: &[(u16, [u8; 2])] = &[
    sign('Æ', b"AE"), sign('æ', b"ae"), sign('Œ', b"OE"), sign('œ', b"oe"), sign('ß', b"ss"),
    sign('Ĳ', b"IJ"), sign('ĳ', b"ij"), sign('Þ', b"Th"), sign('þ', b"th"), sign('™', b"TM"),
    sign('Ơ', b"O"), sign('ơ', b"o"), sign('Ư', b"U"), sign('ư', b"u"), sign('µ', b"u"),
    sign('Ё', b"E"), sign('ё', b"e"), sign('Є', b"E"), sign('є', b"e"), sign('І', b"I"),
    sign('і', b"i"), sign('Ї', b"I"), sign('ї', b"i"), sign('Ґ', b"G"), sign('ґ', b"g"),
    sign('¡', b"!"), sign('¿', b"?"), sign('°', b"o"), sign('·', b"-"), sign('•', b"*"),
    sign('‹', b"<"), sign('›', b">"), sign('←', b"<-"), sign('→', b"->"), sign('±', b"+-"),
    sign('¹', b"1"), sign('²', b"2"), sign('³', b"3"), sign('№', b"No"), sign('♯', b"#"),
    sign('♭', b"b"), sign('\\', b"/"), sign('~', b"-"),
    sign('。', b"\xA1"), sign('「', b"\xA2"), sign('」', b"\xA3"), sign('、', b"\xA4"),
    sign('・', b"\xA5"), sign('ー', b"\xB0"), sign('゛', b"\xDE"), sign('゜', b"\xDF"),
];

/// The base letters of U+1EA0 to U+1EF9, which come in pairs of capital and small.
const VIETNAMESE: &[u8] = b"AAAAAAAAAAAAEEEEEEEEIIOOOOOOOOOOOOUUUUUUUYYYY";

/// The first and second Latin letter for each of а to я.
const CYRILLIC: [&[u8]; 2] =
    [b"abvgdezzijklmnoprstufhtcss'y'eyy", b"      h               shhc    ua"];

/// For each of ァ to ヶ: its JIS X 0201 code less A0, plus 64 for a dakuten or 128 for a handakuten.
static KANA: [u8; 86] = [
    7, 17, 8, 18, 9, 19, 10, 20, 11, 21, 22, 86, 23, 87, 24, 88, 25, 89, 26, 90, 27, 91, 28, 92,
    29, 93, 30, 94, 31, 95, 32, 96, 33, 97, 15, 34, 98, 35, 99, 36, 100, 37, 38, 39, 40, 41, 42,
    106, 170, 43, 107, 171, 44, 108, 172, 45, 109, 173, 46, 110, 174, 47, 48, 49, 50, 51, 12, 52,
    13, 53, 14, 54, 55, 56, 57, 58, 59, 60, 60, 18, 20, 6, 61, 83, 22, 25,
];
