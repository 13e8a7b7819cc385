//! Drawing, and the sharing of CGRAM.

use embassy_futures::poll_once;
use embedded_graphics::pixelcolor::BinaryColor::On;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Line, PrimitiveStyle};
use faceplate::character::{Ml9040, Options};
use faceplate::fonts::{Glyph, ROM_A01};
use faceplate::surface::Surface;
use faceplate::widgets::LevelBar;
use faceplate_sim::{CharacterModel, Picture};
use proptest::prelude::*;

use super::{shape, started};
use crate::drawing::{blank, marks};
use crate::support::{art, seeded, wire};

fn cell(picture: &Picture, index: usize) -> Picture {
    picture.cropped(index % 16 * 5, index / 16 * 8, 5, 8)
}

fn picture_of(glyph: Glyph) -> Picture {
    Picture::from_fn(5, 8, |x, y| glyph.dot(x as u8, y as u8))
}

#[test]
fn cells_that_equal_the_rom_take_no_slot_and_equal_cells_share_one() {
    let (chip, mut display) = started::<8, 2>();
    for y in [3, 9] {
        Line::new(Point::new(0, y), Point::new(39, y))
            .into_styled(PrimitiveStyle::with_stroke(On, 1))
            .draw(&mut display)
            .unwrap();
    }
    display.set_glyph(0, 0, ROM_A01.glyph(b'R').unwrap()).unwrap();
    display.flush().unwrap();
    assert_eq!(chip.text(), ["R-------", "⓪⓪⓪⓪⓪⓪⓪⓪"]);
}

#[test]
fn drawing_goes_over_text_and_the_gap_keeps_lines_straight() {
    let chip = CharacterModel::new(8, 2);
    let mut display = Ml9040::<_, 8, 2>::with_options(chip.bus(), Options::new().gap(1, 1));
    assert_eq!(display.size(), Size::new(47, 17));
    display.print(0, 0, "L");
    Line::new(Point::new(2, 0), Point::new(9, 7))
        .into_styled(PrimitiveStyle::with_stroke(On, 1))
        .draw(&mut display)
        .unwrap();
    display.init().unwrap();
    let expected = art(&[
        "#.#.......",
        "#..#......",
        "#...#.....",
        "#.........",
        "#....#....",
        "#.....#...",
        "#####..#..",
        "........#.",
    ]);
    assert_eq!(chip.picture().cropped(0, 0, 10, 8), expected);
}

#[test]
fn any_drawing_is_exact_but_for_the_cells_that_are_reported() {
    proptest!(seeded(150), |(frames in prop::collection::vec(marks(Size::new(80, 16)), 1..5))| {
        let (chip, mut display) = started::<16, 2>();
        let mut drawn = blank(display.size());
        for marks in frames {
            for mark in marks {
                mark.draw(&mut display);
                drawn = mark.applied_to(&drawn);
            }
            let (sent, shown) = (display.flush().unwrap(), chip.picture());
            let wanted: Vec<Picture> = (0..32).map(|index| cell(&drawn, index)).collect();
            assert_eq!((0..32).filter(|&index| cell(&shown, index) != wanted[index]).count(), sent.approximated());
            let mut own: std::collections::HashSet<&Picture> = wanted.iter().collect();
            ROM_A01.glyphs().for_each(|(_, glyph)| _ = own.remove(&picture_of(glyph)));
            assert_eq!(sent.approximated() > 0, own.len() > 8);
            assert_eq!(display.flush().unwrap().bytes(), 0);
        }
        chip.assert_no_complaints();
    });
}

#[test]
fn the_ninth_shape_gets_the_nearest_and_stays_steady_while_others_move() {
    let (chip, mut display) = started::<16, 2>();
    let near_the_third = shape(2).with_row(0, 20);
    for frame in 0..20 {
        (0..7).for_each(|column| display.set_glyph(column, 0, shape(column)).unwrap());
        display.set_glyph(7, 0, shape(100)).unwrap();
        display.set_glyph(0, 1, near_the_third).unwrap();
        display.set_glyph(9, 1, shape(30 + frame)).unwrap();
        assert_eq!(display.flush().unwrap().approximated(), 2);
        assert_eq!(cell(&chip.picture(), 16), picture_of(shape(2)));
    }
    display.print(7, 0, " ");
    assert_eq!(display.flush().unwrap().approximated(), 1);
    assert_eq!(cell(&chip.picture(), 16), picture_of(near_the_third));
}

