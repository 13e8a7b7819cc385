use std::fmt::Write;

use embedded_graphics::mono_font::iso_8859_7;
use embedded_graphics::pixelcolor::BinaryColor::Off;
use embedded_graphics::prelude::*;
use faceplate::character::{Cursor, Ml9040, Options};
use faceplate::fonts::{Glyph, Rom};
use faceplate::surface::{Area, Ink, Surface};
use faceplate_sim::CharacterModel;

use super::started;
use crate::support::{art, wire};

#[test]
fn init_follows_the_datasheet() {
    let chip = CharacterModel::new(16, 2);
    let lines = wire(&chip, || Ml9040::<_, 16, 2>::new(chip.bus()).init().unwrap());
    // The first four are single strobes, with DB0 to DB3 pulled up.
    assert_eq!(lines.join(","), "ir 3F,ir 3F,ir 3F,ir 2F,ir 28,ir 08,ir 01,ir 06,ir 0C");
}

#[test]
fn only_changed_cells_are_sent_and_the_address_counter_is_used() {
    let (chip, mut display) = started::<16, 2>();
    display.print(0, 0, "AB");
    display.print(5, 1, "C");
    assert_eq!(wire(&chip, || display.flush()), ["dr 41", "dr 42", "ir C5", "dr 43"]);
    display.clear(Off).unwrap();
    write!(display, "AB\n     CD").unwrap();
    assert_eq!(wire(&chip, || assert_eq!(display.flush().unwrap().bytes(), 1)), ["dr 44"]);
    assert_eq!(display.flush().unwrap().bytes(), 0);
}

#[test]
fn text_never_spills_and_what_is_clipped_is_counted() {
    let (chip, mut display) = started::<16, 4>();
    write!(display, "0123456789abcdefXYZ\r\nsecond\rS\n\nlast\nbelow").unwrap();
    assert_eq!(display.flush().unwrap().clipped(), 8);
    assert_eq!(
        chip.text().iter().map(|row| row.trim_end()).collect::<Vec<_>>(),
        ["0123456789abcdef", "Second", "", "last"]
    );
    assert_eq!(
        (display.print(14, 2, "a©"), display.print(200, 0, "b"), display.print(0, 4, "c")),
        ("©", "b", "c")
    );
    assert_eq!(display.flush().unwrap().clipped(), 0);
}

#[test]
fn the_rom_serves_katakana_signs_and_lookalikes() {
    let (chip, mut display) = started::<16, 2>();
    write!(display, "ガンバレ 5°C ¥→\nСОРТ \"u\u{308}\" 🎸\x07µΩ").unwrap();
    // Six cells of half-width kana, and two question marks.
    assert_eq!(display.flush().unwrap().approximated(), 8);
    assert_eq!(chip.text(), ["ｶﾞﾝﾊﾞﾚ 5ﾟC ¥→   ", "COPT \"ü\" ??μΩ   "]);
}

#[test]
fn missing_letters_get_slots_and_then_the_nearest_rom_letter() {
    let (chip, mut display) = started::<16, 2>();
    write!(display, "\\~ż\nąćęłńóśż").unwrap();
    assert_eq!(display.flush().unwrap().approximated(), 2);
    assert_eq!(chip.text(), ["⓪①②             ", "③④⑤⑥⑦os②        "]);
    let expected = art(&[
        ".......#..",
        "..........",
        ".#...#####",
        "#.#.#...#.",
        "...#...#..",
        "......#...",
        ".....#####",
        "..........",
    ]);
    assert_eq!(chip.picture().cropped(5, 0, 10, 8), expected);
    chip.assert_no_complaints();
}

#[test]
fn an_embedded_graphics_font_and_own_icons_can_be_the_source() {
    static FONT: ([(char, Glyph); 1], embedded_graphics::mono_font::MonoFont) =
        ([('🔔', Glyph::new([4, 14, 14, 31, 4]))], iso_8859_7::FONT_5X7);
    let chip = CharacterModel::new(8, 1);
    let mut display = Ml9040::<_, 8, 1>::with_options(chip.bus(), Options::new().font(&FONT));
    display.print(0, 0, "🔔Γż");
    display.init().unwrap();
    assert_eq!(chip.text(), ["⓪①z     "]);
    let expected = art(&[
        "..#.......",
        ".###.####.",
        ".###.#....",
        "######....",
        "..#..#....",
        ".....#....",
        ".....#....",
        "..........",
    ]);
    assert_eq!(chip.picture().cropped(0, 0, 10, 8), expected);
}

