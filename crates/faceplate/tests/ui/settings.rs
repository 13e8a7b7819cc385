//! Settings of every kind, and how they look while they are edited.

use std::cell::RefCell;

use faceplate::input::Command::*;
use faceplate::widgets::MenuEvent::*;
use faceplate::widgets::{Choice, Item, Menu, Name, Scale};

use crate::support::{Bench, art, turn};

#[derive(Clone, Copy, Default, PartialEq)]
enum Source {
    #[default]
    Bluetooth,
    Aux,
}

impl Choice for Source {
    const OPTIONS: &[(Self, &str)] = &[(Self::Bluetooth, "Bluetooth audio"), (Self::Aux, "Aux")];
}

#[derive(Default)]
struct Car {
    hertz: u32,
    count: u16,
    time: u16,
    gain: f32,
    writes: RefCell<Vec<i32>>,
    month: u8,
    day: u8,
    phones: Vec<String>,
    phone: usize,
    source: Source,
    name: Name<8>,
}

type Entry = Item<Car, ()>;

const ITEMS: &[Entry] = &[
    Entry::number("Tune", |s| &mut s.hertz, &Scale::wide(0..=u32::MAX, 1_000_000_000)).emits(()),
    Entry::number("Delay", |s| &mut s.count, &Scale::new(0..=9999).unit(" milliseconds")),
    Entry::number("Time", |s| &mut s.time, &Scale::time(24)).emits(()),
    Entry::setting(
        "Gain",
        |s| (s.gain * 10.0).round() as i32,
        |s, tenths| {
            s.writes.borrow_mut().push(tenths);
            s.gain = tenths as f32 / 10.0;
        },
        |_| Scale::new(0..=20).decimals(1),
    ),
    Entry::setting(
        "Day",
        |s| s.day.into(),
        |s, day| s.day = day as u8,
        |s| Scale::new(1..=if s.month == 2 { 28 } else { 31 }).wrapping().padded(2),
    ),
    Entry::setting(
        "Phone",
        |s| s.phone as i32,
        |s, phone| s.phone = phone as usize,
        |s| Scale::new(0..=s.phones.len() as i32 - 1).wrapping(),
    )
    .written_by(|s, phone, text| _ = text.push(&s.phones[phone as usize])),
    Entry::choice("Source", |s| &mut s.source),
    Entry::name("Name", |s| &mut s.name),
];

fn editing(label: &str, settings: Car) -> Bench<Car, ()> {
    let mut bench = Bench::with(Menu::new(ITEMS), settings);
    bench.go_to(&[label]);
    bench.send(&[Select]);
    bench
}

#[test]
fn a_u32_has_its_whole_range_and_is_restored_exactly() {
    let mut bench = editing("Tune", Car { hertz: 3_000_000_001, ..Car::default() });
    bench.send(&[turn(1)]);
    assert_eq!(bench.cells::<20, 1>(), ["Tune    [4000000001]"]);
    assert_eq!(
        (bench.send(&[turn(9), turn(1)]), bench.settings.hertz),
        (vec![Previewed(())], u32::MAX)
    );
    assert_eq!((bench.send(&[Back]), bench.settings.hertz), (vec![Cancelled(())], 3_000_000_001));
}

#[test]
fn a_setter_is_called_only_for_a_change() {
    let mut bench = editing("Gain", Car { gain: 1.93, ..Car::default() });
    bench.send(&[Back, Select]);
    assert_eq!(bench.settings.gain, 1.93);
    bench.send(&[turn(1), turn(1)]);
    assert_eq!(bench.cells::<12, 1>(), ["Gain   [2.0]"]);
    bench.send(&[Back]);
    assert_eq!(*bench.settings.writes.borrow(), [20, 19]);
}

#[test]
fn ranges_and_options_follow_the_data() {
    let last_day = |month| {
        let mut bench = editing("Day", Car { month, day: 1, ..Car::default() });
        assert_eq!(bench.cells::<8, 1>(), ["Day [01]"]);
        bench.send(&[turn(-1)]);
        bench.settings.day
    };
    assert_eq!([last_day(1), last_day(2)], [31, 28]);

    let mut bench =
        editing("Phone", Car { phones: vec!["Work".into(), "Home".into()], ..Car::default() });
    bench.settings.phones.push("Spare".into());
    bench.send(&[turn(-1)]);
    assert_eq!(bench.cells::<16, 1>(), ["Phone    [Spare]"]);
}

#[test]
fn a_time_is_edited_by_hours_and_then_minutes_and_shows_which() {
    let mut bench = editing("Time", Car { time: 23 * 60 + 58, ..Car::default() });
    bench.send(&[turn(8)]);
    assert_eq!(bench.cells::<16, 1>(), ["Time     [07]:58"]);
    assert_eq!(bench.blinking(10), ["TIME  07:58", "TIME  __:58"]);
    bench.send(&[Select, turn(7)]);
    assert_eq!(bench.cells::<16, 1>(), ["Time     07:[05]"]);
    assert_eq!(bench.blinking(4), ["07:05", "07:__"]);
    assert_eq!((bench.send(&[Select]), bench.settings.time), (vec![Confirmed(())], 7 * 60 + 5));
    bench.send(&[Select, turn(1), Select, turn(1), Back, Back]);
    assert_eq!(bench.settings.time, 7 * 60 + 5);
}

#[test]
fn a_value_that_fills_its_row_still_shows_that_it_is_edited() {
    let mut bench = editing("Source", Car { phones: vec!["Work".into()], ..Car::default() });
    assert_eq!(bench.cells::<16, 2>()[1], " Bluetooth audio");
    bench.wait(600);
    assert_eq!(bench.cells::<16, 2>()[1], " _______________");
    bench.send(&[turn(2)]);
    assert_eq!(bench.blinking(8), ["BLUETOO>", "_______>"]);
    bench.wait(2000);
    assert_eq!(bench.strokes(8), "<H AUDIO");
}

#[test]
fn an_edited_value_that_is_too_long_scrolls() {
    let mut bench = editing("Delay", Car { count: 126, ..Car::default() });
    assert_eq!(bench.cells::<12, 1>(), ["[126 millis#"]);
    bench.wait(2500);
    assert_eq!(bench.cells::<12, 1>(), ["#lliseconds]"]);
}

#[test]
fn the_name_editor_shows_wide_letters_whole_and_keeps_its_field_in_sight() {
    let mut bench = editing("Name", Car { name: Name::new("WDM NOVA").unwrap(), ..Car::default() });
    let expected = art(&[
        "##.#...#.##.###...........",
        "#..#...#..#.#..#..........",
        "#..#...#..#.#..#..........",
        "#..#.#.#..#.#..#..........",
        "#..#.#.#..#.#..#..........",
        "#..#.#.#..#.#..#..........",
        "#...#.#...#.###..#.#.#....",
        "##.......##...............",
    ]);
    assert_eq!(bench.pixels(26, 8), expected);
    assert_eq!(bench.blinking(8), ["WDM NOVA", "_DM NOVA"]);
    bench.send(&[Select; 6]);
    assert_eq!(bench.cells::<6, 1>(), ["#O[V]A"]);
}
