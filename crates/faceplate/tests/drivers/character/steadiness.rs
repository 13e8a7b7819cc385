//! What stands still is never disturbed, at any moment.

use std::collections::HashSet;
use std::time::Duration;

use embassy_futures::poll_once;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use embedded_hal::digital::OutputPin;
use faceplate::bus::CharacterBus;
use faceplate::character::{Cursor, Ml9040, Options};
use faceplate::fonts::{ROM_A01, icons};
use faceplate::glyphs;
use faceplate::surface::{Area, Bar, Surface};
use faceplate_sim::{CharacterModel, Fault, Upset};
use fastrand::Rng;

use super::{backpack, differing_cells, shape, started, write_only};
use crate::support::wire;

const TITLE: &str = "Night Drive - The Little Mill Ramblers, at the Good Door Ballroom  (1999)   ";

fn window(text: &str, start: usize) -> String {
    text.chars().cycle().skip(start).take(80).collect()
}

/// One step of a stretch of frames of one kind.
fn draw<B, const COLUMNS: usize, const ROWS: usize>(
    display: &mut Ml9040<B, COLUMNS, ROWS>,
    (kind, row): (u8, u8),
    offset: usize,
    random: &mut Rng,
) {
    let (column, any_row) = (random.u8(..COLUMNS as u8), random.u8(..ROWS as u8));
    match kind {
        0 | 1 => _ = display.print(0, row, &window(TITLE, offset)),
        2 => _ = display.print(0, row, &window("Жёлтый блюз, джазз   ", offset)),
        3 => {
            (0..ROWS).for_each(|row| _ = display.print(0, row as u8, &window(TITLE, offset + row)))
        }
        4 => {
            let text = window(TITLE, random.usize(..80));
            display.print(column, any_row, &text[..random.usize(..8)]);
        }
        5 => {
            for _ in 0..random.usize(1..8) {
                let column = random.u8(..COLUMNS.min(12) as u8);
                let glyph = shape(random.u8(..8)).with_row(0, random.u8(20..22));
                display.set_glyph(column, random.u8(..ROWS as u8), glyph).unwrap();
            }
        }
        6 => {
            let ring = |x| Circle::new(Point::new(x, 0), 15);
            display.clear(BinaryColor::Off).unwrap();
            for ring in [ring(1), ring(offset as i32 % 40)] {
                ring.into_styled(PrimitiveStyle::with_stroke(BinaryColor::On, 1))
                    .draw(display)
                    .unwrap();
            }
        }
        7 => {
            let area = display.area().row(row.into());
            display.bar(area, Bar::across(0..random.u16(..100), 100)).unwrap();
        }
        8 => {
            let style = if random.bool() { Cursor::Underline } else { Cursor::Hidden };
            display.set_cursor(column, any_row, style).unwrap();
        }
        _ if random.bool() => display.free_slot(random.u8(..3)).unwrap(),
        _ => _ = display.reserve_slot(random.u8(..3), shape(random.u8(..20))).unwrap(),
    }
}

/// Plays stretches of random frames, each flushed whole or in pieces. The later ones are `mend`ed too.
fn play<B: CharacterBus<Error = Fault>, const COLUMNS: usize, const ROWS: usize>(
    chip: &CharacterModel,
    mut display: Ml9040<B, COLUMNS, ROWS>,
    mend: fn(&mut Ml9040<B, COLUMNS, ROWS>),
    seed: u64,
) {
    let (mut random, mut offset) = (Rng::with_seed(seed), 500);
    display.init().unwrap();
    chip.record_glitches();
    for stretch in 0..16 {
        let kind = (random.u8(..10), random.u8(..ROWS as u8));
        let (forward, budget) = (random.u8(..4) > 0, [1, 5, 12, 1000, 1000][random.usize(..5)]);
        if random.u8(..3) == 0 {
            display.clear(BinaryColor::Off).unwrap();
        }
        for _ in 0..random.usize(1..12) {
            offset = if forward { offset + 1 } else { offset - 1 };
            draw(&mut display, kind, offset, &mut random);
            if stretch >= 11 && random.bool() {
                mend(&mut display);
            }
            while !display.flush_at_most(budget).unwrap().is_complete() {}
            assert_eq!(chip.take_glitches(), [], "{COLUMNS} x {ROWS}, seed {seed}, {kind:?}");
            let sent = display.flush().unwrap();
            assert_eq!((sent.bytes(), sent.approximated()), (0, differing_cells(chip, &display)));
        }
    }
    chip.assert_no_complaints();
}