#[test]
fn the_rom_table_can_be_replaced() {
    static CYRILLIC: Rom = Rom::new(&[
        (0x3F, &[('?', Glyph::BLANK)]),
        (0xA0, &[('Б', Glyph::BLANK), ('Г', Glyph::BLANK)]),
    ]);
    let chip = CharacterModel::new(8, 1);
    let mut display = Ml9040::<_, 8, 1>::with_options(chip.bus(), Options::new().rom(&CYRILLIC));
    display.print(0, 0, "ГБ 字");
    display.init().unwrap();
    assert_eq!(chip.codes()[0][..4], [0xA1, 0xA0, 0x20, 0x3F]);
}

#[test]
fn a_ticker_uses_display_shift_unless_told_not_to() {
    let text: String = ('!'..='Z').cycle().take(120).collect();
    for (options, most) in [(Options::new(), 3), (Options::new().in_place(), 17)] {
        let chip = CharacterModel::new(16, 2);
        let mut display = Ml9040::<_, 16, 2>::with_options(chip.bus(), options);
        let mut costs = Vec::new();
        for start in (0..100).chain((0..99).rev()) {
            display.print(0, 1, &text[start..]);
            costs.push(display.flush().unwrap().bytes());
            assert_eq!(chip.text(), [" ".repeat(16), text[start..start + 16].into()]);
        }
        assert_eq!(costs[1..].iter().max(), Some(&most));
        chip.assert_no_complaints();
    }
}

#[test]
fn clear_is_used_where_it_is_quicker_and_no_cell_would_blink() {
    let (chip, mut display) = started::<20, 4>();
    for (kept, expected) in [("", 2), ("a", 79)] {
        (0..4).for_each(|row| _ = display.print(0, row, "abcdefghijklmnopqrst"));
        display.flush().unwrap();
        display.clear(Off).unwrap();
        display.print(0, 0, if kept.is_empty() { "X" } else { kept });
        let lines = wire(&chip, || display.flush());
        assert_eq!((lines.len(), lines[0] == "ir 01"), (expected, kept.is_empty()));
    }
    let (chip, mut display) = started::<16, 2>();
    write!(display, "abcdefghijklmnop\nabcdefghijklmnop").unwrap();
    display.flush().unwrap();
    display.clear(Off).unwrap();
    assert!(!wire(&chip, || display.flush()).contains(&"ir 01".into()));
}

#[test]
fn the_cursor_ends_where_it_was_put_and_hides_for_uploads() {
    let (chip, mut display) = started::<16, 2>();
    for (cursor, underline, blink, text) in [
        (Cursor::Underline, true, false, "żabcdefgh"),
        (Cursor::Blink, false, true, "abcdefghó"),
        (Cursor::UnderlineAndBlink, true, true, "bcdefghół"),
    ] {
        display.set_cursor(3, 1, cursor).unwrap();
        display.print(0, 0, text);
        display.flush().unwrap();
        assert_eq!(
            chip.cursor().map(|cursor| (cursor.cell, cursor.underline, cursor.blink)),
            Some(((3, 1), underline, blink))
        );
    }
    assert!(display.set_cursor(16, 0, Cursor::Blink).is_err());
    display.set_display_on(false);
    assert_eq!(wire(&chip, || display.flush()), ["ir 0B"]);
    chip.assert_no_complaints();
}

#[test]
fn big_digits_take_three_slots() {
    let (chip, mut display) = started::<16, 2>();
    assert_eq!(display.print_big(0, 0, "12:309"), "9");
    assert_eq!(display.print_big(0, 1, "1"), "1");
    display.flush().unwrap();
    assert_eq!(chip.text(), ["⓪█  ①①█･⓪①█ █⓪█ ", "②█② █②②･②②█ █②█ "]);
}

#[test]
fn as_a_surface_it_centres_big_text_and_tells_whether_text_fits() {
    let (chip, mut display) = started::<16, 4>();
    for (area, text) in
        [(Area::new(0, 0, 16, 1), "1"), (display.area(), "1a"), (Area::new(10, 0, 9, 4), "11")]
    {
        assert_eq!(display.big_text(area, text), Ok(false));
    }
    assert_eq!(display.big_text(Area::new(2, 0, 7, 9), "7"), Ok(true));
    let area = Area::new(12, 3, 9, 1);
    let mut fits = |x, text| display.text_fitting(area, x, text, Ink::Normal).unwrap();
    assert_eq!(
        [fits(12, "abcde"), fits(11, "abcde"), fits(12, "ABCD\u{200B}")],
        [false, true, true]
    );
    display.flush().unwrap();
    let rows = chip.text();
    assert_eq!(
        rows.iter().map(|row| row.trim_end()).collect::<Vec<_>>(),
        ["", "    ⓪⓪█", "      █", "            ABCD"]
    );
}
