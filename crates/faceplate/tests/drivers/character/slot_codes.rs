//! The codes of reserved slots in text.

use std::fmt::Write;

use faceplate::character::{Ml9040, Options};
use faceplate::fonts::ROM_A01;
use faceplate::surface::Surface;
use faceplate::widgets::{Align, Label, Marquee, Row};
use faceplate_sim::CharacterModel;

use super::{shape, started};

#[test]
fn a_reserved_slots_code_shows_it_in_print_and_write_and_any_other_a_placeholder() {
    for options in [Options::new(), Options::rom_and_glyphs(&ROM_A01, &[])] {
        let chip = CharacterModel::new(16, 2);
        let mut display = Ml9040::<_, 16, 2>::with_options(chip.bus(), options);
        display.print(0, 0, "\x01");
        for slot in [0, 1, 2, 5, 7] {
            display.reserve_slot(slot, shape(slot)).unwrap();
        }
        display.print(1, 0, "I \x01 ä\x00\x08\x0F\x03\x0E\x10\t\n\rU");
        write!(display, "\n{}\x07\x04", char::from(2)).unwrap();
        assert_eq!(display.init().unwrap().approximated(), 5);
        assert_eq!(chip.text(), ["?I ① ä⓪⓪⑦???   U", "②⑦?             "]);
        assert_eq!(display.read_slot(1), Ok(shape(1)));

        display.free_slot(1).unwrap();
        display.print(0, 1, "\x01\x02");
        display.flush().unwrap();
        assert_eq!(chip.text(), ["?I ① ä⓪⓪⑦???   U", "?②?             "]);
    }
}

#[test]
fn widgets_measure_and_show_it_as_one_cell() {
    let (chip, mut display) = started::<8, 4>();
    (0..2).for_each(|slot| _ = display.reserve_slot(slot, shape(slot)).unwrap());
    let area = display.area();
    Label::new("I \x01 \x08").aligned(Align::Right).draw(&mut display, area.row(0)).unwrap();
    Row::new(Label::new("\x01 Bat"), "9\x08").draw(&mut display, area.row(1)).unwrap();
    Marquee::new("\x01\x02 long \x01 text").draw(&mut display, area.row(2), 0).unwrap();
    display.flush().unwrap();
    assert_eq!(chip.text()[..2], ["   I ① ⓪", "① Bat 9⓪"]);
    assert!(chip.text()[2].starts_with("①? long"));
}

#[test]
fn with_the_tall_font_it_is_the_code_that_reserving_returns() {
    let chip = CharacterModel::new(8, 1).tall_font();
    let mut display = Ml9040::<_, 8, 1>::with_options(chip.bus(), Options::new().tall_font());
    let code = display.reserve_slot(2, shape(2)).unwrap();
    write!(display, "{}\x02", char::from(code)).unwrap();
    display.init().unwrap();
    assert_eq!(chip.text(), ["④?      "]);
}
