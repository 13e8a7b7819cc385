//! Flushes with a budget.

use std::time::Duration;

use embassy_futures::block_on;
use faceplate::character::{Cursor, Ml9040};
use faceplate_sim::CharacterModel;

use super::{backpack, differing_cells, shape, started};
use crate::support::{drop_after, wire};

fn fill<B, const COLUMNS: usize>(display: &mut Ml9040<B, COLUMNS, 4>, letter: char) {
    (0..4).for_each(|row| _ = display.print(0, row, &letter.to_string().repeat(COLUMNS)));
}

#[test]
fn pieces_send_what_a_whole_flush_sends_and_the_last_says_so() {
    let drawn = || {
        let (chip, mut display) = started::<20, 4>();
        fill(&mut display, 'x');
        display.print(3, 2, "Zażółć");
        display.set_cursor(1, 1, Cursor::Blink).unwrap();
        (chip, display)
    };
    let (chip, mut display) = drawn();
    let whole = wire(&chip, || display.flush());
    for budget in [0, 1, 2, 7, 8, whole.len() - 1, whole.len(), usize::MAX] {
        let ((chip, mut display), mut lines) = (drawn(), Vec::new());
        while lines.len() < whole.len() {
            let due = budget.max(1).min(whole.len() - lines.len());
            let is_last = lines.len() + due == whole.len();
            lines.extend(wire(&chip, || {
                let sent = match budget % 2 {
                    0 => display.flush_at_most(budget).unwrap(),
                    _ => block_on(display.flush_at_most_async(budget)).unwrap(),
                };
                assert_eq!((sent.bytes(), sent.is_complete()), (due, is_last));
            }));
        }
        assert_eq!(lines, whole);
    }
}

#[test]
fn a_piece_takes_as_long_as_its_budget() {
    let chip = CharacterModel::new(20, 4);
    let mut display = Ml9040::<_, 20, 4>::new(backpack(&chip).with_clock_khz(100));
    display.init().unwrap();
    for letter in ['x', ' '] {
        fill(&mut display, letter);
        let mut is_complete = false;
        while !is_complete {
            let before = chip.now();
            is_complete = display.flush_at_most(4).unwrap().is_complete();
            assert!(chip.now() - before < Duration::from_millis(2));
        }
    }
}

#[test]
fn drawing_between_pieces_ends_in_the_last_picture() {
    for seed in 0..60 {
        let (chip, mut random) = (CharacterModel::new(40, 4), fastrand::Rng::with_seed(seed));
        let bus = super::write_only(&chip).with_second_enable(chip.second_enable());
        let mut display = Ml9040::<_, 40, 4>::new(bus);
        for _ in 0..60 {
            let (column, row) = (random.u8(..10), random.u8(..4));
            match random.u8(..6) {
                0 => _ = display.print(column, row, "abc"),
                1 => display.set_cursor(column, row, Cursor::Underline).unwrap(),
                2 => _ = display.reserve_slot(0, shape(random.u8(..14))).unwrap(),
                _ => display.set_glyph(column, row, shape(random.u8(..14))).unwrap(),
            }
            let budget = random.usize(..12);
            assert!(display.flush_at_most(budget).unwrap().bytes() <= budget.max(5));
        }
        while !display.flush_at_most(3).unwrap().is_complete() {}
        let sent = display.flush().unwrap();
        assert_eq!((sent.bytes(), sent.approximated()), (0, differing_cells(&chip, &display)));
        chip.assert_no_complaints();
    }
}

#[test]
fn what_is_redrawn_before_every_piece_starves_nothing() {
    for budget in [1, 2, 5] {
        let chip = CharacterModel::new(40, 4);
        let mut display =
            Ml9040::<_, 40, 4>::new(chip.bus().with_second_enable(chip.second_enable()));
        display.init().unwrap();
        display.print(30, 1, "żbc");
        display.print(30, 3, "def");
        for piece in 0..400 / budget {
            display.print(0, 0, &(piece % 10).to_string().repeat(20));
            display.set_glyph(20, 0, shape(piece as u8)).unwrap();
            assert!(display.flush_at_most(budget).unwrap().bytes() > 0);
        }
        let text = chip.text();
        assert!(text[1].contains("bc") && text[3].contains("def") && chip.codes()[1][30] < 8);
    }
}

#[test]
fn the_start_up_sequence_is_not_split_and_a_repair_goes_on_in_pieces() {
    let chip = CharacterModel::new(20, 4);
    let mut display = Ml9040::<_, 20, 4>::new(backpack(&chip));
    display.init().unwrap();
    fill(&mut display, 'x');
    assert!(!drop_after(20, display.flush_async()));
    let mut piece = || block_on(display.flush_at_most_async(1)).unwrap();
    assert_eq!(piece().bytes(), 5);
    // Display control, home, entry mode and 80 cells.
    assert_eq!(std::iter::repeat_with(piece).position(|sent| sent.is_complete()), Some(82));
    assert_eq!(chip.text(), vec!["x".repeat(20); 4]);
}
