//! The step between ROM text and everything: `Options::rom_and_glyphs`.

use embedded_graphics::pixelcolor::BinaryColor::{Off, On};
use embedded_graphics::prelude::*;
use faceplate::character::{Ml9040, Options};
use faceplate::fonts::{ROM_A00, ROM_A02, extended, icons};
use faceplate::glyphs;
use faceplate::surface::{Area, Bar, Surface};
use faceplate::text::Font5x8;
use faceplate_sim::{CharacterModel, CharacterRom};
use proptest::prelude::*;

use super::{Bus, shape};
use crate::support::seeded;

const POLISH: Options<16, 2> = Options::rom_and_glyphs(&ROM_A00, &glyphs!("ąćęłńóśźżä"));

fn module(options: Options<16, 2>) -> (CharacterModel, Ml9040<Bus, 16, 2>) {
    let chip = CharacterModel::new(16, 2).with_rom(CharacterRom::A00);
    let mut display = Ml9040::with_options(chip.bus(), options);
    display.init().unwrap();
    (chip, display)
}

#[test]
fn listed_letters_bars_and_icons_look_as_they_do_by_default() {
    let [small, default] = [POLISH, Options::new().rom(&ROM_A00)].map(|options| {
        let (chip, mut display) = module(options);
        display.print(0, 0, "żółw 5°C ä");
        display.icon(Area::new(15, 0, 1, 1), icons::NOTE).unwrap();
        display.bar(Area::new(0, 1, 16, 1), Bar::across(0..33, 80)).unwrap();
        assert_eq!(display.flush().unwrap().approximated(), 0);
        chip.assert_no_complaints();
        chip.picture()
    });
    assert_eq!(small, default);
}

#[test]
fn what_is_not_listed_or_finds_no_slot_is_a_placeholder() {
    let (chip, mut display) = module(POLISH);
    display.print(0, 0, "äé字e\u{301}\x07\t🎸");
    display.print(0, 1, "ąćęłńóśźżą");
    assert_eq!(display.flush().unwrap().approximated(), 6);
    assert_eq!(chip.text(), ["ä??e?? ?        ", "⓪①②③④⑤⑥⑦?⓪      "]);
    display.print(1, 1, "c");
    assert_eq!(display.flush().unwrap().approximated(), 5);
    assert_eq!(display.read_slot(chip.codes()[1][8]).ok(), extended('ż'));
}

#[test]
fn any_text_takes_a_cell_for_each_code_point() {
    proptest!(seeded(100), |(text in any::<String>())| {
        let (_, mut display) = module(POLISH);
        let rest = display.print(0, 0, &text);
        assert_eq!(rest, text.chars().skip(16).collect::<String>());
        display.flush().unwrap();
    });
}

#[test]
fn a_drawing_and_a_reserved_slot_work_beside_listed_letters() {
    let (chip, mut display) = module(POLISH);
    display.print(0, 0, "żó");
    display.flush().unwrap();
    chip.record_glitches();
    display.reserve_slot(0, shape(1)).unwrap();
    display.set_glyph(2, 0, shape(2)).unwrap();
    assert_eq!((display.flush().unwrap().approximated(), chip.take_glitches()), (0, vec![]));
    let shown = [0, 1, 2].map(|column| display.read_slot(chip.codes()[0][column]).ok());
    assert_eq!(shown, [extended('ż'), extended('ó'), Some(shape(2))]);
}

#[test]
fn a_surface_shows_what_its_rom_list_or_font_has() {
    for (options, expected) in [
        (Options::rom_only(&ROM_A00), "a→"),
        (Options::rom_only(&ROM_A02), "a→▲é"),
        (Options::rom_only(&ROM_A00).font(&Font5x8), "a→"),
        (POLISH, "a→…▲ż"),
        (POLISH.font(&Font5x8), "a→…▲żé"),
        (Options::new(), "a→…▲żé"),
    ] {
        let (_, display) = module(options);
        let shown: String = "a→…▲żéガ字\n".chars().filter(|&c| display.shows(c)).collect();
        assert_eq!(shown, expected);
    }
}

#[test]
fn a_display_that_is_cleared_to_lit_is_lit_with_or_without_a_block_in_its_rom() {
    for options in [POLISH, Options::rom_only(&ROM_A00), Options::new().rom(&ROM_A02)] {
        let (chip, mut display) = module(options);
        for (color, absent) in [(On, '.'), (Off, '#')] {
            display.clear(color).unwrap();
            assert_eq!(display.flush().unwrap().approximated(), 0);
            assert!(!chip.picture().to_string().contains(absent));
        }
    }
}