fn stays_steady<const COLUMNS: usize, const ROWS: usize>(
    glass: fn(CharacterModel) -> CharacterModel,
    options: Options<COLUMNS, ROWS>,
) {
    for seed in 0..SEEDS {
        let chip = glass(CharacterModel::new(COLUMNS, ROWS));
        let seed = seed + 1000 * (COLUMNS * ROWS) as u64;
        match seed % 4 {
            0 => {
                let display = Ml9040::with_options(chip.bus(), options);
                play(&chip, display, |display| assert_eq!(display.verify(), Ok(0)), seed)
            }
            1 => {
                let display = Ml9040::with_options(backpack(&chip), options);
                play(&chip, display, |display| _ = display.refresh().unwrap(), seed)
            }
            _ => {
                let display = Ml9040::with_options(write_only(&chip), options);
                play(&chip, display, |display| _ = display.refresh().unwrap(), seed)
            }
        }
    }
}

const SEEDS: u64 = 8;

#[test]
fn on_one_row_no_still_cell_is_disturbed() {
    stays_steady::<8, 1>(|glass| glass, Options::new());
    stays_steady::<16, 1>(|glass| glass, Options::new());
    stays_steady::<16, 1>(CharacterModel::split, Options::new().split());
    stays_steady::<16, 1>(CharacterModel::tall_font, Options::new().tall_font());
    stays_steady::<80, 1>(|glass| glass, Options::new());
}

#[test]
fn on_two_and_four_rows_no_still_cell_is_disturbed() {
    stays_steady::<8, 2>(|glass| glass, Options::new());
    stays_steady::<16, 2>(|glass| glass, Options::new());
    stays_steady::<20, 2>(|glass| glass, Options::new());
    stays_steady::<24, 2>(|glass| glass, Options::new());
    stays_steady::<40, 2>(|glass| glass, Options::new());
    stays_steady::<16, 4>(|glass| glass, Options::new());
    stays_steady::<20, 4>(|glass| glass, Options::new());
    for seed in 0..SEEDS / 4 {
        let chip = CharacterModel::new(40, 4);
        let display = Ml9040::<_, 40, 4>::new(chip.bus().with_second_enable(chip.second_enable()));
        play(&chip, display, |display| _ = display.refresh().unwrap(), seed);
    }
}

/// Letters and signs alone, more than there are slots, and with no drawing to bring its own rules.
#[test]
fn text_and_icons_that_compete_for_slots_disturb_no_still_cell() {
    let letters: Vec<char> = "ąćęłńóśźżбгджab  ".chars().collect();
    let listed = Options::rom_and_glyphs(&ROM_A01, &glyphs!("ąćęłńóśźżбгдж"));
    for (seed, options) in (0..20).zip([listed, Options::new()].into_iter().cycle()) {
        let (chip, mut random) = (CharacterModel::new(8, 2), Rng::with_seed(seed));
        let mut display = Ml9040::<_, 8, 2>::with_options(write_only(&chip), options);
        display.init().unwrap();
        chip.record_glitches();
        for _ in 0..60 {
            let (column, row) = (random.u8(..8), random.u8(..2));
            let text: String =
                (0..random.usize(..6)).map(|_| random.choice(&letters).unwrap()).collect();
            display.print(column, row, &text);
            if random.u8(..4) == 0 {
                let icon = random.choice([icons::PLAY, icons::NOTE]).unwrap();
                display.icon(Area::new(random.u16(..8), 0, 1, 1), icon).unwrap();
            }
            let budget = random.usize(..20);
            while !display.flush_at_most(budget).unwrap().is_complete() {}
            assert_eq!(chip.take_glitches(), [], "seed {seed}");
            let approximated = display.flush().unwrap().approximated();
            let slots: HashSet<u8> = chip.codes().concat().into_iter().filter(|&c| c < 8).collect();
            assert!(approximated == 0 || slots.len() == 8, "seed {seed}");
            if seed % 2 == 1 {
                assert_eq!(approximated, differing_cells(&chip, &display), "seed {seed}");
            }
        }
        chip.assert_no_complaints();
    }
}

fn scrolls_and_rests<const COLUMNS: usize>(title: &str, steps: usize) -> Vec<String> {
    let (chip, mut display) = started::<COLUMNS, 2>();
    display.print(0, 0, title);
    chip.record_glitches();
    let lines = wire(&chip, || {
        for start in 0..=steps {
            display.print(0, 1, &window(TITLE, start));
            display.flush().unwrap();
            assert_eq!(chip.take_glitches(), []);
        }
        for _ in 0..17 {
            display.refresh().unwrap();
        }
    });
    assert_eq!((display.verify(), chip.take_glitches()), (Ok(0), vec![]));
    lines
}

