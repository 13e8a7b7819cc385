//! How far a knob or a held key moves in a wide range.

use faceplate::input::{Command, Event, Keypad, Keys};
use faceplate::widgets::{Item, List, Menu, Scale};
use proptest::prelude::*;

use crate::support::{Bench, seeded, turn};

const COUNT: &[Item<u16, ()>] = &[Item::number("Count", |count| count, &Scale::new(0..=10_000))];
const STATIONS: List<u16, ()> = List::new(|_| 500, |_, _, _| "", |_| ());

/// Lets `work` at a keypad every millisecond, until `is_done`. Returns how long that took.
fn run(
    bench: &mut Bench<u16, ()>,
    work: impl Fn(&mut Keypad<'_, ()>, u32),
    is_done: impl Fn(u16, u32) -> bool,
) -> u32 {
    let mut keypad = Keypad::pins(&[()]);
    let step = |&ms: &u32| {
        bench.wait(1);
        work(&mut keypad, ms);
        while let Some(event) = keypad.next_event() {
            match event {
                Event::Turn(turn) => _ = bench.send(&[Command::Turn(turn)]),
                Event::Press(()) | Event::Repeat(()) => _ = bench.send(&[Command::NEXT]),
                _ => {}
            }
        }
        is_done(bench.settings, ms)
    };
    (0..60_000).find(step).unwrap_or(u32::MAX)
}

fn counting() -> Bench<u16, ()> {
    let mut bench = Bench::new(Menu::new(COUNT));
    bench.send(&[Command::Select]);
    bench
}

fn knob(period: u32) -> impl Fn(&mut Keypad<'_, ()>, u32) {
    move |keypad, ms| keypad.turn((ms % period == 0).into(), ms).unwrap()
}

fn places_passed(menu: Menu<u16, ()>, detents: u32, period: u32) -> usize {
    let mut bench = Bench::new(menu);
    run(&mut bench, knob(period), |_, ms| ms == (detents - 1) * period);
    bench.menu.place().focus()
}

#[test]
fn a_fast_knob_or_a_held_key_crosses_a_wide_range_in_seconds() {
    let crossing = |period| run(&mut counting(), knob(period), |count, _| count == 10_000);
    assert!(crossing(10) < 500 && crossing(20) < 2500 && crossing(50) < 4000);
    let held = |keypad: &mut Keypad<'_, ()>, ms| keypad.scan(Keys::from_pins([true]), ms).unwrap();
    assert!((3000..5500).contains(&run(&mut counting(), held, |count, _| count == 10_000)));
}

#[test]
fn up_to_eight_detents_a_second_move_one_step_each_however_long() {
    for period in [125, 150, 159, 200] {
        assert_eq!(places_passed(Menu::from_list(&STATIONS), 200, period), 200);
    }
    // Read twice a second, four at a time; uneven; queued with one time; and a short burst.
    for (steps, gaps, turns) in
        [(4, [500; 2], 50), (1, [110, 140], 50), (1, [0; 2], 50), (1, [120; 2], 6)]
    {
        let mut bench = counting();
        for gap_ms in gaps.into_iter().cycle().take(turns) {
            bench.wait(gap_ms);
            bench.send(&[turn(steps)]);
        }
        assert_eq!(usize::from(bench.settings), steps as usize * turns);
    }
}

#[test]
fn a_faster_turn_never_goes_less_far() {
    for detents in [3, 9, 24] {
        let passed =
            (1..200).rev().map(|period| places_passed(Menu::from_list(&STATIONS), detents, period));
        assert!(passed.is_sorted());
    }
}

#[test]
fn a_menu_can_turn_it_off() {
    assert_eq!(places_passed(Menu::from_list(&STATIONS).without_acceleration(), 60, 5), 60);
}

#[test]
fn a_scale_can_limit_its_largest_step() {
    const LIMITED: &[Item<u16, ()>] =
        &[Item::number("Count", |count| count, &Scale::new(0..=60_000).most_steps(2).step(10))];
    let counted = |period| {
        let mut bench = Bench::new(Menu::new(LIMITED));
        bench.send(&[Command::Select]);
        run(&mut bench, knob(period), |_, ms| ms == 23 * period);
        bench.settings
    };
    // The first detent has no speed yet.
    assert_eq!([125, 5].map(counted), [24 * 10, 10 + 23 * 20]);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn merged_turns_end_where_the_single_turns_would(
        turns in prop::collection::vec((prop::sample::select(&[-1, 1, 1, 2][..]), prop_oneof![0..30u32, 0..300u32]), 1..=8),
        last in prop::sample::select(&[3, 100, 1000, 14_000_000][..]),
    ) {
        let end = |is_read_each_time| {
            let (mut keypad, mut value, mut now) = (Keypad::pins(&[()]), last / 2, 1000);
            for (index, &(steps, gap_ms)) in turns.iter().enumerate() {
                now += gap_ms;
                keypad.turn(steps, now).unwrap();
                while (is_read_each_time || index + 1 == turns.len())
                    && let Some(Event::Turn(turn)) = keypad.next_event()
                {
                    value = Scale::new(0..=last).turned(value, turn);
                }
            }
            value
        };
        prop_assert_eq!(end(false), end(true));
    }
}
