//! The ROM tables against codes that are known apart from them.

use faceplate_fonts::{Glyph, ROM_A00, ROM_A01, ROM_A02, ROM_CYRILLIC, ROM_SAFE, Rom};

fn codes(rom: &Rom, text: &str) -> Vec<u8> {
    text.chars().map(|c| rom.code(c).unwrap_or(0)).collect()
}

#[test]
fn each_mask_has_its_own_codes() {
    let text = "°äöüµñ→\\|█ЖжÿÅ";
    let a00 = [0xDF, 0xE1, 0xEF, 0xF5, 0xE4, 0xEE, 0x7E, 0, 0x7C, 0xFF, 0, 0, 0, 0];
    let a02 = [0xB0, 0xE4, 0xF6, 0xFC, 0xB5, 0xF1, 0x1A, 0x5C, 0x7C, 0, 0x82, 0, 0xFF, 0xC5];
    assert_eq!(codes(&ROM_A00, text), a00);
    assert_eq!(codes(&ROM_A02, text), a02);
    assert_eq!(codes(&ROM_CYRILLIC, text), [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0xA3, 0xB6, 0, 0]);
    assert_eq!(codes(&ROM_SAFE, text), [0; 14]);
}

#[test]
fn the_cyrillic_mask_has_all_of_russian() {
    assert!(('А'..='я').chain(['Ё', 'ё']).all(|c| ROM_CYRILLIC.code(c).is_some()));
    assert_eq!(codes(&ROM_CYRILLIC, "Щётка"), [0xE2, 0xB5, 0xBF, 0xBA, b'a']);
}

#[test]
fn the_safe_table_has_only_what_every_mask_has() {
    let shared: Vec<_> =
        (0..=255).filter_map(|code| Some((code, ROM_SAFE.character(code)?))).collect();
    assert_eq!(shared.len(), 90);
    for rom in [&ROM_A00, &ROM_A01, &ROM_A02, &ROM_CYRILLIC] {
        assert!(shared.iter().all(|&(code, c)| rom.character(code) == Some(c)));
    }
    assert!(ROM_SAFE.glyphs().eq([(0x20, Glyph::BLANK)]));
}

#[test]
fn a_table_without_its_shapes_keeps_its_characters() {
    let light = ROM_A01.without_shapes();
    assert_eq!((light.code('ｱ'), light.glyphs().count()), (Some(0xB1), 0));

    const OWN: Rom = Rom::new(&[(15, &[('a', Glyph::BLANK), ('b', Glyph::BLANK)])]);
    let own = OWN.with_aliases(&[('c', 16), ('d', 3)]).without_shapes();
    assert_eq!((codes(&own, "abcd"), own.character(16)), (vec![0, 16, 16, 0], Some('b')));
}

#[test]
fn the_searches_find_what_a_look_at_every_shape_finds() {
    static OWN: Rom = Rom::new(&[(0x7F, &[('a', Glyph::new([4, 4, 4])), ('b', Glyph::new([31]))])]);
    let flips = [0, 1, 0b11, 0b10101, 0b11110, 0b11111];
    for (rom, rows) in [(&ROM_A01, 8), (&ROM_A01, 11), (&ROM_A00, 8), (&OWN, 8)] {
        for ((code, shape), flip) in rom.glyphs().flat_map(|entry| flips.map(|flip| (entry, flip)))
        {
            let glyph = shape.with_row(code % 8, shape.row(code % 8) ^ flip).top(rows);
            let distances =
                || rom.glyphs().map(|(code, own)| (own.top(rows).distance(glyph), code));
            let equal = distances().find(|&(distance, _)| distance == 0);
            let near = distances().filter(|&(distance, code)| distance <= 4 && code < 0x80).min();
            assert_eq!(rom.code_of_shape(glyph, rows), equal.map(|(_, code)| code));
            assert_eq!(rom.code_near_shape(glyph, rows), near.map(|(_, code)| code));
        }
    }
}