#[test]
fn a_row_scrolls_by_shift_only_where_no_title_would_move_and_then_rests_through_refresh() {
    for steps in [1, 5, 16, 20, 30, 40] {
        let shifts = |lines: Vec<String>| lines.iter().filter(|line| *line == "ir 18").count();
        assert_eq!(shifts(scrolls_and_rests::<16>("Radio 1", steps)), 0);
        assert_eq!(shifts(scrolls_and_rests::<16>("", steps)), steps);
        // At one step both ends of the row stay as they are, and no address is out of sight.
        assert_eq!(shifts(scrolls_and_rests::<40>("", steps)), steps - usize::from(steps > 20));
    }
}

#[test]
fn after_a_refresh_a_shifted_ticker_goes_home_unseen_and_can_be_healed() {
    for steps in [5, 20] {
        let chip = CharacterModel::new(16, 2);
        let mut display = Ml9040::<_, 16, 2>::new(write_only(&chip));
        for start in 0..=steps {
            display.print(0, 1, &window(TITLE, start));
            display.flush().unwrap();
        }
        chip.record_glitches();
        display.refresh().unwrap();
        // At 20 the home position is out of sight. At 5 it is not, and the text must move first.
        if steps == 5 {
            display.print(0, 1, &window(TITLE, 6));
            display.flush().unwrap();
        }
        assert_eq!(chip.take_glitches(), []);
        let text = chip.text();
        chip.upset(Upset::Settings, 1);
        (0..8).for_each(|_| _ = display.refresh().unwrap());
        assert_eq!(chip.text(), text);
    }
}

#[test]
fn a_still_approximation_is_not_pulled_along_when_its_slot_comes_free() {
    let (chip, mut display) = started::<16, 2>();
    (0..8).for_each(|column| display.set_glyph(column, 0, shape(column)).unwrap());
    display.set_glyph(0, 1, shape(2).with_row(0, 20)).unwrap();
    assert_eq!(display.flush().unwrap().approximated(), 1);
    display.set_glyph(2, 0, shape(99)).unwrap();
    // The cell that shows the slot in place of its own shape gets it, by one row.
    let lines = wire(&chip, || display.flush());
    assert_eq!((&lines[2..], chip.codes()[1][0]), (&["ir 50", "dr 14"].map(String::from)[..], 2));
}

#[test]
fn a_slot_is_rewritten_only_after_the_cells_that_showed_it_have_moved_on() {
    let (chip, mut display) = started::<16, 2>();
    (0..8).for_each(|column| display.set_glyph(column, 0, shape(column)).unwrap());
    display.flush().unwrap();
    display.print(0, 0, "x");
    display.set_glyph(0, 1, shape(0).with_row(7, 0)).unwrap();
    assert_eq!(
        wire(&chip, || display.flush()),
        ["ir 80", "dr 78", "ir 47", "dr 00", "ir C0", "dr 00"]
    );
}

/// For how long a refresh shows one line, with DB0 to DB3 left open or grounded.
fn one_line_moment((grounded, declared_khz): (bool, u16)) -> Duration {
    let chip = CharacterModel::new(16, 2);
    let bus = backpack(&chip).with_clock_khz(declared_khz);
    chip.ground_read_write();
    chip.data::<8>().iter_mut().take(4).for_each(|pin| pin.set_state((!grounded).into()).unwrap());
    let mut display = Ml9040::<_, 16, 2>::new(bus);
    display.print(0, 1, "second row");
    display.init().unwrap();
    let (picture, mut moment) = (chip.picture(), Duration::ZERO);
    let (mut refresh, mut before) = (std::pin::pin!(display.refresh_async()), chip.now());
    while poll_once(refresh.as_mut()).is_pending() {
        moment += (chip.now() - before) * u32::from(chip.picture() != picture);
        before = chip.now();
    }
    moment
}

#[test]
fn the_one_line_moment_is_as_long_as_the_manual_says() {
    let tenths_of_ms = |case| (one_line_moment(case).as_micros() + 50) / 100;
    assert_eq!(
        [(false, 100), (false, 400), (true, 100), (true, 400)].map(tenths_of_ms),
        [3, 4, 10, 13]
    );
}
