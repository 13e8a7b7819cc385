//! The tables against facts that are known apart from them.

use faceplate_fonts::{Glyph, ROM_A01, compose, extended, plain, proportional, strokes};
use unicode_normalization::UnicodeNormalization;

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
fn european_letters_and_usual_signs_have_glyphs_and_spellings() {
    let latin = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻáčďéěíňřšťúůýžÁČĎÉĚÍŇŘŠŤÚŮÝŽ".chars();
    let greek = ('Ά'..='ώ').filter(|c| !matches!(c, '\u{38B}' | '\u{38D}' | '\u{3A2}'));
    let others =
        "ȘșȚțҐґӘәҒғҚқҢңӨөҰұҮүҺһҖҗĦħŊŋŦŧ℃℉°µ±×÷²³½¼¾←↑→↓≤≥≠≈∞£¥¢§–—‘’“”„•★♪♫♥‰\u{2126}".chars();
    for c in latin.chain('Ѐ'..='џ').chain(greek).chain(others) {
        assert!(extended(c).is_some(), "{c}");
        assert!(plain(c).count() > 0 && plain(c).all(|p| matches!(p, ' '..='~')), "{c}");
    }
}

#[test]
fn plain_spellings() {
    let spell = |text: &str| text.chars().flat_map(plain).collect::<String>();
    assert_eq!(spell("Щукачёв"), "Scukachev");
    assert_eq!(spell("ΕΛΛΑΔΑκαλημέραΨυχήΐς"), "ELLADAkalimeraPsychiis");
    assert_eq!(spell("ЉђЎџЁїЄѕҐґҚң"), "LjdjUdzEiEdzGgQn");
    assert_eq!(spell("ƠưỨằỹḥǚ½℃↑"), "OuUayhu 1/2C^");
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
fn decomposed_letters_compose_as_unicode_says() {
    let ranges =
        ['À'..='ſ', 'Ơ'..='ư', 'Ǎ'..='ǜ', 'Ș'..='ț', 'Ά'..='ώ', 'Ѐ'..='џ', 'Ḁ'..='ẕ', 'Ạ'..='ỹ'];
    for letter in ranges.into_iter().flatten().filter(|c| c.nfd().count() > 1) {
        let base = letter.nfd().next().unwrap();
        assert_eq!(letter.nfd().skip(1).try_fold(base, compose), Some(letter));
    }
    // As Windows types Vietnamese.
    assert_eq!(compose('ê', '\u{323}'), Some('ệ'));
    for (base, mark) in
        ('\0'..='ѝ').flat_map(|base| ('\u{300}'..='\u{340}').map(move |mark| (base, mark)))
    {
        let sorted = |text: String| {
            let mut parts = Vec::from_iter(text.nfd());
            parts.sort();
            parts
        };
        if let Some(letter) = compose(base, mark) {
            assert_eq!(sorted(letter.into()), sorted(format!("{base}{mark}")));
        }
    }
}

#[test]
fn lookalikes_have_the_roms_shapes_and_its_katakana_are_there() {
    for (c, twin) in "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοЈЅ–“".chars().zip("ABEZHIKMNOPTYXoJS-\"".chars())
    {
        assert_eq!(extended(c), ROM_A01.glyph(twin as u8), "{c}");
    }
    for c in '｡'..='ﾟ' {
        assert_eq!(extended(c), ROM_A01.glyph(ROM_A01.code(c).unwrap()));
    }
}

#[test]
fn the_proportional_font_has_all_that_the_fixed_one_has_and_keeps_its_glyphs_apart() {
    for c in '\0'..='\u{FFFF}' {
        assert_eq!(proportional(c).is_some(), extended(c).is_some(), "{c}");
        let Some((glyph, advance)) = proportional(c) else { continue };
        assert!(
            (0..11).all(|y| (advance - 1..5).all(|x| !glyph.dot(x, y))),
            "{c} touches the next"
        );
        assert_eq!(glyph, glyph.top(8));
    }
    for alphabet in [' '..='~', 'А'..='Я', 'а'..='я', 'α'..='ω', 'à'..='ž'] {
        let mut seen = std::collections::HashMap::new();
        for c in alphabet.filter(|c| c.is_ascii() || c.is_lowercase() || *c >= 'А') {
            if let Some(twin) = proportional(c).and_then(|glyph| seen.insert(glyph, c)) {
                panic!("{c} looks like {twin}");
            }
        }
    }
}

#[test]
fn fifteen_proportional_characters_fit_eighty_dots_and_digits_have_one_width() {
    let width =
        |text: &str| text.chars().map(|c| u32::from(proportional(c).unwrap().1)).sum::<u32>();
    for text in [
        "The Long Way Home",
        "NOW PLAYING: THE",
        "Zażółć gęślą jaźń",
        "Кино – Перемен!!",
        "καλημέρα Ελλάδα",
    ] {
        let fifteen = String::from_iter(text.chars().take(15));
        assert!(fifteen.chars().count() == 15 && width(&fifteen) <= 80, "{text}");
    }
    assert!(('0'..='9').all(|digit| proportional(digit).unwrap().1 == 5));
    assert_eq!(width(".:!'"), 8);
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
