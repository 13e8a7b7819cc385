//! The tables against facts that are known apart from them.

use faceplate_fonts::{Glyph, ROM_A01, compose, extended, plain, strokes};

#[test]
fn the_rom_is_ascii_with_three_exceptions_and_jis_katakana() {
    for c in (' '..='}').filter(|&c| c != '\\') {
        assert_eq!(ROM_A01.code(c), Some(c as u8));
    }
    for (c, code) in ('｡'..='ﾟ').zip(0xA1..) {
        assert_eq!(ROM_A01.code(c), Some(code));
    }
    let codes = "¥→←°αΩ÷█\\~\0".chars().map(|c| ROM_A01.code(c).unwrap_or(0));
    assert!(codes.eq([0x5C, 0x7E, 0x7F, 0xDF, 0xE0, 0xF4, 0xFD, 0xFF, 0, 0, 0]));
}

#[test]
fn art_is_read_left_to_right_and_top_down() {
    assert_eq!(ROM_A01.glyph(b'L'), Some(Glyph::new([16, 16, 16, 16, 16, 16, 31])));
    assert_eq!(extended('ó'), Some(Glyph::new([2, 4, 14, 17, 17, 17, 14])));
    assert_eq!(extended('ę'), Some(Glyph::new([0, 0, 14, 17, 31, 16, 14, 3])));
}

#[test]
fn polish_czech_and_russian_letters_have_glyphs_and_spellings() {
    let latin = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻáčďéěíňřšťúůýžÁČĎÉĚÍŇŘŠŤÚŮÝŽ".chars();
    for c in latin.chain('А'..='я').chain("Ёё".chars()) {
        assert!(extended(c).is_some(), "{c}");
        assert!(plain(c).count() > 0 && plain(c).all(|p| p.is_ascii_graphic()), "{c}");
    }
}

#[test]
fn plain_spellings() {
    let spell = |text: &str| text.chars().flat_map(plain).collect::<String>();
    assert_eq!(spell("Щукачёв"), "Scukachev");
    assert_eq!(spell("“Łß—ệ’Ș”"), "\"Lss-e'S\"");
    assert_eq!(spell("パーティヴぎんＡ"), "ﾊﾟｰﾃｨｳﾞｷﾞﾝA");
}

#[test]
fn marks_compose() {
    let cases = [('e', '\u{301}', 'é'), ('U', '\u{30A}', 'Ů'), ('a', '\u{328}', 'ą')];
    for (base, mark, both) in
        cases.into_iter().chain([('и', '\u{306}', 'й'), ('ハ', '\u{309A}', 'パ')])
    {
        assert_eq!(compose(base, mark), Some(both));
    }
    assert_eq!(compose('x', '\u{301}'), None);
    assert_eq!(compose('?', '\u{305}'), None);
}

#[test]
fn stroke_alphabets_cover_ascii_and_starbursts_tell_letters_and_digits_apart() {
    for alphabet in [&strokes::SEVEN[..], &strokes::FOURTEEN, &strokes::SIXTEEN] {
        let lookup = |c: char| alphabet.iter().find(|e| e.0 == c.to_ascii_uppercase());
        assert!(('!'..='~').all(|c| lookup(c).is_some_and(|e| e.1 != 0)));
    }
    for alphabet in [&strokes::FOURTEEN, &strokes::SIXTEEN] {
        let shapes = alphabet.iter().filter(|e| e.0.is_ascii_alphanumeric()).map(|e| e.1);
        assert_eq!(shapes.collect::<std::collections::HashSet<_>>().len(), 36);
    }
    let digits = strokes::SEVEN.iter().filter(|e| e.0.is_ascii_digit()).map(|e| e.1);
    assert!(digits.eq([0x3F, 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F, 0x6F]));
}
