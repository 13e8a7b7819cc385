//! Each mask ROM, and what stands in when CGRAM is full.

use faceplate::character::{Ml9040, Options};
use faceplate::fonts::{ROM_A00, ROM_A01, ROM_A02, ROM_CYRILLIC, ROM_SAFE, Rom, icons};
use faceplate::surface::{Area, Bar, Surface};
use faceplate_sim::{CharacterModel, CharacterRom};

use super::{Bus, differing_cells, shape, started};

const MASKS: [(CharacterRom, &Rom); 4] = [
    (CharacterRom::A01, &ROM_A01),
    (CharacterRom::A00, &ROM_A00),
    (CharacterRom::A02, &ROM_A02),
    (CharacterRom::Cyrillic, &ROM_CYRILLIC),
];

fn module(mask: CharacterRom, options: Options<16, 2>) -> (CharacterModel, Ml9040<Bus, 16, 2>) {
    let chip = CharacterModel::new(16, 2).with_rom(mask);
    let display = Ml9040::with_options(chip.bus(), options);
    (chip, display)
}

/// Each mask with its own table, and with the safe one.
fn each_module() -> impl Iterator<Item = (CharacterModel, Ml9040<Bus, 16, 2>)> {
    let pairs = MASKS.into_iter().flat_map(|(mask, rom)| [(mask, rom), (mask, &ROM_SAFE)]);
    pairs.map(|(mask, rom)| module(mask, Options::new().rom(rom)))
}

#[test]
fn every_character_of_a_table_reads_as_itself_on_its_mask() {
    for (mask, rom) in MASKS {
        let (chip, mut display) = module(mask, Options::rom_only(rom));
        for character in (16..=255).filter_map(|code| rom.character(code)) {
            display.print(0, 0, &character.to_string());
            assert_eq!(display.flush().unwrap().approximated(), 0);
            assert_eq!(chip.text()[0].chars().next(), Some(character), "{mask:?}");
        }
    }
}

#[test]
fn european_and_russian_text_need_no_slot_on_their_masks() {
    let (chip, mut display) = module(CharacterRom::A02, Options::new().rom(&ROM_A02));
    display.print(0, 0, "21°C äöü µ \\~");
    display.init().unwrap();
    assert_eq!(chip.text()[0].trim_end(), "21°C äöü µ \\~");

    let (chip, mut display) = module(CharacterRom::Cyrillic, Options::new().rom(&ROM_CYRILLIC));
    display.print(0, 0, "Съешь ещё булок");
    assert_eq!(display.init().unwrap().approximated(), 0);
    assert_eq!(chip.text()[0].trim_end(), "Cъeшь eщё бyлoк");
}

#[test]
fn text_and_bars_are_exact_on_any_mask_with_its_table_or_the_safe_one() {
    for (chip, mut display) in each_module() {
        display.print(0, 0, "21°C äö |\\ СОРТ");
        display.bar(Area::new(0, 1, 2, 1), Bar::upward(0..1, 1)).unwrap();
        assert_eq!(display.init().unwrap().approximated(), 0);
        assert_eq!(differing_cells(&chip, &display), 0, "{:?}", chip.text());
    }
}

fn arrows<const COLUMNS: usize, const ROWS: usize>(mask: CharacterRom) -> String {
    let chip = CharacterModel::new(COLUMNS, ROWS).with_rom(mask);
    let mut display = Ml9040::<_, COLUMNS, ROWS>::new(chip.bus());
    display.print_rom_test();
    display.init().unwrap();
    let text: Vec<char> = chip.text().concat().chars().collect();
    text.windows(2).filter(|pair| "←↑→↓↵".contains(pair[1])).map(|pair| pair[0]).collect()
}

#[test]
fn the_test_screen_puts_an_arrow_after_the_right_name_alone() {
    for ((mask, _), last_of_name) in MASKS.into_iter().zip(["0", "0", "2", "R"]) {
        let sizes =
            [arrows::<8, 1>, arrows::<8, 2>, arrows::<12, 1>, arrows::<16, 1>, arrows::<20, 4>];
        assert_eq!(sizes.map(|arrows| arrows(mask)), [last_of_name; 5]);
    }
}

#[test]
fn every_cell_that_does_not_show_what_was_asked_is_counted() {
    static NO_FONT: [(char, faceplate::fonts::Glyph); 0] = [];
    let (_, mut display) = module(CharacterRom::A01, Options::new().font(&NO_FONT));
    for (text, count) in [
        ("ΚΑΛΗΜΕΡΑ", 8),
        ("a?b", 0),
        ("字", 1),
        ("é", 1),
        ("…", 3),
        ("u\u{308}", 0),
        ("x\u{301}", 1),
    ] {
        display.print(0, 0, &" ".repeat(16));
        display.print(0, 0, text);
        assert_eq!(display.flush().unwrap().approximated(), count, "{text}");
        assert_eq!(display.flush().unwrap().approximated(), count, "{text}");
    }
}

#[test]
fn with_rom_text_alone_bars_become_signs_and_cgram_is_left_alone() {
    let (chip, mut display) = module(CharacterRom::A00, Options::rom_only(&ROM_A00));
    display.print(0, 0, "21°C ż");
    display.bar(Area::new(0, 1, 4, 1), Bar::across(0..1, 2)).unwrap();
    assert!(display.reserve_slot(0, shape(0)).is_err());
    assert_eq!(display.init().unwrap().approximated(), 5);
    assert_eq!(chip.text(), ["21ﾟC ?          ", "██--            "]);
}

#[test]
fn a_mark_gets_a_slot_before_letters_do() {
    let (chip, mut display) = started::<16, 2>();
    display.print(0, 0, "бгджзиль");
    display.bar(Area::new(15, 0, 1, 2), Bar::position(1..3, 3)).unwrap();
    assert_eq!(display.flush().unwrap().approximated(), 2);
    assert!(chip.codes().iter().all(|row| row[15] < 8));
}

#[test]
fn with_no_slot_left_bars_icons_and_big_digits_become_signs_and_never_letters() {
    for (chip, mut display) in each_module() {
        (0..8).for_each(|slot| _ = display.reserve_slot(slot, shape(slot)).unwrap());
        let check = |display: &mut Ml9040<Bus, 16, 2>| {
            display.flush().unwrap();
            let text = chip.text().concat();
            assert!(text.chars().all(|c| c.is_ascii_punctuation() || " █･".contains(c)), "{text}");
            assert!(!text.trim().is_empty());
        };
        for end in 1..=16 {
            let column = |x| Area::new(x, 0, 1, 2);
            display.bar(column(0), Bar::position(end - 1..end, 16)).unwrap();
            display.bar(column(1), Bar::upward(0..end, 16).with_mark(16 - end)).unwrap();
            display.bar(Area::new(2, 0, 3, 1), Bar::across(0..end, 16).with_mark(8)).unwrap();
            check(&mut display);
        }
        for (x, icon) in (5..).zip([icons::PLAY, icons::AERIAL, icons::SPEAKER, icons::REPEAT]) {
            display.icon(Area::new(x, 0, 1, 1), icon).unwrap();
        }
        check(&mut display);
        display.print_big(0, 0, "2:5.8-");
        check(&mut display);
    }
}
