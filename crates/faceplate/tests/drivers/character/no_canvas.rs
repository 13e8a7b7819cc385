//! The driver that keeps no shapes, and gives out slots as cells are written.

use faceplate::character::{Ml9040, Options};
use faceplate::fonts::{ROM_A01, extended, icons};
use faceplate::glyphs;
use faceplate::surface::{Area, Bar, Ink, Surface};
use faceplate_sim::CharacterModel;
use proptest::prelude::*;

use super::Bus;
use crate::support::{seeded, upset};

const POLISH: Options<16, 2> = Options::rom_and_glyphs(&ROM_A01, &glyphs!("ąćęłńóśźż"));

fn module(options: Options<16, 2>) -> (CharacterModel, Ml9040<Bus, 16, 2, 0>) {
    let chip = CharacterModel::new(16, 2);
    let mut display = Ml9040::without_canvas(chip.bus(), options);
    display.init().unwrap();
    (chip, display)
}

fn redraw(display: &mut impl Surface, text: &str, level: u16) {
    let area = display.area();
    assert!(display.erase(area, Ink::Normal).is_ok());
    assert!(display.text(area, 0, text, Ink::Normal).is_ok());
    assert!(display.icon(Area::new(0, 1, 1, 1), icons::NOTE).is_ok());
    assert!(display.bar(Area::new(1, 1, 15, 1), Bar::across(0..level, 75)).is_ok());
}

#[test]
fn while_the_slots_last_it_shows_what_a_driver_with_a_canvas_does() {
    let frames = prop::collection::vec(("[ab ąćę字]{0,16}", 0..75u16, 1..40usize), 1..12);
    proptest!(seeded(60), |(frames in frames)| {
        for options in [POLISH, Options::new(), Options::rom_only(&ROM_A01)] {
            let ((chip, mut display), other_chip) = (module(options), CharacterModel::new(16, 2));
            let mut other = Ml9040::with_options(other_chip.bus(), options);
            for (text, level, budget) in &frames {
                // A flush that is left unfinished, of a picture that never comes to be.
                redraw(&mut display, "żółń", 75 - level);
                display.flush_at_most(*budget).unwrap();
                redraw(&mut display, text, *level);
                redraw(&mut other, text, *level);
                let [sent, other_sent] = [display.flush(), other.flush()].map(Result::unwrap);
                assert_eq!(chip.picture(), other_chip.picture());
                assert_eq!(sent.approximated(), other_sent.approximated());
                redraw(&mut display, text, *level);
                assert_eq!(display.flush().unwrap().bytes(), 0);
            }
            chip.assert_no_complaints();
        }
    });
}

#[test]
fn a_letter_that_stands_still_keeps_its_slot_while_others_come_and_go() {
    let (chip, mut display) = module(POLISH);
    redraw(&mut display, "  ż", 0);
    display.flush().unwrap();
    let code = chip.codes()[0][2];
    chip.record_glitches();
    for text in ["ąćż", "ęłż", "ńóż", "śźż", "ćąż"] {
        redraw(&mut display, text, 0);
        display.flush().unwrap();
        assert_eq!((chip.codes()[0][2], chip.take_glitches()), (code, vec![]), "{text}");
    }
}

#[test]
fn the_ninth_shape_is_a_placeholder_until_it_is_written_with_a_slot_to_spare() {
    let (chip, mut display) = module(POLISH);
    display.print(0, 0, "ąćęłńóśźżą");
    assert_eq!(display.flush().unwrap().approximated(), 1);
    assert_eq!(chip.text()[0], "⓪①②③④⑤⑥⑦?⓪      ");
    display.print(1, 0, "c");
    assert_eq!(display.flush().unwrap().approximated(), 1);
    display.print(8, 0, "ż");
    assert_eq!(display.flush().unwrap().approximated(), 0);
    assert_eq!(display.read_slot(chip.codes()[0][8]).ok(), extended('ż'));
    // Only the slot changes.
    display.print(8, 0, "ć");
    display.flush().unwrap();
    assert_eq!(display.read_slot(chip.codes()[0][8]).ok(), extended('ć'));
}

#[test]
fn refresh_heals_its_cells_and_slots() {
    let (chip, mut display) = module(POLISH);
    redraw(&mut display, "żółw", 33);
    display.flush().unwrap();
    let picture = chip.picture();
    for seed in 0..30 {
        upset(&chip, seed);
        chip.wait(std::time::Duration::from_millis(25));
        (0..8).for_each(|_| _ = display.refresh().unwrap());
        assert_eq!(chip.picture(), picture, "{seed}");
    }
}