#[test]
fn a_glyph_keeps_its_slot_and_only_its_changed_rows_are_written() {
    let (chip, mut display) = started::<16, 2>();
    (0..8).for_each(|column| display.set_glyph(column, 0, shape(column)).unwrap());
    display.flush().unwrap();
    display.set_glyph(5, 0, shape(5).with_row(3, 31).with_row(4, 1)).unwrap();
    assert_eq!(wire(&chip, || display.flush()), ["ir 6B", "dr 1F", "dr 01"]);
    display.print(2, 0, " ");
    display.flush().unwrap();
    display.set_glyph(0, 1, shape(2)).unwrap();
    assert_eq!(wire(&chip, || display.flush()), ["ir C0", "dr 02"]);
}

#[test]
fn no_cell_that_did_not_change_shows_another_cells_glyph_during_a_flush() {
    let changes = prop::collection::vec((0..14u8, 0..24u8, 0..12u8), 0..5);
    proptest!(seeded(60), |(frames in prop::collection::vec(changes, 4..12))| {
        let chip = CharacterModel::new(16, 2);
        let mut display = Ml9040::<_, 16, 2>::with_options(chip.bus(), Options::new().in_place());
        display.init().unwrap();
        for changes in frames {
            for &(column, number, slot) in &changes {
                display.set_glyph(column, 0, shape(number)).unwrap();
                if slot == 0 {
                    display.reserve_slot(number % 3, shape(number + 100)).unwrap();
                }
            }
            let (before, mut seen) = (chip.picture(), Vec::new());
            let (mut flush, mut bytes) = (std::pin::pin!(display.flush_async()), chip.bytes());
            while poll_once(flush.as_mut()).is_pending() {
                if std::mem::replace(&mut bytes, chip.bytes()) != chip.bytes() {
                    seen.push((chip.picture(), chip.codes()));
                }
            }
            let (after, final_codes) = (chip.picture(), chip.codes());
            for index in (0..14).filter(|&index| changes.iter().all(|change| usize::from(change.0) != index)) {
                let (old, new) = (cell(&before, index), cell(&after, index));
                // An approximation may improve, on its way through a ROM glyph or in its own slot.
                let is_fine = |(picture, codes): &(Picture, Vec<Vec<u8>>)| {
                    let code = codes[0][index];
                    cell(picture, index) == old || (old != new && (code >= 16 || code == final_codes[0][index]))
                };
                assert!(seen.iter().all(is_fine), "cell {index}");
            }
        }
    });
}

#[test]
fn reserved_slots_are_left_alone_and_change_every_cell_that_shows_them() {
    let (chip, mut display) = started::<16, 2>();
    assert!(display.set_code(0, 0, 3).is_err() && display.reserve_slot(8, shape(0)).is_err());
    let code = display.reserve_slot(3, shape(50)).unwrap();
    display.set_code(0, 1, code).unwrap();
    (0..8).for_each(|column| display.set_glyph(column, 0, shape(column)).unwrap());
    assert_eq!(display.flush().unwrap().approximated(), 1);
    display.reserve_slot(3, shape(51)).unwrap();
    assert_eq!(display.read_slot(3), Ok(shape(51)));
    assert_eq!(cell(&chip.picture(), 16), picture_of(shape(51)));
    display.free_slot(3).unwrap();
    display.print(0, 1, " ");
    assert_eq!(display.flush().unwrap().approximated(), 0);
}

#[test]
fn the_tall_font_has_four_slots_of_eleven_rows() {
    let chip = CharacterModel::new(8, 1).tall_font();
    let mut display = Ml9040::<_, 8, 1>::with_options(chip.bus(), Options::new().tall_font());
    (0..5).for_each(|column| display.set_glyph(column, 0, shape(column).with_row(10, 1)).unwrap());
    assert_eq!(display.init().unwrap().approximated(), 1);
    assert_eq!(chip.codes()[0][..4], [0, 2, 4, 6]);
    assert!(chip.picture().is_lit(19, 10) && display.reserve_slot(4, shape(0)).is_err());
}

#[test]
fn a_bar_grows_a_dot_at_a_time() {
    let (chip, mut display) = started::<16, 2>();
    let row = display.area().row(0);
    for value in 0..=80 {
        LevelBar::new(value, 80).draw(&mut display, row).unwrap();
        assert_eq!(display.flush().unwrap().approximated(), 0);
        assert_eq!(
            chip.picture().cropped(0, 1, 80, 1),
            Picture::from_fn(80, 1, |x, _| x < value.into())
        );
    }
}
